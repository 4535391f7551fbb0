package org.ultraweak.core.eigenmodes;

import java.util.Locale;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.outline.Outline;

/**
 * What a cross-section's size and materials tell of its modes beforehand, by Weyl's law.
 *
 * @param shift a k² a little above the whole spectrum
 * @param centre the k² that the eigensolver looks around: the shift, or a search's target
 * @param propagating about how many modes propagate
 * @param further about how much the further modes add to the squared transverse wavenumber
 * @param loss a bound on |Im k²|; 0 if a material is so like a metal that its modes are too far
 */
record WeylEstimate(double shift, Complex centre, int propagating, double further, double loss) {
  /** The most modes that are computed only to be sure of the lossiest. */
  private static final int LOSSY_MODES = 200;

  static WeylEstimate of(ModeEquations equations, Mesh mesh, ModeSearch search) {
    double omega = equations.omega();
    if (!(omega > 0 && Double.isFinite(omega))) {
      throw new BadInputException("modes need a positive frequency, not " + omega);
    }
    int polarisations = equations.components().transverse();
    boolean plane = mesh.dimension() == 2;
    double[] sums = new double[4];
    Outline.integrate(
        mesh,
        (point, weight) -> {
          double squared = wavenumberSquared(equations, point, search);
          sums[0] = Math.max(sums[0], squared * equations.at(point).stiffness());
          sums[1] += weight * (plane ? squared / (4 * Math.PI) : Math.sqrt(squared) / Math.PI);
          sums[2] += weight;
          sums[3] =
              Math.max(sums[3], omega * omega * equations.at(point).indexSquared().getImaginary());
        });
    double count = polarisations * sums[1];
    if (!(count <= (search.target() > 0 ? 20 : 1) * ModeSearch.LIMIT)) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "about %.2g modes propagate, and the limit is %d; check the frequency and the unit"
                  + " of length",
              count,
              ModeSearch.LIMIT));
    }
    double each = (search.more() + 2.0) / (polarisations * sums[2]);
    double further = plane ? 4 * Math.PI * each : Math.pow(Math.PI * each, 2);
    double margin = 0.05 * sums[0] + 4 / Math.pow(Outline.of(mesh).diameter(), 2);
    double lossy = sums[2] * (plane ? sums[3] / (4 * Math.PI) : Math.sqrt(sums[3]) / Math.PI);
    double shift = Math.pow(omega * search.cladding(), 2) + sums[0] + margin;
    return new WeylEstimate(
        shift,
        new Complex(search.target() > 0 ? Math.pow(omega * search.target(), 2) : shift),
        (int) Math.ceil(count),
        further,
        polarisations * lossy <= LOSSY_MODES ? sums[3] : 0);
  }

  /** The same for a search around a complex wavenumber. */
  WeylEstimate around(Complex wavenumber) {
    return new WeylEstimate(shift, wavenumber.multiply(wavenumber), propagating, further, loss);
  }

  /** The square of the greatest transverse wavenumber of a propagating mode at a point. */
  static double wavenumberSquared(ModeEquations equations, Point point, ModeSearch search) {
    ModeEquations.Local local = equations.at(point);
    double squared = local.indexSquared().getReal();
    if (!Double.isFinite(squared)) {
      throw new BadInputException(
          "the material is not finite at x = " + point.x() + ", y = " + point.y());
    }

    double omega = equations.omega();
    return omega
        * omega
        * Math.max(0, squared - search.cladding() * search.cladding())
        / local.stiffness();
  }
}
