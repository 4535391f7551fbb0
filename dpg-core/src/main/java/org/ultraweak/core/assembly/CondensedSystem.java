package org.ultraweak.core.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.elimination.Embedding;
import org.ultraweak.core.elimination.PlacedPiece;

/**
 * The normal equations Sx = g of an assembly on the unknowns that are not given, in compressed
 * rows. Each piece with the rows R and the embedding E adds (RE)ᴴRE to S.
 */
public final class CondensedSystem {
  private final Assembly assembly;
  private final List<PlacedPiece> parts;

  /** For each of the assembly's unknowns its row, or −1. */
  private final int[] rowOf;

  /** The given unknowns, all 1, among zeros. */
  private final Vector given;

  private final int[] starts;
  private final int[] columns;
  private final Vector entries;
  private final Vector load;

  public CondensedSystem(Assembly assembly) {
    this.assembly = assembly;
    parts = assembly.allParts();
    given = new Vector(assembly.numbering().load() + 1);
    Arrays.stream(assembly.numbering().given()).forEach(unknown -> given.re()[unknown] = 1);
    int[] free =
        parts.stream()
            .flatMapToInt(part -> Arrays.stream(part.embedding().target()))
            .filter(unknown -> given.re()[unknown] == 0)
            .distinct()
            .sorted()
            .toArray();
    rowOf = new int[given.size()];
    Arrays.fill(rowOf, -1);
    IntStream.range(0, free.length).forEach(row -> rowOf[free[row]] = row);

    List<int[]> pattern = pattern(free.length);
    starts = new int[free.length + 1];
    for (int row = 0; row < free.length; row++) {
      starts[row + 1] = Math.addExact(starts[row], pattern.get(row).length);
    }
    columns = pattern.stream().flatMapToInt(Arrays::stream).toArray();
    entries = new Vector(columns.length);
    load = new Vector(free.length);
    for (int p = 0; p < parts.size(); p++) {
      add(parts.get(p), rowsOf(p));
    }
  }

  public int[] starts() {
    return starts;
  }

  public int[] columns() {
    return columns;
  }

  public Vector entries() {
    return entries;
  }

  public Vector load() {
    return load;
  }

  /** The rising rows that a part adds to. The elements are the first parts. */
  public int[] rowsOf(int part) {
    return Arrays.stream(parts.get(part).embedding().target())
        .map(unknown -> rowOf[unknown])
        .filter(row -> row >= 0)
        .distinct()
        .sorted()
        .toArray();
  }

  /** The solution whose free unknowns have these values. */
  public DiscreteSolution solution(Vector x) {
    Vector unknowns = given.slice(0, given.size());
    for (int k = 0; k < rowOf.length; k++) {
      if (rowOf[k] >= 0) {
        unknowns.set(k, x.get(rowOf[k]));
      }
    }
    return new DiscreteSolution(assembly, unknowns, x.size());
  }

  /** The rising columns of each row. */
  private List<int[]> pattern(int size) {
    List<List<int[]>> touching = Stream.<List<int[]>>generate(ArrayList::new).limit(size).toList();
    for (int p = 0; p < parts.size(); p++) {
      int[] rows = rowsOf(p);
      Arrays.stream(rows).forEach(row -> touching.get(row).add(rows));
    }
    return touching.stream()
        .map(all -> all.stream().flatMapToInt(Arrays::stream).sorted().distinct().toArray())
        .toList();
  }

  private void add(PlacedPiece part, int[] rows) {
    Embedding e = part.embedding();
    int n = rows.length;
    // The last column sums the given unknowns.
    Matrix embedding = new Matrix(e.size(), n + 1);
    for (int j = 0; j < e.size(); j++) {
      for (int k = e.start()[j]; k < e.start()[j + 1]; k++) {
        int row = rowOf[e.target()[k]];
        embedding.add(j, row < 0 ? n : Arrays.binarySearch(rows, row), e.re()[k], e.im()[k]);
      }
    }
    Matrix placed = assembly.algebra().multiply(part.piece().rows(), embedding);
    Matrix normal = assembly.algebra().multiplyAdjoint(placed, placed);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        int place = Arrays.binarySearch(columns, starts[rows[i]], starts[rows[i] + 1], rows[j]);
        // The mean of the two triangles makes S Hermitian to the last bit.
        entries.re()[place] += (normal.real(i, j) + normal.real(j, i)) / 2;
        entries.im()[place] += (normal.imaginary(i, j) - normal.imaginary(j, i)) / 2;
      }
      load.re()[rows[i]] -= normal.real(i, n);
      load.im()[rows[i]] -= normal.imaginary(i, n);
    }
  }
}
