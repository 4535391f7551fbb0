package org.ultraweak.scattering.plates;

import static org.ultraweak.scattering.special.PeriodicGreen.G;
import static org.ultraweak.scattering.special.PeriodicGreen.GS;
import static org.ultraweak.scattering.special.PeriodicGreen.GSS;
import static org.ultraweak.scattering.special.PeriodicGreen.GX;
import static org.ultraweak.scattering.special.PeriodicGreen.GXS;
import static org.ultraweak.scattering.special.PeriodicGreen.GXX;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.scattering.Fields;
import org.ultraweak.scattering.special.Hankel;
import org.ultraweak.scattering.special.PeriodicGreen;

/**
 * The vacuum between metal plates at z = 0 and z = gap, and its dyadic Green's function: curl curl
 * G − ω²G = δI (Liang, Li and Yin, 2025). The images of a dipole form two rows of period 2 gap, so
 * G is (I + ∇∇/ω²) of two {@link PeriodicGreen} functions, accurate at every distance.
 */
public final class Plates {
  private static final double MOST_MODES = 1000;

  private final double omega;
  private final double gap;
  private final PeriodicGreen row;

  /** Refuses a frequency at a cut-off, ω = mπ/gap, where G does not exist. */
  public Plates(double omega, double gap) {
    if (!(omega > 0 && gap > 0 && omega * gap < MOST_MODES * Math.PI)) {
      throw new BadInputException(
          "omega and the gap must be above 0, with at most 500 wavelengths between the plates");
    }
    long m = Math.round(omega * gap / Math.PI);
    if (m > 0 && Math.abs(omega * gap / (m * Math.PI) - 1) < 1e-6) {
      throw new BadInputException(
          ("omega = %s is the cut-off of plate mode m = %s (omega = m pi/gap), where a dipole's"
                  + " field is infinite; change the frequency or the gap by at least 1e-6 of itself")
              .formatted((float) omega, m));
    }
    this.omega = omega;
    this.gap = gap;
    row = PeriodicGreen.inSpace(omega, 0, 2 * gap);
  }

  public double omega() {
    return omega;
  }

  public double gap() {
    return gap;
  }

  /** The number of plate modes m = 0, 1, … that propagate. */
  public int propagatingModes() {
    return 1 + (int) (omega * gap / Math.PI);
  }

  /** The field of a dipole at any other point. */
  public Fields field(Dipole dipole, Point at) {
    return withImage(jets(dipole.position(), at), dipole, at);
  }

  /** G(at, source), by rows. */
  public Complex[][] green(Point at, Point source) {
    double[][] jets = jets(source, at);
    Complex[][] green = new Complex[3][3];
    for (int j = 0; j < 3; j++) {
      Dipole unit = Dipole.of(source, j == 0 ? 1 : 0, j == 1 ? 1 : 0, j == 2 ? 1 : 0);
      Fields column = withImage(jets, unit, at);
      for (int i = 0; i < 3; i++) {
        green[i][j] = column.get(i);
      }
    }
    return green;
  }

  /**
   * The coefficient of e^{-iγz}, γ = mπ/gap, in a dipole's field. That of −m is its mirror image.
   */
  Fields harmonic(int m, Dipole dipole, double x, double y) {
    double gamma = m * Math.PI / gap;
    double dx = x - dipole.position().x();
    double dy = y - dipole.position().y();
    Complex[] g = Hankel.lineSource((omega - gamma) * (omega + gamma), Math.hypot(dx, dy));
    Complex dz = new Complex(0, -gamma);
    double[] jet = new double[PeriodicGreen.JET];
    int[] places = {G, GS, GSS, GX, GXS, GXX};
    Complex[] values = {
      g[0], g[1], g[2], g[0].multiply(dz), g[1].multiply(dz), g[0].multiply(-gamma * gamma)
    };
    for (int k = 0; k < places.length; k++) {
      jet[places[k]] = values[k].getReal() / (2 * gap);
      jet[places[k] + 1] = values[k].getImaginary() / (2 * gap);
    }
    double phase = gamma * dipole.position().z();
    return dyadic(jet, dx, dy, dipole.moment())
        .turned(phase)
        .plus(dyadic(jet, dx, dy, dipole.mirrored().moment()).turned(-phase));
  }

  /** Refuses a point that is not between the plates or on them. */
  public void requireBetween(Point point) {
    if (!(point.z() >= 0 && point.z() <= gap)) {
      throw new BadInputException(
          "z = " + point.z() + " is not between the plates; z must lie from 0 to " + gap);
    }
  }

  private double[][] jets(Point source, Point at) {
    double s = Math.pow(at.x() - source.x(), 2) + Math.pow(at.y() - source.y(), 2);
    double[][] jets = new double[2][PeriodicGreen.JET];
    row.evaluate(at.z() - source.z(), s, jets[0]);
    row.evaluate(at.z() + source.z(), s, jets[1]);
    return jets;
  }

  private Fields withImage(double[][] jets, Dipole dipole, Point at) {
    double x = at.x() - dipole.position().x();
    double y = at.y() - dipole.position().y();
    return dyadic(jets[0], x, y, dipole.moment())
        .plus(dyadic(jets[1], x, y, dipole.mirrored().moment()));
  }

  /** E = (I + ∇∇/ω²) g p and H = (i/ω) ∇g × p. The jet's x is our z, and its s is x² + y². */
  private Fields dyadic(double[] jet, double x, double y, List<Complex> p) {
    double k2 = omega * omega;
    Complex gs = entry(jet, GS).multiply(2);
    Complex gz = entry(jet, GX);
    Complex gsz = entry(jet, GXS).multiply(2 / k2);
    Complex outward = p.get(0).multiply(x).add(p.get(1).multiply(y));
    Complex radial = entry(jet, GSS).multiply(outward).multiply(4 / k2).add(gsz.multiply(p.get(2)));
    Complex across = entry(jet, G).add(gs.divide(k2));
    Complex axial = entry(jet, G).add(entry(jet, GXX).divide(k2));
    Complex toH = new Complex(0, 1 / omega);
    return new Fields(
        across.multiply(p.get(0)).add(radial.multiply(x)),
        across.multiply(p.get(1)).add(radial.multiply(y)),
        axial.multiply(p.get(2)).add(gsz.multiply(outward)),
        gs.multiply(y).multiply(p.get(2)).subtract(gz.multiply(p.get(1))).multiply(toH),
        gz.multiply(p.get(0)).subtract(gs.multiply(x).multiply(p.get(2))).multiply(toH),
        p.get(1).multiply(x).subtract(p.get(0).multiply(y)).multiply(gs).multiply(toH));
  }

  private static Complex entry(double[] jet, int at) {
    return new Complex(jet[at], jet[at + 1]);
  }
}
