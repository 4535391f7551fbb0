package org.ultraweak.scattering.enclosure;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.scattering.wave.Fields;

/** One DPG solution in an enclosure, continued to all of space. */
final class ContinuedField {
  private final Enclosure enclosure;
  private final double gamma;
  private final Solution solution;
  private final OutgoingExpansion exterior;
  private final Vector amplitudes;
  private final @Nullable VacuumAnnulus ring;
  private final Algebra algebra;
  private @Nullable Vector projection;

  ContinuedField(
      Enclosure enclosure, EnclosureMesh layout, double gamma, Solution solution, Algebra algebra) {
    this.enclosure = enclosure;
    this.gamma = gamma;
    this.solution = solution;
    this.algebra = algebra;
    exterior = layout.exterior(gamma);
    amplitudes = solution.amplitudes(layout.open());
    ring = enclosure.isUniform() ? null : layout.ring(gamma);
  }

  /** Empty inside an impenetrable obstacle. */
  Optional<Fields> at(Vector3D point) {
    Vector3D p = point.subtract(enclosure.obstacle().axis());
    if (enclosure.isUniform()) {
      boolean standing = enclosure.ends() == Enclosure.Ends.PLATES && gamma > 0;
      return meshed(new Point(p.getX(), p.getY(), 0))
          .map(f -> OutgoingExpansion.along(f, gamma, p.getZ(), standing));
    }
    double shift = enclosure.periods(p.getZ()) * enclosure.length();
    return meshed(new Point(p.getX(), p.getY(), p.getZ() - shift))
        .map(f -> f.turned(-gamma * shift));
  }

  /** The field at a point whose z lies within the meshed period. */
  private Optional<Fields> meshed(Point p) {
    double r = Math.hypot(p.x(), p.y());
    if (ring != null && r > ring.from() && r < ring.until() * (1 - 1e-9)) {
      return Optional.of(ring.exterior().sum(projection(ring), p));
    }
    return r >= enclosure.radius() * (1 - 1e-9)
        ? Optional.of(exterior.sum(amplitudes, p))
        : solution.mesh().locate(p).map(at -> Fields.of(solution.at(at).components()::get));
  }

  private synchronized Vector projection(VacuumAnnulus onto) {
    if (projection == null) {
      projection = onto.project(solution, algebra);
    }
    return projection;
  }
}
