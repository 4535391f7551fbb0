package org.ultraweak.core.element;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.ultraweak.core.algebra.Matrix;

/**
 * The integrals of pairs of a reference element's tables. With constant weights, as in a straight
 * element of one material, every matrix is a combination of them, so each is computed only once.
 */
final class TableIntegrals {
  /** Matrices are equal only to themselves, so the tables are found by their identity. */
  private final Map<Matrix, Map<Matrix, double[]>> integrals = new HashMap<>();

  TableIntegrals(List<ShapeTable> tables) {
    tables.forEach(table ->
        table.factors().forEach(f -> integrals.put(f.section(), new ConcurrentHashMap<>())));
  }

  /** The integrals of two tables. They are kept only if the reference element has both. */
  double[] of(Matrix rows, Matrix columns, Supplier<double[]> computation) {
    Map<Matrix, double[]> known = integrals.get(rows);
    if (known == null || !integrals.containsKey(columns)) {
      return computation.get();
    }
    double[] found = known.get(columns);
    return found != null ? found : known.computeIfAbsent(columns, key -> computation.get());
  }
}
