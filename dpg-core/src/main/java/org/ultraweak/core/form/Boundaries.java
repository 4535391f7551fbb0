package org.ultraweak.core.form;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;

/** The conditions on all boundaries of a mesh, by their names. */
public record Boundaries(
    Map<String, BoundaryCondition> named, @Nullable BoundaryCondition rest, List<Period> periods)
    implements Serializable {
  public static final Boundaries NONE = new Boundaries(Map.of(), null, List.of());

  public Boundaries {
    named = Map.copyOf(named);
    periods = List.copyOf(periods);
  }

  /** One condition on every boundary that is given no other. */
  public static Boundaries everywhere(BoundaryCondition condition) {
    return new Boundaries(Map.of(), condition, List.of());
  }

  public Boundaries with(String boundary, BoundaryCondition condition) {
    Map<String, BoundaryCondition> more = new HashMap<>(named);
    more.put(boundary, condition);
    return new Boundaries(more, rest, periods);
  }

  /** u on one boundary is the phase times u on another, of which it is a translate. */
  public Boundaries periodic(String from, String to, Complex phase) {
    Boundaries free = with(from, BoundaryCondition.FREE).with(to, BoundaryCondition.FREE);
    return new Boundaries(
        free.named,
        rest,
        Stream.concat(periods.stream(), Stream.of(new Period(from, to, phase))).toList());
  }

  public BoundaryCondition on(String boundary) {
    BoundaryCondition condition = named.getOrDefault(boundary, rest);
    if (condition == null) {
      throw new BadInputException("the boundary \"" + boundary + "\" needs a condition");
    }
    return condition;
  }

  /** Refuses a condition for a boundary that does not exist, and a boundary without one. */
  public void check(Set<String> existing) {
    for (String boundary : named.keySet()) {
      if (!existing.contains(boundary)) {
        throw new BadInputException(
            "there is no boundary \"" + boundary + "\"; the mesh has " + existing);
      }
    }
    existing.forEach(this::on);
  }
}
