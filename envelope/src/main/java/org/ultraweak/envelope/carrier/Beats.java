package org.ultraweak.envelope.carrier;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.envelope.modes.Overlaps;
import org.ultraweak.envelope.route.FibreSegment;
import org.ultraweak.envelope.route.PlacedSegment;
import org.ultraweak.envelope.section.IndexProfile;
import org.ultraweak.waveguide.plan.AxialVariation;
import org.ultraweak.waveguide.plan.Carriers;
import org.ultraweak.waveguide.plan.LobattoNodes;

/**
 * The local wavenumbers of one class of modes along a piece. In a taper they are interpolated
 * between a few sizes of the section. A change of ε adds ω δε/2n to the local wavenumber, and a
 * bend kx/R, both as {@link PerturbedModes}. They serve only to choose the carrier and the layers.
 */
public final class Beats {
  /** Stands for the light just below cut-off, as does any name that is no mode's. */
  private static final String CLADDING = "cladding";

  private static final int STATIONS = 32;
  private static final int SCALES = 9;

  /** A mode carries light if it may get this amplitude from one that does. */
  private static final double FAINT = 0.02;

  /** A grating couples modes whose beat is up to this many times its own wavenumber. */
  private static final double MATCHED = 1.25;

  final PlacedSegment placed;

  /** The highest wavenumber at which ε or the taper varies along z. */
  final double modulation;

  private final IndexProfile profile;
  private final double omega;
  private final double cutOff;
  private final Set<String> launched;
  private final DoubleFunction<Modes> modes;
  private final DoubleFunction<Overlaps> planes;
  private final LobattoNodes scales;

  /** The k of each mode at those scales, without the change of ε and the bend. */
  private final Map<String, Complex[]> unchanged = new HashMap<>();

  /** The shares of the length at which the stations lie. */
  private final double[] shares;

  private final List<PerturbedModes> stations;

  /** With the modes and the quadrature for each scale of the section. */
  public Beats(
      PlacedSegment placed,
      IndexProfile profile,
      double omega,
      Set<String> launched,
      DoubleFunction<Modes> modes,
      DoubleFunction<Overlaps> planes) {
    this.placed = placed;
    this.profile = profile;
    this.omega = omega;
    this.launched = launched.isEmpty() ? Set.of(CLADDING) : launched;
    this.modes = modes;
    this.planes = planes;
    cutOff = omega * profile.cladding(omega);
    // Uneven steps keep the stations from falling in step with a period.
    shares =
        IntStream.rangeClosed(0, placed.piece().varies() ? STATIONS : 0)
            .mapToDouble(
                k -> (k + (k % STATIONS == 0 ? 0 : 0.4 * Math.sin((double) k * k))) / STATIONS)
            .toArray();
    var range = DoubleStream.of(shares).map(placed::scaleAt).summaryStatistics();
    scales = LobattoNodes.between(range.getMin(), range.getMax(), SCALES);
    for (int s = 0; s < scales.points().length; s++) {
      for (Mode mode : modes.apply(scales.points()[s]).list()) {
        unchanged.computeIfAbsent(mode.name(), name -> cutOffEverywhere())[s] = mode.wavenumber();
      }
    }
    stations = DoubleStream.of(shares).mapToObj(this::at).toList();
    modulation = modulation();
  }

  /** Midway between the launched modes, at a share of the length. */
  double carrier(double share) {
    return middle(at(share));
  }

  /** The mean of that over the piece. */
  double meanCarrier() {
    return stations.stream().mapToDouble(this::middle).average().orElseThrow();
  }

  /** The wavenumber of a grating that ε, the taper or a period makes. */
  double grating() {
    return Math.max(modulation, 2 * Math.PI / placed.pitch());
  }

