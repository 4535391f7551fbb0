package org.ultraweak.scattering.grating;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;

/**
 * The waves that a grating reflects from a plane wave. Powers are fractions of the incident one.
 */
public final class Diffraction {
  /** A propagating order, amplitude × e^{-i(α_n x + β_n y + γz)}. */
  public static final class Order {
    private final int n;
    private final double efficiency;
    private final Axial amplitude;
    private final double angle;

    private Order(int n, double efficiency, Axial amplitude, double angle) {
      this.n = n;
      this.efficiency = efficiency;
      this.amplitude = amplitude;
      this.angle = angle;
    }

    /** Its number, with α_n = α + 2πn/period. */
    public int n() {
      return n;
    }

    /** The share of the incident power that this order carries away. */
    public double efficiency() {
      return efficiency;
    }

    /** E_z and H_z of this order, continued to the origin. */
    public Axial amplitude() {
      return amplitude;
    }

    /** atan(α_n/β_n) in radians, the angle from the y axis as seen along the grooves. */
    public double angle() {
      return angle;
    }
  }

  private final RayleighExpansion rayleigh;
  private final List<Axial> amplitudes;
  private final double absorbed;
  private final long unknowns;
  private final Axial.AxialField below;

  /**
   * @param amplitudes those of the Rayleigh series, at its top
   * @param loss the integral of Re(1/Z) |E_z|² + Re Z |H_z|² over one period of the surface
   * @param below the total field below the top
   */
  Diffraction(
      RayleighExpansion rayleigh,
      List<Axial> amplitudes,
      double loss,
      long unknowns,
      Axial.AxialField below) {
    this.rayleigh = rayleigh;
    this.amplitudes = List.copyOf(amplitudes);
    this.absorbed = loss / rayleigh.incidentPower();
    this.unknowns = unknowns;
    this.below = below;
  }

  /** The propagating orders, by rising n. */
  public List<Order> orders() {
    List<Order> orders = new ArrayList<>();
    ConicalWave wave = rayleigh.wave();
    for (int n : rayleigh.orders()) {
      double beta = rayleigh.beta(n).getReal();
      if (beta > 0) {
        Axial amplitude = amplitude(n).times(rayleigh.at(n, 0, 0));
        double efficiency = beta / wave.beta() * Math.pow(amplitude.length() / wave.amplitude(), 2);
        orders.add(new Order(n, efficiency, amplitude, Math.atan2(rayleigh.alpha(n), beta)));
      }
    }
    return orders;
  }

  /** The power in order n; 0 if that does not propagate. */
  public double efficiency(int n) {
    return orders().stream().filter(order -> order.n == n).mapToDouble(Order::efficiency).sum();
  }

  /** The power in all orders. */
  public double reflected() {
    return orders().stream().mapToDouble(Order::efficiency).sum();
  }

  /**
   * The power that the surface absorbs. It is integrated from the field on the surface, so
   * reflected + absorbed = 1 is a check of the result.
   */
  public double absorbed() {
    return absorbed;
  }

  /** The number of unknowns that were solved for. */
  public long unknowns() {
    return unknowns;
  }

  /**
   * The reasons to doubt the result: {@code power-balance} if the powers miss 1 by 1e-4 or more.
   */
  public List<Warning> diagnostics() {
    return diagnostics(1e-4);
  }

  /** The same, for another limit on |reflected + absorbed − 1|. */
  public List<Warning> diagnostics(double limit) {
    double imbalance = Math.abs(reflected() + absorbed - 1);
    return imbalance < limit
        ? List.of()
        : List.of(
            Warning.of(
                "power-balance",
                "The reflected and absorbed powers miss the incident one by %.1e.",
                "Raise the order, or compare with another GratingSolver.",
                imbalance));
  }

  /** The total field in the plane z = 0; empty below the surface. */
  public Optional<Axial> field(double x, double y) {
    if (y < rayleigh.top()) {
      return below.at(x, y);
    }
    Axial sum = rayleigh.wave().at(x, y);
    for (int n : rayleigh.orders()) {
      sum = sum.plus(amplitude(n).times(rayleigh.at(n, x, y)));
    }
    return Optional.of(sum);
  }

  /** The largest difference in the absorbed power or in an amplitude normalised to its power. */
  double distance(Diffraction other) {
    List<Order> mine = orders();
    List<Order> theirs = other.orders();
    ConicalWave wave = rayleigh.wave();
    double largest = Math.abs(absorbed - other.absorbed);
    for (int k = 0; k < mine.size(); k++) {
      double weight = Math.sqrt(Math.cos(mine.get(k).angle) / Math.cos(wave.theta()));
      Axial difference = mine.get(k).amplitude.minus(theirs.get(k).amplitude);
      largest = Math.max(largest, weight * difference.length() / wave.amplitude());
    }
    return largest;
  }

  /** The same, or the largest difference of an efficiency if that is more. */
  double difference(Diffraction other) {
    return orders().stream()
        .mapToDouble(order -> Math.abs(order.efficiency - other.efficiency(order.n)))
        .reduce(distance(other), Math::max);
  }

  private Axial amplitude(int n) {
    return amplitudes.get(n - rayleigh.lowest());
  }

  /** The power that a unit length of the surface absorbs, by the energy formula. */
  static double loss(Complex impedance, Axial field) {
    double conductance = impedance.abs() == 0 ? 0 : impedance.reciprocal().getReal();
    return conductance * Math.pow(field.ez().abs(), 2)
        + impedance.getReal() * Math.pow(field.hz().abs(), 2);
  }
}
