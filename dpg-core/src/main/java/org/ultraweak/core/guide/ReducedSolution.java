package org.ultraweak.core.guide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.reduced.AxialElements;
import org.ultraweak.core.reduced.AxialEquations;
import org.ultraweak.core.reduced.BasisFunctions;
import org.ultraweak.core.reduced.BasisGrowth.Light;
import org.ultraweak.core.reduced.ReducedPort;
import org.ultraweak.core.reduced.SectionBasis;
import org.ultraweak.core.reduced.Station;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.core.solve.Values;

/** A solved {@link ReducedGuide} with one excitation. Fields are recovered where they are read. */
public final class ReducedSolution {
  /** What all excitations share. */
  private record Factorised(
      ReducedGuide guide,
      GuideStations stations,
      BasisFunctions basis,
      ReducedSection.States states,
      ReducedLayers layers,
      JoinTree<ReducedLayers.State> tree,
      Algebra algebra) {}

  private final Factorised solved;

  /** The amplitudes of the waves that enter by the inlet, and then by the outlet. */
  private final Vector entering;

  private final double error;
  private final List<Warning> diagnostics;

  private ReducedSolution(
      Factorised solved, Vector entering, double error, List<Warning> diagnostics) {
    this.solved = solved;
    this.entering = entering;
    this.error = error;
    this.diagnostics = diagnostics;
  }

  static ReducedSolution of(
      ReducedGuide guide,
      GuideStations stations,
      ReducedSection section,
      AxialElements elements,
      Run run,
      Solver solver) {
    ReducedSection.States states = section.states();
    SectionBasis basis = section.growth.basis();
    ReducedLayers layers =
        new ReducedLayers(
            run,
            basis.functions().form(),
            elements,
            port(
                guide.inlet,
                stations.lead(guide.inlet.system(), 0),
                states,
                0,
                elements,
                solver.algebra()),
            port(
                guide.outlet,
                stations.lead(guide.outlet.system(), guide.run.length()),
                states,
                1,
                elements,
                solver.algebra()));
    var solved =
        new Factorised(
            guide,
            stations,
            basis.functions(),
            states,
            layers,
            JoinTree.of(layers, solver, true),
            solver.algebra());
    return new ReducedSolution(solved, new Vector(0), Double.NaN, List.of()).launching(Map.of());
  }

  /**
   * The solution with these amplitudes entering, by channels such as "1:TE10". Costs nothing.
   *
   * @throws BadInputException if a channel is not among the guide's inputs
   */
  public ReducedSolution launching(Map<String, Complex> amplitudes) {
    Vector given = new Vector(2 * basisSize());
    Matrix field = solved.states.field();
    if (field.columns() > 0) {
      given.put(0, solved.layers.inlet().amplitudes(field.column(0), true));
    }
    amplitudes.forEach((channel, amplitude) -> given.add(amplitude, unit(channel)));
    return new ReducedSolution(solved, given, error, diagnostics);
  }

  /** The guide that was solved. */
  public ReducedGuide guide() {
    return solved.guide;
  }

  /**
   * The S-matrix over the propagating modes. The columns of channels that are no inputs are NaN.
   */
  public ScatteringMatrix scattering() {
    List<String> channels = solved.guide.channels();
    return new ScatteringMatrix(
        channels,
        Matrices.of(
            channels.size(),
            channels.size(),
            j ->
                inputs().contains(channels.get(j))
                    ? leaving(unit(channels.get(j)))
                    : Vector.of(
                        Collections.nCopies(channels.size(), Complex.NaN)
                            .toArray(Complex[]::new))));
  }

  /** The amplitude that leaves in each channel of the S-matrix. */
  public Vector leaving() {
    return leaving(entering);
  }

  /** The estimated largest error of an entry of S, from the basis, the layers and the mesh. */
  public double errorEstimate() {
    return error;
  }

  /** The number of transverse fields in the basis. */
  public int basisSize() {
    return solved.basis.size();
  }

  /** The mesh of the section from which the basis was drawn. */
  public Mesh section() {
    return solved.basis.functions().mesh();
  }

  /** The number of elements along z. */
  public long layers() {
    return Math.round((double) unknowns() / (double) solved.layers.unknownsPerElement());
  }

  /** The order of the elements along z. */
  public int order() {
    return AxialElements.ORDER;
  }

  /** The weight of the L² term in their test norm. */
  public double beta2() {
    return Math.pow(solved.layers.elements().beta(), 2);
  }

  /** The number of field and trace unknowns along z. */
  public long unknowns() {
    return solved.tree.root().extent().unknowns();
  }

  /** The DPG residual: the root of the summed squares of the elements' dual norms. */
  public double residual() {
    return Math.sqrt(solved.tree.root().piece().rows().times(entering).normSquared());
  }

  /** Why the solution is doubtful and what to change; empty if it is not. */
  public List<Warning> diagnostics() {
    return diagnostics;
  }

  /** The texts of the {@link #diagnostics}. */
  public List<String> warnings() {
    return Warning.texts(diagnostics);
  }

