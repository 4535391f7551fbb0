package org.ultraweak.core.galerkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.elimination.NestedDissection;
import org.ultraweak.core.elimination.PlanePartition;

/**
 * The block LU factors of a sparse matrix, by the multifrontal method on a nested dissection. Rows
 * are exchanged only within a front, so the problem on each part of the mesh must be regular.
 */
public final class SparseLu {
  /** For a front [A B; C D]: A⁻¹, A⁻¹B and C. */
  private record Front(int[] eliminated, int[] kept, Matrix inverse, Matrix right, Matrix below) {}

  private final int size;
  private final Algebra algebra;
  private final List<Front> fronts = new ArrayList<>();
  private final int[] place;

  SparseLu(int size, List<SparseMatrix.DenseBlock> blocks, Algebra algebra) {
    this.size = size;
    this.algebra = algebra;
    place = new int[size];
    int[] uses = new int[size];
    blocks.forEach(block -> Arrays.stream(block.unknowns()).forEach(u -> uses[u]++));
    List<SparseMatrix.DenseBlock> condensed = new ArrayList<>();
    for (SparseMatrix.DenseBlock block : blocks) {
      condensed.add(
          eliminate(
              List.of(block),
              Arrays.stream(block.unknowns()).filter(u -> uses[u] == 1).toArray(),
              Arrays.stream(block.unknowns()).filter(u -> uses[u] > 1).toArray()));
    }
    List<int[]> shared = condensed.stream().map(SparseMatrix.DenseBlock::unknowns).toList();
    var planes =
        new PlanePartition(
            shared, condensed.stream().map(SparseMatrix.DenseBlock::centre).toList());
    eliminate(NestedDissection.of(shared, planes, new int[0]), condensed);
  }

  /** A⁻¹B. */
  public Matrix solve(Matrix b) {
    Matrix rest = b.block(0, size, 0, b.columns());
    Matrix x = new Matrix(size, b.columns());
    for (Front front : fronts) {
      Matrix own = Matrices.product(front.inverse, Matrices.rows(rest, front.eliminated));
      Matrices.addRows(x, front.eliminated, 1, own);
      Matrices.addRows(rest, front.kept, -1, Matrices.product(front.below, own));
    }
    for (int f = fronts.size() - 1; f >= 0; f--) {
      Front front = fronts.get(f);
      Matrix coupled = Matrices.product(front.right, Matrices.rows(x, front.kept));
      Matrices.addRows(x, front.eliminated, -1, coupled);
    }
    return x;
  }

  private SparseMatrix.DenseBlock eliminate(
      NestedDissection node, List<SparseMatrix.DenseBlock> leaves) {
    if (node.item() >= 0) {
      return leaves.get(node.item());
    }
    List<SparseMatrix.DenseBlock> parts =
        node.children().stream().map(c -> eliminate(c, leaves)).toList();
    return eliminate(parts, node.eliminated(), node.kept());
  }

  /** Sums the parts into a front, records its factors, and returns its Schur complement. */
  private SparseMatrix.DenseBlock eliminate(
      List<SparseMatrix.DenseBlock> parts, int[] eliminated, int[] kept) {
    int m = eliminated.length;
    int n = m + kept.length;
    for (int k = 0; k < n; k++) {
      place[k < m ? eliminated[k] : kept[k - m]] = k;
    }
    Matrix front = new Matrix(n, n);
    for (SparseMatrix.DenseBlock part : parts) {
      int[] places = Arrays.stream(part.unknowns()).map(u -> place[u]).toArray();
      Matrix columns = Matrices.columns(front, places);
      Matrices.addRows(columns, places, 1, part.matrix());
      for (int j = 0; j < places.length; j++) {
        front.setColumn(places[j], columns.re(j), columns.im(j));
      }
    }
    Matrix complement = front.block(m, n, m, n);
    if (m > 0) {
      Matrix sides = front.block(0, m, 0, n);
      Matrix identity = Matrix.identity(m);
      for (int j = 0; j < m; j++) {
        sides.setColumn(j, identity.re(j), identity.im(j));
      }
      Matrix solved = algebra.solve(front.block(0, m, 0, m), sides);
      Matrix right = solved.block(0, m, m, n);
      Matrix below = front.block(m, n, 0, m);
      fronts.add(new Front(eliminated, kept, solved.block(0, m, 0, m), right, below));
      int[] all = IntStream.range(0, kept.length).toArray();
      Matrices.addRows(complement, all, -1, algebra.multiply(below, right));
    }
    return new SparseMatrix.DenseBlock(kept, parts.get(0).centre(), complement);
  }
}
