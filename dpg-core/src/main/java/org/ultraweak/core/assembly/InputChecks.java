package org.ultraweak.core.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Constraint;
import org.ultraweak.core.form.Expression;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Period;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Term;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.form.TraceSpace;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;

/**
 * Finds the slips in stating a problem that a solve would pass over, with plausible numbers as the
 * result. Only the statement is read: nothing is evaluated or solved.
 */
public final class InputChecks {
  private InputChecks() {}

  /** Checks a system with the conditions on the boundaries that a mesh has, by their names. */
  public static List<Warning> of(
      FirstOrderSystem system,
      TestNorm norm,
      Map<String, BoundaryCondition> conditions,
      List<Period> periods,
      Set<String> regions) {
    List<Warning> warnings = new ArrayList<>();
    List<Tensor> tensors = new ArrayList<>(List.of(system.source()));
    Stream.of(
            system.equations().stream(),
            norm.terms().stream(),
            system.constraints().stream().map(Constraint::integrand))
        .flatMap(expressions -> expressions)
        .forEach(expression -> expression.terms().forEach(term -> tensors.add(term.factor())));
    Set<Variable> traced = new HashSet<>();
    system.equations().forEach(equation -> traced.addAll(differentiated(equation)));
    conditions.forEach((name, condition) -> {
      List<Warning> here = new ArrayList<>(variables(condition, system, traced));
      here.addAll(conflicts(condition));
      boolean free = condition.vanishing().isEmpty() && condition.replacements().isEmpty();
      boolean periodic =
          periods.stream().anyMatch(p -> p.from().equals(name) || p.to().equals(name));
      if (periodic && !free) {
        here.add(
            new Warning(
                "conflicting-conditions",
                "it is periodic and has another condition too",
                "give it one of the two"));
      } else if (!periodic && free && isSecondOrder(system, traced)) {
        here.add(
            new Warning(
                "singular-problem",
                "FREE sets no condition, and this system needs one on every boundary",
                "give a zero, essential or impedance condition"));
      }
      here.forEach(warning -> warnings.add(warning.at("the boundary \"" + name + "\"")));
      summands(condition)
          .flatMap(summand -> summand.factors().stream())
          .forEach(factor -> tensors.addAll(factor.parts()));
    });
    warnings.addAll(regions(tensors, regions));
    return warnings;
  }

  /** Warns of each name given to {@link Coefficient#byRegion} that is not among the regions. */
  public static List<Warning> regions(List<Tensor> tensors, Set<String> regions) {
    Set<String> missing = new TreeSet<>();
    tensors.forEach(tensor -> tensor.entries().forEach(c -> missing.addAll(c.namedRegions())));
    missing.removeAll(regions);
    return missing.stream()
        .map(name ->
            new Warning(
                "unknown-region",
                "the mesh has no region \"" + name + "\", so the value given for it is not used",
                regions.equals(Set.of(""))
                    ? "name the regions with Section.withRegions"
                    : "choose from " + regions))
        .toList();
  }

  /**
   * Warns of traces that are too poor at order 1, where they are constant on each face. A constant
   * traction misses the moment about an element's centre, and only on a parallelogram do opposite
   * faces make up for each other. A constant trace of an advected variable smears it across an
   * oblique flow.
   */
  public static List<Warning> orders(FirstOrderSystem system, Mesh mesh) {
    List<Element> lowest =
        mesh.elements().stream()
            .filter(
                e -> e.order().u() == 1 || (e.order().v() == 1 && mesh.shape(e) != Shape.INTERVAL))
            .toList();
    List<Warning> warnings = new ArrayList<>();
    for (Variable variable : lowest.isEmpty() ? List.<Variable>of() : system.variables()) {
      TraceSpace space = system.traceSpace(variable);
      boolean stress = variable.isSymmetricTensor() && space == TraceSpace.H_DIV;
      if (space == TraceSpace.FACES
          || (stress && !lowest.stream().allMatch(e -> isParallelogram(mesh, e)))) {
        warnings.add(
            Warning.of(
                "order-too-low",
                "at order 1 the trace of %s is constant on each face, and the solution need not converge",
                "use order 2 or more",
                variable.name()));
      }
    }
    return warnings;
  }

