package org.ultraweak.core.form;

import java.io.Serializable;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.geometry.Point;

/** Several fields of one system that are evaluated together, such as the modes of a boundary. */
public record Waves(int count, Evaluator evaluator) implements Serializable {
  public static final Waves NONE = new Waves(0, point -> new Matrix(0, 0));

  /** Must be safe to call from several threads. */
  @FunctionalInterface
  public interface Evaluator extends Serializable {
    Matrix at(Point point);
  }

  /** A column for each wave, with a row for each component of the system's variables in turn. */
  public Matrix at(Point point) {
    return evaluator.at(point);
  }

  /** The waves as functions of a moved point. */
  public Waves after(Coefficient.Motion motion) {
    return new Waves(count, point -> at(motion.apply(point)));
  }

  /** The waves with the given numbers. */
  public Waves select(int... numbers) {
    return new Waves(numbers.length, point -> Matrices.columns(at(point), numbers));
  }
}
