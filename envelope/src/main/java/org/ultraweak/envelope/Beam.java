package org.ultraweak.envelope;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.ReducedSolution;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.solve.Values;
import org.ultraweak.envelope.modes.Overlaps;
import org.ultraweak.envelope.solve.BeamChecks;
import org.ultraweak.envelope.solve.ClassField;
import org.ultraweak.envelope.solve.FibreField;
import org.ultraweak.envelope.solve.SolvedFibres;

/**
 * The solved light in an open guide, as {@link Propagation#solve} returns it. Fields and amplitudes
 * include the carrier's phase. A mode that the layers do not resolve is left out of every map of
 * amplitudes.
 *
 * <pre>{@code
 * Slab slab = Slab.stepIndex(new double[] {-30, -3, 3, 30}, new double[] {1.44, 1.45, 1.44});
 * Beam beam = Propagation.of(slab, 2 * Math.PI / 1.55, Light.mode("TE0"), Span.of(1e4)).solve();
 * Complex transmission = beam.scattering().get("2:TE0,1:TE0");
 * double halfway = beam.across(5e3).power("TE0");
 * beam.warnings().forEach(System.err::println);
 * }</pre>
 */
public final class Beam {
  /** One of the independent solves behind a beam: one symmetry class of fields in one fibre. */
  public static final class Part {
    private final ClassField field;
    private final double start;

    private Part(ClassField field, double start) {
      this.field = field;
      this.start = start;
    }

    /** The z at which its fibre starts, from which the z of its {@link #solution} counts. */
    public double start() {
      return start;
    }

    /** The names of the modes that enter it. */
    public List<String> modes() {
      return field.entering();
    }

    /** 2 if it was solved on a quarter of a round fibre, 1 on a half, and otherwise 0. */
    public int mirrorPlanes() {
      return field.symmetry().planes();
    }

    /** The carrier's wavenumber in each span. In a taper it is the value at the middle. */
    public List<Double> carriers() {
      return field.carriers();
    }

    /**
     * The solution on full elements, on the solved part of the section and with z from the start of
     * its fibre. If the class was {@link #reduced}, this call solves them, which takes far longer.
     * After a splice they are fed with the guided modes that it passes on.
     */
    public GuideSolution solution() {
      return field.solution();
    }

    /** The same on a reduced cross-section, if the class was solved on one. */
    public Optional<ReducedSolution> reduced() {
      return field.reduced();
    }
  }

  private final List<FibreField> fibres;
  private final Map<String, Complex> launched;

  private final SolvedFibres solved;

  /** The light of each launched mode by itself. */
  private final Map<String, Beam> byMode = new ConcurrentHashMap<>();

  Beam(SolvedFibres solved, Map<String, Complex> launched) {
    this(solved, solved.launched(), launched);
  }

  private Beam(SolvedFibres solved, List<FibreField> fibres, Map<String, Complex> launched) {
    this.solved = solved;
    this.fibres = fibres;
    this.launched = launched;
  }

  /**
   * E and H at a point; zero outside the section. Many points are read fastest if those with the
   * same z are asked for in succession.
   *
   * @throws BadInputException if z lies outside the guide
   */
  public Values at(Point point) {
    return new Values(point, fibreAt(point.z()).at(point));
  }

  /**
   * The power per area along z, ½ Re (E × H̄)·e_z.
   *
   * @throws BadInputException if z lies outside the guide
   */
  public double irradiance(Point point) {
    return Overlaps.irradiance(at(point).components());
  }

  /**
   * The amplitudes of the modes, and the power, in the plane at z.
   *
   * @throws BadInputException if z lies outside the guide
   */
  public Crossing across(double z) {
    return new Crossing(fibreAt(z), z);
  }

  /** The power that was launched. */
  public double incident() {
    return fibres.get(0).incident();
  }

  /** The amplitudes of the guided modes that leave by the outlet, by name. */
  public Map<String, Complex> transmitted() {
    return last().transmitted();
  }

