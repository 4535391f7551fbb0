package org.ultraweak.core.element;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.form.Variable;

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

  private final int enrichment;
  private final Tensor deformation;
  private final double carrier;

  /**
   * Derives the spaces.
   *
   * @param deformation the derivative of space by the mesh's coordinates
   * @param carrier the k of the ansatz u = ũ e^{−ikz}
   */
  public Formulation(
      FirstOrderSystem system, TestNorm norm, int enrichment, Tensor deformation, double carrier) {
    if (enrichment < 1) {
      throw new BadInputException(
          "the enrichment must be at least 1, or tests are too few for the unknowns");
    }
    this.norm = norm;
    this.enrichment = enrichment;
    this.deformation = deformation;
    this.carrier = carrier;
    source = system.source();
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
    tests = VariableSlot.of(system.tests(), List.of(adjoint, normTerms));
    traces =
        VariableSlot.of(system.variables(), List.of(operator)).stream()
            .filter(slot -> slot.space() != SobolevSpace.L2)
            .toList();
    fields = VariableSlot.of(system.variables(), List.of());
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

  public double carrier() {
    return carrier;
  }

  public boolean hasSource() {
    return !source.isZero();
  }

  public Tensor deformation() {
    return deformation;
  }

  public boolean variesAlongZ() {
    return Stream.of(operator.zeroth(), normTerms.zeroth(), source, deformation)
        .anyMatch(tensor -> tensor.dependence() == Dependence.GENERAL);
  }

  /** Σ n_d D_d at the points. */
  public MatrixField flux(MatrixField normal, QuadraturePoints points) {
    return operator.flux(normal, points);
  }

  /** C and f at the points, side by side. */
  public MatrixField lowerOrder(QuadraturePoints points) {
    MatrixField both = new MatrixField(source.rows(), fields.size() + 1);
    return both.put(0, 0, points.sample(operator.zeroth()))
        .put(0, fields.size(), points.sample(source));
  }

  public ReferenceElement.Signature key(PlacedElement placement) {
    return new ReferenceElement.Signature(
        placement.cell(),
        placement.axis(),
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
    rows.add(jets.get(0).scaled(MatrixField.of(Math.sqrt(norm.beta2()))));
    if (norm.kind() != TestNorm.Kind.L2) {
      rows.add(
          norm.kind() == TestNorm.Kind.GRAPH ? adjointRows : geometry.exteriorDerivatives(tests));
    }
    if (!norm.terms().isEmpty()) {
      rows.add(normTerms.applyTo(jets, geometry.points()));
    }
    return rows;
  }

  /**
   * The fields' components from their jets. Vectors are stored in a frame that turns with the cell,
   * so that rotated elements of an isotropic system have the same matrices.
   */
  MatrixField fieldValues(PlacedElement placement, CellValues geometry) {
    MatrixField frame = MatrixField.identity(fields.size());
    if (placement.cell().dimension() == 2) {
      double[] map = new double[6];
      double centre = placement.cell().centre();
      placement.topology().section().evaluate(placement.element().cell(), centre, centre, map);
      double cos = map[2] / Math.hypot(map[2], map[4]);
      double sin = map[4] / Math.hypot(map[2], map[4]);
      for (VariableSlot slot : fields) {
        Variable variable = slot.variable();
        int x = variable.offset();
        if (variable.size() > 1) {
          frame.put(x, x, MatrixField.of(cos)).put(x, x + 1, MatrixField.of(-sin));
          frame.put(x + 1, x, MatrixField.of(sin)).put(x + 1, x + 1, MatrixField.of(cos));
        }
      }
    }
    return frame.times(geometry.values(fields, fields.size()));
  }
}
