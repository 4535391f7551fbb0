package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Refined;
import org.ultraweak.core.Warning;
import org.ultraweak.core.adapt.GuideAdaptivity;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.ReducedSolution;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.mesh.Location;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.core.solve.Values;

/** A solved {@link Block} with one excitation. Its methods take the z of the device. */
sealed interface SolvedBlock
    permits SolvedBlock.Full, SolvedBlock.Reduced, SolvedClasses, SolvedMesh {
  double from();

  SolvedBlock launching(Map<String, Complex> amplitudes);

  ScatteringMatrix scattering();

  /** The amplitude that leaves in each channel. */
  Vector leaving();

  /** The mesh of its cross-section. */
  Mesh section();

  /** The field in a plane, which has no value outside the guide. */
  Function<Point, Optional<Values>> plane(double z);

  /** The net power towards the outlet at up to so many planes and at its end, by its own z. */
  NavigableMap<Double, Double> power(int planes);

  /** The estimated largest error of an amplitude, or NaN. */
  double error();

  /** The warnings about it, and about the coefficients in it. */
  List<Warning> diagnostics(DeviceModel device, boolean graded);

  /**
   * On full elements, perhaps refined to a tolerance in some steps.
   *
   * @param entering the amplitudes that were launched
   */
  record Full(
      double from,
      GuideSolution solution,
      List<GuideAdaptivity.Step> history,
      Refined.Stop stop,
      Map<String, Complex> entering)
      implements SolvedBlock {
    @Override
    public SolvedBlock launching(Map<String, Complex> amplitudes) {
      return new Full(from, solution.launching(amplitudes), history, stop, amplitudes);
    }

    @Override
    public ScatteringMatrix scattering() {
      return solution.scattering();
    }

    @Override
    public Vector leaving() {
      return solution.leaving();
    }

    @Override
    public Mesh section() {
      return solution.guide().section();
    }

    @Override
    public Function<Point, Optional<Values>> plane(double z) {
      Solution layer = solution.layerAt(z - from);
      double thickness = layer.mesh().size(layer.mesh().elements().get(0), 2);
      double w = (z - from - layer.offset()) / thickness;
      return point ->
          layer
              .mesh()
              .locate(point.atZ(thickness / 2))
              .map(at -> layer.at(new Location(at.element(), at.u(), at.v(), w)))
              .map(values -> new Values(point.atZ(z), values.components()));
    }

    @Override
    public NavigableMap<Double, Double> power(int planes) {
      return solution.power(planes);
    }

    @Override
    public double error() {
      return history.isEmpty() ? Double.NaN : history.get(history.size() - 1).error();
    }

    @Override
    public List<Warning> diagnostics(DeviceModel device, boolean graded) {
      List<Warning> all = new ArrayList<>(DeviceFormulas.check(device, solution.guide(), -from));
      if (stop != Refined.Stop.TOLERANCE) {
        all.add(
            Warning.of(
                "refinement-budget",
                "refinement reached its %s %s",
                (stop == Refined.Stop.BUDGET
                        ? "raise method.budget or method.tolerance"
                        : "raise method.tolerance")
                    + ", or use symmetry walls to halve the section",
                stop == Refined.Stop.BUDGET ? "budget" : "last step",
                Double.isFinite(error())
                    ? String.format(Locale.ROOT, "at an estimated error of %.1e", error())
                    : "before it could estimate the error"));
      }
      // An evanescent wave alone carries no power to judge it by.
      Map<String, Complex> propagating = new LinkedHashMap<>(entering);
      propagating.keySet().removeIf(channel -> !Channels.propagates(channel));
      all.addAll(solution.launching(propagating).diagnostics(graded));
      return all;
    }
  }

  /** On a reduced cross-section. */
  record Reduced(double from, ReducedSolution solution) implements SolvedBlock {
    @Override
    public SolvedBlock launching(Map<String, Complex> amplitudes) {
      return new Reduced(from, solution.launching(amplitudes));
    }

    @Override
    public ScatteringMatrix scattering() {
      return solution.scattering();
    }

    @Override
    public Vector leaving() {
      return solution.leaving();
    }

    @Override
    public Mesh section() {
      return solution.section();
    }

    @Override
    public Function<Point, Optional<Values>> plane(double z) {
      return solution
          .plane(z - from)
          .andThen(found -> found.map(v -> new Values(v.point().atZ(z), v.components())));
    }

    @Override
    public NavigableMap<Double, Double> power(int planes) {
      double[] z = Sections.steps(0, length(), planes);
      double[] net = solution.power(z);
      NavigableMap<Double, Double> power = new TreeMap<>();
      IntStream.range(0, z.length).forEach(k -> power.put(z[k], net[k]));
      return power;
    }

    @Override
    public double error() {
      return solution.errorEstimate();
    }

    @Override
    public List<Warning> diagnostics(DeviceModel device, boolean graded) {
      List<Warning> all =
          new ArrayList<>(DeviceFormulas.checkAcross(device, section(), from, from + length()));
      solution.diagnostics().stream()
          .map(w ->
              from == 0 ? w : w.at(String.format(Locale.ROOT, "with z counted from %.6g", from)))
          .forEach(all::add);
      return all;
    }

    private double length() {
      return solution.guide().run().length();
    }
  }
}
