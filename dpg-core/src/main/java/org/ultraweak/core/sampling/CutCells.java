package org.ultraweak.core.sampling;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Location;
import org.ultraweak.core.mesh.Mesh;

/** Finds the cells of a plane mesh through which the edge of a part of the plane runs. */
public final class CutCells {
  private static final int STEPS = 4;

  private CutCells() {}

  /**
   * A point on the other side of the edge than the centre of its cell, if there is one.
   *
   * @param margin the share of a cell, along its own edges, that does not count
   * @param probes more points to try, for a part so thin that it may pass between the others
   */
  public static Optional<Point> find(
      Mesh mesh, Predicate<Point> part, double margin, List<Point> probes) {
    for (Point probe : probes) {
      Location at = mesh.locate(probe).orElse(null);
      if (at != null) {
        Element cell = mesh.elements().get(at.element());
        if (mesh.shape(cell).distance(at.u(), at.v()) < -margin
            && part.test(mesh.point(cell, at.u(), at.v(), 0)) != part.test(mesh.centre(cell))) {
          return Optional.of(probe);
        }
      }
    }
    for (Element cell : mesh.elements()) {
      boolean within = part.test(mesh.centre(cell));
      boolean triangle = mesh.shape(cell) == Shape.TRIANGLE;
      double step = (1 - (triangle ? 3 : 2) * margin) / STEPS;
      for (int i = 0; i <= STEPS; i++) {
        for (int j = 0; j <= (triangle ? STEPS - i : STEPS); j++) {
          Point point = mesh.point(cell, margin + i * step, margin + j * step, 0);
          if (part.test(point) != within) {
            return Optional.of(point);
          }
        }
      }
    }
    return Optional.empty();
  }
}
