package org.ultraweak.core.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.NumericalException;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.guide.Slab.Extent;
import org.ultraweak.core.mesh.Point;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.core.solve.Values;

/**
 * A factorised guide with one excitation. Nothing is stored per layer: a field is recovered down
 * the tree of joins, in O(log n) steps, where it is asked for.
 */
public final class GuideSolution {
  /** Integrals over more than twice as many layers are sampled from this many. */
  public static final int SAMPLES = 64;

  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final Guide guide;
  private final Slab root;

  /** The envelope's amplitudes entering in each channel, and then the weight of the loads. */
  private final Vector given;

  GuideSolution(Guide guide, Slab root) {
    this(
        guide,
        root,
        new Vector(guide.inlet().propagating().size() + guide.outlet().propagating().size() + 1));
    given.re()[given.size() - 1] = 1;
    if (!Double.isFinite(residual() + leaving().normSquared())) {
      throw new NumericalException(
          "the solution overflows double precision: rescale the data, or raise beta2");
    }
  }

  private GuideSolution(Guide guide, Slab root, Vector given) {
    this.guide = guide;
    this.root = root;
    this.given = given;
  }

  /** The solution with these amplitudes entering, by channels such as "1:TE10". Costs nothing. */
  public GuideSolution launching(Map<String, Complex> amplitudes) {
    Scattering names = new Scattering(channels(), new Matrix(0, 0));
    Vector entering = new Vector(given.size());
    amplitudes.forEach(
        (channel, a) ->
            entering.set(names.indexOf(channel), a.divide(carrier(names.indexOf(channel)))));
    entering.re()[given.size() - 1] = 1;
    return new GuideSolution(guide, root, entering);
  }

  public Guide guide() {
    return guide;
  }

  /** The number of field and trace unknowns. */
  public long unknowns() {
    return root.extent().unknowns();
  }

  public long layers() {
    return root.extent().layers();
  }

  /** The DPG residual: the root of the summed squares of the elements' dual norms. */
  public double residual() {
    return Math.sqrt(root.piece().rows().times(kept(given)).normSquared());
  }

  /** The S-matrix over the propagating modes of the ends that are ports. */
  public Scattering scattering() {
    int n = given.size() - 1;
    Matrix s = new Matrix(n, n);
    for (int j = 0; j < n; j++) {
      Vector unit = new Vector(n + 1);
      unit.set(j, Complex.ONE.divide(carrier(j)));
      Vector column = new GuideSolution(guide, root, unit).leaving();
      s.setColumn(j, column.re(), column.im());
    }
    return new Scattering(channels(), s);
  }

  /** The amplitude that leaves in each channel of the S-matrix. */
  public Vector leaving() {
    Vector leaving = root.piece().recover(kept(given)).slice(0, given.size() - 1);
    for (int j = 0; j < leaving.size(); j++) {
      leaving.set(j, leaving.get(j).multiply(carrier(j)));
    }
    return leaving;
  }

  /** Whether fields can be recovered, as they cannot after {@link Guide#solvePorts}. */
  public boolean hasFields() {
    Slab all = root.children().get(0).slab();
    return all.layer() != null || !all.children().isEmpty();
  }

  /** The solution in a layer, counted from 0 at the inlet. */
  public Solution layer(long index) {
    if (index < 0 || index >= layers()) {
      throw new BadInputException("there is no layer " + index + " among " + layers());
    }
    return descend(end -> index < end.layers());
  }

  /** The solution in the layer around z. */
  public Solution layerAt(double z) {
    return descend(end -> z < end.length());
  }

  public Values at(Point point) {
    return layerAt(point.z()).at(point);
  }

  /** The amplitudes of the propagating modes at z: first the forward ones, then the backward. */
  public Vector amplitudes(Modes modes, double z) {
    return Flux.amplitudes(layerAt(z), modes.select(modes.propagating()), z);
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
  public double relativeError(Variable variable, Function<Point, Vector> exact) {
    Complex squares = Complex.ZERO;
    for (long index : sample(SAMPLES)) {
      squares = squares.add(layer(index).squaredErrorAndNorm(variable, exact));
    }
    return Math.sqrt(squares.getReal() / squares.getImaginary());
  }

  /** All layers if they are few, or one from each of equal stretches, off any period's beat. */
  long[] sample(int count) {
    return layers() > 2L * count
        ? LongStream.range(0, count)
            .map(k -> (long) ((k + ((k + 1) * GOLDEN) % 1) / count * (double) layers()))
            .toArray()
        : LongStream.range(0, layers()).toArray();
  }

  /** The squared amplitudes that enter by the ports, summed. */
  double incident() {
    return given.slice(0, given.size() - 1).normSquared();
  }

  /** The root of the tree of joins, whose kept unknowns are the given ones. */
  Slab root() {
    return root;
  }

  /** Goes into the first child whose end passes the test, or else the last. */
  private Solution descend(Predicate<Extent> reaches) {
    Slab slab = root;
    Vector kept = kept(given);
    Extent place = Extent.ZERO;
    while (slab.layer() == null) {
      if (slab.children().isEmpty()) {
        throw new IllegalStateException("solvePorts keeps no fields: use solve");
      }
      Slab.Child child = slab.children().get(0);
      if (slab.children().size() > 1 && !reaches.test(place.plus(child.slab().extent()))) {
        place = place.plus(child.slab().extent());
        child = slab.children().get(1);
      }
      kept = child.embedding().gather(slab.piece().recover(kept));
      slab = child.slab();
    }
    return slab.layer().solution(kept, place);
  }

  /** A guide without loads has no column for their weight. */
  private Vector kept(Vector values) {
    return values.slice(0, root.keys().length);
  }

  private List<String> channels() {
    List<String> channels = new ArrayList<>();
    guide.inlet().propagating().forEach(mode -> channels.add("1:" + mode.name()));
    guide.outlet().propagating().forEach(mode -> channels.add("2:" + mode.name()));
    return channels;
  }

  /** The physical amplitude per envelope amplitude in a channel. */
  private Complex carrier(int channel) {
    double phase = channel < guide.inlet().propagating().size() ? 0 : root.extent().phase();
    return new Complex(Math.cos(phase), -Math.sin(phase));
  }
}
