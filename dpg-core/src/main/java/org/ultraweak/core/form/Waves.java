package org.ultraweak.core.form;

import java.io.Serializable;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.geometry.Point;

/**
 * Several fields of one system that are evaluated together, such as the modes of a boundary.
 *
 * @param count the number of fields
 * @param evaluator gives their values at a point
 */
public record Waves(int count, Evaluator evaluator) implements Serializable {
  /** No waves. */
  public static final Waves NONE = new Waves(0, point -> new Matrix(0, 0));

  /** Evaluates all the waves at once. It must be safe to call from several threads. */
  @FunctionalInterface
  public interface Evaluator extends Serializable {
    /** The values at a point, laid out as by {@link Waves#at}. */
    Matrix at(Point point);
  }

  /**
   * The values at a point: a column for each wave, and a row for each component of the system's
   * variables in turn.
   */
  public Matrix at(Point point) {
    return evaluator.at(point);
  }

  /**
   * The waves composed with a change of coordinates: their values at p are these waves' at
   * motion(p).
   */
  public Waves after(Coefficient.Motion motion) {
    return new Waves(count, point -> at(motion.apply(point)));
  }

  /** The waves with the given numbers. */
  public Waves select(int... numbers) {
    return new Waves(numbers.length, point -> Matrices.columns(at(point), numbers));
  }
}