  private static boolean isParallelogram(Mesh mesh, Element element) {
    if (mesh.shape(element) != Shape.QUADRILATERAL) {
      return mesh.shape(element) == Shape.INTERVAL;
    }
    double x = 0;
    double y = 0;
    double z = 0;
    for (int k = 0; k < 4; k++) {
      Point corner = mesh.point(element, k & 1, k >> 1, 0);
      x += k % 3 == 0 ? corner.x() : -corner.x();
      y += k % 3 == 0 ? corner.y() : -corner.y();
      z += k % 3 == 0 ? corner.z() : -corner.z();
    }
    return Math.hypot(x, Math.hypot(y, z)) <= 1e-6 * mesh.size(element, 0);
  }

  /** The variables whose derivatives occur in an equation. */
  static Set<Variable> differentiated(Expression equation) {
    return equation.terms().stream()
        .filter(term -> term.derivative() != Term.NO_DERIVATIVE && !term.factor().isZero())
        .map(Term::variable)
        .collect(Collectors.toSet());
  }

  private static List<Warning> variables(
      BoundaryCondition condition, FirstOrderSystem system, Set<Variable> traced) {
    Set<Variable> named = new TreeSet<>(Comparator.comparing(Variable::toString));
    named.addAll(condition.vanishing());
    named.addAll(condition.replacements().keySet());
    summands(condition).map(Trace.Summand::variable).filter(Objects::nonNull).forEach(named::add);
    named.removeAll(traced);
    List<String> usable =
        system.variables().stream().filter(traced::contains).map(Variable::name).toList();
    String cure = "state the condition in terms of " + String.join(" or ", usable);
    return named.stream()
        .map(variable ->
            system.variables().contains(variable)
                ? Warning.of(
                    "condition-without-trace",
                    "no equation differentiates %s, so it has no trace and a condition can neither set nor read it",
                    cure,
                    variable.name())
                : Warning.of(
                    "foreign-variable",
                    "its condition names %s, which is no unknown of the system",
                    cure,
                    variable.name()))
        .toList();
  }

  private static List<Warning> conflicts(BoundaryCondition condition) {
    List<Warning> warnings = new ArrayList<>();
    for (Variable variable : condition.conflicts()) {
      warnings.add(
          Warning.of(
              "conflicting-conditions",
              "%s has two conditions, and only one can hold",
              "keep one; add data to an impedance with Trace.plus",
              variable.name()));
    }
    Stream.concat(
            condition.vanishing().stream(),
            condition.replacements().keySet().stream().filter(condition::isEssential))
        .filter(variable -> condition.outgoing().count() + condition.incoming().count() > 0)
        .map(Variable::name)
        .sorted()
        .forEach(name ->
            warnings.add(
                Warning.of(
                    "essential-in-port",
                    "a zero or essential condition fixes %s where modes should pass, so it reflects them",
                    "give a port or a transparent boundary an impedance alone",
                    name)));
    return warnings;
  }

  /**
   * Whether the system is a second-order equation written as a pair, as Poisson's, Helmholtz's and
   * Maxwell's are. Such a system has no outflow boundary.
   */
  private static boolean isSecondOrder(FirstOrderSystem system, Set<Variable> traced) {
    return traced.size() == 2
        && traced.stream().anyMatch(variable -> variable.size() > 1)
        && system.equations().stream().allMatch(equation -> differentiated(equation).size() < 2);
  }

  private static Stream<Trace.Summand> summands(BoundaryCondition condition) {
    return condition.replacements().values().stream().flatMap(value -> value.summands().stream());
  }
}
