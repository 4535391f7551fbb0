package org.ultraweak.amplifier.signal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.eigenmodes.HermitianSpectrum;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.reduced.ForwardEquations;
import org.ultraweak.core.reduced.Legendre;
import org.ultraweak.core.reduced.Station;
import org.ultraweak.envelope.route.FibreSegment;
import org.ultraweak.envelope.route.PlacedSegment;

/**
 * A cold fibre on a reduced cross-section: all that the solves of an amplifier share of the
 * signal's equations. The basis holds the guided modes that the light can reach, and what bends,
 * tapers and a thermal lens make of them.
 */
public final class ReducedFibre {
  /** On the squared error of the profiles of the modes that carry the light. */
  private static final double GOAL = 1e-6;

  /** The amplitude that a guided mode counts with if it is not launched. */
  private static final double UNLIT = 0.02;

  private static final int MOST_FITS = 8;
  private static final int SAMPLES = 512;

  /** The bounds on D and on the error of its interpolant, relative to k₀ − ω n_cladding. */
  private static final double LARGEST_REST = 0.03;

  private static final double INTERPOLATION = 1e-5;

  /** The relative change of scale that one frame may span. */
  private static final double LARGEST_STRETCH = 0.05;

  /** Below this share of k₀, D is rounding. */
  private static final double ROUNDING = 1e-13;

  private final ColdFibre fibre;
  private final Algebra algebra;
  private final Modes inlet;
  private final Modes outlet;
  private final ForwardEquations equations;
  private final List<WaveFrame> frames = new ArrayList<>();

  /** Added to G, it gives the inlet's modes the wavenumbers that the mode solver refined. */
  private final Matrix correction;

  /**
   * Finds the basis and the local waves.
   *
   * @param lit the modes whose profiles must be accurate
   * @param present the modes that enter; the basis holds all that these can reach
   * @param lens about the strongest change of ε that the heat will make
   */
  public ReducedFibre(
      ColdFibre fibre, Set<String> lit, Set<String> present, Coefficient lens, Algebra algebra) {
    this.fibre = fibre;
    this.algebra = algebra;
    double lastScale = fibre.route().lastScale();
    inlet = fibre.reachable(present, 1);
    outlet = fibre.reachable(present, lastScale);
    if (outlet.list().isEmpty()) {
      throw new BadInputException(
          List.of("segment"),
          "the taper leaves no mode at the outlet that the seed can reach: taper it less");
    }
    List<ForwardEquations.Lead> ends = new ArrayList<>();
    ends.add(new ForwardEquations.Lead(fibre.lead(1), inlet));
    if (lastScale != 1) {
      ends.add(new ForwardEquations.Lead(fibre.lead(lastScale), outlet));
    }
    List<Station> fits = new ArrayList<>(fits(Coefficient.ZERO));
    if (!lens.isZero()) {
      List<Station> hot = new ArrayList<>(fits(lens));
      Collections.reverse(hot);
      fits.addAll(hot);
    }
    equations =
        new ForwardEquations(
            Mesh.of(fibre.cells(), fibre.profile().fitsCells() ? 6 : 4),
            ends,
            fits,
            samples(),
            inlet.list().stream().mapToDouble(m -> lit.contains(m.name()) ? 1 : UNLIT).toArray(),
            GOAL,
            algebra);
    correction = correction();
    for (PlacedSegment placed : fibre.route().pieces()) {
      addFrames(
          placed,
          fibre.stations(placed, Coefficient.ZERO),
          placed.start(),
          placed.piece().length());
    }
  }

  public ColdFibre cold() {
    return fibre;
  }

  public ForwardEquations equations() {
    return equations;
  }

  /** The modes of the inlet in the basis, or else those of the outlet. */
  public Modes modes(boolean atInlet) {
    return atInlet ? inlet : outlet;
  }

  /** From the inlet to the outlet. */
  public List<WaveFrame> frames() {
    return frames;
  }

  /** The detuning below which a wave is not guided. It is negative. */
  public double cutOff() {
    return fibre.omega() * fibre.profile().cladding() - equations.wavenumber();
  }

  /** The amplitudes b of the inlet's modes with the given amplitudes. */
  public Vector launched(Map<String, Complex> amplitudes) {
    Vector named = new Vector(inlet.list().size());
    amplitudes.forEach((name, amplitude) -> named.set(inlet.indexOf(name), amplitude));
    return equations.modes(true).times(named);
  }

  /** The amplitudes of the outlet's modes in b. */
  public Vector leaving(Vector state) {
    return equations.modes(false).adjointTimes(state);
  }

  /** n|E|²/2 at a point where the basis has these values, for some coefficients. */
  public double irradiance(Matrix values, Vector coefficients, Point point) {
    return fibre.profile().index().at(point).getReal()
        * values.times(coefficients).normSquared()
        / 2;
  }

