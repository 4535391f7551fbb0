package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.NumericalException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.Descent.Target;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.core.solve.Values;

/**
 * A factorised guide with one excitation. No field is stored: that of a layer is recovered from the
 * factors when it is asked for, in O(log n) steps for n layers. {@link Guide} has an example.
 *
 * <p>After {@link Guide#solvePorts}, each method that reads a field throws an {@link
 * IllegalStateException}.
 */
public final class GuideSolution {
  /**
   * Reads something from the solution in a layer. It runs on any thread of the process that holds
   * the layer.
   */
  @FunctionalInterface
  public interface Probe<T extends Serializable> extends Serializable {
    /**
     * Reads one layer.
     *
     * @param k the layer's place in the array of indices or positions that was asked for
     */
    T read(int k, Solution layer);
  }

  /**
   * A known solution, as the components of one variable at a point. It must be safe to call from
   * several threads.
   */
  @FunctionalInterface
  public interface Exact extends Function<Point, Vector>, Serializable {}

  /**
   * The number of layers from which an integral over the guide is estimated, if the guide has more
   * than twice as many.
   */
  public static final int SAMPLES = 64;

  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final Guide guide;
  private final JoinTree<Solution> tree;

  /** The envelope's amplitudes entering in each channel, and then the weight of the loads. */
  private final Vector given;

  /** The channels that were named in {@link #launching}, whatever their amplitudes. */
  private final List<String> launched;

  GuideSolution(Guide guide, JoinTree<Solution> tree) {
    this(
        guide,
        tree,
        new Vector(guide.inlet().propagating().size() + guide.outlet().propagating().size() + 1),
        List.of());
    given.re()[given.size() - 1] = 1;
    if (!Double.isFinite(residual() + leaving().normSquared())) {
      throw new NumericalException(
          "the solution overflows double precision: rescale the data, or raise beta2");
    }
  }

  private GuideSolution(Guide guide, JoinTree<Solution> tree, Vector given, List<String> launched) {
    this.guide = guide;
    this.tree = tree;
    this.given = given;
    this.launched = launched;
  }

  /**
   * The solution with these amplitudes entering, in place of any earlier ones. Sources and boundary
   * data still act. It uses the same factorisation, so it costs next to nothing.
   *
   * @param amplitudes by channel, such as "1:TE10" at the inlet or "2:TE10" at the outlet.
   *     Amplitude 1 carries power 1.
   * @throws BadInputException if no mode propagates under one of the names
   */
  public GuideSolution launching(Map<String, Complex> amplitudes) {
    ScatteringMatrix names = new ScatteringMatrix(channels(), new Matrix(0, 0));
    Vector entering = new Vector(given.size());
    amplitudes.forEach((channel, a) ->
        entering.set(names.indexOf(channel), a.divide(carrier(names.indexOf(channel)))));
    entering.re()[given.size() - 1] = 1;
    return new GuideSolution(
        guide, tree, entering, channels().stream().filter(amplitudes::containsKey).toList());
  }

  /** The guide that was solved. */
  public Guide guide() {
    return guide;
  }

  /** The number of field and trace unknowns. */
  public long unknowns() {
    return root().extent().unknowns();
  }

  /** The number of layers, with every copy of a period counted. */
  public long layers() {
    return root().extent().layers();
  }

  /** The DPG residual: the root of the summed squares of the elements' dual norms. */
  public double residual() {
    return Math.sqrt(root().piece().rows().times(kept()).normSquared());
  }

  /**
   * The S-matrix over the propagating modes of the ends that are ports. Under a carrier the layers
   * seldom resolve all of its waves: see {@link ScatteringMatrix#isResolved}.
   */
  public ScatteringMatrix scattering() {
    int n = given.size() - 1;
    Matrix s = new Matrix(n, n);
    for (int j = 0; j < n; j++) {
      Vector unit = new Vector(n + 1);
      unit.set(j, Complex.ONE.divide(carrier(j)));
      Vector column = new GuideSolution(guide, tree, unit, List.of()).leaving();
      s.setColumn(j, column.re(), column.im());
    }
    return new ScatteringMatrix(channels(), s);
  }

  /**
   * The amplitude that leaves in each channel, in the order of {@link ScatteringMatrix#channels}.
   */
  public Vector leaving() {
    Vector leaving = root().piece().recover(kept()).slice(0, given.size() - 1);
    for (int j = 0; j < leaving.size(); j++) {
      leaving.set(j, leaving.get(j).multiply(carrier(j)));
    }
    return leaving;
  }

