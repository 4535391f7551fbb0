package org.ultraweak.core.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Term;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Location;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.topology.ProductEntity;

/**
 * Finds the jumps of a derivative's coefficient for which the ultraweak form is not the equation.
 * In D ∂u the coefficient is differentiated within each element, so it may jump only between them.
 * In ∂(Eu) both sides of a face share the trace of u, so n·E must not jump there.
 */
public final class CoefficientJumps {
  /** A jump counts from this share of the coefficient's size. */
  private static final double JUMP = 1e-3;

  /** How far beyond a face its other side is sampled, as a share of the way from the centre. */
  private static final double BEYOND = 1e-6;

  /** Gauss points beyond the order, as in an element with the least enrichment. */
  private static final int MORE_POINTS = 3;

  private final Mesh mesh;
  private final List<Tensor> inside;
  private final List<Tensor> outside = new ArrayList<>();

  private CoefficientJumps(FirstOrderSystem system, Mesh mesh) {
    this.mesh = mesh;
    int n = system.components();
    inside = DifferentialOperator.of(system.equations(), n, system.dimension()).inside();
    for (int d = 0; d < system.dimension(); d++) {
      outside.add(DifferentialOperator.factor(system.equations(), n, d));
    }
  }

  /** The warning for the first element of a mesh that has such a jump, if any has. */
  public static List<Warning> of(FirstOrderSystem system, Mesh mesh) {
    CoefficientJumps jumps = new CoefficientJumps(system, mesh);
    if (!varies(jumps.inside) && !varies(jumps.outside)) {
      return List.of();
    }
    return mesh.elements().stream()
        .map(element -> new PlacedElement(mesh.cells(), element, 0, 0))
        .flatMap(placed -> jumps.within(placed).or(() -> jumps.across(placed)).stream())
        .limit(1)
        .toList();
  }

  /** The same across a guide's section, for a system whose derivatives' coefficients ignore z. */
  public static List<Warning> ofSection(FirstOrderSystem system, Mesh section) {
    Dependence dependence =
        system.equations().stream()
            .flatMap(equation -> equation.terms().stream())
            .filter(term -> term.derivative() != Term.NO_DERIVATIVE)
            .map(term -> term.factor().dependence())
            .reduce(Dependence.CONSTANT, Dependence::and);
    return dependence == Dependence.TRANSVERSE
        ? of(system, section.extruded(0, section.size(section.elements().get(0), 0)))
        : List.of();
  }

  /** Compares ∫ div D with ∮ n·D, which differ by any jump that the difference quotients miss. */
  private Optional<Warning> within(PlacedElement placed) {
    if (!varies(outside)) {
      return Optional.empty();
    }
    CellValues cell = gauss(placed, placed.cell().interior());
    MatrixField balance = integral(cell, cell.divergence(outside).scaled(cell.volume()));
    MatrixField sizes = new MatrixField(1, 1);
    for (ProductEntity face : mesh.cells().faces(placed.element())) {
      CellValues side = gauss(placed, face);
      MatrixField flux =
          DifferentialOperator.contract(outside, side.areaVector(face), side.points());
      balance = balance.plus(-1, integral(side, flux));
      sizes = sizes.plus(MatrixField.of(flux.largest()));
    }
    return balance.largest() <= JUMP * sizes.largest()
        ? Optional.empty()
        : warning(
            "the coefficient of a derivative jumps, or changes faster than the mesh resolves, in the element at %s",
            "put a line of the mesh on the jump, or refine", mesh.centre(placed.element()));
  }

  /** Compares n·E on the two sides of each face, at one point. */
  private Optional<Warning> across(PlacedElement placed) {
    for (ProductEntity face :
        varies(inside) ? mesh.cells().faces(placed.element()) : List.<ProductEntity>of()) {
      QuadratureGrid grid = QuadratureGrid.gauss(placed.cell(), face, Order.of(1), 1);
      CellValues side = new CellValues(placed, grid, null);
      Point near = side.points().inside(BEYOND).point(0);
      Optional<Location> beyond = mesh.locate(side.points().inside(-BEYOND).point(0));
      if (beyond.isPresent()) {
        Location at = beyond.get();
        Point far = mesh.point(mesh.elements().get(at.element()), at.u(), at.v(), at.w());
        if (jumps(side.areaVector(face).at(0).re(), near, far, mesh.centre(placed.element()))) {
          return warning(
              "a coefficient inside a derivative jumps across the face at %s, so the flux there is not conserved",
              "make the product a variable of its own", near);
        }
      }
    }
    return Optional.empty();
  }

  private boolean jumps(double[] normal, Point near, Point far, Point centre) {
    for (int k = 0; k < inside.get(0).entries().size(); k++) {
      Complex jump = Complex.ZERO;
      double size = 0;
      for (int d = 0; d < normal.length; d++) {
        Coefficient entry = inside.get(d).entries().get(k);
        jump = jump.add(entry.at(near).subtract(entry.at(far)).multiply(normal[d]));
        // The value at the centre gives a scale where the coefficient is zero on the face.
        size += (entry.at(near).abs() + entry.at(centre).abs()) * Math.abs(normal[d]);
      }
      if (jump.abs() > JUMP * size) {
        return true;
      }
    }
    return false;
  }

  private static CellValues gauss(PlacedElement placed, ProductEntity entity) {
    Order order = placed.element().order();
    return new CellValues(
        placed, QuadratureGrid.gauss(placed.cell(), entity, order, MORE_POINTS), null);
  }

  private static MatrixField integral(CellValues where, MatrixField field) {
    QuadratureGrid grid = where.points().grid();
    MatrixField sum = new MatrixField(field.rows(), field.columns());
    for (int i = 0; i < field.rows(); i++) {
      for (int j = 0; j < field.columns(); j++) {
        sum.put(
            i,
            j,
            MatrixField.complex(grid.integral(field.re(i, j)), grid.integral(field.im(i, j))));
      }
    }
    return sum;
  }

  private static boolean varies(List<Tensor> tensors) {
    return tensors.stream().anyMatch(tensor -> tensor.dependence() != Dependence.CONSTANT);
  }

  private static Optional<Warning> warning(String message, String cure, Point where) {
    return Optional.of(
        Warning.of("jump-under-derivative", message, cure, QuadraturePoints.describe(where)));
  }
}
