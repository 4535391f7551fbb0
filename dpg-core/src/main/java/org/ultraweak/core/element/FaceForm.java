package org.ultraweak.core.element;

import java.util.List;
import java.util.Optional;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.form.Variable;

/**
 * The integrand ⟨Σ n_d D_d û, v⟩ on one face, with û replaced by Tû + Σ c (φ − Tφ) + g as its
 * condition says. Each matrix is a weight between jets, and includes the element of area.
 */
public final class FaceForm {
  private static final double ROUNDING = 1e-14;

  /** Two samples of an impedance or of waves are the same within this share. */
  private static final double SAME = 1e-12;

  final ReferenceElement.Face face;

  /** The number of the first of this face's amplitudes among the element's. */
  final int firstAmplitude;

  private final Formulation formulation;
  private final BoundaryCondition condition;
  private final CellValues geometry;
  private final MatrixField area;
  private final MatrixField normal;
  private final MatrixField flux;
  private final MatrixField tested;

  /** [T g]. */
  private final MatrixField substitution;

  /** û − g for the variables whose traces are given, on the columns of [T g]. */
  private final MatrixField misfit;

  /** The outgoing and then the incoming modes φ. */
  private final MatrixField modes;

  FaceForm(
      Formulation formulation,
      PlacedElement placement,
      ReferenceElement.Face face,
      BoundaryCondition condition,
      int firstAmplitude) {
    this.formulation = formulation;
    this.face = face;
    this.condition = condition;
    this.firstAmplitude = firstAmplitude;
    geometry = formulation.geometry(placement, face.grid());
    QuadraturePoints points = geometry.points();
    MatrixField vector = geometry.areaVector(face.entity());
    area = vector.adjoint().times(vector).power(0.5);
    normal = vector.scaled(area.power(-1));
    flux = formulation.operator.flux(normal, points);
    tested = geometry.values(formulation.tests, flux.rows()).adjoint().times(flux).scaled(area);
    substitution = substitution(condition);
    misfit = essentialMisfit(condition);
    modes = modes(condition);
  }

  private FaceForm(FaceForm same, BoundaryCondition condition) {
    this.condition = condition;
    formulation = same.formulation;
    face = same.face;
    firstAmplitude = same.firstAmplitude;
    geometry = same.geometry;
    area = same.area;
    normal = same.normal;
    flux = same.flux;
    tested = same.tested;
    substitution = substitution(condition);
    misfit = essentialMisfit(condition);
    modes = modes(condition);
  }

  /**
   * This face under a condition of the same kind, unless that has another impedance or other waves.
   */
  public Optional<FaceForm> withDataOf(BoundaryCondition other) {
    FaceForm changed = new FaceForm(this, other);
    boolean same = agree(impedance(), changed.impedance()) && agree(modes, changed.modes);
    return same ? Optional.of(changed) : Optional.empty();
  }

  /** Whether data enter the boundary integral. Essential data do not. */
  public boolean hasLoad() {
    return substitution.block(0, flux.columns(), flux.columns(), 1).length() > 0;
  }

  /** The right side of the rows of {@link ElementForm#misfit}, which is minus their last column. */
  public Vector essentialData() {
    int n = flux.columns();
    int count = face.grid().size();
    MatrixField data =
        seen()
            .times(misfit.block(0, n, n, 1))
            .scaled(geometry.points().demodulation(formulation.carrier()));
    Vector samples = new Vector(data.rows() * count);
    for (int k = 0; k < samples.size(); k++) {
      double root =
          Math.sqrt(face.grid().weight(k % count) * MatrixField.at(area.re(0, 0), k % count));
      samples.re()[k] = -root * MatrixField.at(data.re(k / count, 0), k % count);
      samples.im()[k] = -root * MatrixField.at(data.im(k / count, 0), k % count);
    }
    return samples;
  }

  boolean replaces() {
    return !condition.replacements().isEmpty();
  }

  /** Between tests and traces. */
  MatrixField traces() {
    return tested.times(substitutedTraces());
  }

  /** Between tests and the amplitudes c. */
  MatrixField amplitudes() {
    return tested.times(modes.plus(-1, impedance().times(modes)));
  }

  /** Between tests and the data g. */
  MatrixField data() {
    MatrixField given = substitution.block(0, flux.columns(), flux.columns(), 1);
    return tested.times(given.scaled(geometry.points().demodulation(formulation.carrier())));
  }

  /**
   * The part of û − g that the boundary sees, from the jets of the traces and then the number 1.
   */
  MatrixField misfit() {
    int n = flux.columns();
    MatrixField values = traceValues();
    MatrixField both = new MatrixField(n + 1, values.columns() + 1).put(0, 0, values);
    both.put(n, values.columns(), geometry.points().demodulation(formulation.carrier()));
    return seen().times(misfit).times(both).scaled(area.power(0.5));
  }