  /** The sections at which the basis is fitted: of at most a few pieces, spread over the fibre. */
  private List<Station> fits(Coefficient added) {
    List<Station> all = new ArrayList<>();
    Set<List<Object>> seen = new HashSet<>();
    for (PlacedSegment placed : fibre.route().pieces()) {
      FibreSegment piece = placed.piece();
      List<Object> kind =
          List.of(piece.curvature(), placed.scale(), Optional.ofNullable(piece.eps()));
      if (piece.varies() || seen.add(kind)) {
        DoubleFunction<Station> stations = fibre.stations(placed, added);
        double[] shares = piece.varies() ? new double[] {0, 0.29, 0.53, 0.76, 1} : new double[1];
        DoubleStream.of(shares)
            .forEach(t -> all.add(stations.apply(placed.start() + t * piece.length())));
      }
    }
    int count = Math.min(MOST_FITS, all.size());
    return IntStream.range(0, count)
        .mapToObj(k -> all.get(k * (all.size() - 1) / Math.max(1, count - 1)))
        .toList();
  }

  /** Sections of every piece, and many of those that vary. */
  private List<Station> samples() {
    List<PlacedSegment> pieces = fibre.route().pieces();
    List<Station> all = new ArrayList<>();
    for (PlacedSegment placed : pieces) {
      DoubleFunction<Station> stations = fibre.stations(placed, Coefficient.ZERO);
      int count = placed.piece().varies() ? Math.max(8, SAMPLES / pieces.size()) : 1;
      for (int k = 0; k < count; k++) {
        all.add(stations.apply(placed.start() + Legendre.scattered(k) * placed.piece().length()));
      }
    }
    return all;
  }

  private Matrix correction() {
    Matrix modes = equations.modes(true);
    Matrix slopes = Matrices.product(equations.at(fibre.lead(1)).generator(), modes);
    Matrix errors = new Matrix(modes.columns(), modes.columns());
    for (int m = 0; m < modes.columns(); m++) {
      double wanted = equations.wavenumber() - inlet.list().get(m).wavenumber().getReal();
      errors.add(m, m, 0, wanted - modes.column(m).dot(slopes.column(m)).getImaginary());
    }
    return Matrices.product(Matrices.product(modes, errors), modes.adjoint());
  }

  /** Adds one frame for a length of a piece, or those of its halves if it changes too much. */
  private void addFrames(
      PlacedSegment placed, DoubleFunction<Station> stations, double start, double length) {
    if (frames.size() >= ColdFibre.MOST_PIECES || length < 1e-9 * placed.piece().length()) {
      throw new BadInputException(
          List.of("segment"),
          "the fibre changes too quickly near z = "
              + (float) start
              + " for an amplifier, whose light only travels forwards. Start a new segment at a jump, and solve a grating as a passive fibre");
    }
    double middle = start + length / 2;
    ForwardEquations.Local local = equations.at(stations.apply(middle));
    Matrix generator = Matrices.sum(local.generator(), Complex.ONE, correction);
    HermitianSpectrum spectrum = HermitianSpectrum.of(Matrices.scaled(Complex.I, generator));
    DoubleFunction<Matrix> rest =
        z -> {
          Matrix here =
              z == middle ? local.generator() : equations.at(stations.apply(z)).generator();
          Matrix waves = spectrum.vectors();
          Matrix d =
              algebra.multiplyAdjoint(
                  waves, algebra.multiply(Matrices.sum(here, Complex.ONE, correction), waves));
          IntStream.range(0, d.rows()).forEach(j -> d.add(j, j, 0, spectrum.values()[j]));
          return d;
        };
    boolean varies = placed.piece().varies();
    List<Matrix> rests =
        varies
            ? IntStream.range(0, WaveFrame.NODES)
                .mapToObj(k -> rest.apply(start + length * WaveFrame.node(k)))
                .toList()
            : Stream.of(rest.apply(middle))
                .filter(d -> WaveFrame.largestColumn(d) > ROUNDING * equations.wavenumber())
                .toList();
    Matrix lift = algebra.multiply(local.lift(), spectrum.vectors());
    int n = equations.size();
    double scale = placed.scaleAt((middle - placed.start()) / placed.piece().length());
    lift.add(n, 0, new Complex(scale - 1), lift.block(n, lift.rows(), 0, n));
    WaveFrame frame =
        new WaveFrame(placed, start, length, spectrum.vectors(), spectrum.values(), rests, lift);
    if (!varies || follows(frame, rest)) {
      frames.add(frame);
    } else {
      addFrames(placed, stations, start, length / 2);
      addFrames(placed, stations, middle, length / 2);
    }
  }

  /** Whether D is small for the guided waves, and its interpolant right between the nodes. */
  private boolean follows(WaveFrame frame, DoubleFunction<Matrix> rest) {
    int guided = inlet.list().size();
    double stretch = frame.scale(frame.start() + frame.length()) / frame.scale(frame.start());
    if (Math.abs(stretch - 1) > LARGEST_STRETCH
        || frame.restRate(guided) > -LARGEST_REST * cutOff()) {
      return false;
    }
    return DoubleStream.of(0.067, 0.31, 0.707, 0.94)
        .map(t -> frame.start() + t * frame.length())
        .mapToObj(z -> Matrices.sum(rest.apply(z), new Complex(-1), frame.restAt(z)))
        .allMatch(miss ->
            WaveFrame.largestColumn(miss.block(0, guided, 0, guided)) <= -INTERPOLATION * cutOff());
  }
}
