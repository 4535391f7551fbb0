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
import org.ultraweak.core.solve.Values;

/**
 * A factorised guide with one excitation. Nothing is stored per layer: a field is recovered down
 * the tree of joins, in O(log n) steps, where it is asked for.
 */
public final class GuideSolution {
  /** Reads the k-th of several layers, on any thread of the process that holds it. */
  @FunctionalInterface
  public interface Probe<T extends Serializable> extends Serializable {
    T read(int k, Solution layer);
  }

  /** The components of a known field. Must be safe to call from several threads. */
  @FunctionalInterface
  public interface Exact extends Function<Point, Vector>, Serializable {}

  /** Integrals over more than twice as many layers are sampled from this many. */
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

  /** The solution with these amplitudes entering, by channels such as "1:TE10". Costs nothing. */
  public GuideSolution launching(Map<String, Complex> amplitudes) {
    ScatteringMatrix names = new ScatteringMatrix(channels(), new Matrix(0, 0));
    Vector entering = new Vector(given.size());
    amplitudes.forEach(
        (channel, a) ->
            entering.set(names.indexOf(channel), a.divide(carrier(names.indexOf(channel)))));
    entering.re()[given.size() - 1] = 1;
    return new GuideSolution(
        guide, tree, entering, channels().stream().filter(amplitudes::containsKey).toList());
  }

  public Guide guide() {
    return guide;
  }

  /** The number of field and trace unknowns. */
  public long unknowns() {
    return root().extent().unknowns();
  }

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

  /** The amplitude that leaves in each channel of the S-matrix. */
  public Vector leaving() {
    Vector leaving = root().piece().recover(kept()).slice(0, given.size() - 1);
    for (int j = 0; j < leaving.size(); j++) {
      leaving.set(j, leaving.get(j).multiply(carrier(j)));
    }
    return leaving;
  }

  /** Whether fields can be recovered, as they cannot after {@link Guide#solvePorts}. */
  public boolean hasFields() {
    return tree.hasLayers();
  }

  /**
   * The solution in a layer, counted from 0 at the inlet. If executors hold the guide, the layer is
   * computed again here; {@link #inLayers} avoids that.
   */
  public Solution layer(long index) {
    return tree.layer(kept(), toLayer(index));
  }

  /** The solution in the layer around z. */
  public Solution layerAt(double z) {
    return tree.layer(kept(), toPlane(z));
  }

  /** What a probe reads in each of these layers. They are read side by side. */
  public <T extends Serializable> List<T> inLayers(long[] indices, Probe<T> probe) {
    return tree.read(
        kept(),
        Arrays.stream(indices).mapToObj(this::toLayer).toList(),
        (k, end) -> probe.read(k, end.solution()));
  }

  /** What a probe reads in the layer around each z. */
  public <T extends Serializable> List<T> along(double[] z, Probe<T> probe) {
    return tree.read(
        kept(),
        Arrays.stream(z).mapToObj(GuideSolution::toPlane).toList(),
        (k, end) -> probe.read(k, end.solution()));
  }

  public Values at(Point point) {
    return along(new double[] {point.z()}, (k, layer) -> layer.at(point)).get(0);
  }

  /** The amplitudes of the propagating modes at z: first the forward ones, then the backward. */
  public Vector amplitudes(Modes modes, double z) {
    return amplitudes(modes, new double[] {z}).get(0);
  }

  /** The same at each of several z. */
  public List<Vector> amplitudes(Modes modes, double[] z) {
    Modes propagating = modes.select(modes.propagating());
    return along(z, (k, layer) -> ModalProjection.amplitudes(layer, propagating, z[k]));
  }

  /**
   * The net power towards the outlet by z, at the outlet and at the start of each layer, or of at
   * most so many spread-out layers.
   */
  public NavigableMap<Double, Double> power(int planes) {
    Probe<double[]> atStart = (k, layer) -> Flux.plane(layer, Mesh.INLET);
    double step = guide.run().length() / planes;
    List<double[]> flows =
        new ArrayList<>(
            layers() <= planes
                ? inLayers(LongStream.range(0, layers()).toArray(), atStart)
                : along(IntStream.range(0, planes).mapToDouble(k -> k * step).toArray(), atStart));
    flows.addAll(inLayers(new long[] {layers() - 1}, (k, layer) -> Flux.plane(layer, Mesh.OUTLET)));
    NavigableMap<Double, Double> power = new TreeMap<>();
    flows.forEach(flow -> power.put(flow[0], flow[1]));
    return power;
  }

  /** The texts of the {@link #diagnostics()}: why the solution is doubtful, and what to change. */
  public List<String> warnings() {
    return Warning.texts(diagnostics());
  }

  /**
   * All reasons to doubt this solution: slips in the guide's conditions and names, a launched wave
   * that the layers cannot resolve, a singular problem, and the warnings of the {@link #diagnosis},
   * for the whole field and for each launched mode alone.
   */
  public List<Warning> diagnostics() {
    return diagnostics(false);
  }

  /** The same, more lenient about the residual if the mesh is graded towards sharp edges. */
  public List<Warning> diagnostics(boolean gradedEdges) {
    List<Warning> warnings = new ArrayList<>(GuideChecks.of(guide));
    warnings.addAll(channels().unresolved(launched));
    warnings.addAll(GuideChecks.singular(guide, tree));
    warnings.addAll(Diagnosis.ofEach(this, launched, gradedEdges));
    return List.copyOf(warnings);
  }

  /** Whether the solution can be trusted, judged without knowing the true one. */
  public Diagnosis diagnosis() {
    return Diagnosis.of(this);
  }

  /** Whether integrals over the guide, such as the error, come from a sample of its layers. */
  public boolean isSampled() {
    return layers() > 2 * SAMPLES;
  }

  /** ‖u − exact‖/‖exact‖ in L², for one variable u. */
  public double relativeError(Variable variable, Exact exact) {
    return relativeError(variable, exact, 0, Double.POSITIVE_INFINITY);
  }

  /** The same over the layers between two z, such as those outside an absorber. */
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

  /** All layers if they are few, or one from each of equal stretches, off any period's beat. */
  long[] sample(int count) {
    return layers() > 2L * count
        ? LongStream.range(0, count)
            .map(k -> (long) ((k + ((k + 1) * GOLDEN) % 1) / count * (double) layers()))
            .toArray()
        : LongStream.range(0, layers()).toArray();
  }

  /** A layer with a large residual, and so one where the field is, however fast it decays. */
  long loudestLayer() {
    return root().loudestLayer(kept());
  }

  /** The response to amplitude 1 in one channel, without the sources and boundary data. */
  GuideSolution alone(String channel) {
    GuideSolution unit = launching(Map.of(channel, Complex.ONE));
    unit.given.re()[given.size() - 1] = 0;
    return unit;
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
