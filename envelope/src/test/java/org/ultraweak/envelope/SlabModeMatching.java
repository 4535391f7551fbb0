package org.ultraweak.envelope;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Eigensystem;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;

/**
 * Steps between slabs that share their metal walls, by matching all modes of a Fourier series:
 * sines for the E of TE light, and cosines with Li's inverse rule for the H of TM light.
 */
record SlabModeMatching(double omega, boolean te, int terms) {
  private static final Algebra ALGEBRA = Algebra.standard();

  /** A length of slab, with its edges in common coordinates. */
  record Stretch(double[] edges, double[] indices, double length) {
    Slab slab(double origin) {
      return Slab.stepIndex(DoubleStream.of(edges).map(x -> x - origin).toArray(), indices);
    }
  }

  /** The coefficients of E and H of all modes, the fundamental first, and their delays. */
  private record AllModes(Matrix e, Matrix h, Matrix delays) {}

  /** The reflection and the transmission of the fundamental mode. */
  Complex[] scattering(List<Stretch> pieces) {
    Matrix identity = Matrix.identity(terms);
    AllModes after = spectrum(pieces.getLast());
    Matrix reflection = new Matrix(terms, terms);
    Matrix transmission = after.delays;
    for (Stretch piece : pieces.reversed().subList(1, pieces.size())) {
      AllModes before = spectrum(piece);
      Matrix e = ALGEBRA.solve(before.e, times(after.e, plus(identity, 1, reflection)));
      Matrix h = ALGEBRA.solve(before.h, times(after.h, plus(identity, -1, reflection)));
      Matrix half = ALGEBRA.solve(plus(e, 1, h), before.delays);
      reflection = times(before.delays, times(plus(e, -1, h), half));
      transmission = times(transmission, plus(half, 1, half));
      after = before;
    }
    return new Complex[] {reflection.get(0, 0), transmission.get(0, 0)};
  }

  private AllModes spectrum(Stretch piece) {
    double width = piece.edges[piece.indices.length] - piece.edges[0];
    Matrix slopes = new Matrix(terms, terms);
    for (int n = 0; n < terms; n++) {
      if (te || n > 0) {
        slopes.add(te ? n : n - 1, n, (te ? n + 1 : n) * Math.PI / width, 0);
      }
    }
    Matrix eps = moments(piece, true, 2);
    Matrix weight = te ? Matrix.identity(terms) : moments(piece, false, -2);
    Matrix stiffness = times(slopes.adjoint(), te ? slopes : ALGEBRA.solve(eps, slopes));
    Matrix mass = Matrices.scaled(new Complex(omega * omega), te ? eps : Matrix.identity(terms));
    Eigensystem all = ALGEBRA.eigensystem(ALGEBRA.solve(weight, plus(mass, -1, stiffness)));
    List<Integer> order =
        IntStream.range(0, terms)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -all.values().get(j).getReal()))
            .toList();
    Matrix delays = new Matrix(terms, terms);
    List<Vector> primary = new ArrayList<>();
    List<Vector> dual = new ArrayList<>();
    for (int j : order) {
      double square = all.values().get(j).getReal();
      Complex k = square > 0 ? new Complex(Math.sqrt(square)) : new Complex(0, -Math.sqrt(-square));
      Vector own = all.vectors().column(j);
      Vector other = weight.times(own).times(k);
      Complex scale = new Complex(Math.copySign(1 / Math.sqrt(own.dot(other).abs()), own.re()[0]));
      delays.add(dual.size(), dual.size(), k.multiply(new Complex(0, -piece.length)).exp());
      primary.add(own.times(scale));
      dual.add(other.times(scale));
    }
    return new AllModes(
        Matrices.of(terms, te ? primary : dual), Matrices.of(terms, te ? dual : primary), delays);
  }

  /** The matrix of a power of the index on the orthonormal sines or cosines. */
  private Matrix moments(Stretch piece, boolean sines, int power) {
    double[] cosines =
        IntStream.rangeClosed(0, 2 * terms).mapToDouble(n -> mean(piece, n, power)).toArray();
    Matrix matrix = new Matrix(terms, terms);
    for (int m = 0; m < terms; m++) {
      for (int n = 0; n < terms; n++) {
        double sum = cosines[Math.abs(m - n)] + (sines ? -cosines[m + n + 2] : cosines[m + n]);
        matrix.add(m, n, sines ? sum : sum / Math.sqrt((m == 0 ? 2 : 1) * (n == 0 ? 2 : 1)), 0);
      }
    }
    return matrix;
  }

  private static double mean(Stretch piece, int n, int power) {
    double width = piece.edges[piece.indices.length] - piece.edges[0];
    double sum = 0;
    for (int k = 0; k < piece.indices.length; k++) {
      double from = (piece.edges[k] - piece.edges[0]) / width;
      double to = (piece.edges[k + 1] - piece.edges[0]) / width;
      double q = n * Math.PI;
      sum +=
          Math.pow(piece.indices[k], power)
              * (n == 0 ? to - from : (Math.sin(q * to) - Math.sin(q * from)) / q);
    }
    return sum;
  }

  private static Matrix times(Matrix a, Matrix b) {
    return ALGEBRA.multiply(a, b);
  }

  private static Matrix plus(Matrix a, double factor, Matrix b) {
    return Matrices.sum(a, new Complex(factor), b);
  }
}
