package org.ultraweak.waveguide;

import java.util.Set;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * A cross-section in one physics, with its materials and walls checked.
 *
 * @param dualWalls the boundaries that are magnetic or soft instead of metal or hard
 * @param wall the condition on all others
 */
record FilledSection(
    SectionShape outline,
    MaterialField filling,
    Set<String> dualWalls,
    BoundaryCondition wall,
    Boundaries walls) {

  static FilledSection of(CrossSection section, Physics physics, PartPath path) {
    SectionShape outline = section.outline;
    MaterialField filling =
        MaterialField.vacuum(physics).overlaid(section.filling, path, physics, outline);
    Set<String> dual =
        section.walls.dual(() -> Mesh.of(section.cells(), 1).boundaries(), outline, physics, path);
    BoundaryCondition wall = section.walls.usual(physics, path);
    Boundaries walls = Boundaries.everywhere(wall);
    for (String name : dual) {
      walls = walls.with(name, physics.wall(true));
    }
    return new FilledSection(outline, filling, dual, wall, walls);
  }

  boolean hasLossyWalls() {
    return !wall.replacements().isEmpty();
  }
}