  /**
   * The amplitudes of the guided modes that leave by the inlet, by name. The map is empty under a
   * carrier, whose layers do not resolve backward waves.
   */
  public Map<String, Complex> reflected() {
    return fibres.getFirst().reflected();
  }

  /**
   * The S-parameters of the launched modes. The key "2:HE12a,1:HE11a" holds the amplitude of HE12a
   * at the outlet per unit of HE11a at the inlet. Where backward waves are resolved, the map also
   * has what the modes of the same names do when they enter by the outlet, as in "1:HE11a,2:HE11a".
   * It is empty if a field was launched.
   */
  public Map<String, Complex> scattering() {
    Map<String, Complex> s = new LinkedHashMap<>();
    launched.forEach((mode, amplitude) -> {
      Beam alone = alone(mode);
      Complex unit = isSingleMode() ? amplitude : Complex.ONE;
      alone.reflected().forEach((name, a) -> s.put("1:" + name + ",1:" + mode, a.divide(unit)));
      alone.transmitted().forEach((name, a) -> s.put("2:" + name + ",1:" + mode, a.divide(unit)));
    });
    if (!launched.isEmpty()) {
      s.putAll(solved.fromOutlet());
    }
    return s;
  }

  /** The solves behind this beam: for each fibre in turn, the symmetry classes that carry light. */
  public List<Part> parts() {
    return fibres.stream()
        .flatMap(fibre -> fibre.classes().stream().map(field -> new Part(field, fibre.start())))
        .toList();
  }

  /**
   * The relative L² error of E if modes were launched into a uniform guide, where the exact
   * solution is known. Otherwise empty.
   */
  public OptionalDouble relativeError() {
    return fibres.size() == 1 ? last().relativeError() : OptionalDouble.empty();
  }

  /**
   * Why the result is doubtful and what to change; empty if it is not. Each of several launched
   * modes is also judged alone, since {@link #scattering} gives its response however weak it is.
   */
  public List<Warning> diagnostics() {
    List<Warning> whole = BeamChecks.of(fibres);
    List<Warning> all = new ArrayList<>(whole);
    if (!isSingleMode()) {
      for (String mode : launched.keySet()) {
        BeamChecks.of(alone(mode).fibres).stream()
            .filter(warning -> !whole.contains(warning))
            .forEach(warning -> all.add(warning.at(mode + " alone")));
      }
    }
    all.addAll(solved.warnings());
    // These give the error already, and its cause.
    if (all.stream()
        .map(Warning::code)
        .noneMatch(code -> code.startsWith("reduced-") || code.equals("outer-wall"))) {
      solved.doubt().ifPresent(all::add);
    }
    return List.copyOf(all);
  }

  /** The texts of {@link #diagnostics}. */
  public List<String> warnings() {
    return Warning.texts(diagnostics());
  }

  /**
   * The estimated largest error of an S-parameter, or for a launched field that of the amplitude of
   * a mode, per unit that enters. It covers the mesh, the layers, the basis, the splices and the
   * shift of the modes by the outer wall. It is empty under {@link Discretisation#withoutEstimate}.
   */
  public OptionalDouble errorEstimate() {
    return solved.errorEstimate();
  }

  /** The guided modes at the outlet, by falling n_eff. */
  public Modes outletModes() {
    return solved.outletModes();
  }

  private boolean isSingleMode() {
    return launched.size() == 1 && incident() > 0;
  }

  /** The light of one launched mode: this beam if there is no other, or else at amplitude 1. */
  private Beam alone(String mode) {
    return isSingleMode()
        ? this
        : byMode.computeIfAbsent(mode, m -> new Beam(solved, solved.alone(m), Map.of()));
  }

  private FibreField last() {
    return fibres.get(fibres.size() - 1);
  }

  /** A splice's own plane belongs to the fibre before it. */
  private FibreField fibreAt(double z) {
    double length = last().end();
    if (!(z >= -1e-12 * length && z <= length * (1 + 1e-12))) {
      throw new BadInputException(
          "z = " + z + " lies outside the guide, whose length is " + length);
    }
    return fibres.stream().filter(fibre -> z <= fibre.end()).findFirst().orElse(last());
  }
}
