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
   * @param refinement the warning that the error is too large, if it is
   * @param entering the amplitudes that were launched
   */
  record Full(
      double from,
      GuideSolution solution,
      List<GuideAdaptivity.Step> history,
      double error,
      List<Warning> refinement,
      Map<String, Complex> entering)
      implements SolvedBlock {
    @Override
    public SolvedBlock launching(Map<String, Complex> amplitudes) {
      return new Full(from, solution.launching(amplitudes), history, error, refinement, amplitudes);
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
    public List<Warning> diagnostics(DeviceModel device, boolean graded) {
      List<Warning> all = new ArrayList<>(DeviceFormulas.check(device, solution.guide(), -from));
      all.addAll(refinement);
      // An evanescent wave alone carries no power to judge it by.
      Map<String, Complex> propagating = new LinkedHashMap<>(entering);
      propagating.keySet().removeIf(channel -> !Channels.propagates(channel));
      // The estimate knows better than this sign, which the residuals at sharp edges set off.
      solution.launching(propagating).diagnostics(graded).stream()
          .filter(sign -> !(sign.code().equals("phase-drift") && error < FullSolver.DOUBTFUL))
          .forEach(all::add);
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
