package org.ultraweak.envelope.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.envelope.modes.Overlaps;
import org.ultraweak.envelope.symmetry.Parity;

/**
 * Splits the light that enters a fibre into classes, each with the guide that is planned for it.
 */
final class InletProjection {
  /** A class with less than this share of the power is left out. */
  private static final double NEGLIGIBLE = 1e-8;

  /** The Gauss points along each axis of a cell by which a field is split into modes. */
  private static final int GAUSS = 16;

  private final FibreModel leg;
  private final Map<Parity, ClassGuide> guides = new HashMap<>();
  private final Map<Parity, Overlaps> overlaps = new HashMap<>();

  InletProjection(FibreModel leg) {
    this.leg = leg;
  }

  /** A mix of modes, given by their exact names. */
  synchronized List<Excitation> feed(Map<String, Complex> amplitudes) {
    List<Excitation> feeds = new ArrayList<>();
    for (Parity parity : leg.classes()) {
      Map<String, Complex> own = new LinkedHashMap<>(amplitudes);
      own.keySet().retainAll(leg.modes.exact(parity, 1).list().stream().map(Mode::name).toList());
      if (!own.isEmpty()) {
        Map<String, Double> weights =
            own.keySet().stream().collect(Collectors.toMap(name -> name, name -> 1.0));
        feeds.add(Excitation.of(guide(parity, weights, !leg.route.isPlain()), own));
      }
    }
    return feeds;
  }

  /** A wave, given by its transverse E. Each class splits into its modes and the rest. */
  synchronized List<Excitation> feed(Function<Point, Vector> electric) {
    double total = power(electric);
    List<Excitation> feeds = new ArrayList<>();
    for (Parity parity : leg.classes()) {
      List<Vector> values = sampled(parity, electric);
      double power = overlaps(parity).power(values);
      if (!(power > NEGLIGIBLE * total)) {
        continue;
      }
      Modes guided = leg.modes.exact(parity, 1);
      Vector amplitudes = overlaps(parity).amplitudes(values);
      Map<String, Complex> named = new LinkedHashMap<>();
      Map<String, Double> weights = new HashMap<>();
      for (int m = 0; m < amplitudes.size(); m++) {
        named.put(guided.list().get(m).name(), amplitudes.get(m));
        weights.put(guided.list().get(m).name(), amplitudes.get(m).abs() / Math.sqrt(total));
      }
      Map<Point, Vector> known = new ConcurrentHashMap<>();
      Function<Point, Vector> rest =
          p -> {
            Vector e = parity.projected(electric, p);
            e.add(new Complex(-1), guided.forward().at(p).times(amplitudes));
            return e;
          };
      List<Coefficient> unguided =
          IntStream.range(0, 2)
              .mapToObj(
                  c -> Coefficient.transverse(p -> known.computeIfAbsent(p.atZ(0), rest).get(c)))
              .toList();
      feeds.add(new Excitation(guide(parity, weights, true), named, unguided, power));
    }
    return feeds;
  }

  /** The power of the wave with this transverse E. */
  synchronized double power(Function<Point, Vector> electric) {
    return leg.classes().stream()
        .mapToDouble(parity -> overlaps(parity).power(sampled(parity, electric)))
        .sum();
  }

  private ClassGuide guide(Parity parity, Map<String, Double> weights, boolean coupled) {
    return guides.computeIfAbsent(parity, p -> new ClassGuide(leg, p, weights, coupled));
  }

  /** With the H of a plane wave, Y e_z × E. */
  private List<Vector> sampled(Parity parity, Function<Point, Vector> electric) {
    return overlaps(parity).points().stream()
        .map(p -> {
          Vector wave = parity.projected(electric, p);
          wave.set(3, wave.get(1).multiply(-leg.admittance));
          wave.set(4, wave.get(0).multiply(leg.admittance));
          return wave;
        })
        .toList();
  }

  private Overlaps overlaps(Parity parity) {
    return overlaps.computeIfAbsent(
        parity, p -> leg.modes.overlaps(p, 1, leg.modes.exact(p, 1), GAUSS));
  }
}
