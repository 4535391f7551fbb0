package org.ultraweak.envelope.carrier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.envelope.modes.Overlaps;
import org.ultraweak.envelope.route.FibreSegment;
import org.ultraweak.envelope.route.PlacedSegment;
import org.ultraweak.envelope.section.IndexProfile;
import org.ultraweak.waveguide.plan.Carriers;

/**
 * The local wavenumbers of one class of modes along a piece, by first-order perturbation: a change
 * of ε adds the mean of ω δε/2n over a mode, and a bend that of kx/R. They serve only to choose the
 * carrier and the layers.
 */
public final class Beats {
  /** The modes at one place. */
  private record Station(Map<String, Complex> wavenumbers, double blur) {}

  /** Stands for the light just below cut-off, as does any name that is no mode's. */
  private static final String CLADDING = "cladding";

  private static final int STATIONS = 8;

  private static final int SAMPLES_ACROSS = 24;

  /** The wavenumber at which ε varies along z, if it were a sine. */
  final double modulation;

  private final List<Station> stations = new ArrayList<>();
  private final Set<String> launched;
  private final double cutOff;

  /** With the modes and the quadrature for each scale of the section. */
  public Beats(
      PlacedSegment placed,
      IndexProfile profile,
      double omega,
      Set<String> launched,
      DoubleFunction<Modes> modes,
      DoubleFunction<Overlaps> planes) {
    this.launched = launched;
    FibreSegment piece = placed.piece();
    Coefficient eps = piece.eps();
    cutOff = omega * profile.cladding();
    Coefficient change =
        eps == null ? Coefficient.ZERO : eps.combine(profile.eps(), Complex::subtract);
    int count = piece.varies() ? STATIONS : 0;
    for (int k = 0; k <= count; k++) {
      double share = count == 0 ? 0 : (double) k / count;
      double scale = placed.scaleAt(share);
      double z = placed.start() + share * piece.length();
      List<Mode> list = modes.apply(scale).list();
      Map<String, Complex> wavenumbers = new HashMap<>();
      list.forEach(mode -> wavenumbers.put(mode.name(), mode.wavenumber()));
      double blur = 0;
      if (eps != null || piece.curvature() != 0) {
        Overlaps plane = planes.apply(scale);
        double weight = omega * omega / (2 * cutOff);
        List<Complex> shifts =
            plane.points().stream()
                .map(
                    p ->
                        change
                            .at(p.atZ(z))
                            .multiply(weight)
                            .add(cutOff * scale * p.x() * piece.curvature()))
                .toList();
        List<Complex> squares = shifts.stream().map(d -> d.multiply(d.conjugate())).toList();
        for (int m = 0; m < list.size(); m++) {
          wavenumbers.merge(list.get(m).name(), plane.mean(m, shifts), Complex::add);
          blur = Math.max(blur, Math.sqrt(plane.mean(m, squares).getReal()));
        }
      }
      stations.add(new Station(wavenumbers, blur));
    }
    modulation =
        piece.epsVaries() ? rate(change, placed, planes.apply(placed.scale()).points()) : 0;
  }

  /** Midway between the launched modes, at a share of the length. */
  double carrier(double share) {
    double place = share * (stations.size() - 1);
    int k = (int) place;
    double next = middle(stations.get(Math.min(k + 1, stations.size() - 1)));
    return middle(stations.get(k)) * (1 + k - place) + next * (place - k);
  }

  /**
   * The largest distance of the named modes from a carrier. One that is cut off lies at cut-off.
   */
  double spread(Collection<String> names, DoubleUnaryOperator carrier) {
    double spread = 0;
    for (int k = 0; k < stations.size(); k++) {
      Station station = stations.get(k);
      double here = carrier.applyAsDouble(k == 0 ? 0 : k / (stations.size() - 1.0));
      spread = Math.max(spread, Carriers.spread(here, wavenumbers(station, names)) + station.blur);
    }
    return spread;
  }

  /** The same for all guided modes and the light just below cut-off. */
  double fullSpread(DoubleUnaryOperator carrier) {
    Set<String> all = new HashSet<>(Set.of(CLADDING));
    stations.forEach(station -> all.addAll(station.wavenumbers.keySet()));
    return spread(all, carrier);
  }

  private double middle(Station station) {
    return Carriers.middle(wavenumbers(station, launched.isEmpty() ? Set.of(CLADDING) : launched));
  }

  private Complex[] wavenumbers(Station station, Collection<String> names) {
    return names.stream()
        .map(name -> station.wavenumbers.getOrDefault(name, new Complex(cutOff)))
        .toArray(Complex[]::new);
  }

  /** π times the total variation along z over the range, per length, where ε changes most. */
  private static double rate(Coefficient change, PlacedSegment placed, List<Point> points) {
    int n = Math.min(SAMPLES_ACROSS, points.size());
    double[] variation = new double[n];
    double range = 0;
    Complex[] first = new Complex[n];
    Complex[] last = new Complex[n];
    double length = placed.piece().length();
    double[] planes = placed.planes(placed.start() + length);
    for (int k = 0; k < planes.length; k++) {
      double z = planes[k];
      for (int q = 0; q < n; q++) {
        Complex value = change.at(points.get((int) ((q + 0.37) * points.size() / n)).atZ(z));
        first[q] = k == 0 ? value : first[q];
        variation[q] += k == 0 ? 0 : value.subtract(last[q]).abs();
        range = Math.max(range, value.subtract(first[q]).abs());
        last[q] = value;
      }
    }
    return range < 1e-14
        ? 0
        : Math.PI / 2 * Arrays.stream(variation).max().orElse(0) / range / length;
  }
}
