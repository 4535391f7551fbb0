package org.ultraweak.core.element;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.form.Constraint;
import org.ultraweak.core.form.Expression;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Term;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.form.TraceSpace;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.topology.ReferenceCell;
import org.ultraweak.core.topology.Topology;

/**
 * The ultraweak form of a system, Σ_K (u, A*v)_K + ⟨Σ n_d D_d û, v⟩_∂K = (f, v), with the spaces
 * that follow from it.
 */
public final class Formulation {
  final TestNorm norm;
  final DifferentialOperator operator;
  final DifferentialOperator adjoint;
  final DifferentialOperator normTerms;
  final Tensor source;
  final List<VariableSlot> tests;
  final List<VariableSlot> traces;

  /** An L² slot for each component. */
  final List<VariableSlot> fields;

  private final List<Constraint> constraints;
  private final int enrichment;
  private final Tensor deformation;
  private final CarrierPhase carrier;

  /**
   * Derives the spaces.
   *
   * @param deformation the derivative of space by the mesh's coordinates
   * @param carrier the φ of the ansatz u = ũ e^{−iφ}, with z from the mesh's origin
   */
  public Formulation(
      FirstOrderSystem system,
      TestNorm norm,
      int enrichment,
      Tensor deformation,
      CarrierPhase carrier) {
    if (enrichment < 1) {
      throw new BadInputException(
          "the enrichment must be at least 1, or tests are too few for the unknowns");
    }
    this.norm = norm;
    this.enrichment = enrichment;
    this.deformation = deformation;
    this.carrier = carrier;
    source = system.source();
    constraints = system.constraints();
    if (source.rows() < system.components() || source.rows() == 0) {
      throw new BadInputException(
          "the system has "
              + system.components()
              + " unknown components but only "
              + source.rows()
              + " equations");
    }
    operator = DifferentialOperator.of(system.equations(), system.components(), system.dimension());
    adjoint = DifferentialOperator.of(system.adjoint(), source.rows(), system.dimension());
    normTerms = DifferentialOperator.of(norm.terms(), source.rows(), system.dimension());
    List<Expression> onTests = new ArrayList<>(system.adjoint());
    onTests.addAll(norm.terms());
    tests = VariableSlot.of(system.tests(), test -> testSpace(test, onTests));
    traces =
        VariableSlot.of(system.variables(), system::traceSpace).stream()
            .filter(slot -> slot.space() != SobolevSpace.L2)
            .toList();
    fields = VariableSlot.of(system.variables(), variable -> TraceSpace.NONE);
  }

  public List<VariableSlot> traces() {
    return traces;
  }

  /** Whether the system has an unknown with the place and the size of this variable. */
  public boolean hasField(Variable variable) {
    return !variable.isTest()
        && fields.stream()
            .map(VariableSlot::variable)
            .anyMatch(own -> own.offset() == variable.offset() && own.size() == variable.size());
  }

  public List<Constraint> constraints() {
    return constraints;
  }

  /**
   * The vector c for which cᴴx is the integral of a scalar over an element, where x holds its
   * fields.
   */
  public Vector integral(Expression scalar, ReferenceElement reference, CellValues geometry) {
    Tensor factors =
        DifferentialOperator.factor(List.of(scalar), fields.size(), Term.NO_DERIVATIVE);
    MatrixField row =
        geometry
            .points()
            .sample(factors)
            .times(fieldValues(geometry.points().placement(), geometry));
    Vector c = new Vector(reference.fieldCount());
    ShapeTable.integrate(
        reference.fields(), row.scaled(geometry.volume()).adjoint(), reference.grid(), c);
    return c;
  }

  public CarrierPhase carrier() {
    return carrier;
  }

  public boolean hasSource() {
    return !source.isZero();
  }

  public Tensor deformation() {
    return deformation;
  }

  public boolean variesAlongZ() {
    return Stream.of(operator.tensors(), normTerms.tensors(), Stream.of(source, deformation))
        .flatMap(tensors -> tensors)
        .anyMatch(tensor -> tensor.dependence() == Dependence.GENERAL);
  }

  /** Σ n_d D_d at the points. */
  public MatrixField flux(MatrixField normal, QuadraturePoints points) {
    return operator.flux(normal, points);
  }

