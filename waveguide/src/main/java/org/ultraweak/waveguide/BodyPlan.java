package org.ultraweak.waveguide;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Refined;
import org.ultraweak.core.adapt.Adaptivity;
import org.ultraweak.core.adapt.GuideAdaptivity;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.SolidShape;
import org.ultraweak.core.guide.Resolution;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * A body between its ports: its first mesh, and the refinement that makes its S-matrix accurate.
 */
final class BodyPlan {
  /** The error of S that is aimed at unless the method has a tolerance. */
  static final double TOLERANCE = 1e-3;

  /** The field and trace unknowns that no mesh passes, unless the method has a budget. */
  private static final long BUDGET = 400_000;

  /** The radians of a wave along an element's edge above which it is halved at the start. */
  private static final double LONGEST_PHASE = 2 * Math.PI;

  /** The relative error of the field that the first orders are chosen for. */
  private static final double FIRST_ERROR = 0.2;

  /** The order that all elements of a plane domain reach before any is refined alone. */
  private static final int ORDER_TO_ADAPT = 6;

  private static final int HIGHEST_FIRST_ORDER = 7;
  private static final int HIGHEST_ORDER = 10;
  private static final int MOST_STEPS = 40;

  /** β²/ω². At 1e-4 the error of S is up to ten times as large, and below this it falls no more. */
  private static final double BETA2 = 1e-6;

  /**
   * A solve within the network that the body is part 0 of.
   *
   * @param fields one for each outer channel
   */
  record Level(SolvedBody body, Network network, List<Solution> fields) {
    static Level of(SolvedBody body, Network network) {
      return new Level(
          body,
          network,
          network.scattering.channels().stream()
              .map(channel -> body.launching(network.entering(0, Map.of(channel, Complex.ONE))))
              .toList());
    }

    double residual() {
      return Math.sqrt(fields.stream().mapToDouble(field -> Math.pow(field.residual(), 2)).sum());
    }
  }

  /**
   * The last solve, and the sizes and errors of all.
   *
   * @param curvedCells the error of S from cells that only approximate a round surface
   * @param flatCells the change of S if what seem to be facets of a round surface are so
   */
  record Outcome(
      Level last,
      List<GuideAdaptivity.Step> history,
      Refined.Stop stop,
      double curvedCells,
      double flatCells) {
    /** Infinite if there is no estimate. The two parts are independent. */
    double error() {
      return Math.hypot(history.getLast().error(), curvedCells);
    }
  }

  final FilledBody body;
  final List<BodyPort> ports;
  final Problem first;

  /** Names the body. */
  final PartPath path;

  private final Method method;

  BodyPlan(FilledBody body, List<BodyPort> ports, Method method, PartPath path) {
    this.path = path;
    this.body = body;
    this.ports = ports;
    this.method = method;
    if (IntStream.of(method.order).distinct().count() > 1) {
      throw PartPath.root()
          .child("method")
          .child("order")
          .error("a volume mesh has one order for all axes. Give one number.");
    }
    Boundaries boundaries = body.walls();
    for (BodyPort port : ports) {
      boundaries = boundaries.with(port.boundary(), port.condition());
    }
    double beta2 = method.beta2.orElse(BETA2 * Math.pow(body.physics().omega(), 2));
    Mesh cells = body.stated().shape.mesh();
    Mesh mesh =
        method.order.length > 0
            ? cells.withOrders(e -> Order.of(method.order[0]))
            : resolved(cells);
    first = new Problem(body.system(), mesh, boundaries, TestNorm.graph(beta2), method.enrichment);
  }

  /** Whether it refines. Without a tolerance, a fixed order or no estimate asks for one mesh. */
  static boolean refines(Method method) {
    return (method.order.length == 0 && method.estimates) || method.tolerance.isPresent();
  }

  /** Whether it estimates the error. */
  static boolean estimates(Method method) {
    return method.estimates || method.tolerance.isPresent();
  }

  double tolerance() {
    return method.tolerance.orElse(TOLERANCE);
  }

  /** Refuses a first mesh that does not fit in the heap. */
  void requireMemory() {
    Require.memory(
        "mesh", first.memory(), "Lower the order or the number of cells", path.child("mesh"));
  }

