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
 * What takes the place of the traces û in the boundary integral ⟨Σ n_d D_d û, v⟩. Only the part of
 * a trace that the integral sees matters: tangential under a curl, normal under a divergence.
 *
 * @param vanishing variables whose traces are zero, up to and including the boundary's edges
 * @param replacements the substitution û → Tû + g, variable by variable. One of data alone is
 *     essential: the data are projected on the traces, which so stay conforming.
 * @param outgoing see {@link #transparent}
 */
public record BoundaryCondition(
    Set<Variable> vanishing, Map<Variable, Trace> replacements, Waves outgoing, Waves incoming)
    implements Serializable {
  /** No condition: every trace stays unknown, as on an outflow boundary. */
  public static final BoundaryCondition FREE =
      new BoundaryCondition(Set.of(), Map.of(), Waves.NONE, Waves.NONE);

  public BoundaryCondition {
    vanishing = Set.copyOf(vanishing);
    replacements = Map.copyOf(replacements);
  }

  /** A homogeneous essential condition, such as a metal wall for E. */
  public static BoundaryCondition zero(Variable variable) {
    return new BoundaryCondition(Set.of(variable), Map.of(), Waves.NONE, Waves.NONE);
  }

  /** An essential condition, with a function for each of the variable's components. */
  public static BoundaryCondition essential(Variable variable, Coefficient... value) {
    return replace(variable, Trace.given(value));
  }

  /** An impedance, Robin or flux condition: the variable's trace is the given value. */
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

  /** Both conditions, for different variables. */
  public BoundaryCondition and(BoundaryCondition other) {
    Set<Variable> zero = new HashSet<>(vanishing);
    zero.addAll(other.vanishing);
    Map<Variable, Trace> both = new HashMap<>(replacements);
    boolean dropsWaves = hasWaves() && other.hasWaves() && !equals(other);
    other.replacements.forEach(
        (variable, value) -> {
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
   * The Dirichlet-to-Neumann map of the given modes φ, with this impedance T for whatever they
   * leave out. The trace becomes Tû + Σ c (φ − Tφ), where Tû − Σ c Tφ is orthogonal to each
   * outgoing mode. The outgoing amplitudes c are unknowns, and the incoming ones are given. No
   * mode's own impedance is ever formed, so a cut-off is nothing special.
   */
  public BoundaryCondition transparent(Waves outgoingModes, Waves incomingModes) {
    if (replacements.isEmpty() || outgoingModes.count() == 0) {
      throw new BadInputException("a transparent boundary needs an impedance and an outgoing mode");
    }
    return new BoundaryCondition(vanishing, replacements, outgoingModes, incomingModes);
  }

  /**
   * This impedance T with the data Σ c (φ − Tφ), so that it holds for the solution minus Σ cφ. The
   * amplitudes c are given, and one factorisation serves any values of them.
   */
  public BoundaryCondition driven(Waves waves) {
    if (replacements.isEmpty()) {
      throw new BadInputException("only an impedance or an essential value can be driven");
    }
    // The waves enter through the substitution, which an essential value does not take part in.
    // As an impedance with T = 0 it does.
    Map<Variable, Trace> substituted = new HashMap<>(replacements);
    substituted.replaceAll(
        (variable, value) ->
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

  /** Whether the variable's trace is given outright. */
  public boolean isEssential(Variable variable) {
    Trace value = replacements.get(variable);
    return value != null && value.summands().stream().allMatch(s -> s.variable() == null);
  }

  /** Refuses a variable of another system, whose components would be taken for this one's. */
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

  public Dependence dependence() {
    return replacements.values().stream()
        .map(Trace::dependence)
        .reduce(Dependence.CONSTANT, Dependence::and);
  }

  private boolean hasWaves() {
    return outgoing.count() + incoming.count() > 0;
  }
}
