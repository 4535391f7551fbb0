package org.ultraweak.waveguide;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.maxwell.Maxwell;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * The walls of a section or a body, as they were stated.
 *
 * @param kinds by the names of the boundaries; a later one covers an earlier one
 * @param conductivity times the impedance of vacuum, per unit of length; infinite for perfect walls
 */
record Walls(Map<String, CrossSection.Wall> kinds, double conductivity) {
  /** Perfect metal, or hard walls, all round. */
  static final Walls USUAL = new Walls(Map.of(), Double.POSITIVE_INFINITY);

  /** Stands for all boundaries among the names. */
  private static final String ALL = "";

  private static final double IMPEDANCE_OF_VACUUM = 376.730313412;

  Walls withAll(CrossSection.Wall kind) {
    return new Walls(Map.of(ALL, kind), conductivity);
  }

  Walls with(String boundary, CrossSection.Wall kind) {
    Map<String, CrossSection.Wall> more = new LinkedHashMap<>(kinds);
    more.put(boundary, kind);
    return new Walls(more, conductivity);
  }

  Walls withConductivity(double siemensPerMetre, double metresPerUnit) {
    return new Walls(
        kinds,
        Require.positive("conductivity", siemensPerMetre)
            * IMPEDANCE_OF_VACUUM
            * Require.positive("unit", metresPerUnit));
  }

  /** The condition on all boundaries that are not {@link #dual}. */
  BoundaryCondition usual(Physics physics, PartPath owner) {
    if (!Double.isFinite(conductivity)) {
      return physics.wall(false);
    }
    if (!(physics instanceof MaxwellPhysics)) {
      throw owner.child("conductivity").error("the walls of a duct have none. Remove it.");
    }
    return Maxwell.conductor(physics.omega(), conductivity);
  }

  /** The boundaries that are magnetic or soft instead of metal or hard. */
  Set<String> dual(
      Supplier<Set<String>> boundaries, Domain domain, Physics physics, PartPath owner) {
    Set<String> dual = new HashSet<>();
    if (kinds.isEmpty()) {
      return dual;
    }
    PartPath path = owner.child("walls");
    Set<String> names = boundaries.get();
    kinds.forEach((key, kind) -> {
      boolean all = key.equals(ALL);
      PartPath own = all ? path : path.child(key);
      List<String> meant =
          all
              ? Stream.concat(names.stream(), Stream.of(Section.WALL)).toList()
              : names.stream().filter(key::equalsIgnoreCase).limit(1).toList();
      if (meant.isEmpty()) {
        throw own.error(
            "the "
                + domain.noun()
                + " has no such boundary. Choose from "
                + String.join(", ", names)
                + ".");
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