  /** The net power towards the outlet at each z. */
  public double[] power(double... z) {
    return states(entering, z).stream().mapToDouble(AxialEquations::power).toArray();
  }

  /**
   * The amplitudes of the forward modes at z, by name. They are the modes of the nearer port's
   * guide, at the size that a taper gives it there.
   */
  public Map<String, Complex> amplitudes(double z) {
    boolean early = z < solved.guide.run.length() / 2;
    ReducedGuide.Lead lead = early ? solved.guide.inlet : solved.guide.outlet;
    ReducedPort here =
        port(
            lead,
            solved.stations.lead(lead.system(), z),
            solved.states,
            early ? 0 : 1,
            solved.layers.elements(),
            solved.algebra);
    Vector all = here.amplitudes(states(entering, z).get(0), true);
    Map<String, Complex> named = new LinkedHashMap<>();
    lead.modes().list().forEach(mode -> named.put(mode.name(), all.get(named.size())));
    return named;
  }

  /** The field in the plane at z, as a function of x and y. It has no value outside the section. */
  public Function<Point, Optional<Values>> plane(double z) {
    Station station = solved.stations.at(z);
    Vector state = states(entering, z).get(0);
    Vector lifted =
        solved
            .layers
            .elements()
            .equations()
            .lifted(station, Matrices.of(state.size(), List.of(state)), solved.algebra)
            .column(0);
    return point ->
        solved.basis.at(station, lifted, point).map(values -> new Values(point.atZ(z), values));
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

  ReducedSolution judged(double estimate, List<Warning> warnings) {
    return new ReducedSolution(solved, entering, estimate, warnings);
  }

  /** The light of each input at some stations, for an entering state of length 1. */
  List<Light> lights(List<Light> places) {
    double[] z = places.stream().mapToDouble(place -> place.station().z()).toArray();
    List<List<Vector>> all = new ArrayList<>();
    for (String channel : inputs()) {
      Vector unit = unit(channel);
      Matrix waves =
          Matrices.sideBySide(
              List.of(solved.layers.inlet().forward(), solved.layers.outlet().backward()));
      all.add(states(unit.times(new Complex(1 / Math.sqrt(waves.times(unit).normSquared()))), z));
    }
    return IntStream.range(0, z.length)
        .mapToObj(
            k ->
                places
                    .get(k)
                    .with(Matrices.of(2 * basisSize(), all.size(), j -> all.get(j).get(k))))
        .toList();
  }

  /** The largest difference of a wanted entry of S from that of another solution. */
  double distance(ReducedSolution other) {
    return largest(
        channel -> {
          Vector difference = leaving(unit(channel));
          difference.add(new Complex(-1), other.leaving(other.unit(channel)));
          return difference;
        });
  }

  /** The largest wanted entry of S. */
  double largest() {
    return largest(channel -> leaving(unit(channel)));
  }

  private double largest(Function<String, Vector> column) {
    return inputs().stream()
        .map(column)
        .flatMapToDouble(v -> IntStream.range(0, v.size()).mapToDouble(i -> v.get(i).abs()))
        .max()
        .orElse(0);
  }

  private static ReducedPort port(
      ReducedGuide.Lead lead,
      Station station,
      ReducedSection.States states,
      int end,
      AxialElements elements,
      Algebra algebra) {
    List<Matrix> modes = states.modes();
    // On part of a symmetric section a mode carries only a share of its power.
    double power = AxialEquations.power(modes.get(0).column(0));
    return ReducedPort.of(
        elements.equations(),
        station,
        lead.modes().list(),
        List.of(modes.get(2 * end), modes.get(2 * end + 1)),
        power,
        algebra);
  }

  private List<String> inputs() {
    return solved.guide.request.inputs();
  }

  private Vector unit(String channel) {
    if (!inputs().contains(channel)) {
      throw new BadInputException(channel + " is not among the inputs " + inputs());
    }
    Vector unit = new Vector(2 * basisSize());
    unit.re()[place(solved.guide.channels().indexOf(channel))] = 1;
    return unit;
  }

  /** Where a channel stands among the waves of both ports. */
  private int place(int channel) {
    int atInlet = solved.guide.inlet.modes().list().size();
    return channel < atInlet ? channel : basisSize() + channel - atInlet;
  }

  private Vector leaving(Vector given) {
    Vector all = solved.tree.root().piece().recover(given);
    return Vector.of(
        IntStream.range(0, solved.guide.channels().size())
            .mapToObj(c -> all.get(place(c)))
            .toArray(Complex[]::new));
  }

  private List<Vector> states(Vector given, double... z) {
    double length = solved.guide.run.length();
    for (double at : z) {
      if (!(at >= -1e-12 * length && at <= length * (1 + 1e-12))) {
        throw new BadInputException(
            "z = " + at + " lies outside the guide, whose length is " + length);
      }
    }
    List<Descent.Target> targets =
        DoubleStream.of(z).<Descent.Target>mapToObj(at -> end -> at < end.length()).toList();
    return solved.tree.read(given, targets, (k, arrival) -> arrival.solution().at(z[k]));
  }
}
