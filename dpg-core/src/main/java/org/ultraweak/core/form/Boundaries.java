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

/**
 * The conditions on all boundaries of a mesh, by the boundaries' names. Every boundary needs a
 * condition, even if it is {@link BoundaryCondition#FREE}.
 *
 * <pre>{@code
 * Acoustics air = new Acoustics(2, 4);
 * Boundaries boundaries = Boundaries.everywhere(air.hard())
 *     .with("top", air.admittance(Coefficient.ONE))
 *     .periodic("left", "right", Complex.ONE);
 * }</pre>
 *
 * @param named the conditions of single boundaries
 * @param rest the condition on all others; null if each must be named
 * @param periods the pairs of periodic boundaries
 */
public record Boundaries(
    Map<String, BoundaryCondition> named, @Nullable BoundaryCondition rest, List<Period> periods)
    implements Serializable {
  /** No conditions at all. Add them with {@link #with}. */
  public static final Boundaries NONE = new Boundaries(Map.of(), null, List.of());

  /** Copies the map and the list. */
  public Boundaries {
    named = Map.copyOf(named);
    periods = List.copyOf(periods);
  }

  /** One condition on every boundary that is given no other. */
  public static Boundaries everywhere(BoundaryCondition condition) {
    return new Boundaries(Map.of(), condition, List.of());
  }

  /** A copy with this condition on the named boundary, in place of any that it had. */
  public Boundaries with(String boundary, BoundaryCondition condition) {
    Map<String, BoundaryCondition> more = new HashMap<>(named);
    more.put(boundary, condition);
    return new Boundaries(more, rest, periods);
  }

  /**
   * A copy in which two boundaries are periodic: u on {@code to} is the phase times u on {@code
   * from}. One must be a translate of the other. Conditions that they had are removed.
   *
   * @param phase a factor such as e^{−ika}, not an angle
   * @throws BadInputException if the phase is 0 or not finite, or the names are equal
   */
  public Boundaries periodic(String from, String to, Complex phase) {
    Boundaries free = with(from, BoundaryCondition.FREE).with(to, BoundaryCondition.FREE);
    return new Boundaries(
        free.named,
        rest,
        Stream.concat(periods.stream(), Stream.of(new Period(from, to, phase))).toList());
  }

  /**
   * A copy in which two boundaries are periodic under a rotation R about an axis along z, as the
   * sides of a sector are: u(Rx) = phase · R u(x) for a vector, and without the second R for a
   * scalar. The axis is found from the mesh, and the two may meet on it.
   *
   * @param angle from {@code from} to {@code to}, counter-clockwise and in radians
   * @param phase a factor such as e^{−im·angle}
   * @throws BadInputException if the angle or the phase is 0 or not finite, or the names are equal
   */
  public Boundaries periodicByRotation(String from, String to, double angle, Complex phase) {
    if (angle == 0 || !Double.isFinite(angle)) {
      throw new BadInputException("a rotation needs a finite angle other than 0, not " + angle);
    }
    return periodic(from, to, new TurnedPhase(phase, angle));
  }

  /**
   * The condition on a boundary.
   *
   * @throws BadInputException if it has none
   */
  public BoundaryCondition on(String boundary) {
    BoundaryCondition condition = named.getOrDefault(boundary, rest);
    if (condition == null) {
      throw new BadInputException("the boundary \"" + boundary + "\" needs a condition");
    }
    return condition;
  }

  /**
   * Checks the names against those of a mesh's boundaries.
   *
   * @throws BadInputException if a condition names a boundary that does not exist, or a boundary
   *     has no condition
   */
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
