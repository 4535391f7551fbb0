package org.ultraweak.scattering.discrete;

import static org.ultraweak.core.form.Derivatives.curl;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Expression;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.form.Variable;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.Maxwell;
import org.ultraweak.scattering.wave.Fields;

/**
 * Maxwell's equations for fields that vary along z as e^{-iγz}, as a system in the plane. Its six
 * components come in the order of {@link Fields}, like those of {@link Maxwell}.
 */
public final class ConicalMaxwell {
  /** A vector in space, as its part in the plane and its z component. */
  private record Split(Variable plane, Variable z) {
    /** Rows 0 and 1, or else row 2, of a matrix applied to this vector. */
    Expression times(Tensor matrix, boolean inPlane) {
      int rows = inPlane ? 2 : 1;
      int first = inPlane ? 0 : 2;
      return plane
          .times(Tensor.of(rows, 2, (i, j) -> matrix.get(first + i, j)))
          .plus(z.times(Tensor.of(rows, 1, (i, j) -> matrix.get(first + i, 2))));
    }

    Expression curlAlong(double gamma, boolean inPlane) {
      Tensor zCross = Tensor.of(2, 2, (i, j) -> Coefficient.of(i - j));
      return inPlane ? curl(z).plus(plane.times(new Complex(0, -gamma), zCross)) : curl(plane);
    }

    /** This vector's trace is the factor times n × other. */
    BoundaryCondition from(Split other, Complex factor) {
      Coefficient c = Coefficient.of(factor);
      return BoundaryCondition.replace(plane, Trace.of(other.z).crossNormal().times(c))
          .and(BoundaryCondition.replace(z, Trace.of(other.plane).crossNormal().times(c)));
    }
  }

  private static final List<Variable> VARIABLES = declared().variables();
  private static final Split E = new Split(VARIABLES.get(0), VARIABLES.get(1));
  private static final Split H = new Split(VARIABLES.get(2), VARIABLES.get(3));

  private ConicalMaxwell() {}

  /** The system with the currents J and M of {@link Maxwell}, each of three components or none. */
  public static FirstOrderSystem system(
      double omega,
      double gamma,
      Material material,
      Coefficient[] electric,
      Coefficient[] magnetic) {
    Complex iOmega = new Complex(0, omega);
    FirstOrderSystem system = declared();
    for (boolean inPlane : new boolean[] {true, false}) {
      Expression d = E.times(material.eps(), inPlane).plus(H.times(material.xi(), inPlane));
      Expression b = H.times(material.mu(), inPlane).plus(E.times(material.zeta(), inPlane));
      system.equation(H.curlAlong(gamma, inPlane).minus(d.times(iOmega)), part(electric, inPlane));
      system.equation(
          E.curlAlong(gamma, inPlane).plus(b.times(iOmega)).times(-1), part(magnetic, inPlane));
    }
    return system;
  }

  /**
   * E_t = Z n × H with n into the field, in the plane or in space. It is solved for E or for H,
   * whichever gives the smaller factor. It is imposed by substitution, so that an incident wave can
   * enter as its data.
   */
  public static BoundaryCondition impedance(int dimension, Complex z) {
    if (z.abs() >= 1) {
      return dimension == 2
          ? H.from(E, z.reciprocal())
          : Maxwell.admittance(Coefficient.of(z.reciprocal()));
    }
    return dimension == 2
        ? E.from(H, z.negate())
        : BoundaryCondition.replace(
            Maxwell.E, Trace.of(Maxwell.H).crossNormal().times(Coefficient.of(z.negate())));
  }

  /** The impedance, which is refused if it amplifies. */
  public static Complex passive(Complex z) {
    if (!(z.getReal() >= 0) || z.isInfinite() || z.isNaN()) {
      throw new BadInputException(
          "an impedance with a negative real part amplifies; give one with a real part of 0 or more");
    }
    return z;
  }

  /** The graph norm with β well below the operator's lower bound on a domain of this size. */
  public static TestNorm norm(double omega, double size) {
    return TestNorm.graph(Math.pow(0.03 * Math.min(omega, 1 / size), 2));
  }

  /** A column for each field. */
  public static Matrix columns(List<Fields> fields) {
    Matrix matrix = new Matrix(6, fields.size());
    for (int j = 0; j < fields.size(); j++) {
      for (int i = 5; i >= 0; i--) {
        matrix.add(i, j, fields.get(j).get(i));
      }
    }
    return matrix;
  }

  private static Coefficient[] part(Coefficient[] current, boolean inPlane) {
    return current.length == 0
        ? current
        : Arrays.copyOfRange(current, inPlane ? 0 : 2, inPlane ? 2 : 3);
  }

  private static FirstOrderSystem declared() {
    FirstOrderSystem system = FirstOrderSystem.inDimension(2);
    for (String name : List.of("E", "H")) {
      system.vector(name + "t");
      system.scalar(name + "z");
    }
    return system;
  }
}
