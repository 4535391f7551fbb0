package org.ultraweak.core.element;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.basis.TensorProduct;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Location;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.topology.ReferenceCell;

/**
 * One component of a solution as a coefficient. It holds the mesh and its own numbers, and no
 * system, source or factor, so it keeps no earlier solution alive.
 *
 * <p>Its values at the quadrature points are tabulated, since the next problem on the same mesh
 * asks for just those. Any other point is located in the mesh.
 */
public final class FieldCoefficient implements Coefficient {
  private static final long serialVersionUID = 1;

  private final Mesh mesh;
  private final double offset;
  private final double phase;
  private final CarrierPhase carrier;

  /** For each element, in the orthonormal basis of the fields. */
  private final List<Vector> coefficients = new ArrayList<>();

  private final transient @Nullable PointNumbers numbers;
  private final transient Vector tabulated;

  /** One component, by its place among those of all variables, of the fields of all elements. */
  public FieldCoefficient(
      Mesh mesh, List<ElementField> fields, int component, PointNumbers numbers) {
    this.mesh = mesh;
    this.numbers = numbers;
    offset = fields.get(0).placement().offset();
    phase = fields.get(0).placement().phase();
    carrier = fields.get(0).formulation().carrier();
    tabulated = new Vector(numbers.size());
    int first = 0;
    for (ElementField field : fields) {
      Vector own = field.component(component);
      coefficients.add(own);
      QuadratureGrid grid = field.reference().grid();
      MatrixField values = values(field.reference().fields().get(0), own, grid);
      for (int q = 0; q < grid.size(); q++, first++) {
        tabulated.re()[first] = MatrixField.at(values.re(0, 0), q);
        tabulated.im()[first] = MatrixField.at(values.im(0, 0), q);
      }
    }
  }

  @Override
  public Complex at(Point point) {
    int number = numbers == null ? -1 : numbers.of(point);
    Complex envelope = number < 0 ? located(point) : tabulated.get(number);
    double angle = phase + carrier.at(point.z() - offset);
    return angle == 0 ? envelope : envelope.multiply(new Complex(0, -angle).exp());
  }

  private Complex located(Point point) {
    Location where =
        mesh.locate(point.atZ(point.z() - offset))
            .orElseThrow(() ->
                new BadInputException(
                    "a solution serves as a coefficient at "
                        + QuadraturePoints.describe(point)
                        + ", which lies outside its mesh"));
    Element element = mesh.elements().get(where.element());
    ReferenceCell cell = mesh.cells().reference(element);
    QuadratureGrid grid = QuadratureGrid.at(where.u(), where.v(), where.w()).on(cell);
    TensorProduct basis = TensorProduct.orthonormal(cell, mesh.dimension(), element.order()).get(0);
    return values(ShapeTable.of(basis, 0, 0, grid), coefficients.get(where.element()), grid)
        .at(0)
        .get(0);
  }

  private static MatrixField values(ShapeTable basis, Vector own, QuadratureGrid grid) {
    return ShapeTable.combine(List.of(basis), own, CellValues.MASKS, grid)
        .entry(basis.factors().get(0).jet(), 0);
  }
}