  /**
   * The largest distance of the named modes from a carrier, which is given by the share of the
   * length. One that is cut off lies at cut-off.
   */
  double spread(Collection<String> names, DoubleUnaryOperator carrier) {
    // In a taper, δ is averaged over the modes of a nearby scale, so its first order is rough too.
    boolean sharp = placed.piece().epsVaries() && placed.piece().taper() == null;
    double spread = 0;
    for (int k = 0; k < shares.length; k++) {
      PerturbedModes station = stations.get(k);
      double here = carrier.applyAsDouble(shares[k]);
      for (String name : names) {
        double doubt = sharp ? station.secondOrder(name) : station.size();
        spread = Math.max(spread, Carriers.spread(here, station.wavenumber(name)) + doubt);
      }
    }
    return spread;
  }

  /** The same for all guided modes and the light just below cut-off. */
  double fullSpread(DoubleUnaryOperator carrier) {
    Set<String> all = new HashSet<>(unchanged.keySet());
    all.add(CLADDING);
    return spread(all, carrier);
  }

  /** The modes that carry light after this piece, given those that do before it. */
  Set<String> reached(Set<String> before) {
    List<String> lit = new ArrayList<>(before);
    for (int k = 0; k < lit.size(); k++) {
      for (String other : unchanged.keySet()) {
        if (!lit.contains(other) && feeds(lit.get(k), other)) {
          lit.add(other);
        }
      }
    }
    return Set.copyOf(lit);
  }

  /** Whether a grating is phase-matched to two modes, or the step at an end couples them. */
  private boolean feeds(String from, String to) {
    double way = placed.piece().length() * placed.copies();
    for (int k = 0; k < shares.length; k++) {
      double coupling = stations.get(k).coupling(from, to);
      double beat = stations.get(k).beat(from, to);
      boolean step = (k == 0 || k == shares.length - 1) && coupling > FAINT * beat;
      if (coupling * way > FAINT && (step || beat < MATCHED * grating())) {
        return true;
      }
    }
    return false;
  }

  private double middle(PerturbedModes station) {
    return Carriers.middle(launched.stream().map(station::wavenumber).toArray(Complex[]::new));
  }

  /** At a share of the length. In a period, ε is taken at that share of all its copies. */
  private PerturbedModes at(double share) {
    FibreSegment piece = placed.piece();
    double scale = placed.scaleAt(share);
    Map<String, Complex> wavenumbers = new HashMap<>();
    unchanged.forEach((name, values) -> wavenumbers.put(name, scales.interpolate(values, scale)));
    Coefficient eps = piece.eps();
    if (eps == null && piece.curvature() == 0) {
      return new PerturbedModes(wavenumbers, cutOff);
    }
    Coefficient change =
        eps == null ? Coefficient.ZERO : eps.combine(profile.eps(), Complex::subtract);
    double z = placed.start() + share * (placed.end() - placed.start());
    double weight = omega * omega / (2 * cutOff);
    Overlaps plane = planes.apply(scales.nearest(scale));
    List<Complex> shifts =
        plane.points().stream()
            .map(p ->
                change
                    .at(p.atZ(z))
                    .multiply(weight)
                    .add(cutOff * scale * p.x() * piece.curvature()))
            .toList();
    return new PerturbedModes(
        wavenumbers, cutOff, modes.apply(scales.nearest(scale)).list(), plane, shifts);
  }

  private double modulation() {
    FibreSegment piece = placed.piece();
    Coefficient eps = piece.eps();
    double rate = 0;
    if (eps != null && piece.epsVaries()) {
      List<Point> across = planes.apply(scales.nearest(placed.scale())).points();
      rate =
          AxialVariation.of(List.of(eps), across, placed.start(), placed.end())
              .rate(cutOff, placed.samples());
    }
    if (piece.taper() != null) {
      AxialVariation taper =
          new AxialVariation(List.of(), 0, piece.length())
              .and(z -> piece.ratio(z / piece.length()));
      rate = Math.max(rate, taper.rate(cutOff, AxialVariation.SAMPLES));
    }
    return rate;
  }

  private Complex[] cutOffEverywhere() {
    return DoubleStream.of(scales.points())
        .mapToObj(scale -> new Complex(cutOff))
        .toArray(Complex[]::new);
  }
}
