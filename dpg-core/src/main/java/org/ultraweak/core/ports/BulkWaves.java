package org.ultraweak.core.ports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.eigenmodes.HermitianSpectrum;

/**
 * What the waves of the unbounded medium say about where the modes lie.
 *
 * <p>A convected wave, such as vorticity in a flow, has the same k however quickly it varies across
 * the guide. So these waves form a continuum, or one eigenvalue of infinite multiplicity, and are
 * not modes. Their k make C − ik D_z singular on the null space of D_x.
 *
 * @param least the least k of a plane wave along z that is not convected, or 0; and {@code
 *     greatest} the greatest
 * @param fastest the least |k| of such a wave
 * @param convected the 1/k of the convected waves at the sampled points
 */
record BulkWaves(double least, double greatest, double fastest, List<Complex> convected) {
  /** A k this near to those of the convected waves, relatively, is one of them. */
  private static final double NEAR = 0.1;

  static BulkWaves of(List<LocalOperator> samples) {
    DoubleSummaryStatistics wavenumbers = new DoubleSummaryStatistics();
    wavenumbers.accept(0);
    double fastest = Double.POSITIVE_INFINITY;
    List<Complex> convected = new ArrayList<>();
    for (LocalOperator a : samples) {
      Matrix root = a.energyRootInverse();
      LocalOperator unit = a.between(root, root);
      HermitianSpectrum speeds = HermitianSpectrum.of(unit.along());
      Matrix standing = HermitianSpectrum.of(unit.across(1, 0)).withSign(0);
      LocalOperator carried = unit.between(standing.adjoint(), standing);
      List<Double> own = new ArrayList<>(Arrays.stream(speeds.values()).boxed().toList());
      HermitianSpectrum drifts = HermitianSpectrum.of(carried.along());
      for (int j = 0; j < standing.columns(); j++) {
        double drift = drifts.values()[j];
        own.remove(
            Collections.min(own, Comparator.comparingDouble(speed -> Math.abs(speed - drift))));
        Matrix x = Matrices.columns(drifts.vectors(), j);
        Complex rate = SmallMatrices.product(x.adjoint(), carried.zeroth(), x).get(0, 0);
        if (Math.abs(drift) > 1e-8 * speeds.largest() && rate.abs() > 0) {
          convected.add(new Complex(0, drift).divide(rate));
        }
      }
      own.stream()
          .filter(speed -> speeds.sign(speed) != 0)
          .forEach(speed -> wavenumbers.accept(1 / speed));
      fastest = Math.min(fastest, 1 / speeds.largest());
    }
    return new BulkWaves(wavenumbers.getMin(), wavenumbers.getMax(), fastest, convected);
  }

  /** The middle of the plane waves' k. */
  double centre() {
    return (least + greatest) / 2;
  }

  /** Half the range of the plane waves' k. */
  double radius() {
    return (greatest - least) / 2;
  }

  boolean isConvected(Complex wavenumber) {
    Complex inverse = wavenumber.reciprocal();
    return Math.hypot(outside(inverse, Complex::getReal), outside(inverse, Complex::getImaginary))
        < NEAR * inverse.abs();
  }

  /** The distance from a k to the nearest convected wave; infinite if there is none. */
  double clearance(Complex wavenumber) {
    return convected.stream()
        .mapToDouble(c -> c.reciprocal().subtract(wavenumber).abs())
        .reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  private double outside(Complex inverse, ToDoubleFunction<Complex> part) {
    DoubleSummaryStatistics band = convected.stream().mapToDouble(part).summaryStatistics();
    double value = part.applyAsDouble(inverse);
    return Math.max(0, Math.max(band.getMin() - value, value - band.getMax()));
  }
}
