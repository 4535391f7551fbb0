package org.ultraweak.study;

import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.ultraweak.core.BadInputException;

/**
 * The law y = c x<sup>p</sup> that fits some points best, by least squares on log y against log x.
 *
 * <pre>{@code
 * double rate = PowerLaw.fit(new double[] {1, 4, 16}, new double[] {3, 24, 192}).exponent(); // 1.5
 * }</pre>
 *
 * @param exponent p
 * @param factor c
 * @param rSquared the share of the variance of log y that the law explains: 1 if the points lie on
 *     a straight line, and NaN if y is constant
 */
public record PowerLaw(double exponent, double factor, double rSquared) {
  /**
   * Fits the points at which both numbers are positive, and so not NaN. If those have fewer than
   * two values of x, the law is all NaN.
   *
   * @throws BadInputException if x and y differ in length
   */
  public static PowerLaw fit(double[] x, double[] y) {
    if (x.length != y.length) {
      throw new BadInputException(x.length + " values of x but " + y.length + " of y");
    }
    SimpleRegression line = new SimpleRegression();
    for (int k = 0; k < x.length; k++) {
      if (x[k] > 0 && y[k] > 0) {
        line.addData(Math.log(x[k]), Math.log(y[k]));
      }
    }
    return new PowerLaw(line.getSlope(), Math.exp(line.getIntercept()), line.getRSquare());
  }
}
