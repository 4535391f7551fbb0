package org.ultraweak.waveguide;

import java.util.List;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.guide.Run;
import org.ultraweak.waveguide.plan.Cascade;

/**
 * A length of a {@link Device} with one filling, one opening and one shape, or copies of several.
 * In a taper, a bend or a twist, x and y are those of the straight section, and vectors follow the
 * guide.
 *
 * <pre>{@code
 * DeviceSegment iris = DeviceSegment.of(2).withOpening(Patch.x(6.43, 16.43));
 * DeviceSegment horn = DeviceSegment.of(40).tapered(2, 1.5, DeviceSegment.Taper.COSINE);
 * DeviceSegment loaded = DeviceSegment.repeat(1000, List.of(iris, DeviceSegment.of(16)));
 * }</pre>
 */
public final class DeviceSegment {
  /** How a taper's size goes from its start to its end. */
  public enum Taper {
    /** With straight walls. */
    LINEAR,
    /** As half a period of a cosine, so that the walls have no kink. */
    COSINE;

    /** The share of the change in size that is reached at a share of the length. */
    public double at(double share) {
      return this == LINEAR ? share : (1 - Math.cos(Math.PI * share)) / 2;
    }
  }

  /** The plane in which a segment bends. */
  public enum BendPlane {
    /** The H-plane of TE10. */
    XZ,
    /** The E-plane of TE10. */
    YZ
  }

  /** A number, or so many for each guided wavelength of the first inlet mode. */
  record Measure(double value, boolean byWavelength) {}

  /** The layers are 0 where they are left to the program. */
  record Statement(
      Measure length, Measure layers, Filling filling, Patch opening, SegmentShape shape) {
    /** Whether it has no thickness. */
    boolean isIris() {
      return length.value == 0;
    }
  }

  final Cascade<Statement> tree;

  private DeviceSegment(Cascade<Statement> tree) {
    this.tree = tree;
  }

  private DeviceSegment(
      Measure length, Measure layers, Filling filling, Patch opening, SegmentShape shape) {
    this(Cascade.of(new Statement(length, layers, filling, opening, shape)));
  }

  private DeviceSegment(Measure length) {
    this(length, new Measure(0, false), Filling.NONE, Patch.WHOLE, new SegmentShape.Straight());
  }

  /**
   * A straight length of the section as it is, measured along the centre line.
   *
   * @throws BadInputException unless the length is positive and finite
   */
  public static DeviceSegment of(double length) {
    return new DeviceSegment(new Measure(Require.positive("length", length), false));
  }

  /**
   * The same, so many guided wavelengths of the first inlet mode long.
   *
   * @throws BadInputException unless the count is positive and finite
   */
  public static DeviceSegment ofWavelengths(double count) {
    return new DeviceSegment(new Measure(Require.positive("number of wavelengths", count), true));
  }

  /**
   * A wall of no thickness across the guide, with an opening. It must lie between other segments,
   * and takes no further settings. It is solved as one layer whose thickness is 1e-8 of the
   * section's width or of the wavelength, whichever is less.
   */
  public static DeviceSegment iris(Patch opening) {
    Measure none = new Measure(0, false);
    return new DeviceSegment(none, none, Filling.NONE, opening, new SegmentShape.Straight());
  }

  /**
   * A meshed body, such as a length of guide with a round post. It has its own materials and walls,
   * and takes no further settings. Its x and y are the guide's, and its z runs along the guide from
   * any origin; in a plane domain that is its y. The device must have ports at both ends.
   *
   * @param inlet the face towards the device's inlet, which has the open section of the guide there
   * @param outlet the same towards the outlet
   * @throws BadInputException unless both name flat boundaries that face those ways
   */
  public static DeviceSegment meshed(Body body, String inlet, String outlet) {
    SegmentShape.Meshed shape = SegmentShape.Meshed.of(body, inlet, outlet);
    return of(shape.length()).with(shape);
  }

