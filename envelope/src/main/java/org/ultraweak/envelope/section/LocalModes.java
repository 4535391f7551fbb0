package org.ultraweak.envelope.section;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.envelope.modes.ModeLists;
import org.ultraweak.envelope.modes.Overlaps;
import org.ultraweak.envelope.symmetry.Parity;

/**
 * The guided modes of a section that a taper has stretched by a factor s, in the unstretched
 * coordinates.
 */
public final class LocalModes {
  private record Key(Parity narrowest, double scale, SectionOrders orders, double tolerance) {}

  private final IndexProfile profile;
  private final double omega;

  /** The ω that the cells are made for: that of the widest place. */
  private final double finest;

  private final Map<Key, Spectrum> known = new ConcurrentHashMap<>();

  /** The error of n_eff that {@link #exact} aims at. */
  private final double tolerance;

  /** With modes as accurate as the cells allow at a small cost. */
  public LocalModes(IndexProfile profile, double omega, double widest) {
    this(profile, omega, widest, 0);
  }

  /**
   * With modes that are no more accurate than needed where that is dear, as it is at corners.
   *
   * @param needed the error of n_eff that will do
   */
  public LocalModes(IndexProfile profile, double omega, double widest, double needed) {
    tolerance = profile.fitsCells() ? 3e-11 : Math.clamp(needed, 1e-9, 1e-5);
    this.profile = profile;
    this.omega = omega;
    finest = omega * widest;
  }

  /** The cells that a class is solved on. */
  public Section part(Parity parity) {
    return profile.part(finest, parity);
  }

  /** The modes of a class, on a refined mesh: for ports, and to measure errors by. */
  public Modes exact(Parity parity, double scale) {
    return gathered(parity, scale, firstOrders(), tolerance);
  }

  /** Whether each mode of a slab is even or odd in x. Those of two distant cores need not be. */
  public boolean areEvenOrOdd(double scale) {
    Modes all = exact(Parity.ANY, scale);
    return DoubleStream.of(shares(all, Parity.Wall.METAL)).allMatch(s -> s * (1 - s) < 1e-12);
  }

  /** The estimated error of the n_eff of those modes, where no taper has stretched the section. */
  public double error(Parity parity) {
    return spectra(parity, 1, firstOrders(), tolerance)
        .mapToDouble(Spectrum::error)
        .filter(error -> !Double.isNaN(error))
        .max()
        .orElse(0);
  }

  /**
   * The {@link #part} of a class. Cells that were not made for the modes are refined as the mode
   * solver found it necessary, above all towards the corners of materials.
   */
  public Mesh refinedPart(Parity parity) {
    return profile.fitsCells() || !profile.classes().contains(parity)
        ? Mesh.of(part(parity), 1)
        : spectra(parity, 1, firstOrders(), tolerance).findFirst().orElseThrow().mesh();
  }

  /** The modes of a class on the solver's own cells at the given orders. */
  public Modes discrete(Parity parity, double scale, SectionOrders orders) {
    return gathered(parity, scale, orders, 0);
  }

  /** The overlaps with modes of a class outside any absorber, by so many Gauss points. */
  public Overlaps overlaps(Parity parity, double scale, Modes modes, int gauss) {
    return new Overlaps(
        part(parity).restricted(p -> !profile.absorber().contains(p)),
        gauss,
        profile.copies(parity) * Math.pow(scale, profile.taperedAxes()),
        modes.forward());
  }

  /** The warnings of the least accurate of the modes computed so far. */
  public List<Warning> warnings() {
    return known.values().stream()
        .filter(s -> !s.warnings().isEmpty())
        .max(Comparator.comparingDouble(Spectrum::error))
        .map(s -> Warning.from(s.warnings()))
        .orElse(List.of());
  }

  private Modes gathered(Parity parity, double scale, SectionOrders orders, double aim) {
    if (isHalfSlab(parity)) {
      Modes both = gathered(wholeSlab(parity), scale, orders, aim);
      double[] shares = shares(both, parity.onY());
      return both.select(IntStream.range(0, shares.length).filter(m -> shares[m] > 0.5).toArray());
    }
    return ModeLists.merged(spectra(parity, scale, orders, aim).map(Spectrum::modes).toList());
  }

  /** The modes of a slab are computed on all of it, and then sorted into even and odd ones. */
  private boolean isHalfSlab(Parity parity) {
    return profile.dimension() == 1 && parity.onY() != Parity.Wall.NONE;
  }

  private static Parity wholeSlab(Parity half) {
    return new Parity(half.onX(), Parity.Wall.NONE);
  }

  /** The share of each mode of a slab that belongs to a wall at x = 0. */
  private double[] shares(Modes modes, Parity.Wall wall) {
    Parity half = new Parity(Parity.Wall.NONE, wall);
    double[][] sums = new double[modes.list().size()][2];
    for (int m = 0; m < sums.length; m++) {
      Waves mode = modes.forward().select(m);
      double[] own = sums[m];
      Outline.integrate(
          Mesh.of(profile.cells(finest), 1),
          2,
          (point, weight) -> {
            own[0] += weight * half.projected(p -> mode.at(p).column(0), point).normSquared();
            own[1] += weight * mode.at(point).column(0).normSquared();
          });
    }
    return Stream.of(sums).mapToDouble(own -> own[0] / own[1]).toArray();
  }

  private SectionOrders firstOrders() {
    return SectionOrders.of(profile.fitsCells() ? 6 : 3, profile.dimension());
  }

  private Stream<Spectrum> spectra(Parity parity, double scale, SectionOrders orders, double aim) {
    return profile.classes().stream()
        .filter((isHalfSlab(parity) ? wholeSlab(parity) : parity)::contains)
        .map(c -> known.computeIfAbsent(new Key(c, scale, orders, aim), this::compute));
  }

  private Spectrum compute(Key key) {
    return profile.modes(omega, key.scale, key.narrowest, finest, key.orders, key.tolerance);
  }
}
