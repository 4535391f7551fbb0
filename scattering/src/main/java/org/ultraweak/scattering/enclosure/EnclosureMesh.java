package org.ultraweak.scattering.enclosure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.scattering.discrete.SolveCost;
import org.ultraweak.scattering.meshing.Arc;
import org.ultraweak.scattering.meshing.ArcChain;
import org.ultraweak.scattering.meshing.ExteriorDomain;
import org.ultraweak.scattering.shape.Obstacle;

/**
 * The mesh of an enclosure about its own axis, and the series that the mesh resolves. It is plane
 * for a uniform obstacle. A disc gets rings, with thin ones along the rims of its ends, and any
 * other outline triangles.
 */
final class EnclosureMesh {
  /** The longest edge, in wavelengths. */
  private static final double EDGE = 0.6;

  /**
   * The thickness of the cells along the rim of an obstacle's end, over that of their neighbours.
   */
  private static final double RIM = 0.2;

  /**
   * The phase across an edge that a wave of the series may have, for each order of the elements.
   */
  private static final double PHASE = 2.2;

  /** The logarithm of the factor by which one more order is taken to lower the error. */
  static final double DECAY = 1.5;

  private static final double MOST_CELLS = 1e5;

  private final Enclosure enclosure;
  private final Obstacle obstacle;
  private final int order;
  private final double size;
  private final double sizeInside;
  private final boolean disc;
  private final boolean graded;
  private final Mesh mesh;

  /** The largest angle and the largest height of a face on the cylinder. */
  private double angle;

  private double height;

  /** The z between the layers. */
  private double[] levels = {};

  /** The clearance is the distance from the obstacle to the nearest source. */
  EnclosureMesh(Enclosure enclosure, int order, double clearance) {
    this.enclosure = enclosure;
    this.order = order;
    obstacle = enclosure.obstacle();
    size = EDGE * 2 * Math.PI / enclosure.omega();
    sizeInside =
        size
            / obstacle
                .material()
                .map(m -> new MaterialContrast(enclosure, m).largestIndex())
                .orElse(1.0);
    double across = 2 * enclosure.radius() / size + 2 * obstacle.reach() / sizeInside;
    if (!(across * across * (enclosure.isUniform() ? 1 : 1 + enclosure.length() / size)
        < MOST_CELLS)) {
      throw new BadInputException(
          "the enclosure is too many wavelengths across to mesh; lower the frequency or its radius");
    }
    Vector3D axis = obstacle.axis();
    ArcChain outline = enclosure.outline().shifted(-axis.getX(), -axis.getY());
    double reach = obstacle.reach();
    disc =
        outline.arcs().stream().noneMatch(Arc::isStraight)
            && -outline.max((x, y) -> -Math.hypot(x, y)) > reach * (1 - 1e-9);
    double detail = Math.max(1.5 * clearance, reach / (enclosure.isUniform() ? 16 : 2));
    // A filled obstacle gets no thin rim cells: they cost seven times as much and help only there.
    graded = disc && obstacle.hasEnds() && obstacle.impedance().isPresent();
    Section section = disc ? rings(detail) : triangles(outline, detail);
    Mesh plane = Mesh.of(section, order);
    mesh = enclosure.isUniform() ? plane : layered(plane, detail);
  }

  Mesh mesh() {
    return mesh;
  }

  /** The name of the cylinder among the mesh's boundaries. */
  String open() {
    return disc ? "outer" : ExteriorDomain.OPEN;
  }

  /** The name of an impenetrable obstacle's surface. */
  String surface() {
    return disc && !hasCore() ? "inner" : ExteriorDomain.OBSTACLE;
  }

  /** The waves that reach the cylinder, as far as its faces resolve them. */
  OutgoingExpansion exterior(double gamma) {
    double radius = enclosure.radius();
    return enclosure.isUniform()
        ? new OutgoingExpansion(
            List.of(new CylindricalWaves(enclosure.omega(), radius, gamma, highestOrder())), false)
        : OutgoingExpansion.of(enclosure, radius, gamma, highestWavenumber(), highestOrder());
  }

  /**
   * The waves onto which the field of a layered mesh is projected. They may vary twice as fast as
   * those of a boundary condition.
   */
  VacuumAnnulus ring(double gamma) {
    double a = obstacle.reach();
    double fastest = Math.max(enclosure.omega(), 2 * PHASE * order / height);
    int highest = (int) Math.ceil(2 * PHASE * order / angle);
    int sectors = (int) Math.round(2 * Math.PI / angle);
    // Round a filled obstacle with ends, the rim's error reaches the faces on the cylinder. The
    // boundary's fastest waves take it up, and carry it a little way out.
    boolean polluted = obstacle.hasEnds() && obstacle.material().isPresent();
    return new VacuumAnnulus(
        OutgoingExpansion.of(enclosure, a, gamma, fastest, highest),
        Arrays.stream(radii()).filter(r -> r >= a).toArray(),
        Sections.steps(0, 2 * Math.PI, sectors),
        levels,
        3 * order + 2,
        a + 1.5 / Math.min(fastest, highest / a),
        polluted ? 2 * enclosure.radius() - a : enclosure.radius());
  }

