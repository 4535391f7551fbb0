package org.ultraweak.cli.guide.segment;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.SmoothMap;
import org.ultraweak.io.text.Digits;

/**
 * The length, the layers and the shape of one [[segment]], or of one part of a period.
 *
 * @param name for messages, such as "segment 2, part 1"
 * @param before the factors by which tapers have stretched x and y at its start
 * @param after those at its end
 */
public record SegmentTable(Table table, String name, double[] before, double[] after) {
  /** Gives the guided wavelength of the first inlet mode, to the key that counts in it. */
  @FunctionalInterface
  public interface Wavelength {
    double of(Value key);
  }

  /** With a taper that takes so many factors. */
  static SegmentTable read(Table table, String name, double[] before, int factors) {
    List<String> shapes = Stream.of("taper", "bend", "twist_deg").filter(table::has).toList();
    if (shapes.size() > 1) {
      throw table
          .get(shapes.get(1))
          .error(shapes.get(0) + " is given too. A segment has one shape: split it in two.");
    }
    double[] after = before.clone();
    for (int axis = 0; axis < factors && table.has("taper"); axis++) {
      after[axis] = table.get("taper").spread(factors).get(axis).real(1e-3, 1e3);
    }
    return new SegmentTable(table, name, before, after);
  }

  public double length(Wavelength wavelength) {
    return table.oneOf("length", "wavelengths").equals("length")
        ? table.get("length").positive()
        : table.get("wavelengths").positive() * wavelength.of(table.get("wavelengths"));
  }

  /** Those that the case gives. */
  public OptionalLong layers(Wavelength wavelength) {
    if (!table.has("layers") && !table.has("layers_per_wavelength")) {
      return OptionalLong.empty();
    }
    if (table.oneOf("layers", "layers_per_wavelength").equals("layers")) {
      return OptionalLong.of(table.get("layers").count(1, Run.MOST_LAYERS));
    }
    Value density = table.get("layers_per_wavelength");
    double layers = density.positive() * length(wavelength) / wavelength.of(density);
    if (layers > Run.MOST_LAYERS) {
      throw density.error("this makes more than 2^40 layers. Use fewer, or shorten the segment.");
    }
    return OptionalLong.of((long) Math.max(1, Math.ceil(layers * (1 - 1e-12))));
  }

  public boolean countsWavelengths() {
    return table.has("wavelengths") || table.has("layers_per_wavelength");
  }

  public boolean isStraight() {
    return Arrays.equals(before, after) && !bends() && !twists();
  }

  public boolean tapers() {
    return table.has("taper");
  }

  /** The factor on x (0) or y (1) in a taper, by the share of its length. */
  public SmoothMap.Profile factor(int axis) {
    boolean linear = table.get("profile", "linear").word("linear", "cosine").equals("linear");
    double from = before[axis];
    double change = after[axis] - from;
    return share -> from + change * (linear ? share : (1 - Math.cos(Math.PI * share)) / 2);
  }

  public boolean bends() {
    return table.has("bend");
  }

  /** The axis across which it bends, x (0) or y (1), among the first so many. */
  public int bendAxis(int axes) {
    Value plane = table.get("bend_plane", "xz");
    int axis = plane.word("xz", "yz").equals("xz") ? 0 : 1;
    if (axis >= axes) {
      throw plane.error("this section bends in the plane \"xz\" only.");
    }
    return axis;
  }

  /** The signed radius of a bend, which must exceed a bound. */
  public double radius(double least) {
    Value radius = table.get("bend");
    if (Math.abs(radius.real()) <= least) {
      throw radius.error(
          "the bend is too sharp for the section. Give a radius above "
              + Digits.of(least, 6)
              + ".");
    }
    return radius.real();
  }

  public boolean twists() {
    return table.has("twist_deg");
  }

  /** The radians through which it turns the section. */
  public double twist() {
    return twists() ? Math.toRadians(table.get("twist_deg").real()) : 0;
  }
}
