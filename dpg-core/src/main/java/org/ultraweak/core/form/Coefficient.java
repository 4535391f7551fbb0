package org.ultraweak.core.form;

import java.io.Serializable;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.geometry.Point;

/**
 * A complex function of position. A lambda is taken to vary along z; {@link #of} and {@link
 * #transverse} promise less, which lets a guide treat any number of layers as one.
 */
@FunctionalInterface
public interface Coefficient extends Serializable {
  Coefficient ZERO = of(0);
  Coefficient ONE = of(1);

  /** What a coefficient depends on, from least to most. */
  enum Dependence {
    CONSTANT,
    TRANSVERSE,
    GENERAL;

    /** The dependence of something built from both. */
    public Dependence and(Dependence other) {
      return compareTo(other) < 0 ? other : this;
    }
  }

  /** A serialisable function of one complex number. */
  interface Unary extends UnaryOperator<Complex>, Serializable {}

  /** A serialisable function of two complex numbers. */
  interface Binary extends BinaryOperator<Complex>, Serializable {}

  /** A serialisable change of coordinates. */
  interface Motion extends UnaryOperator<Point>, Serializable {}

  Complex at(Point point);

  default Dependence dependence() {
    return Dependence.GENERAL;
  }

  static Coefficient of(double value) {
    return of(new Complex(value));
  }

  static Coefficient of(Complex value) {
    return new DeclaredCoefficient(point -> value, Dependence.CONSTANT, Set.of());
  }

  /** A function that the caller promises does not depend on z. */
  static Coefficient transverse(Coefficient function) {
    return new DeclaredCoefficient(function, Dependence.TRANSVERSE, function.namedRegions());
  }

  /** One function in each named region, and another everywhere else. */
  static Coefficient byRegion(Map<String, Coefficient> regions, Coefficient elsewhere) {
    Map<String, Coefficient> copy = Map.copyOf(regions);
    Dependence dependence = elsewhere.dependence().and(Dependence.TRANSVERSE);
    Set<String> named = DeclaredCoefficient.union(elsewhere.namedRegions(), copy.keySet());
    for (Coefficient piece : copy.values()) {
      named = DeclaredCoefficient.union(named, piece.namedRegions());
      dependence = dependence.and(piece.dependence());
    }
    return new DeclaredCoefficient(
        p -> copy.getOrDefault(p.region(), elsewhere).at(p), dependence, named);
  }

  /**
   * The region names given to {@link #byRegion} for this coefficient or for those it is made of.
   */
  default Set<String> namedRegions() {
    return Set.of();
  }

  /** Whether this is the constant 0. */
  default boolean isZero() {
    return dependence() == Dependence.CONSTANT && at(new Point(0, 0, 0)).abs() == 0;
  }

  default Coefficient map(Unary function) {
    return DeclaredCoefficient.from(p -> function.apply(at(p)), this);
  }

  /** This function of a moved point, whose x and y must not depend on z. */
  default Coefficient after(Motion motion) {
    return DeclaredCoefficient.from(p -> at(motion.apply(p)), this);
  }

  default Coefficient combine(Coefficient other, Binary function) {
    return DeclaredCoefficient.from(p -> function.apply(at(p), other.at(p)), this, other);
  }

  default Coefficient plus(Coefficient other) {
    return isZero() ? other : other.isZero() ? this : combine(other, Complex::add);
  }

  default Coefficient times(Coefficient other) {
    return isZero() || other.isZero() ? ZERO : combine(other, Complex::multiply);
  }

  default Coefficient times(Complex factor) {
    return times(of(factor));
  }
}
