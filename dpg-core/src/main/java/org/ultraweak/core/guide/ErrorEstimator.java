package org.ultraweak.core.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.elimination.TrapezoidalFactor;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.solve.Solver;

/**
 * Finds the parts of a {@link GuideError}.
 *
 * <p>The dissipation needs no second solve. The last factor R of the least-squares problem gives
 * σ_j = ‖R⁻ᴴe_j‖, the test norm of the discrete adjoint solution. In a lossless guide with one
 * channel, time reversal leaves the residual unchanged, from which 1 − |S|² = (ρσ)² exactly.
 *
 * @param fields whether the quantities are read from fields
 * @param entering the amplitudes of the only channels whose waves matter, or none if all do
 */
record ErrorEstimator(
    GuideSolution solution,
    Solver solver,
    Function<GuideSolution, Vector> quantities,
    boolean fields,
    Map<String, Double> entering) {
  private static final double ROUNDING_PER_LAYER = 4e-15;
  private static final double ROUNDING_PER_RADIAN = 4e-16;
  private static final double ROUNDING = 1e-13;

  /** The entries of the S-matrix that mean something. */
  static Vector resolvedEntries(GuideSolution solution) {
    ScatteringMatrix s = solution.scattering();
    List<Complex> entries = new ArrayList<>();
    for (int j : columns(solution)) {
      String entering = s.channels().get(j);
      s.channels().stream()
          .filter(leaving -> s.isResolved(leaving, entering))
          .forEach(leaving -> entries.add(s.get(leaving, entering)));
    }
    return Vector.of(entries.toArray(Complex[]::new));
  }

  /** The error of S that is left after a change, of which some part is explained otherwise. */
  static double remainder(GuideSolution solution, GuideSolution coarser, double explained) {
    Vector now = resolvedEntries(solution);
    Vector before = resolvedEntries(coarser);
    if (now.size() == 0 || now.size() != before.size()) {
      return 0;
    }
    double fall = loudest(solution) / (loudest(coarser) + Double.MIN_NORMAL);
    return MeshError.afterRefining(
        Math.max(0, distance(now, before) - explained),
        fall * fall,
        orders(coarser.guide()).anyMatch(p -> p == 2));
  }

  GuideError estimate() {
    Vector values = quantities.apply(solution);
    double size = Math.max(largest(values), columns(solution).length > 0 ? 1 : 0);
    double mesh = mesh(values, size);
    double dissipation = size * dissipation();
    Run run = solution.guide().run();
    double rounding =
        size
            * (ROUNDING
                + ROUNDING_PER_LAYER * (double) run.layers()
                + ROUNDING_PER_RADIAN * Math.abs(run.phase()));
    double ports =
        new PortTruncation(
                solution.guide(), solution.hasFields() ? waves() : List.of(), mesh + dissipation)
            .error(other -> distance(values, quantities.apply(solution.on(other, solver, fields))));
    return new GuideError(mesh, dissipation, ports, rounding);
  }

  private double mesh(Vector values, double size) {
    Guide guide = solution.guide();
    boolean lowest = orders(guide).allMatch(p -> p <= 1);
    GuideSolution other = solution.on(shifted(guide, lowest ? 1 : -1), solver, fields);
    double change = distance(values, quantities.apply(other));
    if (lowest || size == 0) {
      return MeshError.SAFETY * change;
    }
    double squared = squaredResidual(solution, size);
    double fall = squared / (squaredResidual(other, size) + Double.MIN_NORMAL);
    return size
        * MeshError.afterRaising(
            change / size, letsWavesOut(guide) ? fall : Math.sqrt(fall), wavenumber() * squared);
  }

  /** The share of its amplitude that a wave loses. */
  private double dissipation() {
    double lost = 0;
    TrapezoidalFactor factor = solution.root().piece().recovery();
    ScatteringMatrix s = solution.scattering();
    for (int j : columns(solution)) {
      double adjoint =
          factor.forward(leaving(s, j, factor.columns())).slice(0, factor.rows()).normSquared();
      lost =
          Math.max(
              lost,
              weight(j) * adjoint * Math.pow(solution.root().piece().rows().columnNorm(j), 2));
    }
    double share = lost < 1 ? lost / (1 + Math.sqrt(1 - lost)) : 1;
    return isLoaded(solution) && entering.isEmpty()
        ? Math.max(share, solution.diagnosis().doubt())
        : share;
  }

  /** The solution itself, and the first wave that enters by each port. */
  private List<GuideSolution> waves() {
    List<String> channels = solution.scattering().channels();
    Stream<GuideSolution> first =
        Stream.of("1:", "2:")
            .flatMap(port -> channels.stream().filter(c -> c.startsWith(port)).limit(1))
            .map(solution::alone);
    return Stream.concat(isLoaded(solution) ? Stream.of(solution) : Stream.of(), first).toList();
  }

  /** The radians per length of the fastest wave, as far as the layers could follow one. */
  private double wavenumber() {
    Guide guide = solution.guide();
    double followed = Math.PI * (double) guide.run().layers() / guide.run().length();
    return Stream.of(guide.inlet(), guide.outlet())
        .flatMap(end -> end.propagating().stream())
        .mapToDouble(mode -> Math.min(followed, Math.abs(mode.wavenumber().getReal())))
        .max()
        .orElse(followed);
  }

  /** The largest among the waves of amplitude 1, and the loads scaled to an answer of size 1. */
  private double squaredResidual(GuideSolution of, double size) {
    var rows = of.root().piece().rows();
    double loads =
        isLoaded(of) && entering.isEmpty() ? rows.columnNorm(rows.columns() - 1) / size : 0;
    double waves =
        IntStream.of(columns(solution))
            .mapToDouble(j -> Math.sqrt(weight(j)) * rows.columnNorm(j))
            .max()
            .orElse(0);
    return Math.pow(Math.max(loads, waves), 2);
  }

  /**
   * The leaving waves whose adjoint solution tests the wave of a channel. That is its own
   * reflection, unless a carrier resolves only the forward waves: then it is what leaves.
   */
  private static Vector leaving(ScatteringMatrix s, int channel, int size) {
    Vector waves = new Vector(size);
    String own = s.channels().get(channel);
    boolean bothWays =
        s.channels().stream().anyMatch(c -> c.charAt(0) != own.charAt(0) && s.isResolved(c, c));
    for (int i = 0; i < s.channels().size() && !bothWays; i++) {
      String other = s.channels().get(i);
      if (other.charAt(0) != own.charAt(0) && s.isResolved(other, own)) {
        waves.set(i, s.get(other, own));
      }
    }
    double length = Math.sqrt(waves.normSquared());
    if (length > 0) {
      return waves.times(new Complex(1 / length));
    }
    waves.re()[channel] = 1;
    return waves;
  }

  private double weight(int channel) {
    return entering.isEmpty()
        ? 1
        : entering.getOrDefault(new Channels(solution.guide()).get(channel), 0.0);
  }

  private static double loudest(GuideSolution of) {
    return IntStream.of(columns(of))
        .mapToDouble(of.root().piece().rows()::columnNorm)
        .max()
        .orElse(0);
  }

  /** The channels by which a wave can enter that carries power and that the layers resolve. */
  private static int[] columns(GuideSolution solution) {
    Guide guide = solution.guide();
    Channels channels = new Channels(guide);
    List<Complex> k =
        Stream.of(guide.inlet(), guide.outlet())
            .flatMap(end -> end.propagating().stream())
            .map(mode -> mode.wavenumber())
            .toList();
    return IntStream.range(0, k.size())
        .filter(j -> Math.abs(k.get(j).getReal()) > Math.abs(k.get(j).getImaginary()))
        .filter(j -> channels.resolves(j, j))
        .toArray();
  }

  /** If none leave, the quantities may be values of the field, which fall as ρ and not as ρ². */
  private static boolean letsWavesOut(Guide guide) {
    return Stream.of(guide.inlet(), guide.outlet())
        .anyMatch(end -> end.isPort() ? !end.propagating().isEmpty() : !end.isClosed());
  }

  private static boolean isLoaded(GuideSolution solution) {
    long[] keys = solution.root().keys();
    return keys.length > 0 && keys[keys.length - 1] == UnknownKeys.LOAD;
  }

  private static IntStream orders(Guide guide) {
    return IntStream.concat(
        guide.run().segments().stream().mapToInt(Segment::order),
        guide.section().elements().stream()
            .flatMapToInt(cell -> IntStream.range(0, 3).map(cell.order()::along)));
  }

  /** With all orders changed by a step, but never to less than 1. */
  private static Guide shifted(Guide guide, int step) {
    Mesh section =
        guide
            .section()
            .withOrders(cell -> {
              Order p = cell.order();
              return new Order(
                  Math.max(1, p.u() + step), Math.max(1, p.v() + step), Math.max(1, p.z() + step));
            });
    Run run = guide.run().map(s -> s.order() == 0 ? s : s.withOrder(Math.max(1, s.order() + step)));
    return guide.withSection(section).withRun(run);
  }

  private static double distance(Vector some, Vector others) {
    Vector difference = some.slice(0, some.size());
    difference.add(new Complex(-1), others);
    return largest(difference);
  }

  private static double largest(Vector values) {
    return IntStream.range(0, values.size()).mapToDouble(k -> values.get(k).abs()).max().orElse(0);
  }
}
