package org.ultraweak.cli.guide.section;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.maxwell.Maxwell;

/**
 * The table [section].
 *
 * @param dualWalls the boundaries that are magnetic or soft instead of metal or hard
 * @param wall the condition on all others
 */
public record CrossSection(
    SectionShape outline,
    Filling filling,
    Set<String> dualWalls,
    BoundaryCondition wall,
    Boundaries walls) {
  private static final double IMPEDANCE_OF_VACUUM = 376.730313412;

  public static CrossSection read(Case input, Physics physics) {
    Table table = input.table("section");
    SectionShape outline = SectionShape.read(table);
    Filling filling =
        new Filling(physics.vacuum(), List.of(), List.of()).overlaid(table, physics, outline);
    Set<String> dual =
        table.find("walls").map(walls -> dualWalls(walls, outline, physics)).orElse(Set.of());
    BoundaryCondition wall = physics.wall(false);
    if (physics instanceof MaxwellPhysics && table.has("conductivity")) {
      Value sigma = table.get("conductivity");
      double metres =
          input
              .metresPerUnit()
              .orElseThrow(
                  () ->
                      sigma.error(
                          "siemens per metre need a length unit. Add unit = \"mm\" at the top."));
      wall = Maxwell.conductor(physics.omega(), sigma.positive() * IMPEDANCE_OF_VACUUM * metres);
    }
    Boundaries walls = Boundaries.everywhere(wall);
    for (String name : dual) {
      walls = walls.with(name, physics.wall(true));
    }
    return new CrossSection(outline, filling, dual, wall, walls);
  }

  public boolean hasLossyWalls() {
    return !wall.replacements().isEmpty();
  }

  private static Set<String> dualWalls(Value walls, SectionShape outline, Physics physics) {
    Set<String> names = Mesh.of(outline.coarsest(List.of()), 1).boundaries();
    Set<String> dual = new HashSet<>();
    if (!walls.isTable()) {
      if (isDual(walls, physics)) {
        dual.addAll(names);
        dual.add(Section.WALL);
      }
      return dual;
    }
    for (String key : walls.table().keys()) {
      Value kind = walls.table().get(key);
      Optional<String> name = names.stream().filter(key::equalsIgnoreCase).findFirst();
      if (name.isEmpty()) {
        throw kind.error(
            "the section has no such boundary. Choose from " + String.join(", ", names) + ".");
      }
      if (isDual(kind, physics)) {
        dual.add(name.get());
      }
    }
    return dual;
  }

  /** On a plane of symmetry the tangential E, or the pressure, is even. */
  private static boolean isDual(Value kind, Physics physics) {
    String word = kind.word(physics.walls().get(0), physics.walls().get(1), "symmetry");
    return word.equals("symmetry")
        ? physics instanceof MaxwellPhysics
        : word.equals(physics.walls().get(1));
  }
}
