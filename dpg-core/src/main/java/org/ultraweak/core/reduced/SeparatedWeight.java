package org.ultraweak.core.reduced;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.geometry.Point;

/**
 * The weight of a guide as a short sum W(x, y, z) ≈ Σ θ_r(z) Q_r(x, y), as a {@link
 * WeightSeparation} finds it. Each Q_r is W at a chosen station less its interpolant by the earlier
 * terms, and the θ_r follow from one entry of W for each term. So a new z costs a few values of the
 * material, not an integral over the section.
 *
 * @param scales the usual size of each number in W
 * @param error the largest relative error of an entry that the limit on the terms has left; mostly
 *     0
 */
public record SeparatedWeight(List<Term> terms, double[] scales, double error)
    implements Serializable {
  /**
   * One term.
   *
   * @param point where it is matched
   * @param entry in which number of W it is matched
   * @param earlier the value there of each earlier Q
   * @param own the θ of the earlier terms at its station, and then its own
   */
  public record Term(Station station, Point point, int entry, double[] earlier, double[] own)
      implements Serializable {}

  /** The stations that the terms were taken from. They hold the extremes of the guide. */
  public List<Station> stations() {
    return terms.stream().map(Term::station).toList();
  }

  /** The θ_r at a station. A change of 1 in any of them changes W by about its own size. */
  public double[] factors(Station station) {
    double[] theta = new double[terms.size()];
    double[] weight = {};
    for (int r = 0; r < theta.length; r++) {
      Term term = terms.get(r);
      if (r == 0 || !term.point.equals(terms.get(r - 1).point)) {
        weight = station.at(term.point);
      }
      theta[r] = weight[term.entry] / scales[term.entry];
      for (int s = 0; s < r; s++) {
        theta[r] -= term.earlier[s] * theta[s];
      }
    }
    return theta;
  }

  /** Each Q_r times the quadrature weights: a row for each point, a column for each entry. */
  List<Matrix> sampled(List<Point> points, double[] weights) {
    List<Matrix> all = new ArrayList<>();
    for (Term term : terms) {
      Matrix field = new Matrix(points.size(), scales.length / 2);
      for (int q = 0; q < points.size(); q++) {
        double[] weight = term.station.at(points.get(q));
        for (int k = 0; k < field.columns(); k++) {
          field.add(q, k, weights[q] * weight[2 * k], weights[q] * weight[2 * k + 1]);
        }
      }
      for (int s = 0; s < all.size(); s++) {
        field.add(0, 0, new Complex(-term.own[s]), all.get(s));
      }
      all.add(Matrices.scaled(new Complex(1 / term.own[all.size()]), field));
    }
    return all;
  }
}
