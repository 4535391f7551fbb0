package org.ultraweak.core.element;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.elimination.TrapezoidalFactor;
import org.ultraweak.core.form.Tensor;

/**
 * What an element keeps to make its load l anew, for other sources and boundary data.
 *
 * @param weight takes the source at the points to what multiplies the tests' jets
 * @param faces by their numbers, those whose condition replaces a trace
 */
public record ElementLoad(
    Rows rows, QuadraturePoints points, MatrixField weight, Map<Integer, FaceForm> faces) {
  /** The least-squares rows U⁻ᴴB, and all else that equal elements share. */
  public static final class Rows {
    private final Matrix matrix;
    private final Matrix adjoint;

    /** Uᴴ with its rows and columns in reverse order, since back substitution is the faster one. */
    private final TrapezoidalFactor reversed;

    private final List<ShapeTable> tests;
    private final List<List<ShapeTable>> onFaces;

    Rows(Matrix matrix, Matrix upper, RealScaling scaling, ReferenceElement reference) {
      this.matrix = matrix;
      adjoint = matrix.adjoint();
      reversed = reversedAdjoint(upper);
      tests = scaling.turn(reference.tests());
      onFaces = reference.faces().stream().map(face -> scaling.turn(face.tests())).toList();
    }

    /** U⁻ᴴB, where G = UᴴU. */
    public Matrix matrix() {
      return matrix;
    }

    public Matrix adjoint() {
      return adjoint;
    }
  }

  /** The part of l that comes from the data on one face. */
  public Vector ofData(int number, FaceForm face) {
    Vector load = new Vector(rows.matrix.rows());
    MatrixField jets = face.data().scaled(MatrixField.of(-1));
    ShapeTable.integrate(rows.onFaces.get(number), jets, face.face.grid(), load);
    return load;
  }

  /** U⁻ᴴl for a source, and for the part of l that the boundary data give. */
  public Vector rightSide(Tensor source, Vector fromData) {
    Vector load = fromData.slice(0, rows.matrix.rows());
    ShapeTable.integrate(rows.tests, weight.times(points.sample(source)), points.grid(), load);
    return reverse(rows.reversed.backward(reverse(load), new Vector(0)));
  }

  private static Vector reverse(Vector x) {
    int n = x.size();
    Vector reversed = new Vector(n);
    for (int k = 0; k < n; k++) {
      reversed.re()[n - 1 - k] = x.re()[k];
      reversed.im()[n - 1 - k] = x.im()[k];
    }
    return reversed;
  }

  private static TrapezoidalFactor reversedAdjoint(Matrix upper) {
    int n = upper.rows();
    boolean real = upper.isReal();
    Matrix reversed = new Matrix(n, n);
    for (int j = 0; j < n; j++) {
      int row = n - 1 - j;
      Arrays.setAll(reversed.re(j, j + 1), i -> upper.real(row, n - 1 - i));
      Arrays.setAll(reversed.im(j, real ? 0 : j + 1), i -> -upper.imaginary(row, n - 1 - i));
    }
    return new TrapezoidalFactor(reversed, n);
  }
}
