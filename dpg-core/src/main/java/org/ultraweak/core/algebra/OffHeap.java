package org.ultraweak.core.algebra;

import java.lang.ref.Cleaner;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Pointer;

/**
 * Native work space, lent out for one call at a time. Reuse saves the page faults of fresh memory,
 * and plain malloc stays clear of JavaCPP's limits on memory that it manages.
 */
final class OffHeap {
  private static final Cleaner CLEANER = Cleaner.create();
  private static final long LARGEST_KEPT = 32L << 20; // in doubles

  private record Buffer(DoublePointer start, long capacity) {}

  private final Deque<Buffer> spare = new ConcurrentLinkedDeque<>();

  OffHeap() {
    Deque<Buffer> buffers = spare;
    CLEANER.register(this, () -> buffers.forEach(buffer -> Pointer.free(buffer.start)));
  }

  /** Room for so many real or complex numbers. */
  Lease lease(long entries, boolean real) {
    long doubles = entries * (real ? 1 : 2);
    Buffer buffer = spare.poll();
    if (buffer != null && buffer.capacity >= doubles) {
      return new Lease(buffer, real);
    }
    if (buffer != null) {
      Pointer.free(buffer.start);
    }
    Pointer memory = Pointer.malloc(doubles * Double.BYTES);
    if (memory == null || memory.isNull()) {
      throw new OutOfMemoryError("no native memory for " + doubles + " numbers");
    }
    return new Lease(new Buffer(new DoublePointer(memory), doubles), real);
  }

  /** Hands out consecutive parts of one buffer. */
  final class Lease implements AutoCloseable {
    private final Buffer buffer;
    private final boolean real;
    private long used;

    private Lease(Buffer buffer, boolean real) {
      this.buffer = buffer;
      this.real = real;
    }

    NativeMatrix take(int rows, int columns) {
      NativeMatrix block = new NativeMatrix(buffer.start, used, rows, columns, rows, real ? 1 : 2);
      used += (long) rows * columns * block.width;
      return block;
    }

    NativeMatrix copy(Matrix matrix) {
      NativeMatrix block = take(matrix.rows(), matrix.columns());
      block.write(matrix);
      return block;
    }

    @Override
    public void close() {
      if (buffer.capacity > LARGEST_KEPT) {
        Pointer.free(buffer.start);
      } else {
        spare.push(buffer);
      }
    }
  }

  /**
   * A matrix in LAPACK's layout: by columns, with real and imaginary parts interleaved.
   *
   * @param stride the entries from one column to the next
   * @param width the doubles in an entry
   */
  record NativeMatrix(
      DoublePointer base, long offset, int rows, int columns, int stride, int width) {
    boolean isReal() {
      return width == 1;
    }

    /** A view of so many rows and columns from the given entry on. */
    NativeMatrix part(int row, int column, int height, int count) {
      long moved = offset + ((long) column * stride + row) * width;
      return new NativeMatrix(base, moved, height, count, stride, width);
    }

    /** Moves the address: an untyped argument would count a position in bytes. */
    DoublePointer start() {
      return base.getPointer(offset);
    }

    void write(Matrix matrix) {
      double[] column = new double[rows * width];
      DoublePointer cursor = start();
      for (int j = 0; j < columns; j++) {
        double[] re = matrix.re(j);
        if (width == 1) {
          System.arraycopy(re, 0, column, 0, re.length);
          Arrays.fill(column, re.length, rows, 0);
        } else {
          Arrays.fill(column, 0);
          spread(re, column, 0);
          spread(matrix.im(j), column, 1);
        }
        cursor.position((long) j * stride * width).put(column, 0, column.length);
      }
    }

    /** The first rows, either whole or from the diagonal up. */
    Matrix read(int height, boolean upper) {
      Matrix matrix = new Matrix(height, columns);
      double[] column = new double[width == 1 ? 0 : 2 * height];
      DoublePointer cursor = start();
      for (int j = 0; j < columns; j++) {
        int n = upper ? Math.min(j + 1, height) : height;
        cursor.position((long) j * stride * width);
        if (width == 1) {
          cursor.get(matrix.re(j, n), 0, n);
        } else {
          cursor.get(column, 0, 2 * n);
          gather(column, 0, matrix.re(j, n));
          gather(column, 1, matrix.im(j, n));
        }
      }
      return matrix;
    }

    private static void spread(double[] part, double[] interleaved, int first) {
      for (int i = 0; i < part.length; i++) {
        interleaved[2 * i + first] = part[i];
      }
    }

    private static void gather(double[] interleaved, int first, double[] part) {
      for (int i = 0; i < part.length; i++) {
        part[i] = interleaved[2 * i + first];
      }
    }
  }
}
