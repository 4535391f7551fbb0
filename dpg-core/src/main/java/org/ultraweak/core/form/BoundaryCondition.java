package org.ultraweak.core.form;

import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient.Dependence;

/**
 * A condition on a boundary. It says what takes the place of the traces û in the boundary integral
 * ⟨Σ n_d D_d û, v⟩. Only the part of a trace that occurs in this integral matters: the tangential
 * part under a curl, and the normal part under a divergence.
 *
 * <pre>{@code
 * var system = FirstOrderSystem.inDimension(2);
 * Variable p = system.scalar("p");
 * Variable u = system.vector("u");
 * var hard = BoundaryCondition.zero(u); // u · n = 0
 * var given = BoundaryCondition.essential(p, at -> new Complex(at.y())); // p = y
 * var absorbing = BoundaryCondition.replace(u, Trace.of(p).alongNormal(2)); // u · n = p
 * }</pre>
 *
 * @param vanishing the variables whose traces are zero, on the boundary and on its edges
 * @param replacements the substitution û → Tû + g for each variable that has one. If it has data g
 *     alone, it is an essential condition: g is projected on the space of traces.
 * @param outgoing the modes that may leave, see {@link #transparent}
 * @param incoming the waves that enter with given amplitudes, see {@link #transparent} and {@link
 *     #driven}
 */
