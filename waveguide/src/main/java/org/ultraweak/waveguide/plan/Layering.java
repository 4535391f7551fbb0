package org.ultraweak.waveguide.plan;

import java.util.Locale;
import java.util.Optional;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.guide.Resolution;
import org.ultraweak.core.guide.Run;

/**
 * Equal layers along z, in which a wave or its envelope is to be resolved.
 *
 * <p>A layer of order p in which the wave turns by θ holds it with the relative error e of {@link
 * Resolution#error}, and passes it on with an error of about 0.1 e² θ. That is a quarter of the
 * error of the (p, p) Padé approximant of e^{iθ}, as measured for p = 2 to 6. These errors add up,
 * so over many radians they exceed e.
 *
 * @param length of all the layers together
 * @param order p
 */
public record Layering(double length, long layers, int order) {

  /** The error that is passed on, per squared error in a layer and radian. */
  private static final double DRIFT = 0.1;

  /**
   * The error to allow in each element.
   *
   * @param local the most that it may be
   * @param drift the most that may add up
   * @param radians through which the wave turns on its whole way
   */
  public static double errorPerElement(double local, double drift, double radians) {
    return Math.min(local, Math.sqrt(drift / (DRIFT * radians)));
  }

  /** The fewest layers of an order that follow a wave of so many radians per length. */
  public static Layering of(double length, double rate, int order, double errorPerElement) {
    return new Layering(
        length, count(rate * length, Resolution.phase(order, errorPerElement)), order);
  }

  /** The number of layers that each turn by at most a phase; past the limit, twice the limit. */
  public static long count(double radians, double phase) {
    return radians == 0
        ? 1
        : (long) Math.min(2.0 * Run.MOST_LAYERS, Math.max(1, Math.ceil(radians / phase - 1e-6)));
  }

  /** The number of layers in so many wavelengths, with at least so many in each. */
  public static long perWavelength(double density, double wavelengths) {
    if (density * wavelengths > Run.MOST_LAYERS) {
      throw new BadInputException(
          "this makes more than 2^40 layers. Use fewer, or shorten the segment.");
    }
    return (long) Math.max(1, Math.ceil(density * wavelengths * (1 - 1e-12)));
  }

  /** The least power of two that is not below a count. Doubling makes so many layers cheapest. */
  public static long doubled(long count) {
    return count <= 1 ? 1 : Math.min(Run.MOST_LAYERS, 2 * Long.highestOneBit(count - 1));
  }

  /**
   * Whether they resolve a wave of so many radians per length.
   *
   * @param way the length over which its errors add up
   */
  public boolean resolves(double rate, double way) {
    double error = Resolution.error(order, rate * thickness());
    return error <= errorPerElement(Resolution.DOUBTFUL, Resolution.DOUBTFUL, rate * way);
  }

  /** A warning if they do not resolve an envelope; {@code which} says where they are. */
  public Optional<Warning> unresolved(double rate, double way, String which) {
    if (resolves(rate, way)) {
      return Optional.empty();
    }
    double error = errorPerElement(Resolution.DOUBTFUL / 10, Resolution.DOUBTFUL / 10, rate * way);
    double needed = Resolution.phase(order, error) / rate;
    return Optional.of(
        Warning.of(
            "envelope-unresolved",
            "%s do not resolve the envelope, which turns by %.3g radians in each",
            String.format(
                Locale.ROOT,
                "make them at most %.3g thick, or move the envelope's wavenumber closer to the modes'",
                needed),
            which,
            rate * thickness()));
  }

  private double thickness() {
    return length / (double) layers;
  }
}
