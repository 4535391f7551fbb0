package org.ultraweak.amplifier.thermal;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.galerkin.Galerkin;
import org.ultraweak.core.galerkin.GalerkinFunctions;
import org.ultraweak.core.galerkin.SampledSpace;
import org.ultraweak.core.galerkin.SparseLu;
import org.ultraweak.core.galerkin.SparseMatrix;
import org.ultraweak.core.galerkin.Unknown;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.outline.Outline;

/**
 * The heat equation C T′ + K T = f on a section, in conforming finite elements, with T = 0 on the
 * outer wall. The walls of holes insulate. No heat flows along z, where the temperature changes
 * over millimetres and not micrometres. All constants are per unit of the section's length.
 */
public final class Conduction {
  final SparseMatrix stiffness;
  final SparseMatrix mass;
  final Algebra algebra;
  private final Galerkin galerkin;
  private final SampledSpace sampled;
  private final SparseLu steady;

  /** Assembles K and C, and factors K. */
  public Conduction(Mesh mesh, double conductivity, double capacity, Algebra algebra) {
    this.algebra = algebra;
    galerkin = new Galerkin(mesh, List.of(Unknown.scalar(outerWalls(mesh))), List.of(), algebra);
    sampled = galerkin.sampled();
    Matrix gradient = new Matrix(Unknown.JET, Unknown.JET);
    gradient.add(1, 1, conductivity, 0);
    gradient.add(2, 2, conductivity, 0);
    Matrix value = new Matrix(Unknown.JET, Unknown.JET);
    value.add(0, 0, capacity, 0);
    List<SparseMatrix> both = galerkin.matrices(2, point -> List.of(gradient, value));
    stiffness = both.get(0);
    mass = both.get(1);
    steady = stiffness.factor(algebra);
  }

  public Mesh mesh() {
    return galerkin.mesh();
  }

  /** The quadrature points of the whole section. */
  public List<Point> points() {
    return sampled.points();
  }

  /** Their weights. */
  public double[] weights() {
    return sampled.weights();
  }

  /** The loads f of some sources: a column each, with the heat that goes into each point's area. */
  public Matrix loads(Matrix sources) {
    return sampled.loads(sources.block(0, Unknown.JET * sources.rows(), 0, sources.columns()));
  }

  /** The coefficients of the steady temperatures under some loads. */
  public Matrix steady(Matrix loads) {
    return steady.solve(loads);
  }

  /** The products uᵀKv of the columns u and v of two sets of coefficients. */
  public Matrix energies(Matrix left, Matrix right) {
    return algebra.multiplyAdjoint(left, stiffness.times(right));
  }

  /** The temperatures with these coefficients, at the {@link #points}. */
  public Matrix values(Matrix coefficients) {
    return sampled.jets(coefficients).block(0, points().size(), 0, coefficients.columns());
  }

  /** The same at any points. They are 0 outside the section. */
  public Matrix values(Matrix coefficients, List<Point> at) {
    GalerkinFunctions functions = galerkin.functions(coefficients);
    return Matrices.stacked(
        at.stream().map(p -> functions.at(p).block(0, 1, 0, coefficients.columns())).toList());
  }

  /** The temperature with the coefficients in the first column. It is 0 outside the section. */
  public ToDoubleFunction<Point> function(Matrix coefficients) {
    GalerkinFunctions functions = galerkin.functions(coefficients);
    return point -> functions.at(point.atZ(0)).real(0, 0);
  }

  /** The boundaries that reach the box around the section. */
  private static Set<String> outerWalls(Mesh mesh) {
    Outline outline = Outline.of(mesh);
    double near = 1e-6 * outline.diameter();
    double[] x = {outline.start(0) + near, outline.start(0) + outline.extent(0) - near};
    double[] y = {outline.start(1) + near, outline.start(1) + outline.extent(1) - near};
    return outline.rim().stream()
        .filter(p -> p.x() < x[0] || p.x() > x[1] || p.y() < y[0] || p.y() > y[1])
        .map(Point::region)
        .collect(Collectors.toSet());
  }
}