  /** Whether fields can be read. It is false after {@link Guide#solvePorts}. */
  public boolean hasFields() {
    return tree.hasLayers();
  }

  /**
   * The solution in a layer, counted from 0 at the inlet. If executors hold the guide, the layer is
   * computed again here; {@link #inLayers} avoids that.
   *
   * @throws BadInputException if there is no such layer
   */
  public Solution layer(long index) {
    return tree.layer(kept(), toLayer(index));
  }

  /** The solution in the layer that holds z. For a z beyond an end, it is the layer at that end. */
  public Solution layerAt(double z) {
    return tree.layer(kept(), toPlane(z));
  }

  /**
   * Applies a probe to each of these layers, in parallel, and returns the results in order.
   *
   * @throws BadInputException if a layer does not exist
   */
  public <T extends Serializable> List<T> inLayers(long[] indices, Probe<T> probe) {
    return tree.read(
        kept(),
        Arrays.stream(indices).mapToObj(this::toLayer).toList(),
        (k, end) -> probe.read(k, end.solution()));
  }

  /**
   * Applies a probe to the layer that holds each z, in parallel, and returns the results in order.
   */
  public <T extends Serializable> List<T> along(double[] z, Probe<T> probe) {
    return tree.read(
        kept(),
        Arrays.stream(z).mapToObj(GuideSolution::toPlane).toList(),
        (k, end) -> probe.read(k, end.solution()));
  }

  /**
   * The fields at a point, whose z counts from the inlet. For many points, {@link #along} is
   * cheaper.
   *
   * @throws BadInputException if the point lies outside the guide
   */
  public Values at(Point point) {
    return along(new double[] {point.z()}, (k, layer) -> layer.at(point)).get(0);
  }

  /**
   * The amplitudes of the propagating modes in the plane at z: first those of the forward waves,
   * then those of the backward ones.
   *
   * @param modes those of the cross-section at z
   * @throws BadInputException if z lies outside the guide
   */
  public Vector amplitudes(Modes modes, double z) {
    return amplitudes(modes, new double[] {z}).get(0);
  }

  /**
   * The amplitudes of {@link #amplitudes(Modes, double)} in each of several planes.
   *
   * @throws BadInputException if a z lies outside the guide
   */
  public List<Vector> amplitudes(Modes modes, double[] z) {
    Modes propagating = modes.select(modes.propagating());
    return along(z, (k, layer) -> ModalProjection.amplitudes(layer, propagating, z[k]));
  }

  /**
   * The net power that flows towards the outlet, as a map from z to the power.
   *
   * @param planes the most layers to read. The power is taken at the start of each layer, or of
   *     this many that are evenly spread, and at the outlet.
   */
  public NavigableMap<Double, Double> power(int planes) {
    Flux flux = Flux.of(guide);
    Probe<double[]> atStart = (k, layer) -> flux.plane(layer, Mesh.INLET);
    double step = guide.run().length() / planes;
    List<double[]> flows =
        new ArrayList<>(
            layers() <= planes
                ? inLayers(LongStream.range(0, layers()).toArray(), atStart)
                : along(IntStream.range(0, planes).mapToDouble(k -> k * step).toArray(), atStart));
    flows.addAll(inLayers(new long[] {layers() - 1}, (k, layer) -> flux.plane(layer, Mesh.OUTLET)));
    NavigableMap<Double, Double> power = new TreeMap<>();
    flows.forEach(flow -> power.put(flow[0], flow[1]));
    return power;
  }

  /** The texts of the {@link #diagnostics()}: why the solution is doubtful, and what to change. */
  public List<String> warnings() {
    return Warning.texts(diagnostics());
  }

  /**
   * All reasons to doubt this solution; empty if there are none. They cover mistakes in the guide's
   * conditions and names, a launched wave that the layers cannot resolve, and a singular problem.
   * They also cover the {@link #diagnosis} of the whole field, and that of each launched mode
   * alone.
   */
  public List<Warning> diagnostics() {
    return diagnostics(false);
  }