public record BoundaryCondition(
    Set<Variable> vanishing, Map<Variable, Trace> replacements, Waves outgoing, Waves incoming)
    implements Serializable {
  /** No condition: every trace stays unknown, as on an outflow boundary. */
  public static final BoundaryCondition FREE =
      new BoundaryCondition(Set.of(), Map.of(), Waves.NONE, Waves.NONE);

  /** Copies the set and the map. */
  public BoundaryCondition {
    vanishing = Set.copyOf(vanishing);
    replacements = Map.copyOf(replacements);
  }

  /** A homogeneous essential condition, such as a metal wall for E. */
  public static BoundaryCondition zero(Variable variable) {
    return new BoundaryCondition(Set.of(variable), Map.of(), Waves.NONE, Waves.NONE);
  }

  /**
   * An essential condition, with a function for each of the variable's components. The variable
   * needs a trace, so some equation must differentiate it; otherwise the solution warns.
   *
   * @throws BadInputException if the number of functions is not the variable's size
   */
  public static BoundaryCondition essential(Variable variable, Coefficient... value) {
    return replace(variable, Trace.given(value));
  }

  /**
   * An impedance, Robin or flux condition: the variable's trace is the given value.
   *
   * @throws BadInputException if the value and the variable differ in size
   */
  public static BoundaryCondition replace(Variable variable, Trace value) {
    if (value.size() != variable.size()) {
      throw new BadInputException(
          variable.name()
              + " has "
              + variable.size()
              + " components, but its boundary value has "
              + value.size());
    }
    return new BoundaryCondition(Set.of(), Map.of(variable, value), Waves.NONE, Waves.NONE);
  }

  /**
   * A condition on the normal part alone. For a vector u the value is the scalar u · n. For a
   * tensor σ it is the whole traction σn if it is a vector, and the normal stress n · σn if it is a
   * scalar.
   *
   * @throws BadInputException if the variable is a scalar, or the value has another size
   */
  public static BoundaryCondition normal(Variable variable, Trace value) {
    Trace own = vectorOn(variable);
    if (variable.isTensor() && value.size() == variable.dimension()) {
      return replaceVector(variable, value);
    }
    requireSize("the normal part of " + variable.name(), 1, value);
    return replaceVector(variable, own.tangential().plus(value.alongNormal(variable.dimension())));
  }

  /**
   * A condition on the tangential part alone, of a vector or of a tensor's traction σn. The value
   * is a vector, of which only the tangential part counts.
   *
   * @throws BadInputException if the variable is a scalar, or the value is no vector
   */
  public static BoundaryCondition tangential(Variable variable, Trace value) {
    Trace kept = vectorOn(variable).dotNormal().alongNormal(variable.dimension());
    requireSize("the tangential part of " + variable.name(), variable.dimension(), value);
    return replaceVector(variable, kept.plus(value.tangential()));
  }

  /**
   * The condition u · n = 0 on a vector, or n · σn = 0 on a tensor. With {@link #zeroTangential} of
   * the stress, that on the displacement makes a roller.
   *
   * @throws BadInputException if the variable is a scalar
   */
  public static BoundaryCondition zeroNormal(Variable variable) {
    return replaceVector(variable, vectorOn(variable).tangential());
  }

  /**
   * The condition that a vector, or a tensor's traction σn, has no tangential part.
   *
   * @throws BadInputException if the variable is a scalar
   */
  public static BoundaryCondition zeroTangential(Variable variable) {
    return replaceVector(
        variable, vectorOn(variable).dotNormal().alongNormal(variable.dimension()));
  }

  /**
   * Both conditions at once, which should be for different variables. If they set one variable
   * differently, only one can hold, and the solution warns.
   */
  public BoundaryCondition and(BoundaryCondition other) {
    Set<Variable> zero = new HashSet<>(vanishing);
    zero.addAll(other.vanishing);
    Map<Variable, Trace> both = new HashMap<>(replacements);
    boolean dropsWaves = hasWaves() && other.hasWaves() && !equals(other);
    other.replacements.forEach((variable, value) -> {
      Trace earlier = replacements.getOrDefault(variable, value);
      boolean overrides =
          dropsWaves || !earlier.equals(value) || earlier.summands() instanceof MarkedList;
      // The mark lets conflicts() report a value that took another's place.
      Trace marked = new Trace(value.size(), new MarkedList<>(value.summands()));
      both.put(variable, overrides ? marked : value);
    });
    BoundaryCondition open = other.hasWaves() ? other : this;
    return new BoundaryCondition(zero, both, open.outgoing, open.incoming);
  }

  /** The variables for which {@link #and} was given two different conditions. */
  public List<Variable> conflicts() {
    return replacements.entrySet().stream()
        .filter(
            e -> vanishing.contains(e.getKey()) || e.getValue().summands() instanceof MarkedList)
        .map(Map.Entry::getKey)
        .sorted(Comparator.comparingInt(Variable::offset))
        .toList();
  }

  /**
   * This impedance condition, made transparent for some modes: the modal Dirichlet-to-Neumann map.
   * The impedance T still acts on the part of the field that the modes do not cover.
   *
   * <p>The trace becomes Tû + Σ c (φ − Tφ) for the modes φ, where Tû − Σ c Tφ is orthogonal to each
   * outgoing mode. The outgoing amplitudes c are unknowns, and the incoming ones are given. A
   * mode's own impedance is never formed, so the condition holds at a cut-off too.
   *
   * @throws BadInputException if this condition replaces no trace, or there is no outgoing mode
   */
  public BoundaryCondition transparent(Waves outgoingModes, Waves incomingModes) {
    if (replacements.isEmpty() || outgoingModes.count() == 0) {
      throw new BadInputException("a transparent boundary needs an impedance and an outgoing mode");
    }
    return new BoundaryCondition(vanishing, replacements, outgoingModes, incomingModes);
  }

  /**
   * This condition, stated for the solution minus some incident waves Σ cφ. For an impedance T that
   * adds the data Σ c (φ − Tφ). The amplitudes c start at 1, and {@link
   * org.ultraweak.core.solve.Solution#forIncoming} changes them without a new factorisation.
   *
   * @throws BadInputException if this is neither an impedance nor an essential value
   */
  public BoundaryCondition driven(Waves waves) {
    if (replacements.isEmpty()) {
      throw new BadInputException("only an impedance or an essential value can be driven");
    }
    // The waves enter through the substitution, which an essential value does not take part in.
    // As an impedance with T = 0 it does.
    Map<Variable, Trace> substituted = new HashMap<>(replacements);
    substituted.replaceAll((variable, value) ->
        isEssential(variable) && outgoing.count() == 0 && !conflicts().contains(variable)
            ? value.plus(Trace.of(variable).times(Coefficient.ZERO))
            : value);
    return new BoundaryCondition(vanishing, substituted, outgoing, waves);
  }

  /** Whether the variable's own trace enters the boundary integral. */
  public boolean uses(Variable variable) {
    return !replacements.containsKey(variable)
        || isEssential(variable)
        || replacements.values().stream()
            .flatMap(t -> t.summands().stream())
            .anyMatch(s -> variable.equals(s.variable()));
  }

  /**
   * Whether the variable's trace is set to data that involve no other trace. It is false for a
   * variable that is only in {@link #vanishing}.
   */
  public boolean isEssential(Variable variable) {
    Trace value = replacements.get(variable);
    return value != null && value.summands().stream().allMatch(s -> s.variable() == null);
  }

  /**
   * Checks that the condition names only variables of a system.
   *
   * @throws BadInputException if it names another
   */
  public void check(FirstOrderSystem system) {
    Set<Variable> named = new HashSet<>(vanishing);
    named.addAll(replacements.keySet());
    replacements.values().stream()
        .flatMap(t -> t.summands().stream())
        .map(Trace.Summand::variable)
        .filter(Objects::nonNull)
        .forEach(named::add);
    for (Variable variable : named) {
      if (!system.variables().contains(variable)) {
        throw new BadInputException(
            "a boundary condition needs the system's own variables, and "
                + variable.name()
                + " is no unknown of it");
      }
    }
  }

  /** Whether there are given data g. */
  public boolean hasData() {
    return replacements.values().stream()
        .flatMap(t -> t.summands().stream())
        .anyMatch(s -> s.variable() == null);
  }

  /** Whether the impedances and data are constant, depend on x and y, or depend on z too. */
  public Dependence dependence() {
    return replacements.values().stream()
        .map(Trace::dependence)
        .reduce(Dependence.CONSTANT, Dependence::and);
  }

  private boolean hasWaves() {
    return outgoing.count() + incoming.count() > 0;
  }

  /** The trace of a vector, or the traction of a tensor. */
  private static Trace vectorOn(Variable variable) {
    if (variable.size() == 1) {
      throw new BadInputException(
          variable.name()
              + " is a scalar, so it has no normal or tangential part: use zero, essential or replace");
    }
    return variable.isTensor() ? Trace.of(variable).dotNormal() : Trace.of(variable);
  }

  private static BoundaryCondition replaceVector(Variable variable, Trace vector) {
    return replace(variable, variable.isTensor() ? vector.asTractionOf(variable) : vector);
  }

  private static void requireSize(String part, int size, Trace value) {
    if (value.size() != size) {
      throw new BadInputException(
          part
              + " needs a value of "
              + size
              + (size == 1 ? " component" : " components")
              + ", not "
              + value.size());
    }
  }
}