  private double highestWavenumber() {
    double decaying =
        Math.hypot(enclosure.omega(), decay(order) / (enclosure.radius() - obstacle.reach()));
    return Math.max(enclosure.omega(), Math.min(decaying, PHASE * order / height));
  }

  SolveCost cost() {
    int waves = 4 * highestOrder() + 2;
    int elements = mesh.elements().size();
    // A quadrilateral costs two triangles, and of the rings round a post only two have distinct
    // ones.
    int distinct = hasCore() ? elements : Math.min(elements, (int) (5 * Math.PI / angle));
    return enclosure.isUniform()
        ? SolveCost.ofPlaneMesh(disc ? 2 * distinct : elements, order, 6, waves)
        : SolveCost.ofSolidMesh(
            elements, order, waves * (1 + highestWavenumber() * enclosure.length() / Math.PI));
  }

  private int highestOrder() {
    double radius = enclosure.radius();
    double reaching =
        enclosure.omega() * radius + decay(order) / Math.log(radius / obstacle.reach());
    return (int) Math.min(Math.ceil(reaching), PHASE * order / angle);
  }

  /** A wave is left out if it falls by more than e^{-decay} from the obstacle to the cylinder. */
  static double decay(int order) {
    return DECAY * order + 1;
  }

  private Section rings(double detail) {
    double a = obstacle.reach();
    int sectors = (int) Math.ceil(2 * Math.PI / widestAngle(detail));
    angle = 2 * Math.PI / sectors;
    return Sections.rings(sectors, radii())
        .withRegions(
            p -> Math.hypot(p.x(), p.y()) < a ? ExteriorDomain.OBSTACLE : ExteriorDomain.VACUUM);
  }

  private double widestAngle(double detail) {
    double byLength =
        Math.min(size / enclosure.radius(), Math.min(sizeInside, detail) / obstacle.reach());
    return Math.min(enclosure.isUniform() ? 0.79 : 1.26, byLength);
  }

  /**
   * Outside the obstacle, the first ring is about square and each is up to twice the one before.
   */
  private double[] radii() {
    double a = obstacle.reach();
    TreeSet<Double> radii = new TreeSet<>(List.of(a, enclosure.radius()));
    double step = Math.min(size, 1.2 * a * angle);
    for (double r = a + step; r < enclosure.radius() - step / 3; r += step) {
      radii.add(r);
      step = Math.min(size, Math.min(2 * step, 1.2 * r));
    }
    if (hasCore()) {
      divide(radii, 0, a, sizeInside);
    }
    if (graded) {
      grade(radii, a);
    }
    return array(radii);
  }

  private Section triangles(ArcChain outline, double detail) {
    double radius = enclosure.radius();
    double edge = Math.min(size, Math.max(4 * (radius - obstacle.reach()), radius / 20));
    angle = Math.PI / 4;
    while (angle * radius > edge) {
      angle /= 2;
    }
    ArcChain fine = outline.halved(arc -> arc.length() > detail);
    return ExteriorDomain.around(fine, radius, edge, hasCore() ? sizeInside : 0)
        .section(enclosure.isUniform() ? Math.min(order - 1, 9) : 0);
  }

  private Mesh layered(Mesh plane, double detail) {
    double from = enclosure.start();
    double to = from + enclosure.length();
    List<Double> ends =
        Stream.of(obstacle.bottom(), obstacle.top()).filter(z -> z > from && z < to).toList();
    List<Double> stops = new ArrayList<>(ends);
    stops.add(0, from);
    stops.add(to);
    TreeSet<Double> cuts = new TreeSet<>();
    double thickest =
        Math.min(Math.min(sizeInside, detail), enclosure.length() / (ends.isEmpty() ? 2 : 1));
    for (int k = 1; k < stops.size(); k++) {
      divide(cuts, stops.get(k - 1), stops.get(k), thickest);
    }
    if (graded) {
      ends.forEach(end -> grade(cuts, end));
    }
    levels = array(cuts);
    for (int k = 1; k < levels.length; k++) {
      height = Math.max(height, levels[k] - levels[k - 1]);
    }
    Mesh solid = plane.extruded(levels);
    return obstacle.material().isPresent()
        ? solid
        : solid.without(ExteriorDomain.OBSTACLE, enclosure::holds);
  }

  /** Whether the cells within the outline are needed at some height. */
  private boolean hasCore() {
    return obstacle.hasEnds() || obstacle.material().isPresent();
  }

  private static void divide(NavigableSet<Double> cuts, double from, double to, double longest) {
    int parts = (int) Math.ceil((to - from) / longest - 1e-9);
    cuts.addAll(List.of(from, to));
    for (int k = 1; k < parts; k++) {
      cuts.add(from + (to - from) * k / parts);
    }
  }

  /** Adds a thin cell on each side of a cut. */
  private static void grade(NavigableSet<Double> cuts, double at) {
    double below = at - cuts.headSet(at, false).last();
    double above = cuts.tailSet(at, false).first() - at;
    cuts.addAll(List.of(at - RIM * below, at + RIM * above));
  }

  private static double[] array(NavigableSet<Double> cuts) {
    return cuts.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