  /**
   * The warnings of {@link #diagnostics()}, for a mesh that may be graded.
   *
   * @param gradedEdges whether the mesh is graded towards sharp edges. A larger residual is then
   *     accepted, since its effect stays near them.
   */
  public List<Warning> diagnostics(boolean gradedEdges) {
    List<Warning> warnings = new ArrayList<>(GuideChecks.of(guide));
    warnings.addAll(channels().unresolved(launched));
    warnings.addAll(GuideChecks.singular(guide, tree));
    warnings.addAll(PortRemainder.warnings(this));
    warnings.addAll(Diagnosis.ofEach(this, launched, gradedEdges));
    return List.copyOf(warnings);
  }

  /** The power balance and two estimates of the error, none of which needs the exact solution. */
  public Diagnosis diagnosis() {
    return Diagnosis.of(this);
  }

  /** Whether integrals over the guide, such as the error, come from a sample of its layers. */
  public boolean isSampled() {
    return layers() > 2 * SAMPLES;
  }

  /**
   * ‖u − exact‖/‖exact‖ in L², for one variable u.
   *
   * @throws BadInputException if the variable is no unknown of the system, or has another number of
   *     components
   */
  public double relativeError(Variable variable, Exact exact) {
    return relativeError(variable, exact, 0, Double.POSITIVE_INFINITY);
  }

  /**
   * The relative L² error in the layers whose middles lie between two z, such as those outside an
   * absorber.
   *
   * @throws BadInputException if the variable is no unknown of the system, or has another number of
   *     components
   */
  public double relativeError(Variable variable, Exact exact, double from, double to) {
    Probe<double[]> squares =
        (k, layer) -> {
          double z = layer.offset() + Layer.thickness(layer) / 2;
          return z > from && z < to
              ? layer.discrete().squaredErrorAndNorm(variable, exact)
              : new double[2];
        };
    List<double[]> all = inLayers(sample(SAMPLES), squares);
    return Math.sqrt(
        all.stream().mapToDouble(s -> s[0]).sum() / all.stream().mapToDouble(s -> s[1]).sum());
  }

  /**
   * The indices of all layers if they are few. Otherwise the guide is cut into equal parts and one
   * layer is taken from each, at an irregular place, so that in a periodic guide the sample covers
   * the whole period.
   */
  long[] sample(int count) {
    return layers() > 2L * count
        ? LongStream.range(0, count)
            .map(k -> (long) ((k + ((k + 1) * GOLDEN) % 1) / count * (double) layers()))
            .toArray()
        : LongStream.range(0, layers()).toArray();
  }

  /**
   * The index of a layer with a large residual. The field is large there too, so this finds a field
   * that decays too fast for a sample to meet it.
   */
  long loudestLayer() {
    return root().loudestLayer(kept());
  }

  /** The response to amplitude 1 in one channel, without the sources and boundary data. */
  GuideSolution alone(String channel) {
    GuideSolution unit = launching(Map.of(channel, Complex.ONE));
    unit.given.re()[given.size() - 1] = 0;
    return unit;
  }

  /** The same excitation in another discretisation of the guide. */
  GuideSolution on(Guide other, Solver solver, boolean fields) {
    var joined = JoinTree.of(FullLayers.of(other), solver, fields);
    return new GuideSolution(other, joined, given, launched);
  }

  /** Whether this is a nonzero multiple of {@link #alone}. */
  boolean isDrivenOnlyBy(String channel) {
    int own = new ScatteringMatrix(channels(), new Matrix(0, 0)).indexOf(channel);
    return IntStream.range(0, kept().size()).allMatch(j -> (given.get(j).abs() > 0) == (j == own));
  }

  /** The squared amplitudes that enter by the ports, summed. */
  double incident() {
    return given.slice(0, given.size() - 1).normSquared();
  }

  /** The root of the tree of joins, whose kept unknowns are the given ones. */
  LayerStack<Solution> root() {
    return tree.root();
  }

  private Target toLayer(long index) {
    if (index < 0 || index >= layers()) {
      throw new BadInputException("there is no layer " + index + " among " + layers());
    }
    return end -> index < end.layers();
  }

  private static Target toPlane(double z) {
    return end -> z < end.length();
  }

  /** A guide without loads has no column for their weight. */
  private Vector kept() {
    return given.slice(0, root().keys().length);
  }

  private Channels channels() {
    return new Channels(guide);
  }

  /** The physical amplitude per envelope amplitude in a channel. */
  private Complex carrier(int channel) {
    double phase = channel < guide.inlet().propagating().size() ? 0 : root().extent().phase();
    return new Complex(Math.cos(phase), -Math.sin(phase));
  }
}
