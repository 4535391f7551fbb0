package org.ultraweak.scattering.cylinder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.scattering.Cost;
import org.ultraweak.scattering.Fields;
import org.ultraweak.scattering.shape.Polyline;

/**
 * The DPG problems that make up a scattered wave. That is one, except for a post from plate to
 * plate: it couples no plate modes, so each of them is a problem in the plane.
 */
final class Plan {
  private static final int MOST_EVANESCENT_MODES = 100;

  private record Step(double gamma, Layout layout) {}

  private final Enclosure enclosure;
  private final List<Incident> incident;
  private final double gamma;
  private final List<Point> watched;
  private final double clearance;
  private final Map<Integer, Layout> layouts = new HashMap<>();

  Plan(Enclosure enclosure, List<Incident> incident, double gamma, List<Point> watched) {
    this.enclosure = enclosure;
    this.incident = incident;
    this.gamma = gamma;
    this.watched = watched;
    clearance = incident.stream().mapToDouble(Incident::clearance).min().orElseThrow();
  }

  Cost cost(int order) {
    return steps(order).stream().map(step -> step.layout.cost()).reduce(Cost::plus).orElseThrow();
  }

  List<ScatteredWave> solve(int order, Solver solver) {
    List<Step> steps = steps(order);
    List<List<ScatteredWave>> parts =
        solver
            .workers()
            .map(
                steps.size(),
                k ->
                    new Interior(
                            enclosure, steps.get(k).layout, steps.get(k).gamma, incident, solver)
                        .solve());
    return IntStream.range(0, incident.size())
        .mapToObj(
            k -> parts.stream().map(part -> part.get(k)).reduce(ScatteredWave::plus).orElseThrow())
        .toList();
  }

  /** The largest change of E at the watched points, over its largest size there. */
  double distance(List<ScatteredWave> finer, List<ScatteredWave> coarser) {
    double change = 0;
    double size = Double.MIN_NORMAL;
    for (int k = 0; k < finer.size(); k++) {
      for (Point point : watched) {
        Fields field = finer.get(k).at(point).orElse(Fields.ZERO);
        Fields before = coarser.get(k).at(point).orElse(Fields.ZERO);
        change = Math.max(change, field.minus(before).strength());
        size = Math.max(size, field.strength());
      }
    }
    return change / size;
  }

  private List<Step> steps(int order) {
    if (!enclosure.isUniform() || enclosure.ends() == Enclosure.Ends.PERIODIC) {
      return List.of(new Step(gamma, layout(order)));
    }
    // An evanescent mode fades on its way to the post and from there to the watched points, so it
    // needs a lower order or none. Half of the second way is counted, for the sake of nearer
    // points.
    Polyline outline = new Polyline(enclosure.obstacle().outline());
    double nearest =
        watched.stream().mapToDouble(p -> outline.distance(p.x(), p.y())).min().orElse(0);
    double spacing = Math.PI / enclosure.length();
    List<Step> steps = new ArrayList<>();
    for (int m = 0; m < enclosure.omega() / spacing + MOST_EVANESCENT_MODES; m++) {
      double square = Math.pow(m * spacing, 2) - Math.pow(enclosure.omega(), 2);
      double faded = square > 0 ? Math.sqrt(square) * (clearance + nearest / 2) : 0;
      if (faded < Layout.decay(order)) {
        int lower = order - (int) (faded / (2 * Layout.DECAY));
        steps.add(new Step(m * spacing, layout(lower)));
      }
    }
    return steps;
  }

  private Layout layout(int order) {
    return layouts.computeIfAbsent(order, p -> new Layout(enclosure, p, clearance));
  }
}
