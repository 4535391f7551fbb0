package org.ultraweak.cli.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ultraweak.io.formula.Dimension;

/**
 * The dimension of every key. A name means the same in every problem, so keys are listed by their
 * last step, or by their last two. A key that is not listed takes no unit.
 */
final class KeyDimensions {
  /** Tables whose keys are the user's names for modes and regions. */
  private static final Set<String> NAMED_BY_USER = Set.of("modes", "indices");

  private static final Map<String, Dimension> BY_NAME =
      byName(
          Map.of(
              Dimension.LENGTH,
              """
              wavelength length size radius radii edges absorber bend offset waist centre window
              x y z r gap period clearance dipole probes grating.profile grating.points
              obstacle.points
              """,
              Dimension.WAVENUMBER,
              "omega mesh_omega envelope axial_wavenumber",
              Dimension.WAVENUMBER_SQUARED,
              "beta2",
              Dimension.FREQUENCY,
              "frequency",
              Dimension.SPEED,
              "wave_speed",
              Dimension.ANGLE,
              "twist_deg angle_deg theta_deg phi_deg",
              Dimension.CONDUCTIVITY,
              "section.conductivity volume.conductivity segment.conductivity"));

  private KeyDimensions() {}

  /** The dimension of the value at a path such as segment.2.fill.1.x.1. */
  static Dimension of(String path) {
    List<String> steps = List.of(("." + path).replaceAll("\\.\\d+(?=\\.|$)", "").split("\\.", -1));
    String name = steps.get(steps.size() - 1);
    String table = steps.get(steps.size() - 2);
    return NAMED_BY_USER.contains(table)
        ? Dimension.NONE
        : BY_NAME.getOrDefault(table + "." + name, BY_NAME.getOrDefault(name, Dimension.NONE));
  }

  private static Map<String, Dimension> byName(Map<Dimension, String> names) {
    Map<String, Dimension> all = new HashMap<>();
    names.forEach((dimension, list) ->
        List.of(list.strip().split("\\s+")).forEach(name -> all.put(name, dimension)));
    return Map.copyOf(all);
  }
}
