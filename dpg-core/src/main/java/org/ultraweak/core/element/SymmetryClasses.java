package org.ultraweak.core.element;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;

/**
 * Sorts an element's tests and fields into classes that neither G nor B couples.
 *
 * <p>Legendre polynomials are even or odd, so each mirror symmetry of an element and its
 * coefficients halves the classes. A uniform box has eight, which together take about a tenth of
 * the arithmetic. They are found from the zeros of the matrices, whatever causes those.
 */
final class SymmetryClasses {
  /** Below this size, sorting an element costs as much as it saves. */
  private static final int FEWEST_TESTS = 200;

  /** An entry below this share of its scale is the rounding of a zero. */
  private static final double ZERO = 1e-13;

  /**
   * One class's problem.
   *
   * @param fields their rising numbers
   * @param gram the upper triangle of G on its tests
   * @param stiffness their rows of B, on its fields and on all columns after the fields
   */
  record SymmetryBlock(int[] fields, Matrix gram, Matrix stiffness) {
    /** U⁻ᴴB made triangular in the fields, unless Cholesky loses a pivot. */
    Optional<Matrix> rows(Algebra algebra) {
      return GramFactor.ofGram(gram, algebra)
          .map(upper -> algebra.triangularise(upper, stiffness, fields.length));
    }
  }

  /** For each test and then each field that is sorted so far, the first member of its class. */
  private final int[] first;

  private int sorted;
  private int classes;

  private SymmetryClasses(int size) {
    first = new int[size];
  }

  /** The classes, from the upper triangle of G and from B; none if there is only one. */
  static List<SymmetryBlock> parts(Matrix gram, Matrix stiffness, int fieldCount) {
    int n = gram.rows();
    if (n < FEWEST_TESTS) {
      return List.of();
    }
    SymmetryClasses symmetry = new SymmetryClasses(n + fieldCount);
    double[] scales = IntStream.range(0, n).mapToDouble(i -> Math.sqrt(gram.real(i, i))).toArray();
    for (int j = 0; j < n; j++) {
      symmetry.add(gram, j, ZERO * scales[j], scales);
    }
    Arrays.fill(scales, 1);
    for (int j = 0; j < fieldCount; j++) {
      symmetry.add(stiffness, j, ZERO * stiffness.columnNorm(j), scales);
    }
    Map<Integer, IntStream.Builder> members = new TreeMap<>();
    for (int k = 0; k < n + fieldCount && symmetry.classes > 1; k++) {
      members.computeIfAbsent(symmetry.first[k], key -> IntStream.builder()).add(k);
    }
    return members.values().stream()
        .map(all -> part(all.build().toArray(), gram, stiffness, fieldCount))
        .toList();
  }

  /** Sorts the next function, by the tests at which its column has more than noise. */
  private void add(Matrix matrix, int column, double noise, double[] scales) {
    int own = sorted++;
    first[own] = own;
    classes++;
    for (double[] part : List.of(matrix.re(column), matrix.im(column))) {
      for (int i = Math.min(own, part.length) - 1; i >= 0 && classes > 1; i--) {
        if (first[i] != first[own] && !(Math.abs(part[i]) <= noise * scales[i])) {
          merge(Math.min(first[i], first[own]), Math.max(first[i], first[own]));
        }
      }
    }
  }

  private void merge(int earlier, int later) {
    for (int k = later; k < sorted; k++) {
      first[k] = first[k] == later ? earlier : first[k];
    }
    classes--;
  }

  private static SymmetryBlock part(int[] members, Matrix gram, Matrix stiffness, int fieldCount) {
    int n = gram.rows();
    int[] tests = Arrays.stream(members).filter(k -> k < n).toArray();
    int[] fields = Arrays.stream(members).filter(k -> k >= n).map(k -> k - n).toArray();
    Matrix own = new Matrix(tests.length, tests.length);
    for (int j = 0; j < tests.length; j++) {
      Matrix column = Matrices.rows(Matrices.columns(gram, tests[j]), Arrays.copyOf(tests, j + 1));
      own.setColumn(j, column.re(0), column.im(0));
    }
    IntStream shared = IntStream.range(fieldCount, stiffness.columns());
    int[] columns = IntStream.concat(Arrays.stream(fields), shared).toArray();
    return new SymmetryBlock(
        fields, own, Matrices.rows(Matrices.columns(stiffness, columns), tests));
  }
}
