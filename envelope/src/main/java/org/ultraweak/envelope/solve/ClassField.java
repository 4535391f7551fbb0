package org.ultraweak.envelope.solve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.Diagnosis;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.envelope.carrier.SpanLayers;
import org.ultraweak.envelope.modes.Overlaps;
import org.ultraweak.envelope.route.Route;
import org.ultraweak.envelope.symmetry.Symmetry;

/** The solved field of one class in one fibre. z counts from the guide's inlet. */
public final class ClassField {

  final Excitation feed;
  final ClassGuide guide;

  private final Route route;
  private final GuideSolution solution;
  private final PlaneReader planes;

  /** Launches the feed's modes into a solution of its guide. */
  ClassField(Excitation feed, GuideSolution factorised) {
    this.feed = feed;
    guide = feed.guide();
    route = guide.leg.route;
    Map<String, Complex> channels = new HashMap<>();
    feed.guided().forEach((name, amplitude) -> channels.put("1:" + name, amplitude));
    solution = factorised.launching(channels);
    planes = new PlaneReader(solution, !guide.resolvesBackward());
  }

  public GuideSolution solution() {
    return solution;
  }

  /** The names of the modes that enter. */
  public List<String> entering() {
    return List.copyOf(feed.guided().keySet());
  }

  public Symmetry symmetry() {
    return guide.leg.symmetry;
  }

  /** That of each piece. */
  public List<Double> carriers() {
    return guide.layerings.stream().map(SpanLayers::carrier).toList();
  }

  /** E and H anywhere on the section; zero outside it. */
  Vector at(Point point) {
    return guide.parity.unfolded(this::onPart, guide.leg.profile.placed(point));
  }

  /** Adds the amplitudes of the resolved modes at z to a map, and returns all the power there. */
  double read(double z, Map<String, Complex> amplitudes) {
    double scale = route.scaleAt(z);
    Overlaps overlaps = guide.overlaps(scale);
    List<Vector> field = sampled(overlaps, z);
    amplitudes.putAll(resolved(guide.modes(scale), overlaps.amplitudes(field)));
    return overlaps.power(field);
  }

  /** The amplitudes that leave by the outlet, in the modes that the layers resolve. */
  Map<String, Complex> transmitted() {
    if (guide.leg.endsInPml) {
      Map<String, Complex> amplitudes = new HashMap<>();
      read(route.end(), amplitudes);
      return amplitudes;
    }
    Vector all = solution.leaving();
    Modes modes = guide.modes(route.lastScale());
    return resolved(modes, all.slice(all.size() - modes.list().size(), all.size()));
  }

  /** Those that leave by the inlet; none unless the layers resolve backward waves. */
  Map<String, Complex> reflected() {
    return guide.resolvesBackward() ? resolved(guide.modes(1), solution.leaving()) : Map.of();
  }

  /** ‖E − exact‖² and ‖exact‖² summed over sample planes, for modes in a uniform guide. */
  double[] squaredErrorAndNorm() {
    Modes modes = guide.modes(1);
    Overlaps overlaps = guide.overlaps(1);
    double[] sums = new double[2];
    for (int k = 0; k < GuideSolution.SAMPLES; k++) {
      // The golden ratio keeps the planes off any one place within the layers.
      double z =
          route.length() * (k + (k + 1) * (Math.sqrt(5) - 1) / 2 % 1) / GuideSolution.SAMPLES;
      Vector amplitudes = new Vector(modes.list().size());
      for (int m = 0; m < amplitudes.size(); m++) {
        Mode mode = modes.list().get(m);
        Complex delay = mode.wavenumber().multiply(new Complex(0, -z)).exp();
        amplitudes.set(m, feed.guided().getOrDefault(mode.name(), Complex.ZERO).multiply(delay));
      }
      double[] squares =
          overlaps.squaredErrorAndNorm(sampled(overlaps, route.start() + z), amplitudes);
      Arrays.setAll(sums, j -> sums[j] + squares[j]);
    }
    return sums;
  }

  /**
   * The share of the entering power that nothing physical accounts for. The solution's own balance
   * also counts the spurious wave that {@link PlaneReader} leaves out.
   */
  double lost() {
    if (guide.resolvesBackward() || !(feed.power() > 0)) {
      return Math.abs(solution.diagnosis().lost());
    }
    if (guide.leg.isLossless()) {
      return Math.abs(1 - read(route.end(), new HashMap<>()) / feed.power());
    }
    Diagnosis diagnosis = solution.diagnosis();
    double launched = feed.power() / guide.leg.profile.copies(guide.parity);
    double spurious = Math.abs(launched - diagnosis.entering());
    return Math.max(0, Math.abs(diagnosis.lost()) - spurious / (launched + spurious));
  }

  private List<Vector> sampled(Overlaps overlaps, double z) {
    return overlaps.points().stream().map(p -> onPart(p.atZ(z))).toList();
  }

  private Map<String, Complex> resolved(Modes modes, Vector values) {
    Map<String, Complex> amplitudes = new HashMap<>();
    for (int m = 0; m < modes.list().size(); m++) {
      String name = modes.list().get(m).name();
      if (guide.resolves(name)) {
        amplitudes.put(name, values.get(m));
      }
    }
    return amplitudes;
  }

  private Vector onPart(Point point) {
    double z = Math.max(0, Math.min(point.z() - route.start(), route.length()));
    return planes.at(point.atZ(z));
  }
}
