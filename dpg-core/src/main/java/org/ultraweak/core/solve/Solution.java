package org.ultraweak.core.solve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.assembly.DiscreteSolution;
import org.ultraweak.core.basis.QuadratureRule;
import org.ultraweak.core.element.QuadratureGrid;
import org.ultraweak.core.element.SampledField;
import org.ultraweak.core.element.VariableSlot;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Location;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.topology.ProductEntity;
import org.ultraweak.core.topology.ReferenceCell;

/**
 * The fields and traces of a solved {@link Problem}, or of one layer of a guide. Where a guide was
 * solved for an envelope, the values include the carrier.
 *
 * <pre>{@code
 * Acoustics air = new Acoustics(2, 2);
 * Coefficient wave = p -> new Complex(0, -2 * p.x()).exp();
 * Boundaries given = Boundaries.everywhere(BoundaryCondition.essential(air.pressure(), wave));
 * Mesh square = Mesh.of(Sections.rectangle(1, 1, 2, 2), 4);
 * Solution solution = Problem.of(air.system(Coefficient.ONE), square, given).solve();
 * double error = solution.relativeError(air.pressure(), wave);
 * Complex mean = solution.integrate(values -> values.scalar(air.pressure()));
 * }</pre>
 */
public final class Solution {
  private final DiscreteSolution discrete;
  private final Function<DiscreteSolution, List<Warning>> checks;
  private volatile @Nullable List<Warning> diagnostics;

  /** Wraps what a solver computed. Not API: its type is not exported. */
  public Solution(DiscreteSolution discrete) {
    this(discrete, unchecked -> List.of());
  }

  /**
   * Wraps what a solver computed, with the checks that give its warnings. Not API: its type is not
   * exported.
   */
  public Solution(DiscreteSolution discrete, Function<DiscreteSolution, List<Warning>> checks) {
    this.discrete = discrete;
    this.checks = checks;
  }

  /** The texts of the {@link #diagnostics}: why the solution is doubtful, and what to change. */
  public List<String> warnings() {
    return Warning.texts(diagnostics());
  }

  /**
   * The reasons to doubt this solution, such as a condition that has no effect, a region that the
   * mesh lacks, or a singular problem. The checks run when this is first called, and use the
   * factors that the solve stored. An empty list does not say that the mesh is fine enough: watch
   * {@link #residual} for that. For a layer of a guide, ask the guide's solution.
   */
  public List<Warning> diagnostics() {
    List<Warning> known = diagnostics;
    if (known == null) {
      known = List.copyOf(checks.apply(discrete));
      diagnostics = known;
    }
    return known;
  }

  /** The mesh. That of a guide's layer starts at z = 0, while points count z from the inlet. */
  public Mesh mesh() {
    return discrete.domain().mesh();
  }

  /** The z at which the mesh starts: 0, except in a guide's layer. */
  public double offset() {
    return discrete.domain().offset();
  }

  /** The number of field and trace unknowns. */
  public long unknowns() {
    return discrete.size();
  }

  /** The DPG residual of each element, in the norm dual to the test norm. */
  public double[] residuals() {
    return discrete.residuals();
  }

  /**
   * The DPG residual of the whole mesh: the root of the summed squares of the {@link #residuals}.
   */
  public double residual() {
    return Math.sqrt(Arrays.stream(residuals()).map(r -> r * r).sum());
  }

  /**
   * The amplitudes of the outgoing modes of a transparent boundary.
   *
   * @throws BadInputException if the mesh has no such boundary
   */
  public Vector amplitudes(String boundary) {
    requireBoundary(boundary);
    return discrete.outgoing(boundary);
  }

  /**
   * The solution for other amplitudes of a boundary's incoming waves, from the same factorisation.
   *
   * @throws BadInputException if the mesh has no such boundary, or it has another number of
   *     incoming waves
   */
  public Solution forIncoming(String boundary, Vector amplitudes) {
    requireBoundary(boundary);
    return new Solution(discrete.forIncoming(boundary, amplitudes), checks);
  }

  /**
   * The fields at a point. They are discontinuous between elements, so on a face the values are
   * those of one side.
   *
   * @throws BadInputException if the point lies outside the mesh
   */
  public Values at(Point point) {
    return at(locate(point));
  }

  /** The fields at reference coordinates in an element. */
  public Values at(Location where) {
    return values(
        discrete.field(where.element()).fields(QuadratureGrid.at(where.u(), where.v(), where.w())),
        0);
  }

  /**
   * The fields on a grid of reference coordinates in one element. This is far cheaper than asking
   * point by point.
   *
   * @return the values at (u[i], v[i], w[j]), in place i + j · u.length
   */
  public List<Values> at(int element, double[] u, double[] v, double[] w) {
    QuadratureGrid grid =
        new QuadratureGrid(
            new QuadratureRule(u, v, new double[u.length]),
            new QuadratureRule(w, new double[w.length], new double[w.length]));
    SampledField sampled = discrete.field(element).fields(grid);
    return IntStream.range(0, grid.size()).mapToObj(q -> values(sampled, q)).toList();
  }

