package org.ultraweak.waveguide;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * A body in one physics, with its materials and walls checked.
 *
 * @param dualWalls the boundaries that are magnetic or soft instead of metal or hard
 * @param walls the conditions on all boundaries, before any becomes a port
 */
record FilledBody(
    Body stated, Physics physics, MaterialField filling, Set<String> dualWalls, Boundaries walls) {

  static FilledBody of(Body body, Physics physics, PartPath path) {
    Mesh mesh = body.shape.mesh();
    MaterialField filling =
        MaterialField.vacuum(physics).overlaid(body.filling, path, physics, body.shape);
    Set<String> dual = body.walls.dual(mesh::boundaries, body.shape, physics, path);
    Boundaries walls = Boundaries.everywhere(body.walls.usual(physics, path));
    for (String name : mesh.boundaries()) {
      walls = dual.contains(name) ? walls.with(name, physics.wall(true)) : walls;
    }
    Liners liners = new Liners(mesh::boundaries, body.walls.kinds().keySet(), dual);
    liners.check(filling);
    for (var liner : liners.admittances(filling).entrySet()) {
      if (mesh.boundaries().contains(liner.getKey())) {
        walls = walls.with(liner.getKey(), physics.admittance(liner.getValue()));
      }
    }
    return new FilledBody(body, physics, filling, dual, walls);
  }

  FirstOrderSystem system() {
    return physics.system(filling, Complex.ONE, List.of(new Coefficient[0], new Coefficient[0]));
  }

  /** A bound on the wavenumber at a point. */
  double wavenumber(Point point) {
    return physics.omega() * physics.index(filling, point);
  }

  /** Whether the walls and the materials neither take power nor give any. */
  boolean isLossless() {
    return !Double.isFinite(stated.walls.conductivity())
        && !Liners.isLined(filling)
        && everywhere(p -> filling.equalsItsTranspose(p, Complex::conjugate, 1));
  }

  boolean isReciprocal() {
    return everywhere(p -> filling.equalsItsTranspose(p, z -> z, -1));
  }

  private boolean everywhere(Predicate<Point> test) {
    boolean constant = filling.dependence() == Coefficient.Dependence.CONSTANT;
    return stated.shape.samples(List.of()).stream()
        .limit(constant ? 1 : Long.MAX_VALUE)
        .allMatch(test);
  }
}
