package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.guide.Resolution;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.waveguide.plan.Layering;

/**
 * Chooses the cells, layers and orders that a device leaves open: about half a wave in each
 * element, the order that resolves it to a given error, and geometric grading towards singular
 * edges.
 *
 * @param given the orders that the user fixes
 * @param error the relative error of the field to aim at
 * @param rates bounds on the field's wavenumber along the unstretched x and y
 */
record Mesher(
    SectionShape outline, Features features, Optional<Order> given, double error, double[] rates) {
  /** Near anything that scatters, the field varies faster than its wavenumber says. */
  private static final int LEAST_ORDER_NEAR_STRUCTURE = 4;

  private static final int LEAST_ORDER_ON_A_FILE = 3;
  private static final int ORDER_AT_AN_EDGE = 3;

  /** Off a rectangle, a mode's wavenumber is shared among z and both axes of a cell. */
  private static final double SHARE_ALONG_AN_AXIS = 0.7;

  /**
   * The cells of full elements inside an opening. Each halving at a corner costs them so much that
   * the first plan leaves it to refinement.
   */
  Mesh section(Patch opening) {
    double atCorners = outline.extent(0) / (4 << features.level());
    return section(opening, features.level() == 0 ? Double.POSITIVE_INFINITY : atCorners);
  }

  /** The cells inside an opening, of which those at sharp corners are no larger than a size. */
  Mesh section(Patch opening, double atCorners) {
    double[][] lines = new double[3][];
    for (int axis = 0; axis < lines.length; axis++) {
      lines[axis] = outline.hasLines(axis, features.patches()) ? lines(axis) : new double[] {0, 1};
    }
    int sectors =
        outline.cells(1) > 0
            ? Math.max(3, outline.cells(1))
            : 4 * (int) Math.ceil(SHARE_ALONG_AN_AXIS * rates[0] * outline.extent(2) / 3.5);
    if ((double) lines[0].length
            * lines[1].length
            * lines[2].length
            * (outline.isBox() ? 1 : sectors)
        > 8 * SectionShape.MOST_CELLS) {
      throw tooManyCells();
    }
    Section all = outline.section(lines, sectors, features.patches());
    Mesh coarse = Mesh.of(opening.equals(Patch.WHOLE) ? all : all.restricted(opening::contains), 1);
    Mesh fine =
        outline.kind() == SectionShape.Family.MESH && given.isEmpty() ? halved(coarse) : coarse;
    Mesh cells =
        given.isEmpty() && outline.cells(0) == 0
            ? features.corners().graded(fine, atCorners)
            : fine;
    return cells.withOrders(
        e -> given.orElseGet(() -> new Order(order(cells, e, 0), order(cells, e, 1), 1)));
  }

  /** The number of layers in which a wave of the given rate is resolved. */
  long layers(double length, double rate) {
    return Layering.count(rate * length, phase(2));
  }

  /** The segment with its order along z, and graded towards both ends if the device has edges. */
  Run along(Segment segment, double rate, boolean graded) {
    double thickness = segment.length() / segment.layers();
    if (!graded || features.singular().isEmpty()) {
      return withOrder(segment, rate);
    }
    double[] cuts =
        GridLines.distances(segment.layers() == 1 ? thickness : 2 * thickness, smallest());
    List<Run> parts = new ArrayList<>();
    double length = segment.length();
    double inner = cuts.length == 0 ? 0 : cuts[cuts.length - 1];
    parts.add(withOrder(segment.part(inner, length - inner, segment.layers()), rate));
    for (int k = cuts.length - 1; k >= 0; k--) {
      double near = k == 0 ? 0 : cuts[k - 1];
      parts.add(0, withOrder(segment.part(near, cuts[k], 1), rate));
      parts.add(withOrder(segment.part(length - cuts[k], length - near, 1), rate));
    }
    return new Run.Sequence(parts);
  }

  /** A mesh from a file, with its cells halved until none spans more than ¾ of a wave. */
  private Mesh halved(Mesh mesh) {
    if (mesh.elements().size() > SectionShape.MOST_CELLS) {
      throw tooManyCells();
    }
    Mesh finer =
        mesh.refinedAlong(e ->
            Stream.of(0, 1)
                .filter(axis -> rates[0] * mesh.size(e, axis) > 1.5 * Math.PI)
                .collect(Collectors.toSet()));
    return finer.elements().size() == mesh.elements().size() ? finer : halved(finer);
  }

  private Segment withOrder(Segment segment, double rate) {
    double thickness = segment.length() / segment.layers();
    boolean structured = features.varies()[0] || features.varies()[1];
    return given.isPresent()
        ? segment
        : segment.withOrder(
            order(rate * thickness, thickness, structured ? LEAST_ORDER_NEAR_STRUCTURE : 2));
  }

  private double[] lines(int axis) {
    int own = axis % 2; // The radius is the first axis of a ring.
    double cells =
        outline.cells(own) > 0
            ? outline.cells(own)
            : (axis == 2 ? SHARE_ALONG_AN_AXIS : 1) * rates[own] * outline.extent(axis) / phase(own)
                - 1e-6;
    if (cells > SectionShape.MOST_CELLS) {
      throw tooManyCells();
    }
    double[] lines =
        GridLines.through(outline.bounds(axis), GridLines.edges(features.patches(), axis), cells);
    return outline.cells(own) > 0
        ? lines
        : GridLines.graded(lines, GridLines.edges(features.singular(), axis), smallest());
  }

  private int order(Mesh mesh, Element cell, int axis) {
    double size = mesh.size(cell, axis);
    if (outline.isBox()) {
      return order(
          rates[axis] * size, size, features.varies()[axis] ? LEAST_ORDER_NEAR_STRUCTURE : 1);
    }
    double phase = SHARE_ALONG_AN_AXIS * rates[0] * size;
    return outline.kind() == SectionShape.Family.DISC
        ? order(phase, size, LEAST_ORDER_NEAR_STRUCTURE)
        : Math.max(LEAST_ORDER_ON_A_FILE, Resolution.order(phase, error));
  }

  /** Orders fall towards a singular edge, where only size helps. */
  private int order(double phase, double size, int least) {
    int order = Math.max(least, Resolution.order(phase, error));
    if (!features.singular().isEmpty() && least > 1) {
      int level = (int) Math.round(Math.log(size / smallest()) / -Math.log(GridLines.GRADING));
      int graded = ORDER_AT_AN_EDGE + Math.max(0, level) - (features.isSingularBothWays() ? 1 : 0);
      order = Math.max(Resolution.order(phase, 3 * error), Math.min(graded, order + 1));
    }
    return Math.min(Method.HIGHEST_ORDER, order);
  }

  /** The radians of a wave in one element. */
  private double phase(int axis) {
    return given
        .map(order ->
            Math.max(0.3, Math.min(3 * Math.PI, Resolution.phase(order.along(axis), error))))
        .orElse(Math.PI);
  }

  /** The size of the cells at a singular edge. */
  private double smallest() {
    double size = Math.min(outline.extent(0), 2 * Math.PI / features.wavenumber());
    return size
        * Math.pow(GridLines.GRADING, features.level())
        * (features.isSingularBothWays() || !outline.isBox() ? 3e-2 : 1e-2);
  }

  private static BadInputException tooManyCells() {
    return new BadInputException(
        List.of("section"),
        "the section would need more than "
            + SectionShape.MOST_CELLS
            + " cells. Check the frequency, the size and the unit.");
  }
}
