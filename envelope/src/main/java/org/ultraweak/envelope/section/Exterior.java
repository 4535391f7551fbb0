package org.ultraweak.envelope.section;

import java.io.Serializable;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.envelope.symmetry.Parity;

/**
 * What the user has said of the surroundings of a section.
 *
 * @param cladding the index above which a mode is guided, or 0 to take it from the outer wall
 * @param absorber the thickness of the layer that the section adds around itself, or 0
 * @param wall the kind of the walls that have no entry in {@code named}
 * @param named walls by their names. A straight one is a plane of symmetry or a real wall, so the
 *     cladding does not go on beyond it, and it gets no absorber.
 */
public record Exterior(
    double cladding, double absorber, Parity.Wall wall, Map<String, Parity.Wall> named)
    implements Serializable {
  public static final Exterior METAL = new Exterior(0, 0, Parity.Wall.METAL, Map.of());

  public Exterior {
    named = Map.copyOf(named);
  }

  public Exterior withCladding(double index) {
    if (!(index > 0 && Double.isFinite(index))) {
      throw new BadInputException("the cladding's index must be positive");
    }
    return new Exterior(index, absorber, wall, named);
  }

  public Exterior withAbsorber(double thickness) {
    if (!(thickness >= 0 && Double.isFinite(thickness))) {
      throw new BadInputException(
          "the thickness of an absorber must be finite, and cannot be negative");
    }
    return new Exterior(cladding, thickness, wall, named);
  }

  public Exterior withWalls(Parity.Wall kind) {
    return new Exterior(cladding, absorber, kind, named);
  }

  public Exterior withWall(String name, Parity.Wall kind) {
    Map<String, Parity.Wall> all = new HashMap<>(named);
    all.put(name, kind);
    return new Exterior(cladding, absorber, wall, all);
  }

  Parity.Wall on(String boundary) {
    return named.getOrDefault(boundary, wall);
  }

  /** The magnetic ones among some boundaries. */
  Set<String> magnetic(Collection<String> boundaries) {
    return boundaries.stream()
        .filter(name -> on(name) == Parity.Wall.MAGNETIC)
        .collect(Collectors.toSet());
  }

  Boundaries conditions() {
    Boundaries all = Boundaries.everywhere(wall.condition());
    for (String name : new TreeSet<>(named.keySet())) {
      all = all.with(name, on(name).condition());
    }
    return all;
  }

  /** The thickness of the absorber beyond a side. */
  double absorberAt(String side) {
    return named.containsKey(side) ? 0 : absorber;
  }

  /** Refuses a named wall that the section lacks. */
  void require(Collection<String> boundaries) {
    for (String name : new TreeSet<>(named.keySet())) {
      if (!boundaries.contains(name)) {
        throw new BadInputException(
            "there is no wall " + name + "; choose from " + String.join(", ", boundaries));
      }
    }
  }
}
