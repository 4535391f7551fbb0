package org.ultraweak.core.eigenmodes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.NumericalException;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Eigensystem;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.galerkin.Quadrature;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Pattern;

/**
 * Modes that share a wavenumber, with Hermitian forms on their span.
 *
 * @param members their numbers
 * @param transverse ∫ of the squared transverse components
 * @param size ¼ ∫ of all squared components: the power of a plane wave with such fields
 * @param longitudinal ∫ |k Ez/κ|² and ∫ |ω Hz/κ|² for the transverse wavenumber κ, which compare
 *     with {@code transverse} even at cut-off
 */
record DegenerateModes(
    int[] members,
    Complex wavenumber,
    double transverseSquared,
    Matrix transverse,
    Matrix size,
    Matrix power,
    List<Matrix> longitudinal) {
  /** A longitudinal form below this, relative to the transverse one, is zero. */
  private static final double ABSENT = 1e-11;

  /** Groups the modes, and integrates their forms with each group's mean wavenumber. */
  static List<DegenerateModes> of(Eigenmodes modes, ModeSearch search) {
    List<int[]> groups = groups(modes, search);
    List<Complex> means = new ArrayList<>(modes.wavenumbers());
    for (int[] group : groups) {
      Complex sum = Arrays.stream(group).mapToObj(means::get).reduce(Complex.ZERO, Complex::add);
      Arrays.stream(group).forEach(j -> means.set(j, sum.divide(group.length)));
    }
    List<Matrix> weights = weights(modes.equations().components());
    List<List<Matrix>> forms =
        groups.stream()
            .map(g -> weights.stream().map(w -> new Matrix(g.length, g.length)).toList())
            .toList();
    modes
        .with(means, modes.vectors())
        .profiles()
        .forEachElement(search.algebra(), samples -> accumulate(samples, weights, groups, forms));
    List<DegenerateModes> clusters = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      int first = groups.get(g)[0];
      List<Matrix> own = forms.get(g);
      double[] scales = {means.get(first).abs(), modes.equations().omega()};
      List<Matrix> longitudinal = new ArrayList<>();
      for (int w = 3; w < own.size(); w++) {
        double scale = scales[w - 3] * scales[w - 3] / modes.transverseSquared(first);
        longitudinal.add(Matrices.scaled(new Complex(scale), own.get(w)));
      }
      clusters.add(
          new DegenerateModes(
              groups.get(g),
              means.get(first),
              modes.transverseSquared(first),
              own.get(0),
              own.get(1),
              own.get(2),
              longitudinal));
    }
    return clusters;
  }

  static double value(Matrix form, Vector x) {
    return x.dot(form.times(x)).getReal();
  }

  /** The eigenvectors of a Hermitian matrix as orthonormal columns, by falling eigenvalue. */
  static Matrix axes(Matrix form) {
    Eigensystem system = Eigensystem.of(form);
    List<Vector> columns = new ArrayList<>();
    Arrays.stream(system.byModulus()).mapToObj(system.vectors()::column).forEach(columns::add);
    // Repeated eigenvalues may come with vectors that are nearly parallel.
    IntStream.range(0, form.rows())
        .mapToObj(Matrix.identity(form.rows())::column)
        .forEach(columns::add);
    return GramSchmidt.of(Matrices.of(form.rows(), columns), j -> 1e-6).basis();
  }

  /** The spans of the TE, TM and TEM modes among them, each with an orthonormal basis. */
  List<Matrix> pureSpans(Algebra algebra) {
    int n = members.length;
    // At a TM mode's cut-off the transverse field may vanish.
    Matrix metric = Matrices.sum(transverse, new Complex(1e-30), size);
    Matrix upper =
        algebra
            .cholesky(metric)
            .orElseThrow(
                () -> new NumericalException("two modes coincide; change the frequency a little"));
    List<Matrix> spans = List.of(algebra.solveUpper(upper, Matrix.identity(n)));
    for (Matrix form : longitudinal) {
      List<Matrix> parts = new ArrayList<>();
      for (Matrix span : spans) {
        Matrix turned =
            Matrices.product(
                span, axes(Matrices.product(span.adjoint(), Matrices.product(form, span))));
        int with = 0;
        while (with < turned.columns() && value(form, turned.column(with)) > ABSENT) {
          with++;
        }
        parts.add(turned.block(0, n, 0, with));
        parts.add(turned.block(0, n, with, turned.columns()));
      }
      spans = parts.stream().filter(part -> part.columns() > 0).toList();
    }
    return spans;
  }

  /** Whether a mesh's imperfection could be all that parts two clusters. */
  boolean isCloseTo(DegenerateModes other) {
    Complex gap = Eigenmodes.square(wavenumber).subtract(Eigenmodes.square(other.wavenumber));
    return gap.abs() < 1e-2 * transverseSquared;
  }

  /** As {@link Pattern.Label} wants it, for a combination of the members. */
  String kind(Vector x) {
    if (longitudinal.isEmpty()) {
      return "";
    }
    double e = value(longitudinal.get(0), x);
    double h = value(longitudinal.get(1), x);
    return e + h < 2 * ABSENT * value(transverse, x) ? "TEM" : e < h ? "TE" : "TM";
  }

  /** Modes are one cluster if they differ by less than the error asked for, or likely. */
  private static List<int[]> groups(Eigenmodes modes, ModeSearch search) {
    List<Complex> k = modes.wavenumbers();
    List<int[]> groups = new ArrayList<>();
    BitSet taken = new BitSet();
    for (int j = 0; j < k.size(); j = taken.nextClearBit(j)) {
      Complex own = k.get(j);
      double gap =
          search.tolerance() == 0
              ? 1e-6 * modes.transverseSquared(j)
              : 1e-8 * modes.transverseSquared(j)
                  + search.tolerance() * modes.equations().omega() * own.abs();
      int[] group =
          IntStream.range(j, k.size())
              .filter(i -> !taken.get(i))
              .filter(i -> k.get(i).subtract(own).abs() * (k.get(i).abs() + own.abs()) <= gap)
              .filter(i -> modes.mirrored() || own.conjugate().multiply(k.get(i)).getReal() > 0)
              .toArray();
      Arrays.stream(group).forEach(taken::set);
      groups.add(group);
    }
    return groups;
  }

  private static List<Matrix> weights(ModeEquations.Components components) {
    int n = components.power().rows();
    Matrix transverse = new Matrix(n, n);
    transverse.add(0, 0, Complex.ONE, Matrix.identity(components.transverse()));
    Matrix size = Matrices.scaled(new Complex(0.25), Matrix.identity(n));
    List<Matrix> weights = new ArrayList<>(List.of(transverse, size, components.power()));
    for (int row : components.longitudinal()) {
      Matrix weight = new Matrix(n, n);
      weight.add(row, row, 1, 0);
      weights.add(weight);
    }
    return weights;
  }

  private static void accumulate(
      Quadrature samples, List<Matrix> weights, List<int[]> groups, List<List<Matrix>> forms) {
    for (int w = 0; w < weights.size(); w++) {
      Matrix image =
          samples.transformed(Collections.nCopies(samples.points().size(), weights.get(w)), true);
      for (int g = 0; g < groups.size(); g++) {
        int[] group = groups.get(g);
        Matrix values = Matrices.columns(samples.values(), group);
        Matrix part =
            Matrices.of(
                group.length, group.length, j -> values.adjointTimes(image.column(group[j])));
        forms.get(g).get(w).add(0, 0, Complex.ONE, part);
      }
    }
  }
}
