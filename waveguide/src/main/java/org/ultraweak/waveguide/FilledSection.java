package org.ultraweak.waveguide;

import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * A cross-section in one physics, with its materials and walls checked.
 *
 * @param dualWalls the boundaries that are magnetic or soft instead of metal or hard
 * @param wall the condition on all others
 * @param walls the conditions on all boundaries, without liners
 * @param loss that of its metal
 */
record FilledSection(
    SectionShape outline,
    MaterialField filling,
    Set<String> dualWalls,
    BoundaryCondition wall,
    Boundaries walls,
    Liners liners,
    WallLoss loss) {

  static FilledSection of(CrossSection section, Physics physics, PartPath path) {
    SectionShape outline = section.outline;
    MaterialField filling =
        MaterialField.vacuum(physics).overlaid(section.filling, path, physics, outline);
    Supplier<Set<String>> names = () -> Mesh.of(section.cells(), 1).boundaries();
    Set<String> dual = section.walls.dual(names, outline, physics, path);
    Liners liners = new Liners(names, section.walls.kinds().keySet(), dual);
    liners.check(filling);
    BoundaryCondition wall = section.walls.usual(physics, path);
    Boundaries walls = Boundaries.everywhere(wall);
    for (String name : dual) {
      walls = walls.with(name, physics.wall(true));
    }
    return new FilledSection(
        outline,
        filling,
        dual,
        wall,
        walls,
        liners,
        WallLoss.of(section.walls.conductivity(), physics.omega()));
  }

  /** A segment with the liners of its filling, if that has any. */
  Segment lined(Segment plain, MaterialField material, Physics physics, Complex stretch) {
    return Liners.isLined(material)
        ? plain.withWalls(liners.over(walls, material, physics, stretch))
        : plain;
  }

  boolean hasLossyWalls() {
    return !wall.replacements().isEmpty();
  }
}
