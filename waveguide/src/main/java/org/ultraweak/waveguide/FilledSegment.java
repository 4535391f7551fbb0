package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.waveguide.plan.Cascade;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * A segment in its device: its shape, what fills it, and the part of it that is open.
 *
 * @param before the factors by which tapers have stretched x and y at its start
 * @param after those at its end
 */
record FilledSegment(
    DeviceSegment.Statement stated,
    PartPath path,
    double[] before,
    double[] after,
    MaterialField filling,
    Patch opening) {
  private static final int LEVELS = 7;

  /** A conductor with so many times the least index has a skin too thin to mesh all over. */
  private static final double METAL = 30;

  /** Checks the segments in their order. */
  static Cascade<FilledSegment> of(
      Cascade<DeviceSegment.Statement> stated, Physics physics, FilledSection section) {
    SectionShape outline = section.outline();
    List<Patch> openings = new ArrayList<>(List.of(Patch.WHOLE));
    double[] scale = {1, 1};
    Cascade<FilledSegment> all =
        stated.map((segment, path) -> {
          double[] before = scale.clone();
          double[] after = segment.shape().after(before, outline);
          System.arraycopy(after, 0, scale, 0, 2);
          segment.shape().check(before, outline, path);
          Patch opening = opening(segment.opening(), path, outline, openings);
          MaterialField filling =
              section.filling().overlaid(segment.filling(), path, physics, outline);
          section.liners().check(filling);
          return new FilledSegment(segment, path, before, after, filling, opening);
        });
    all.parts().forEach(FilledSegment::checkPeriods);
    for (FilledSegment end : List.of(all.first(), all.last())) {
      if (end.stated.isIris()) {
        throw end.path
            .child("length")
            .error("an iris of no thickness cannot stand at an end. Add a segment beyond it.");
      }
    }
    all.list().stream()
        .filter(segment -> segment.stated.isIris() && section.hasLossyWalls())
        .findFirst()
        .ifPresent(iris ->
            iris.path
                .child("length")
                .warn(
                    new Warning(
                        "lossy-knife-edge",
                        "the loss at the edge of an iris grows as the logarithm of 1/thickness, so that of an iris of no thickness depends on the mesh.",
                        "Give it its real thickness.")));
    return all;
  }

  boolean isStraight() {
    return stated.shape() instanceof SegmentShape.Tapered
        ? Arrays.equals(before, after)
        : stated.shape().equals(new SegmentShape.Straight());
  }

  /** Whether its layers differ from each other. */
  boolean varies() {
    return !Arrays.equals(before, after) || filling.dependence() == Dependence.GENERAL;
  }

  boolean countsWavelengths() {
    return stated.length().byWavelength() || stated.layers().byWavelength();
  }

  /** The fills and the opening, whose edges the mesh must follow. */
  List<Patch> patches() {
    List<Patch> patches = new ArrayList<>(filling.patches());
    patches.add(opening);
    return patches;
  }

  /** Points across it; at several z within the guide's length if its material needs them. */
  List<Point> points(SectionShape outline, double length) {
    List<Point> across = outline.samples(patches());
    boolean alongZ = filling.dependence() == Dependence.GENERAL;
    if (!alongZ && !filling.uses(0) && !filling.uses(1)) {
      return across;
    }
    List<Point> points = new ArrayList<>(outline.scattered(length));
    for (int k = 0; k < (alongZ ? LEVELS : 1); k++) {
      double z = length * (k + 0.37) / LEVELS;
      across.forEach(p -> points.add(p.atZ(z)));
    }
    return points;
  }

  /** A bound on the local wavenumber over ω at such points, but for metal that a formula draws. */
  double index(Physics physics, List<Point> points) {
    double[] indices =
        points.stream()
            .limit(filling.dependence() == Dependence.CONSTANT ? 1 : points.size())
            .mapToDouble(p -> physics.index(filling, p))
            .toArray();
    double metal =
        filling.uses(0) || filling.uses(1)
            ? METAL * Math.max(1, Arrays.stream(indices).min().orElse(1))
            : Double.POSITIVE_INFINITY;
    return IntStream.range(0, indices.length)
        .filter(k -> indices[k] <= metal || !filling.conducts(points.get(k)))
        .mapToDouble(k -> indices[k])
        .filter(Double::isFinite)
        .max()
        .orElse(1);
  }

  private static void checkPeriods(Cascade<FilledSegment> node) {
    if (node.leaf() == null && !Arrays.equals(node.first().before, node.last().after)) {
      throw node.path()
          .child("parts")
          .error("a period must end at the size at which it starts. Add a taper back.");
    }
    node.parts().forEach(FilledSegment::checkPeriods);
  }

  /** An opening that coincides with an earlier one becomes that one, so it makes no edge. */
  private static Patch opening(
      Patch stated, PartPath segment, SectionShape outline, List<Patch> known) {
    String what = "the opening of " + String.join(" ", segment.steps()).replace(" parts", ", part");
    Patch given = stated.in(outline, segment.child("opening"), what);
    if (known.stream().noneMatch(given::coincides)) {
      check(given, segment.child("opening"), outline, what);
      known.add(given);
    }
    return known.stream().filter(given::coincides).findFirst().orElseThrow();
  }

  /** A cell is open or closed as a whole, so an edge inside one would be moved. */
  private static void check(Patch opening, PartPath key, SectionShape outline, String what) {
    // Straight cells can only come close to a circle.
    double margin = opening.edges(2).findAny().isPresent() ? 0.2 : 0.01;
    String message = "an edge of %s runs through a cell of the mesh near %s";
    Optional<String> cut = outline.cut(opening, margin);
    if (cut.isPresent()) {
      throw key.error(message.formatted(what, cut.get()) + ". " + Patch.CURE);
    }
    List<Point> samples = outline.samples(List.of(opening));
    for (int k = 0; k < opening.pieces.size(); k++) {
      if (samples.stream().noneMatch(opening.pieces.get(k)::contains)) {
        throw opening.path(key, k).error(what + " holds no part of the section.");
      }
    }
    outline
        .cut(opening, 1e-4)
        .ifPresent(place ->
            key.warn(
                Warning.of(
                    "opening-off-the-mesh",
                    message + ", and is moved to that cell's edge.",
                    Patch.CURE,
                    what,
                    place)));
  }
}
