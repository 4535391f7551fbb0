package org.ultraweak.waveguide;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.maxwell.Maxwell;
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
        new MaterialField(physics.vacuum(), List.of(), List.of())
            .overlaid(section.filling, path, physics, outline);
    Set<String> dual = dualWalls(section, physics, path.child("walls"));
    BoundaryCondition wall = physics.wall(false);
    if (Double.isFinite(section.conductivity)) {
      if (!(physics instanceof MaxwellPhysics)) {
        throw path.child("conductivity").error("the walls of a duct have none. Remove it.");
      }
      wall = Maxwell.conductor(physics.omega(), section.conductivity);
    }
    Boundaries walls = Boundaries.everywhere(wall);
    for (String name : dual) {
      walls = walls.with(name, physics.wall(true));
    }
    return new FilledSection(outline, filling, dual, wall, walls);
  }

  boolean hasLossyWalls() {
    return !wall.replacements().isEmpty();
  }

  private static Set<String> dualWalls(CrossSection section, Physics physics, PartPath path) {
    Set<String> dual = new HashSet<>();
    if (section.walls.isEmpty()) {
      return dual;
    }
    Set<String> names = Mesh.of(section.cells(), 1).boundaries();
    section.walls.forEach(
        (key, kind) -> {
          boolean all = key.equals(CrossSection.ALL);
          PartPath own = all ? path : path.child(key);
          List<String> meant =
              all
                  ? Stream.concat(names.stream(), Stream.of(Section.WALL)).toList()
                  : names.stream().filter(key::equalsIgnoreCase).limit(1).toList();
          if (meant.isEmpty()) {
            throw own.error(
                "the section has no such boundary. Choose from " + String.join(", ", names) + ".");
          }
          meant.forEach(isDual(kind, physics, own) ? dual::add : dual::remove);
        });
    return dual;
  }

  /** On a plane of symmetry the tangential E, or the pressure, is even. */
  private static boolean isDual(CrossSection.Wall kind, Physics physics, PartPath path) {
    if (kind == CrossSection.Wall.SYMMETRY) {
      return physics instanceof MaxwellPhysics;
    }
    if (!physics.walls().contains(kind)) {
      String choices = physics.walls().get(0) + ", " + physics.walls().get(1) + ", symmetry";
      throw path.error(
          "this wall belongs to the other physics. Choose from "
              + choices.toLowerCase(Locale.ROOT)
              + ".");
    }
    return kind == physics.walls().get(1);
  }
}
