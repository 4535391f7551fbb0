package org.ultraweak.scattering.plates;

import static org.ultraweak.scattering.special.PeriodicGreen.G;
import static org.ultraweak.scattering.special.PeriodicGreen.GS;
import static org.ultraweak.scattering.special.PeriodicGreen.GSS;
import static org.ultraweak.scattering.special.PeriodicGreen.GX;
import static org.ultraweak.scattering.special.PeriodicGreen.GXS;
import static org.ultraweak.scattering.special.PeriodicGreen.GXX;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;
import org.ultraweak.scattering.special.Hankel;
import org.ultraweak.scattering.special.PeriodicGreen;
import org.ultraweak.scattering.wave.Dipole;
import org.ultraweak.scattering.wave.Fields;
import org.ultraweak.scattering.wave.Phasor;

/**
 * The vacuum between metal plates at z = 0 and z = gap, and its dyadic Green's function: curl curl
 * G − ω²G = δI (Liang, Li and Yin, 2025). The images of a dipole form two rows of period 2 gap, so
 * G is (I + ∇∇/ω²) of two periodic Green's functions, accurate at every distance.
 *
 * <pre>{@code
 * var dipole = new Dipole(new Vector3D(0, 0, 0.3), Phasor.of(0, 0, 1));
 * Fields field = new Plates(4, 1).field(dipole, new Vector3D(2, 0, 0.5));
 * }</pre>
 */
public final class Plates {
  private static final double MOST_MODES = 1000;

  private final double omega;
  private final double gap;
  private final PeriodicGreen row;

  /**
   * Plates a gap apart, at the free-space wavenumber ω.
   *
   * @throws BadInputException if ω or the gap is not above 0, the gap is 500 wavelengths or more,
   *     or ω is at a cut-off mπ/gap, where G does not exist
   */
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

  /** The free-space wavenumber. */
  public double omega() {
    return omega;
  }

  /** The distance between the plates. */
  public double gap() {
    return gap;
  }

  /** The number of plate modes m = 0, 1, … that propagate. */
  public int propagatingModes() {
    return 1 + (int) (omega * gap / Math.PI);
  }

  /** The field of a dipole at any other point. */
  public Fields field(Dipole dipole, Vector3D at) {
    return withImage(jets(dipole.position(), at), dipole.moment(), at.subtract(dipole.position()));
  }

  /** The three rows of the matrix G(at, source), for two different points. */
  public List<Phasor> green(Vector3D at, Vector3D source) {
    // By reciprocity they are the columns of G(source, at).
    double[][] jets = jets(at, source);
    return Stream.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)
        .map(unit -> withImage(jets, Phasor.of(unit), source.subtract(at)).e())
        .toList();
  }

  /**
   * The coefficient of e^{-iγz}, γ = mπ/gap, in a dipole's field. That of −m is its mirror image.
   */
  Fields harmonic(int m, Dipole dipole, double x, double y) {
    double gamma = m * Math.PI / gap;
    double dx = x - dipole.position().getX();
    double dy = y - dipole.position().getY();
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
    double phase = gamma * dipole.position().getZ();
    return dyadic(jet, dx, dy, dipole.moment())
        .turned(phase)
        .plus(dyadic(jet, dx, dy, mirrored(dipole.moment())).turned(-phase));
  }

  /**
   * Checks that a point lies between the plates or on one.
   *
   * @throws BadInputException if z is below 0 or above the gap
   */
  public void requireBetween(Vector3D point) {
    if (!(point.getZ() >= 0 && point.getZ() <= gap)) {
      throw new BadInputException(
          "z = " + point.getZ() + " is not between the plates; z must lie from 0 to " + gap);
    }
  }

  private double[][] jets(Vector3D source, Vector3D at) {
    double s = Math.pow(at.getX() - source.getX(), 2) + Math.pow(at.getY() - source.getY(), 2);
    double[][] jets = new double[2][PeriodicGreen.JET];
    row.evaluate(at.getZ() - source.getZ(), s, jets[0]);
    row.evaluate(at.getZ() + source.getZ(), s, jets[1]);
    return jets;
  }

  private Fields withImage(double[][] jets, Phasor moment, Vector3D offset) {
    return dyadic(jets[0], offset.getX(), offset.getY(), moment)
        .plus(dyadic(jets[1], offset.getX(), offset.getY(), mirrored(moment)));
  }

  /** That of a dipole's image in a plate. */
  private static Phasor mirrored(Phasor moment) {
    return new Phasor(moment.x().negate(), moment.y().negate(), moment.z());
  }

  /** E = (I + ∇∇/ω²) g p and H = (i/ω) ∇g × p. The jet's x is our z, and its s is x² + y². */
  private Fields dyadic(double[] jet, double x, double y, Phasor p) {
    double k2 = omega * omega;
    Complex gs = entry(jet, GS).multiply(2);
    Complex gz = entry(jet, GX);
    Complex gsz = entry(jet, GXS).multiply(2 / k2);
    Complex outward = p.x().multiply(x).add(p.y().multiply(y));
    Complex radial = entry(jet, GSS).multiply(outward).multiply(4 / k2).add(gsz.multiply(p.z()));
    Complex across = entry(jet, G).add(gs.divide(k2));
    Complex axial = entry(jet, G).add(entry(jet, GXX).divide(k2));
    Complex toH = new Complex(0, 1 / omega);
    return new Fields(
        new Phasor(
            across.multiply(p.x()).add(radial.multiply(x)),
            across.multiply(p.y()).add(radial.multiply(y)),
            axial.multiply(p.z()).add(gsz.multiply(outward))),
        new Phasor(
            gs.multiply(y).multiply(p.z()).subtract(gz.multiply(p.y())).multiply(toH),
            gz.multiply(p.x()).subtract(gs.multiply(x).multiply(p.z())).multiply(toH),
            p.y().multiply(x).subtract(p.x().multiply(y)).multiply(gs).multiply(toH)));
  }

  private static Complex entry(double[] jet, int at) {
    return new Complex(jet[at], jet[at + 1]);
  }
}