  /** Tû from the jets of the traces. */
  MatrixField substitutedTraces() {
    return impedance().times(traceValues());
  }

  /** −Tφ. */
  MatrixField substitutedModes() {
    return impedance().times(modes).scaled(MatrixField.of(-1));
  }

  /** The part of each outgoing mode that the boundary sees, as a functional on traces. */
  MatrixField moments() {
    return flux.times(outgoing()).adjoint().times(flux).scaled(area);
  }

  MatrixField outgoing() {
    return modes.block(0, 0, modes.rows(), condition.outgoing().count());
  }

  /** The whole trace from the jets of the traces, the amplitudes and the weight of the data. */
  MatrixField value(MatrixField jets, MatrixField amplitudes, MatrixField dataWeight) {
    MatrixField envelope =
        substitutedTraces().times(jets).plus(modes.plus(substitutedModes()).times(amplitudes));
    MatrixField given = substitution.block(0, flux.columns(), flux.columns(), 1).scaled(dataWeight);
    return envelope
        .scaled(geometry.points().demodulation(formulation.carrier()).adjoint())
        .plus(given);
  }

  int modeCount() {
    return modes.columns();
  }

  QuadraturePoints points() {
    return geometry.points();
  }

  MatrixField area() {
    return area;
  }

  MatrixField normal() {
    return normal;
  }

  private MatrixField substitution(BoundaryCondition stated) {
    int n = flux.columns();
    MatrixField rows = new MatrixField(n, n + 1).put(0, 0, MatrixField.identity(n));
    stated
        .replacements()
        .forEach((variable, value) -> {
          if (!stated.isEssential(variable)) {
            rows.put(variable.offset(), 0, withoutUnseen(variable, sample(value, n)));
          }
        });
    return rows;
  }

  private MatrixField essentialMisfit(BoundaryCondition stated) {
    int n = flux.columns();
    MatrixField rows = new MatrixField(n, n + 1);
    stated
        .replacements()
        .forEach((variable, value) -> {
          if (stated.isEssential(variable)) {
            rows.put(
                variable.offset(), 0, sample(Trace.of(variable), n).plus(-1, sample(value, n)));
          }
        });
    return rows;
  }

  private MatrixField modes(BoundaryCondition stated) {
    int n = flux.columns();
    int outgoing = stated.outgoing().count();
    return new MatrixField(n, outgoing + stated.incoming().count())
        .put(0, 0, points().sample(stated.outgoing(), n))
        .put(0, outgoing, points().sample(stated.incoming(), n));
  }

  /** Entry by entry, since an impedance may be tiny beside the ones of the identity. */
  private static boolean agree(MatrixField a, MatrixField b) {
    double[][] differences = a.plus(-1, b).parts();
    for (int k = 0; k < differences.length; k++) {
      for (int q = 0; q < differences[k].length; q++) {
        if (Math.abs(differences[k][q]) > SAME * Math.abs(MatrixField.at(a.parts()[k], q))) {
          return false;
        }
      }
    }
    return true;
  }

  /** The flux, weighted so that its norm does not depend on the axes. */
  private MatrixField seen() {
    return Formulation.frobenius(formulation.tests, -0.5, flux);
  }

  private MatrixField traceValues() {
    return geometry.traces(formulation.traces, flux.columns(), face.entity(), normal);
  }

  /**
   * Clears the columns of a variable's own trace that the flux sees only by rounding, as it does
   * the tangential part under a divergence. An unknown could grow until that error undid the
   * condition.
   */
  private MatrixField withoutUnseen(Variable variable, MatrixField rows) {
    MatrixField own = rows.block(0, variable.offset(), variable.size(), variable.size());
    MatrixField seen = flux.block(0, variable.offset(), flux.rows(), variable.size());
    return seen.times(own).largest() > ROUNDING * seen.largest() * own.largest()
        ? rows
        : rows.put(0, variable.offset(), new MatrixField(variable.size(), variable.size()));
  }

  private MatrixField impedance() {
    return substitution.block(0, 0, flux.columns(), flux.columns());
  }

  /** A value's rows of [T g]. */
  private MatrixField sample(Trace value, int n) {
    MatrixField rows = new MatrixField(value.size(), n + 1);
    for (Trace.Summand summand : value.summands()) {
      int size = summand.variable() == null ? 1 : summand.variable().size();
      int column = summand.variable() == null ? n : summand.variable().offset();
      MatrixField product = new MatrixField(size, n + 1).put(0, column, MatrixField.identity(size));
      for (Trace.Factor factor : summand.factors()) {
        List<Tensor> parts = factor.parts();
        MatrixField matrix =
            parts.size() == 1
                ? points().sample(parts.get(0))
                : DifferentialOperator.contract(parts, normal, points());
        product = matrix.times(product);
      }
      rows = rows.plus(product);
    }
    return rows;
  }
}
