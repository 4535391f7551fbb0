package org.ultraweak.core.element;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.topology.ProductEntity;

/**
 * A solution on one element. Values come as a column of all components, with the carrier put back.
 *
 * @param coefficients in the order of the columns of {@link ElementForm#stiffness}
 */
public record ElementField(
    Formulation formulation,
    PlacedElement placement,
    ReferenceElement reference,
    Vector coefficients) {
  public SampledField fields(QuadratureGrid points) {
    QuadratureGrid grid = points.on(placement.cell());
    CellValues geometry = formulation.geometry(placement, grid);
    MatrixField map = formulation.fieldValues(placement, geometry);
    var blocks =
        grid.equals(reference.grid()) ? reference.fields() : reference.key().fieldBlocks(grid);
    MatrixField envelope = map.times(ShapeTable.combine(blocks, coefficients, map.columns(), grid));
    MatrixField carrier = geometry.points().demodulation(formulation.carrier()).adjoint();
    return new SampledField(
        grid,
        geometry.points(),
        envelope.scaled(carrier),
        geometry.volume(),
        new MatrixField(0, 1));
  }

  /**
   * The traces at points of a face.
   *
   * @param amplitudes of the condition's outgoing and then its incoming modes
   * @param load the weight of the condition's data
   */
  public SampledField traces(
      ProductEntity face,
      QuadratureGrid points,
      BoundaryCondition condition,
      Vector amplitudes,
      double load) {
    QuadratureGrid grid = points.on(placement.cell());
    var onFace =
        new ReferenceElement.Face(face, grid, List.of(), reference.key().traceBlocks(face, grid));
    FaceForm form = new FaceForm(formulation, placement, onFace, condition, 0);
    Vector own = coefficients.slice(reference.fieldCount(), coefficients.size());
    MatrixField jets =
        ShapeTable.combine(
            onFace.traces(), own, CellValues.MASKS * formulation.traces.size(), grid);
    MatrixField column = new MatrixField(amplitudes.size(), 1);
    for (int m = 0; m < amplitudes.size(); m++) {
      column.put(m, 0, MatrixField.complex(amplitudes.re()[m], amplitudes.im()[m]));
    }
    return new SampledField(
        grid,
        form.points(),
        form.value(jets, column, MatrixField.of(load)),
        form.area(),
        form.normal());
  }

  /** The coefficients of one Cartesian component of the envelope. */
  Vector component(int component) {
    MatrixField frame = formulation.frame(placement);
    int n = reference.fields().get(0).size();
    Vector sum = new Vector(n);
    for (int c = 0; c < frame.columns(); c++) {
      sum.add(
          new Complex(MatrixField.at(frame.re(component, c), 0)),
          coefficients.slice(c * n, (c + 1) * n));
    }
    return sum;
  }

  /** The L² mass matrix of one component's coefficients; all components share it. */
  public Matrix mass(Algebra algebra) {
    CellValues geometry = formulation.geometry(placement, reference.grid());
    MatrixField pick = CellValues.pick(geometry.top());
    var first = reference.fields().subList(0, 1);
    Matrix mass = new Matrix(first.get(0).size(), first.get(0).size());
    new SumFactorisation(reference.grid(), algebra, reference.integrals())
        .add(first, pick.adjoint().times(pick).scaled(geometry.volume()), first, mass);
    return mass;
  }
}