  /**
   * The traces on the face nearest to a point. Only the part of a trace that occurs in the boundary
   * integral has a meaning: the tangential part under a curl, and the normal part under a
   * divergence. A variable that no equation differentiates has no trace, and cannot be read.
   *
   * @throws BadInputException if the point lies outside the mesh
   */
  public Values traceAt(Point point) {
    Location where = locate(point);
    Element element = mesh().elements().get(where.element());
    ReferenceCell cell = mesh().cells().reference(element);
    ProductEntity face =
        cell.faces().stream()
            .min(Comparator.comparingDouble(f -> cell.distance(f, where.u(), where.v(), where.w())))
            .orElseThrow();
    return traces(
        discrete.traces(where.element(), face, QuadratureGrid.at(where.u(), where.v(), where.w())),
        0);
  }

  /**
   * A scalar variable's field as a coefficient, such as the source of the next time step. It copies
   * what it needs, so unlike a lambda that calls {@link #at} it keeps neither this solution nor
   * earlier ones alive. It is fastest in a problem with the same mesh and enrichment.
   *
   * @throws BadInputException if the variable is no scalar unknown of the system
   */
  public Coefficient coefficient(Variable variable) {
    if (variable.size() != 1) {
      throw new BadInputException(
          variable.name() + " has " + variable.size() + " components: ask for its coefficients");
    }
    return coefficients(variable)[0];
  }

  /**
   * Each component of a variable as a {@link #coefficient}.
   *
   * @throws BadInputException if the variable is no unknown of the system
   */
  public Coefficient[] coefficients(Variable variable) {
    return discrete.coefficients(variable);
  }

  /** The integral of a function of the fields over the mesh. */
  public Complex integrate(Function<Values, Complex> integrand) {
    Complex sum = Complex.ZERO;
    for (SampledField sampled : discrete.fields()) {
      for (int q = 0; q < sampled.grid().size(); q++) {
        sum = sum.add(integrand.apply(values(sampled, q)).multiply(sampled.weight(q)));
      }
    }
    return sum;
  }

  /**
   * The integral over a boundary of a function of the traces and the outward unit normal.
   *
   * @throws BadInputException if the mesh has no such boundary
   */
  public Complex integrateTraces(String boundary, BiFunction<Values, double[], Complex> integrand) {
    requireBoundary(boundary);
    Complex sum = Complex.ZERO;
    for (SampledField sampled : discrete.traces(boundary)) {
      for (int q = 0; q < sampled.grid().size(); q++) {
        sum =
            sum.add(
                integrand
                    .apply(traces(sampled, q), sampled.normal().at(q).re())
                    .multiply(sampled.weight(q)));
      }
    }
    return sum;
  }

  /**
   * ‖u − exact‖/‖exact‖ in L², for a variable u and a function for each of its components.
   *
   * @throws BadInputException if the variable is no unknown of the system, or has another number of
   *     components
   */
  public double relativeError(Variable variable, Coefficient... exact) {
    double[] squares = squaredErrorAndNorm(variable, exact);
    return Math.sqrt(squares[0] / squares[1]);
  }

  /**
   * ‖u − exact‖ in L², for a variable u and a function for each of its components.
   *
   * @throws BadInputException if the variable is no unknown of the system, or has another number of
   *     components
   */
  public double error(Variable variable, Coefficient... exact) {
    return Math.sqrt(squaredErrorAndNorm(variable, exact)[0]);
  }

  /** The coefficients behind the values. Not API: its type is not exported. */
  public DiscreteSolution discrete() {
    return discrete;
  }

  private double[] squaredErrorAndNorm(Variable variable, Coefficient... exact) {
    return discrete.squaredErrorAndNorm(
        variable, p -> Vector.of(Arrays.stream(exact).map(f -> f.at(p)).toArray(Complex[]::new)));
  }

  private Location locate(Point point) {
    double z = point.z() - offset();
    if (offset() > 0) {
      // Far along a guide, the rounding of z is more than a thin layer's own tolerance.
      double inside = Math.max(0, Math.min(z, mesh().size(mesh().elements().get(0), 2)));
      z = Math.abs(inside - z) <= 1e-13 * offset() ? inside : z;
    }
    return mesh()
        .locate(point.atZ(z))
        .orElseThrow(() ->
            new BadInputException(
                "the point ("
                    + point.x()
                    + ", "
                    + point.y()
                    + ", "
                    + point.z()
                    + ") lies outside the mesh"));
  }

  private void requireBoundary(String boundary) {
    if (!mesh().boundaries().contains(boundary)) {
      throw new BadInputException(
          "there is no boundary \"" + boundary + "\"; the mesh has " + mesh().boundaries());
    }
  }

  /** The traces at a point, with NaN for each variable that has none. */
  private Values traces(SampledField sampled, int point) {
    Values values = values(sampled, point);
    Vector traces = new Vector(values.components().size());
    Arrays.fill(traces.re(), Double.NaN);
    for (VariableSlot slot : discrete.domain().formulation().traces()) {
      traces.put(slot.variable().offset(), values.vector(slot.variable()));
    }
    return new Values(values.point(), traces);
  }

  private static Values values(SampledField sampled, int point) {
    return new Values(sampled.points().point(point), sampled.values().at(point));
  }
}
