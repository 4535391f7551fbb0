package org.ultraweak.waveguide;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.core.outline.Outline;

/**
 * What follows from the modes at the reference planes of a device or a junction: the line
 * impedances, and S in the normalisation without a conjugate.
 *
 * <pre>{@code
 * DeviceSegment line = DeviceSegment.of(10).withOpening(Patch.r(1.52, 3.5));
 * Response response = Device.maxwell(0.06, CrossSection.disc(3.5), line).solve();
 * double ohms = response.ports().lineImpedances().get("1:TEM").getReal();
 * }</pre>
 */
public final class PortModes {
  private static final double IMPEDANCE_OF_VACUUM = 376.730313412;

  /** Gauss points along each axis of a cell, which may be a whole rectangle. */
  private static final int POINTS = 11;

  /** A change of S by less than this is not worth a warning. */
  private static final double NOTICEABLE = 1e-4;

  /** The modes of a port, which are functions of the coordinates before any taper. */
  record Plane(Spectrum spectrum, LocalSection slice) {
    Waves stretched(Waves waves) {
      double a = slice.scale[0];
      double b = slice.scale[1];
      return waves.after(p -> new Point(p.x() / a, p.y() / b, p.z(), p.region()));
    }
  }

  /** Port k + 1 is entry k. */
  private final List<Plane> planes;

  PortModes(List<Plane> planes) {
    this.planes = planes;
  }

  /**
   * V/I in ohms of each TEM mode, by channel, such as "1:TEM". V is the largest voltage between two
   * conductors, and VI = ∫ E × H · z over the section as it is stated, so a half has twice the
   * impedance of the whole. It is complex in a lossy filling.
   */
  public Map<String, Complex> lineImpedances() {
    Map<String, Complex> impedances = new LinkedHashMap<>();
    for (int port = 0; port < planes.size(); port++) {
      Plane plane = planes.get(port);
      Modes modes = plane.spectrum.modes();
      for (int m : modes.propagating()) {
        String name = modes.list().get(m).name();
        if (name.startsWith("TEM")) {
          Complex voltage =
              LineVoltage.of(plane.spectrum.mesh(), plane.stretched(modes.forward().select(m)));
          impedances.put(
              (port + 1) + ":" + name,
              voltage.multiply(voltage).divide(norm(plane, m)).multiply(IMPEDANCE_OF_VACUUM / 2));
        }
      }
    }
    return impedances;
  }

  /**
   * S for modes that have ½ ∫ E × H · z = 1, or ½ ∫ p u_z = 1, without a conjugate. A reciprocal
   * part then has a symmetric S between lossy ports too, but |S|² is no longer a power there.
   *
   * @param s by "leaving,entering", for modes of power 1, as {@link Response#parameters} gives it
   * @throws BadInputException if that integral vanishes for a mode, as for one that rotates
   */
  public Map<String, Complex> unconjugated(Map<String, Complex> s) {
    Map<String, Complex> roots = roots();
    roots.forEach((channel, root) -> {
      if (!(root.abs() > 0.1)) {
        throw new BadInputException(
            List.of("output", "normalisation"),
            "the mode " + channel + " has no norm without a conjugate. Use \"power\".");
      }
    });
    return scaled(s, roots);
  }

  /** Points to {@link #unconjugated} where a lossy port makes it differ from the given S. */
  public List<Warning> diagnostics(Map<String, Complex> s) {
    if (planes.stream()
        .map(plane -> plane.spectrum.modes())
        .flatMap(modes -> modes.list().stream())
        .noneMatch(mode -> mode.propagating() && mode.wavenumber().getImaginary() != 0)) {
      return List.of();
    }
    double change =
        scaled(s, roots()).entrySet().stream()
            .mapToDouble(entry ->
                entry.getValue().subtract(Objects.requireNonNull(s.get(entry.getKey()))).abs())
            .max()
            .orElse(0);
    return change > NOTICEABLE
        ? List.of(
            Warning.of(
                "lossy-port",
                "a port is lossy and its modes are normalised to power, so S is not symmetric even in a reciprocal part.",
                "Set output.normalisation = \"unconjugated\" for the symmetric S, or \"power\" to keep this one."))
        : List.of();
  }

  private static Map<String, Complex> scaled(Map<String, Complex> s, Map<String, Complex> roots) {
    Map<String, Complex> scaled = new LinkedHashMap<>();
    s.forEach((name, entry) -> {
      String[] channels = name.split(",", 2);
      scaled.put(
          name,
          entry
              .multiply(roots.getOrDefault(channels[0], Complex.ONE))
              .divide(roots.getOrDefault(channels[1], Complex.ONE)));
    });
    return scaled;
  }

  /** The roots of the unconjugated norms, by channel. */
  private Map<String, Complex> roots() {
    Map<String, Complex> roots = new LinkedHashMap<>();
    for (int port = 0; port < planes.size(); port++) {
      Modes modes = planes.get(port).spectrum.modes();
      for (int m : modes.propagating()) {
        roots.put((port + 1) + ":" + modes.list().get(m).name(), norm(planes.get(port), m).sqrt());
      }
    }
    return roots;
  }

  /**
   * ¼ ∫ (E₋ × H₊ − E₊ × H₋) · z of a mode and its backward partner. It is divided by their power
   * under the same quadrature, which is 1 but for that quadrature's error.
   */
  private static Complex norm(Plane plane, int mode) {
    Waves forward = plane.stretched(plane.spectrum.modes().forward().select(mode));
    Waves backward = plane.stretched(plane.spectrum.modes().backward().select(mode));
    Physics physics = plane.slice.physics;
    Complex[] sums = {Complex.ZERO, Complex.ZERO};
    Outline.integrate(
        plane.spectrum.mesh(),
        POINTS,
        (point, weight) -> {
          Vector out = forward.at(point).column(0);
          Vector back = backward.at(point).column(0);
          sums[0] =
              sums[0].add(product(back, out).subtract(product(out, back)).multiply(weight / 2));
          sums[1] = sums[1].add(physics.flux(out).multiply(weight));
        });
    return sums[0].divide(sums[1].getReal());
  }

  /** E × H · z or p u_z, with the first factor from one wave and the second from another. */
  private static Complex product(Vector first, Vector second) {
    return first.size() == 6
        ? first.get(0).multiply(second.get(4)).subtract(first.get(1).multiply(second.get(3)))
        : first.get(0).multiply(second.get(second.size() - 1));
  }
}
