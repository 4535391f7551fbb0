package org.ultraweak.core.form;

import java.io.Serializable;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.geometry.Point;

/**
 * A complex function of position: a material, a source or boundary data. It must be safe to call
 * from several threads.
 *
 * <p>A plain lambda is assumed to vary along z, so a guide computes every layer anew. Use {@link
 * #of}, {@link #transverse} or {@link #byRegion} where they apply, and a guide computes equal
 * layers only once.
 *
 * <pre>{@code
 * Coefficient glass = Coefficient.of(2.25);
 * Coefficient graded = Coefficient.transverse(p -> new Complex(2.25 - 0.1 * p.x() * p.x()));
 * Coefficient eps = Coefficient.byRegion(Map.of("core", graded), glass);
 * Coefficient lens = p -> new Complex(1 + Math.exp(-p.z() * p.z()));
 * }</pre>
 */
@FunctionalInterface
public interface Coefficient extends Serializable {
  /** The constant 0. */
  Coefficient ZERO = of(0);

  /** The constant 1. */
  Coefficient ONE = of(1);

  /** What a coefficient depends on, from least to most. */
  enum Dependence {
    /** The same everywhere. */
    CONSTANT,
    /** A function of x, y and the region, but not of z. */
    TRANSVERSE,
    /** A function that may depend on z. */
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

  /** A serialisable real function of position. */
  interface Real extends ToDoubleFunction<Point>, Serializable {}

  /** The value at a point. */
  Complex at(Point point);

  /** What this function may depend on. A lambda gives {@link Dependence#GENERAL}. */
  default Dependence dependence() {
    return Dependence.GENERAL;
  }

  /**
   * Whether the value may change along x (0), y (1) or z (2). A function that overrides this to
   * rule out x or y lets a rectangular device be meshed with a single order along that axis.
   */
  default boolean variesAlong(int axis) {
    return axis == 2 ? dependence() == Dependence.GENERAL : dependence() != Dependence.CONSTANT;
  }

  /** A real constant. */
  static Coefficient of(double value) {
    return of(new Complex(value));
  }

  /** A complex constant. */
  static Coefficient of(Complex value) {
    return new DeclaredCoefficient(point -> value, Dependence.CONSTANT, Set.of());
  }

  /** A real function, such as {@code real(p -> Math.sin(p.x()))}. */
  static Coefficient real(Real function) {
    return point -> new Complex(function.applyAsDouble(point));
  }

  /** The same function, declared not to depend on z. The declaration is not checked. */
  static Coefficient transverse(Coefficient function) {
    return new DeclaredCoefficient(function, Dependence.TRANSVERSE, function.namedRegions());
  }

  /**
   * One function in each named region, and another everywhere else. If the mesh lacks one of the
   * regions, the solution warns.
   */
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

  /** The coefficient f(c), for this coefficient c and a function f of a complex number. */
  default Coefficient map(Unary function) {
    return DeclaredCoefficient.from(p -> function.apply(at(p)), this);
  }

  /**
   * The composition p → c(motion(p)), for this coefficient c. The x and y of the moved point must
   * not depend on z.
   */
  default Coefficient after(Motion motion) {
    return DeclaredCoefficient.from(p -> at(motion.apply(p)), this);
  }

  /**
   * The coefficient f(c, other), for this coefficient c and a function f of two complex numbers.
   */
  default Coefficient combine(Coefficient other, Binary function) {
    return DeclaredCoefficient.from(p -> function.apply(at(p), other.at(p)), this, other);
  }

  /** The pointwise sum. */
  default Coefficient plus(Coefficient other) {
    return isZero() ? other : other.isZero() ? this : SumOrProduct.of(this, other, false);
  }

  /** The pointwise product. */
  default Coefficient times(Coefficient other) {
    return isZero() || other.isZero() ? ZERO : SumOrProduct.of(this, other, true);
  }

  /** This coefficient times a constant. */
  default Coefficient times(Complex factor) {
    return times(of(factor));
  }
}
