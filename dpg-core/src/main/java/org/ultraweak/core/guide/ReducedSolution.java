package org.ultraweak.core.guide;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.reduced.AxialElements;
import org.ultraweak.core.reduced.AxialEquations;
import org.ultraweak.core.reduced.Station;
import org.ultraweak.core.solve.Values;

/**
 * A solved {@link ReducedGuide} with one excitation. Fields are recovered where they are read.
 *
 * <pre>{@code
 * double length = 1e4;
 * Mesh section = Mesh.of(Sections.rectangle(1, 0.5, 2, 1), new Order(6, 1, 1));
 * Segment run = Segment.of(Maxwell.system(4, Material.VACUUM), length, 1);
 * Modes modes = RectangleModes.of(1, 0.5, 4);
 * ReducedGuide guide =
 *     ReducedGuide.of(section, Boundaries.everywhere(Maxwell.METAL), run, modes, modes);
 * ReducedSolution solution = guide.solve().launching(Map.of("1:TE10", Complex.ONE));
 * solution.warnings().forEach(System.err::println);
 * Complex s21 = solution.scattering().get("2:TE10", "1:TE10");
 * double[] power = solution.power(0, length / 2, length);
 * Values field = solution.at(new Point(0.5, 0.25, length / 2));
 * }</pre>
 */
public final class ReducedSolution {
  private final ReducedSystem system;
  private final Vector excitation;
  private final double error;
  private final List<Warning> diagnostics;

  ReducedSolution(
      ReducedSystem system, Vector excitation, double error, List<Warning> diagnostics) {
    this.system = system;
    this.excitation = excitation;
    this.error = error;
    this.diagnostics = List.copyOf(diagnostics);
  }

  /**
   * The solution with these amplitudes entering, by channels such as "1:TE10". Nothing is solved
   * again. A field that enters by {@link ReducedGuide#withEnteringField} stays.
   *
   * @throws BadInputException if a channel is not among the guide's inputs
   */
  public ReducedSolution launching(Map<String, Complex> amplitudes) {
    guide().request.requireInputs(amplitudes.keySet());
    return new ReducedSolution(system, system.excitation(amplitudes), error, diagnostics);
  }

  /** The guide that was solved. */
  public ReducedGuide guide() {
    return system.guide();
  }

  /**
   * The S-matrix over the propagating modes. Only the columns of the guide's inputs have been
   * checked, and {@link ScatteringMatrix#isResolved} rejects the others.
   */
  public ScatteringMatrix scattering() {
    List<String> channels = guide().channels();
    return new ScatteringMatrix(
        new Channels(channels, guide().request.inputs()), system.columns(channels));
  }

  /** The amplitude that leaves in each channel of the S-matrix. */
  public Vector leaving() {
    return system.leaving(excitation);
  }

  /**
   * The estimated largest error of an entry of S in the columns of the inputs. It covers the basis,
   * the layers, the mesh of the section and rounding. Fields converge more slowly than S, and may
   * be off by about its square root.
   */
  public double errorEstimate() {
    return error;
  }

  /** The number of transverse fields in the basis. */
  public int basisSize() {
    return system.basis().size();
  }

  /** The mesh of the section from which the basis was drawn. */
  public Mesh section() {
    return system.basis().functions().mesh();
  }

  /** The number of elements along z, with all copies of a period. */
  public long layers() {
    return Math.max(
        1, Math.round((double) unknowns() / (double) system.layers().unknownsPerElement()));
  }

  /** The order of the elements along z. */
  public int order() {
    return AxialElements.ORDER;
  }

  /** The weight of the L² term in their test norm. */
  public double beta2() {
    return Math.pow(system.layers().elements().beta(), 2);
  }

  /** The number of field and trace unknowns along z. */
  public long unknowns() {
    return system.along().unknowns();
  }

  /**
   * The DPG residual: the root of the summed squares of the elements' dual norms. It is about the
   * L² error of the polynomial fields over the whole guide, and so grows with the root of the
   * length and of the power. It knows nothing of the basis: judge by {@link #errorEstimate}.
   */
  public double residual() {
    return system.along().residual(excitation);
  }

  /** Why the solution is doubtful and what to change; empty if it is not. */
  public List<Warning> diagnostics() {
    return diagnostics;
  }

  /** The texts of the {@link #diagnostics}. */
  public List<String> warnings() {
    return Warning.texts(diagnostics);
  }

  /**
   * The net power towards the outlet at each z, through the section that was given. On a quarter of
   * a symmetric guide that is a quarter of the whole.
   *
   * @throws BadInputException if a z lies outside the guide
   */
  public double[] power(double... z) {
    return system.statesAt(excitation, z).stream().mapToDouble(AxialEquations::power).toArray();
  }

  /**
   * The amplitudes of the forward modes at z, by name. They are the modes of the nearer port's
   * guide, at the size that a taper gives it there.
   *
   * @throws BadInputException if z lies outside the guide
   */
  public Map<String, Complex> amplitudes(double z) {
    Vector state = system.statesAt(excitation, z).get(0);
    boolean inlet = z < guide().run.length() / 2;
    Vector all = system.port(inlet, z).amplitudes(state, true);
    Map<String, Complex> named = new LinkedHashMap<>();
    guide()
        .lead(inlet)
        .modes()
        .list()
        .forEach(mode -> named.put(mode.name(), all.get(named.size())));
    return named;
  }

  /**
   * The field in the plane at z, as a function of x and y. It has no value outside the section.
   *
   * @throws BadInputException if z lies outside the guide
   */
  public Function<Point, Optional<Values>> plane(double z) {
    Vector state = system.statesAt(excitation, z).get(0);
    Station station = system.stations().at(z);
    AxialEquations equations = system.layers().elements().equations();
    Vector lifted =
        equations.lifted(equations.separated().factors(station), state, system.algebra());
    return point ->
        system.basis().at(station, lifted, point).map(values -> new Values(point.atZ(z), values));
  }

  /**
   * The field at one point. For many, {@link #plane} is far quicker.
   *
   * @throws BadInputException if the point lies outside the guide
   */
  public Values at(Point point) {
    return plane(point.z())
        .apply(point)
        .orElseThrow(
            () -> new BadInputException("the point " + point + " lies outside the section"));
  }
}