  /**
   * Copies of a period, whose cost grows as the logarithm of their number. A period may hold
   * repeats, and must end at the size at which it starts. The copies take no further settings.
   *
   * @throws BadInputException if the period is empty or the count is below 1
   */
  public static DeviceSegment repeat(long count, List<DeviceSegment> period) {
    return new DeviceSegment(
        Cascade.repeat(count, period.stream().map(part -> part.tree).toList()));
  }

  /** With materials that cover the section's. Without z in them, all its layers are equal. */
  public DeviceSegment withFilling(Filling materials) {
    Statement own = single();
    return new DeviceSegment(own.length, own.layers, materials, own.opening, own.shape);
  }

  /** With wall outside a patch, as in an iris, a step or a coaxial line. */
  public DeviceSegment withOpening(Patch open) {
    Statement own = single();
    return new DeviceSegment(own.length, own.layers, own.filling, open, own.shape);
  }

  /**
   * In so many equal layers, which are not graded towards edges.
   *
   * @throws BadInputException unless they are between 1 and 2^40
   */
  public DeviceSegment withLayers(long count) {
    return with(
        new Measure(
            Require.within("number of layers", (double) count, 1, (double) Run.MOST_LAYERS),
            false));
  }

  /**
   * In at least so many equal layers for each guided wavelength of the first inlet mode.
   *
   * @throws BadInputException unless the number is positive and finite
   */
  public DeviceSegment withLayersPerWavelength(double density) {
    return with(new Measure(Require.positive("number of layers per wavelength", density), true));
  }

  /**
   * Tapered about the centre. The size at its end holds until the next taper.
   *
   * @param alongX the width at its end, as a factor on that of the device's cross-section
   * @param alongY the same for the height, which an interval ignores
   * @throws BadInputException if a factor is not between 1e-3 and 1e3, or it has a shape already
   */
  public DeviceSegment tapered(double alongX, double alongY, Taper profile) {
    double[] after = {
      Require.within("factor", alongX, 1e-3, 1e3), Require.within("factor", alongY, 1e-3, 1e3)
    };
    return with(new SegmentShape.Tapered(after, profile));
  }

  /**
   * Bent in a circle. A positive radius of the centre line bends towards lower x or y.
   *
   * @throws BadInputException if it has a shape already
   */
  public DeviceSegment bent(double radius, BendPlane plane) {
    return with(new SegmentShape.Bent(radius, plane == BendPlane.XZ ? 0 : 1));
  }

  /**
   * Twisted counter-clockwise about the centre line, through so many radians over its length.
   *
   * @throws BadInputException if it has a shape already
   */
  public DeviceSegment twisted(double radians) {
    return with(new SegmentShape.Twisted(radians));
  }

  /** As it acts in left-handed coordinates. */
  DeviceSegment mirrored() {
    return new DeviceSegment(
        tree.map((own, path) ->
            new Statement(own.length, own.layers, own.filling.mirrored(), own.opening, own.shape)));
  }

  private DeviceSegment with(Measure layers) {
    Statement own = single();
    return new DeviceSegment(own.length, layers, own.filling, own.opening, own.shape);
  }

  private DeviceSegment with(SegmentShape shape) {
    Statement own = single();
    if (!own.shape.equals(new SegmentShape.Straight())) {
      throw new BadInputException("a segment has one taper, bend or twist: split it in two.");
    }
    return new DeviceSegment(own.length, own.layers, own.filling, own.opening, shape);
  }

  private Statement single() {
    Statement own = tree.leaf();
    if (own == null) {
      throw new BadInputException("a repeat takes no settings. Give them to its parts.");
    }
    if (own.isIris()) {
      throw new BadInputException("an iris of no thickness takes no settings. Give it a length.");
    }
    if (own.shape instanceof SegmentShape.Meshed) {
      throw new BadInputException("a meshed segment takes no settings. Give them to its body.");
    }
    return own;
  }
}
