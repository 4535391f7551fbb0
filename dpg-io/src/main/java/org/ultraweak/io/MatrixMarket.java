package org.ultraweak.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.solve.LinearSystem;
import org.ultraweak.io.text.AtomicFiles;

/**
 * Writes matrices and vectors in the Matrix Market exchange format of NIST, which SciPy, Julia and
 * PETSc read. Numbers keep all their digits. A file's field is {@code real} if every imaginary part
 * is zero, and otherwise {@code complex}. Each file is written whole or not at all.
 *
 * <pre>{@code
 * Acoustics air = new Acoustics(2, 2);
 * Mesh square = Mesh.of(Sections.rectangle(1, 1, 2, 2), 2);
 * Problem problem = Problem.of(air.system(Coefficient.ONE), square, Boundaries.everywhere(air.hard()));
 * LinearSystem linear = problem.linearSystem();
 * MatrixMarket.write(Path.of("matrix.mtx"), linear);
 * MatrixMarket.write(Path.of("load.mtx"), linear.load());
 * MatrixMarket.write(Path.of("gram.mtx"), problem.optimalTests(0).gram());
 * }</pre>
 */
public final class MatrixMarket {
  private MatrixMarket() {}

  /** Writes the lower triangle of a system's matrix by coordinates, as symmetric or Hermitian. */
  public static void write(Path file, LinearSystem system) {
    int n = system.size();
    int[] starts = system.rowStarts();
    int[] columns = system.columns();
    Vector entries = system.entries();
    boolean real = isZero(entries.im());
    // The pattern is symmetric and holds the whole diagonal.
    long count = ((long) columns.length + n) / 2;
    AtomicFiles.write(
        file,
        out -> {
          line(
              out,
              "%%MatrixMarket matrix coordinate "
                  + (real ? "real symmetric" : "complex hermitian"));
          line(out, n + " " + n + " " + count);
          for (int row = 0; row < n; row++) {
            for (int k = starts[row]; k < starts[row + 1] && columns[k] <= row; k++) {
              line(out, (row + 1) + " " + (columns[k] + 1) + " " + number(entries.get(k), real));
            }
          }
        });
  }

  /** Writes a dense matrix as an array, column by column. */
  public static void write(Path file, Matrix matrix) {
    boolean real = IntStream.range(0, matrix.columns()).allMatch(j -> isZero(matrix.im(j)));
    AtomicFiles.write(
        file,
        out -> {
          line(out, "%%MatrixMarket matrix array " + (real ? "real" : "complex") + " general");
          line(out, matrix.rows() + " " + matrix.columns());
          for (int j = 0; j < matrix.columns(); j++) {
            for (int i = 0; i < matrix.rows(); i++) {
              line(out, number(matrix.get(i, j), real));
            }
          }
        });
  }

  /** Writes a vector as an array of one column. */
  public static void write(Path file, Vector vector) {
    write(file, Matrices.of(vector.size(), List.of(vector)));
  }

  private static boolean isZero(double[] values) {
    return Arrays.stream(values).allMatch(value -> value == 0);
  }

  private static String number(Complex value, boolean real) {
    return real ? Double.toString(value.getReal()) : value.getReal() + " " + value.getImaginary();
  }

  private static void line(OutputStream out, String text) throws IOException {
    out.write((text + "\n").getBytes(StandardCharsets.US_ASCII));
  }
}
