package org.ultraweak.waveguide;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.guide.SmoothMap;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * The shape of a segment in space. Each method takes the factors by which earlier tapers have
 * stretched x and y at the segment's start.
 */
sealed interface SegmentShape {
  /** The factors at the end. */
  default double[] after(double[] before, SectionShape outline) {
    return before;
  }

  /** The factors at a share of the length. */
  default double[] at(double[] before, SectionShape outline, double share) {
    return before;
  }

  /** Whether it couples modes of different dependence on x (0) or y (1). */
  boolean deforms(int axis, double[] before, SectionShape outline);

  /** By how much at most it lengthens a path along z. */
  default double lengthening(double[] before, SectionShape outline) {
    return 1;
  }

  /** The radians that it adds to the phase which the layers must follow. */
  default double turn() {
    return 0;
  }

  /** Refuses a shape that the section cannot take. */
  default void check(double[] before, SectionShape outline, PartPath segment) {}

  SmoothMap map(double[] before, SectionShape outline, double length);

  /** Only stretched by earlier tapers. */
  record Straight() implements SegmentShape {
    @Override
    public boolean deforms(int axis, double[] before, SectionShape outline) {
      return false;
    }

    @Override
    public SmoothMap map(double[] before, SectionShape outline, double length) {
      return SmoothMap.scaled(Arrays.copyOf(before, outline.dimension()));
    }
  }

  /** A body between two faces across its last axis. Layers never solve it. */
  record Meshed(Body body, FlatFace inlet, FlatFace outlet) implements SegmentShape {
    static Meshed of(Body body, String inlet, String outlet) {
      PartPath root = PartPath.root();
      Meshed shape =
          new Meshed(
              body,
              FlatFace.of(body.shape, inlet, root.child("inlet")),
              FlatFace.of(body.shape, outlet, root.child("outlet")));
      Vector3D axis = shape.frame().z();
      boolean inletFits = shape.inlet.normal().negate().distance(axis) < 1e-6;
      if (!inletFits || shape.outlet.normal().distance(axis) > 1e-6 || shape.length() <= 0) {
        throw root.child(inletFits ? "outlet" : "inlet")
            .error(
                "the inlet must face towards lower %s, and the outlet towards higher %1$s from further on. Turn the mesh, or solve it as a junction."
                    .formatted(body.dimension() == 3 ? "z" : "y"));
      }
      return shape;
    }

    /** The guide's axes. In a plane domain its z is the mesh's y. */
    PortFrame frame() {
      return body.dimension() == 3
          ? new PortFrame(Vector3D.ZERO, Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)
          : new PortFrame(Vector3D.ZERO, Vector3D.PLUS_I, Vector3D.MINUS_K, Vector3D.PLUS_J);
    }

    /** Where one of its faces lies along the mesh's last axis. */
    double position(FlatFace face) {
      return face.facets().get(0).corner(0).dotProduct(frame().z());
    }

    double length() {
      return position(outlet) - position(inlet);
    }

    @Override
    public boolean deforms(int axis, double[] before, SectionShape outline) {
      return true;
    }

    @Override
    public void check(double[] before, SectionShape outline, PartPath segment) {
      if (body.dimension() != outline.dimension() + 1) {
        throw segment
            .child("mesh")
            .error("a duct over an interval takes a plane mesh, and any other guide a solid one.");
      }
    }

    @Override
    public SmoothMap map(double[] before, SectionShape outline, double length) {
      return new Straight().map(before, outline, length);
    }
  }

  /** Stretched about the centre, to the given factors at the end. */
  record Tapered(double[] end, DeviceSegment.Taper profile) implements SegmentShape {
    @Override
    public double[] after(double[] before, SectionShape outline) {
      return new double[] {end[0], outline.dimension() == 1 ? 1 : end[1]};
    }

    @Override
    public boolean deforms(int axis, double[] before, SectionShape outline) {
      return before[axis] != after(before, outline)[axis];
    }

    @Override
    public double[] at(double[] before, SectionShape outline, double share) {
      double[] after = after(before, outline);
      return share == 1
          ? after
          : IntStream.range(0, 2)
              .mapToDouble(axis -> before[axis] + (after[axis] - before[axis]) * profile.at(share))
              .toArray();
    }

    @Override
    public double turn() {
      return 2 * Math.PI;
    }

    @Override
    public SmoothMap map(double[] before, SectionShape outline, double length) {
      DeviceSegment.Taper course = profile;
      SmoothMap.Profile[] factors = new SmoothMap.Profile[outline.dimension()];
      for (int axis = 0; axis < factors.length; axis++) {
        double from = before[axis];
        double change = end[axis] - from;
        factors[axis] = z -> from + change * course.at(z / length);
      }
      return SmoothMap.taper(new double[] {outline.centre(0), outline.centre(1)}, length, factors);
    }
  }

  /** A circular bend across x (0) or y (1). */
  record Bent(double radius, int across) implements SegmentShape {
    @Override
    public boolean deforms(int axis, double[] before, SectionShape outline) {
      return axis == across;
    }

    @Override
    public double lengthening(double[] before, SectionShape outline) {
      return 1 + halfWidth(before, outline) / Math.abs(radius);
    }

    @Override
    public void check(double[] before, SectionShape outline, PartPath segment) {
      if (across >= outline.dimension()) {
        throw segment.child("bend_plane").error("this section bends in the plane \"xz\" only.");
      }
      // The inner wall must not cross itself.
      double least = 1.01 * halfWidth(before, outline);
      if (!(Math.abs(radius) > least)) {
        throw segment
            .child("bend")
            .error(
                "the bend is too sharp for the section. Give a radius above "
                    + (float) least
                    + ".");
      }
    }

    @Override
    public SmoothMap map(double[] before, SectionShape outline, double length) {
      int n = outline.dimension();
      return SmoothMap.bend(n + 1, across, before[across] * outline.centre(across), radius)
          .after(Arrays.copyOf(before, n));
    }

    private double halfWidth(double[] before, SectionShape outline) {
      return before[across] * outline.extent(across) / 2;
    }
  }

  /** A twist about the centre line. */
  record Twisted(double radians) implements SegmentShape {
    @Override
    public boolean deforms(int axis, double[] before, SectionShape outline) {
      return true;
    }

    @Override
    public double turn() {
      return 2 * Math.abs(radians);
    }

    @Override
    public void check(double[] before, SectionShape outline, PartPath segment) {
      if (outline.dimension() == 1) {
        throw segment
            .child("twist_deg")
            .error("a duct over an interval cannot twist. Use a rectangle.");
      }
    }

    @Override
    public SmoothMap map(double[] before, SectionShape outline, double length) {
      return SmoothMap.twist(
              before[0] * outline.centre(0), before[1] * outline.centre(1), radians / length)
          .after(before);
    }
  }
}
