package org.ultraweak.scattering.enclosure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.scattering.discrete.SolveCost;
import org.ultraweak.scattering.meshing.Polyline;
import org.ultraweak.scattering.wave.Fields;
import org.ultraweak.scattering.wave.Phasor;
import org.ultraweak.scattering.wave.ScatteredWave;

/**
 * The DPG problems that make up a scattered wave. Usually there is one. A post from plate to plate
 * couples no plate modes, so each mode is then a problem of its own in the plane.
 */
final class AxialDecomposition {
  private static final int MOST_EVANESCENT_MODES = 100;

  private record Subproblem(double gamma, EnclosureMesh layout) {}

  private final Enclosure enclosure;
  private final List<IncidentField> incident;
  private final double gamma;
  private final List<Vector3D> watched;
  private final double clearance;
  private final Map<Integer, EnclosureMesh> layouts = new HashMap<>();

  AxialDecomposition(
      Enclosure enclosure, List<IncidentField> incident, double gamma, List<Vector3D> watched) {
    this.enclosure = enclosure;
    this.incident = incident;
    this.gamma = gamma;
    this.watched = watched;
    clearance = incident.stream().mapToDouble(IncidentField::clearance).min().orElseThrow();
  }

  SolveCost cost(int order) {
    return steps(order).stream()
        .map(step -> step.layout.cost())
        .reduce(SolveCost::plus)
        .orElseThrow();
  }

  List<ScatteredWave> solve(int order, Solver solver) {
    List<Subproblem> steps = steps(order);
    List<List<SuperposedWave>> parts =
        solver
            .workers()
            .map(
                steps.size(),
                k ->
                    new InteriorProblem(
                            enclosure, steps.get(k).layout, steps.get(k).gamma, incident, solver)
                        .solve());
    return IntStream.range(0, incident.size())
        .<ScatteredWave>mapToObj(
            k -> parts.stream().map(part -> part.get(k)).reduce(SuperposedWave::plus).orElseThrow())
        .toList();
  }

  /** The largest change of E at the watched points, over its largest size there. */
  double distance(List<ScatteredWave> finer, List<ScatteredWave> coarser) {
    double size =
        finer.stream()
            .flatMap(wave -> watched.stream().map(point -> e(wave, point)))
            .mapToDouble(Phasor::norm)
            .reduce(Double.MIN_NORMAL, Math::max);
    return difference(finer, coarser) / size;
  }

  /** The largest difference of E at the watched points. */
  double difference(List<ScatteredWave> finer, List<ScatteredWave> coarser) {
    double change = 0;
    for (int k = 0; k < finer.size(); k++) {
      for (Vector3D point : watched) {
        change = Math.max(change, e(finer.get(k), point).minus(e(coarser.get(k), point)).norm());
      }
    }
    return change;
  }

  private static Phasor e(ScatteredWave wave, Vector3D point) {
    return wave.at(point).orElse(Fields.ZERO).e();
  }

  private List<Subproblem> steps(int order) {
    if (!enclosure.isUniform() || enclosure.ends() == Enclosure.Ends.PERIODIC) {
      return List.of(new Subproblem(gamma, layout(order)));
    }
    // An evanescent mode fades on its way to the post and from there to the watched points, so it
    // needs a lower order or none. Only half the distance to the watched points is counted, so that
    // points nearer the post are accurate too.
    Polyline outline = new Polyline(enclosure.outline());
    double nearest =
        watched.stream().mapToDouble(p -> outline.distance(p.getX(), p.getY())).min().orElse(0);
    double spacing = Math.PI / enclosure.length();
    List<Subproblem> steps = new ArrayList<>();
    for (int m = 0; m < enclosure.omega() / spacing + MOST_EVANESCENT_MODES; m++) {
      double square = Math.pow(m * spacing, 2) - Math.pow(enclosure.omega(), 2);
      double faded = square > 0 ? Math.sqrt(square) * (clearance + nearest / 2) : 0;
      if (faded < EnclosureMesh.decay(order)) {
        int lower = order - (int) (faded / (2 * EnclosureMesh.DECAY));
        steps.add(new Subproblem(m * spacing, layout(lower)));
      }
    }
    return steps;
  }

  private EnclosureMesh layout(int order) {
    return layouts.computeIfAbsent(order, p -> new EnclosureMesh(enclosure, p, clearance));
  }
}
