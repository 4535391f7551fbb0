package org.ultraweak.envelope;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.solve.Solution;

/** The solved field of one class in one fibre. z counts from the guide's inlet. */
final class Strand {
  /** A layer is dear to recover, and a reader tends to stay in it for many points. */
  private static final int LAYERS_KEPT = 32;

  final Leg leg;
  final Leg.Feed feed;
  final GuideSolution solution;

  private final Map<Double, Solution> layers = new LinkedHashMap<>();
  private final Mesh cells;

  /** Launches the feed's modes into a solution of its guide. */
  Strand(Leg leg, Leg.Feed feed, GuideSolution factorised) {
    this.leg = leg;
    this.feed = feed;
    Map<String, Complex> channels = new HashMap<>();
    feed.guided().forEach((name, amplitude) -> channels.put("1:" + name, amplitude));
    solution = factorised.launching(channels);
    cells = solution.guide().section();
  }

  /** E and H anywhere on the section; zero outside it. */
  Vector at(Point point) {
    return feed.branch().parity.unfolded(this::onPart, leg.modes.section.placed(point));
  }

  /** Adds the amplitudes of the resolved modes at z to a map, and returns all the power there. */
  double read(double z, Map<String, Complex> amplitudes) {
    double scale = leg.route.scaleAt(z);
    Plane plane = feed.branch().plane(scale);
    List<Vector> field = sampled(plane, z);
    put(feed.branch().modes(scale), plane.amplitudes(field), amplitudes);
    return plane.power(field);
  }

  List<Vector> sampled(Plane plane, double z) {
    return plane.points.stream().map(p -> onPart(p.atZ(z))).toList();
  }

  /** The amplitudes that leave by the outlet, in the modes that the layers resolve. */
  Map<String, Complex> transmitted() {
    Map<String, Complex> amplitudes = new HashMap<>();
    if (leg.endsInPml()) {
      read(leg.route.end, amplitudes);
    } else {
      Vector all = solution.leaving();
      Modes modes = feed.branch().modes(leg.route.scaleAt(leg.route.end));
      put(modes, all.slice(all.size() - modes.list().size(), all.size()), amplitudes);
    }
    return amplitudes;
  }

  /** Those that leave by the inlet; none unless the layers resolve backward waves. */
  Map<String, Complex> reflected() {
    Map<String, Complex> amplitudes = new HashMap<>();
    if (feed.branch().layerings.stream().allMatch(Layering::resolvesBackward)) {
      put(feed.branch().modes(1), solution.leaving(), amplitudes);
    }
    return amplitudes;
  }

  private void put(Modes modes, Vector values, Map<String, Complex> amplitudes) {
    for (int m = 0; m < modes.list().size(); m++) {
      String name = modes.list().get(m).name();
      if (feed.branch().resolves(name)) {
        amplitudes.put(name, values.get(m));
      }
    }
  }

  private Vector onPart(Point point) {
    double z = Math.max(0, Math.min(point.z() - leg.route.start, leg.route.length()));
    if (cells.locate(point.atZ(0)).isEmpty()) {
      return new Vector(6);
    }
    return layer(z).at(point.atZ(z)).components();
  }

  private synchronized Solution layer(double z) {
    if (layers.size() >= LAYERS_KEPT && !layers.containsKey(z)) {
      layers.remove(layers.keySet().iterator().next());
    }
    return layers.computeIfAbsent(z, solution::layerAt);
  }
}