  /** Solves, and refines until the S-matrix of a network meets the tolerance. */
  Outcome solve(Solver solver, Function<ScatteringMatrix, Network> embedding) {
    BodySurfaces surfaces = new BodySurfaces(body);
    ErrorHistory history = new ErrorHistory(surfaces.isPlain());
    Function<Problem, Level> solve =
        problem -> {
          SolvedBody solved = SolvedBody.of(problem, ports, solver);
          return Level.of(solved, embedding.apply(solved.scattering()));
        };
    Refined<Level> last =
        Refined.until(
            refines(method) ? tolerance() : Double.POSITIVE_INFINITY,
            MOST_STEPS,
            () -> solve.apply(first),
            level -> add(level, history),
            level -> finer(level).map(solve));
    Level level = last.result();
    List<GuideAdaptivity.Step> steps = history.steps();
    if (steps.size() == 1 && estimates(method)) {
      ErrorHistory others = new ErrorHistory(surfaces.isPlain());
      comparisons().forEach(problem -> add(solve.apply(problem), others));
      add(level, others);
      steps = List.of(others.steps().getLast());
    }
    return new Outcome(
        level,
        steps,
        steps.getLast().error() <= tolerance() ? Refined.Stop.TOLERANCE : last.stop(),
        surfaces.errorOfCurvedCells(level.fields),
        surfaces.errorOfFlatCells(level.fields));
  }

  private double add(Level level, ErrorHistory history) {
    return history.add(
        level.body.factored().unknowns(),
        level.residual(),
        level.network.scattering.matrix(),
        BodyChecks.defect(this, level.body));
  }

  /**
   * What a first solve is compared with if no finer one follows: the two orders below it. Order 1
   * has none, and takes order 2.
   */
  private List<Problem> comparisons() {
    Mesh mesh = first.mesh();
    int highest = mesh.elements().stream().mapToInt(e -> e.order().u()).max().orElseThrow();
    if (highest == 1) {
      return affordable(mesh.withOrders(_ -> Order.of(2))).stream().toList();
    }
    return IntStream.of(2, 1)
        .filter(less -> less < highest)
        .mapToObj(less -> mesh.withOrders(e -> Order.of(Math.max(1, e.order().u() - less))))
        .map(first::withMesh)
        .toList();
  }

  /** About how many field and trace unknowns a mesh has. */
  double unknowns(Mesh mesh) {
    int components = body.physics().variables().stream().mapToInt(Variable::size).sum();
    return mesh.elements().stream()
        .mapToDouble(element -> {
          double p = element.order().u();
          double across = mesh.shape(element).corners() == 3 ? p * (p + 1) / 2 : p * p;
          double along =
              !mesh.isVolume()
                  ? 1
                  : mesh.solid(element) == SolidShape.TETRAHEDRON ? (p + 2) / 3 : p;
          return components * across * along * (1 + 1.4 / p);
        })
        .sum();
  }

  /**
   * All orders are raised first. At a low order an element has more nearly exact tests than traces,
   * so at a small β its residual says little of where the error is. In a solid that goes on as long
   * as it can, since bisection along an edge gains less for the same unknowns.
   */
  private Optional<Problem> finer(Level level) {
    Mesh mesh = level.body.factored().mesh();
    IntSummaryStatistics orders =
        mesh.elements().stream().mapToInt(e -> e.order().u()).summaryStatistics();
    Optional<Problem> raised =
        orders.getMax() < HIGHEST_ORDER && (mesh.isVolume() || orders.getMin() < ORDER_TO_ADAPT)
            ? affordable(mesh.withOrders(e -> e.order().plus(1)))
            : Optional.empty();
    return raised.or(() ->
        Optional.of(Adaptivity.until(1).withHighestOrder(HIGHEST_ORDER).refine(level.fields))
            .filter(next -> !next.elements().equals(mesh.elements()))
            .flatMap(this::affordable));
  }

  /** The solve before stays in memory too. */
  private Optional<Problem> affordable(Mesh mesh) {
    return Optional.of(mesh)
        .filter(this::isWithinBudget)
        .map(first::withMesh)
        .filter(problem -> problem.memory() < Runtime.getRuntime().maxMemory() / 2.0);
  }

  private boolean isWithinBudget(Mesh mesh) {
    return unknowns(mesh) <= (double) method.budget.orElse(BUDGET);
  }

  /** The cells, halved until none spans a wavelength, at orders that roughly resolve a wave. */
  private Mesh resolved(Mesh cells) {
    Mesh mesh =
        cells.withOrders(e ->
            Order.of(
                Math.max(
                    2,
                    Math.min(
                        HIGHEST_FIRST_ORDER, Resolution.order(phase(cells, e), FIRST_ERROR)))));
    boolean divisible =
        !mesh.isVolume()
            || mesh.elements().stream().allMatch(e -> mesh.solid(e) == SolidShape.TETRAHEDRON);
    return divisible
            && isWithinBudget(mesh)
            && mesh.elements().stream().anyMatch(e -> phase(mesh, e) > LONGEST_PHASE)
        ? resolved(
            mesh.refinedAlong(e ->
                phase(mesh, e) <= LONGEST_PHASE
                    ? Set.of()
                    : mesh.isVolume() ? Set.of(0) : Set.of(0, 1)))
        : mesh;
  }

  private double phase(Mesh mesh, Element element) {
    double size =
        IntStream.range(0, 3).mapToDouble(axis -> mesh.size(element, axis)).max().orElseThrow();
    return body.wavenumber(mesh.centre(element)) * size;
  }
}