  /**
   * The C of the balance ½ ∮ (n·D u, u) + Re (Cu, u) = Re (f, u), and f, side by side at the
   * points. Where D varies, this C holds its derivatives too.
   */
  public MatrixField lowerOrder(QuadraturePoints points) {
    MatrixField both = new MatrixField(source.rows(), fields.size() + 1);
    if (operator.hasConstantDerivatives()) {
      both.put(0, 0, points.sampleForIntegration(operator.zeroth()));
    } else {
      CellValues geometry = geometry(points.placement(), points.grid());
      both.put(
          0,
          0,
          operator.lowerOrder(geometry).plus(-0.5, geometry.divergence(operator.derivatives())));
    }
    return both.put(0, fields.size(), points.sample(source));
  }

  public ReferenceElement.Signature key(PlacedElement placement) {
    return new ReferenceElement.Signature(
        placement.cell(),
        placement.element().order(),
        enrichment,
        fields.size(),
        tests.stream().map(VariableSlot::form).toList(),
        traces.stream().map(VariableSlot::form).toList());
  }

  public CellValues geometry(PlacedElement placement, QuadratureGrid grid) {
    return new CellValues(placement, grid, deformation).requirePositive();
  }

  /** The operators whose squared L² norms add up to the test norm, given A* on the jets. */
  List<MatrixField> normRows(List<MatrixField> jets, MatrixField adjointRows, CellValues geometry) {
    List<MatrixField> rows = new ArrayList<>();
    rows.add(frobenius(tests, 0.5, jets.get(0)).scaled(MatrixField.of(Math.sqrt(norm.beta2()))));
    if (norm.kind() != TestNorm.Kind.L2) {
      rows.add(
          norm.kind() == TestNorm.Kind.GRAPH
              ? frobenius(fields, -0.5, adjointRows)
              : geometry.exteriorDerivatives(tests));
    }
    if (!norm.terms().isEmpty()) {
      rows.add(normTerms.applyTo(jets, geometry));
    }
    return rows;
  }

  /** The fields' components from their jets. */
  MatrixField fieldValues(PlacedElement placement, CellValues geometry) {
    return frame(placement).times(geometry.values(fields, fields.size()));
  }

  /**
   * The constant matrix that gives the fields' components from the stored ones. Vectors are stored
   * in a frame that turns with the cell, so that rotated elements of an isotropic system have the
   * same matrices.
   */
  MatrixField frame(PlacedElement placement) {
    MatrixField frame = MatrixField.identity(fields.size());
    MatrixField axes = axes(placement);
    for (VariableSlot slot : fields) {
      Variable variable = slot.variable();
      if (variable.size() == variable.dimension()) {
        frame.put(variable.offset(), variable.offset(), axes);
      }
    }
    return frobenius(fields, -0.5, frame);
  }

  /** Orthonormal axes at the element's centre: along u, and then in the plane of u and v. */
  private static MatrixField axes(PlacedElement placement) {
    ReferenceCell cell = placement.cell();
    int n = cell.dimension();
    if (cell.across().dimension() < 2) {
      return MatrixField.identity(n);
    }
    double[] m = new double[12];
    placement
        .topology()
        .evaluate(placement.element(), cell.centre(0), cell.centre(1), cell.centre(2), m);
    Vector3D first = new Vector3D(m[3], m[6], m[9]).normalize();
    Vector3D third =
        placement.topology() instanceof Topology
            ? Vector3D.PLUS_K
            : first.crossProduct(new Vector3D(m[4], m[7], m[10])).normalize();
    double[][] columns = {first.toArray(), third.crossProduct(first).toArray(), third.toArray()};
    MatrixField axes = new MatrixField(n, n);
    for (int k = 0; k < n * n; k++) {
      axes.put(k / n, k % n, MatrixField.of(columns[k % n][k / n]));
    }
    return axes;
  }

  /** No space of forms holds the symmetric tensors of H(div), so their components are put in H¹. */
  private static TraceSpace testSpace(Variable test, List<Expression> expressions) {
    TraceSpace space = TraceSpace.of(test, expressions);
    return test.isSymmetricTensor() && space != TraceSpace.NONE ? TraceSpace.H1 : space;
  }

  /**
   * The rows, with those off the diagonal of a symmetric tensor multiplied by a power of 2. Each
   * stands for two entries, and a norm that counts both does not depend on the axes.
   */
  static MatrixField frobenius(List<VariableSlot> slots, double power, MatrixField rows) {
    MatrixField weighted = rows.block(0, 0, rows.rows(), rows.columns());
    for (VariableSlot slot : slots) {
      if (slot.variable().isSymmetricTensor() && slot.part() >= slot.variable().dimension()) {
        MatrixField row = rows.block(slot.row(), 0, 1, rows.columns());
        weighted.put(slot.row(), 0, row.scaled(MatrixField.of(Math.pow(2, power))));
      }
    }
    return weighted;
  }
}
