package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.End;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.Resolution;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.waveguide.symmetry.FieldClass;
import org.ultraweak.waveguide.symmetry.Isometry;
import org.ultraweak.waveguide.symmetry.PortOrbits;

/**
 * Divides a block of full elements into one guide for each class of symmetry in which a mode
 * propagates at an end. No other class is excited.
 *
 * @param whole the block on the whole cross-section
 * @param ends its inlet and its outlet
 */
record SymmetryPlanner(DeviceModel device, Mesher mesher, Block.Full whole, List<GuideEnd> ends) {
  /** The modes of a port that do not propagate have orders up to this much above kR. */
  private static final int FURTHER_ORDERS = 14;

  /** The cheapest block that gives the same results: the whole one, if nothing is symmetric. */
  Block block(Method method) {
    SectionShape outline = device.section.outline();
    boolean chosen = method.order.length > 0 || outline.cells(0) + outline.cells(1) > 0;
    // Sources and prescribed fields would have to be split into classes too.
    boolean byPorts = !device.hasSources() && ends.stream().allMatch(SymmetryPlanner::isPassive);
    if (!method.symmetric || chosen || method.envelope || !byPorts || channels().isEmpty()) {
      return whole;
    }
    Invariance invariance = new Invariance(device, whole);
    Optional<Block> round =
        invariance.isRound() ? round(invariance.isMirrored(1)) : Optional.empty();
    return round.or(() -> mirrored(invariance)).orElse(whole);
  }

  /**
   * A matched layer before the inlet would move the guide's z, and is left to the whole section.
   */
  private static boolean isPassive(GuideEnd end) {
    return switch (end.kind()) {
      case PORT -> end.shared() == 0;
      case WALL, IMPEDANCE -> true;
      case PML -> !end.inlet();
      case PRESCRIBED -> false;
    };
  }

  /** With a mirror too, the order −m is the image of m, and one solve serves both. */
  private Optional<Block> round(boolean mirrored) {
    int highest = highestOrder();
    return split(
        DeviceSymmetry.ROTATION,
        IntStream.rangeClosed(mirrored ? 0 : -highest, highest)
            .<FieldClass>mapToObj(FieldClass.Azimuthal::new)
            .toList(),
        mirrored);
  }

  /** Along an axis on which nothing varies, the orders are low already. */
  private Optional<Block> mirrored(Invariance invariance) {
    SectionShape outline = device.section.outline();
    int[] axes =
        IntStream.range(0, outline.dimension())
            .filter(axis -> device.features.varies()[axis] && invariance.isMirrored(axis))
            .toArray();
    if (axes.length == 0) {
      return Optional.empty();
    }
    List<FieldClass> classes = new ArrayList<>();
    for (int odd = 0; odd < 1 << axes.length; odd++) {
      List<FieldClass.MirrorPlane> planes = new ArrayList<>();
      for (int k = 0; k < axes.length; k++) {
        planes.add(
            new FieldClass.MirrorPlane(axes[k], outline.centre(axes[k]), (odd >> k & 1) == 0));
      }
      classes.add(new FieldClass.Mirrored(List.copyOf(planes)));
    }
    DeviceSymmetry kind =
        axes.length == 2
            ? DeviceSymmetry.MIRROR_XY
            : axes[0] == 0 ? DeviceSymmetry.MIRROR_X : DeviceSymmetry.MIRROR_Y;
    return split(kind, classes, false);
  }

  /** Empty unless the classes hold all propagating modes of both ends. */
  private Optional<Block> split(DeviceSymmetry kind, List<FieldClass> classes, boolean withImages) {
    int rotations = 2 * (highestOrder() + FURTHER_ORDERS) + 1;
    List<PortOrbits> ports =
        ends.stream()
            .map(end ->
                new PortOrbits(
                    end.modes(), device.physics.variables(), end.slice().samples, rotations))
            .toList();
    List<Block.ClassBlock> parts = new ArrayList<>();
    Map<String, Double> power = new HashMap<>();
    List<String> channels = channels();
    for (FieldClass fields : classes) {
      List<Block.ClassImage> images =
          new ArrayList<>(List.of(image(ports, fields, Isometry.IDENTITY)));
      if (withImages && !fields.equals(new FieldClass.Azimuthal(0))) {
        images.add(image(ports, fields, Isometry.mirror(1, 0)));
      }
      images.stream()
          .flatMap(image -> image.weights().stream())
          .forEach(w -> power.merge(w.whole(), Math.pow(w.value().abs(), 2), Double::sum));
      if (images.getFirst().weights().stream().anyMatch(w -> channels.contains(w.whole()))) {
        parts.add(
            new Block.ClassBlock(
                fields, guide(fields, ports), List.copyOf(images), absorbed(fields, ports)));
      }
    }
    return names(end -> end != Termination.EndKind.WALL).stream()
            .allMatch(name -> Math.abs(power.getOrDefault(name, 0.0) - 1) < 1e-9)
        ? Optional.of(new Block.Symmetric(whole, kind, channels, List.copyOf(parts)))
        : Optional.empty();
  }

  private Map<String, Block.ClassEnd> absorbed(FieldClass fields, List<PortOrbits> ports) {
    Map<String, Block.ClassEnd> absorbed = new TreeMap<>();
    for (int k = 0; k < 2; k++) {
      Termination.EndKind kind = ends.get(k).kind();
      if (kind == Termination.EndKind.IMPEDANCE || kind == Termination.EndKind.PML) {
        Modes own = ports.get(k).modes(fields);
        if (own.propagating().length > 0) {
          absorbed.put(
              port(k), new Block.ClassEnd(own.select(own.propagating()), k * device.length));
        }
      }
    }
    return absorbed;
  }

  /** What the names of the modes at the block's inlet (0) or outlet (1) start with. */
  private static String port(int end) {
    return (end + 1) + ":";
  }

  private Block.ClassImage image(List<PortOrbits> ports, FieldClass fields, Isometry view) {
    List<PortOrbits.ModeWeight> weights = new ArrayList<>();
    for (int k = 0; k < 2; k++) {
      if (ends.get(k).kind() != Termination.EndKind.WALL) {
        for (PortOrbits.ModeWeight w : ports.get(k).weights(fields, view)) {
          weights.add(new PortOrbits.ModeWeight(port(k) + w.own(), port(k) + w.whole(), w.value()));
        }
      }
    }
    return new Block.ClassImage(view, List.copyOf(weights));
  }

  private List<String> channels() {
    return names(end -> end == Termination.EndKind.PORT);
  }

  /** Those of the propagating modes at the ends of some kinds. */
  private List<String> names(Predicate<Termination.EndKind> kinds) {
    return IntStream.range(0, 2)
        .filter(k -> kinds.test(ends.get(k).kind()))
        .boxed()
        .flatMap(
            k -> Channels.propagating(ends.get(k).modes()).stream().map(name -> port(k) + name))
        .toList();
  }

  /** A mode of a higher azimuthal order than kR does not propagate. */
  private int highestOrder() {
    double radius = device.section.outline().extent(2);
    return ends.stream()
        .mapToInt(end -> 1 + (int) (end.slice().wavenumber * end.slice().scale[0] * radius))
        .max()
        .orElseThrow();
  }

  private Guide guide(FieldClass fields, List<PortOrbits> ports) {
    Guide all = whole.guide();
    Boundaries walls = all.walls();
    Mesh section;
    switch (fields) {
      case FieldClass.Azimuthal round -> {
        section = wedge(round);
        walls =
            walls.periodicByRotation(
                "start", "end", round.angle(), round.turn(round.angle()).factor());
      }
      case FieldClass.Mirrored(List<FieldClass.MirrorPlane> planes) -> {
        section = meshedAlong(planes);
        for (FieldClass.MirrorPlane plane : planes) {
          String name = "mirror plane " + plane.axis();
          section = section.without(name, plane::hides);
          boolean magneticOrSoft = plane.even() == (device.physics instanceof MaxwellPhysics);
          walls = walls.with(name, device.physics.wall(magneticOrSoft));
        }
      }
    }
    Set<String> present = section.boundaries();
    Map<String, BoundaryCondition> named = new HashMap<>(walls.named());
    named.keySet().removeIf(name -> !present.contains(name) && !name.equals(Section.WALL));
    End[] own = {all.inlet(), all.outlet()};
    for (int k = 0; k < 2; k++) {
      if (ends.get(k).kind() == Termination.EndKind.PORT) {
        own[k] = ends.get(k).port(ports.get(k).modes(fields));
      }
    }
    return new Guide(
        section,
        new Boundaries(named, walls.rest(), walls.periods()),
        all.run(),
        own[0],
        own[1],
        all.norm(),
        all.enrichment());
  }

  /** The rings of the whole mesh, each as one cell. */
  private Mesh wedge(FieldClass.Azimuthal fields) {
    Mesh disc = whole.guide().section();
    double radius = device.section.outline().extent(2);
    NavigableMap<Double, Order> rings = new TreeMap<>();
    for (Element cell : disc.elements()) {
      Point corner = disc.point(cell, 1, 0, 0);
      if (Math.abs(corner.y()) < 1e-12 * radius && corner.x() > 0) {
        rings.put(corner.x(), cell.order());
      }
    }
    double[] radii =
        DoubleStream.concat(DoubleStream.of(0), rings.keySet().stream().mapToDouble(r -> r))
            .toArray();
    int around =
        Math.max(2, Resolution.order(Math.abs(fields.order()) * fields.angle(), mesher.error()));
    Mesh wedge = Mesh.of(Sections.wedge(fields.angle(), 1, radii), 1);
    List<Order> orders = List.copyOf(rings.values());
    return wedge.withOrders(cell -> orders.get(wedge.elements().indexOf(cell)).with(1, around));
  }

  /**
   * The whole section in cells that end on some planes, as those of a disc or a mesh file do
   * already.
   */
  private Mesh meshedAlong(List<FieldClass.MirrorPlane> planes) {
    Features features = mesher.features();
    SectionShape outline = device.section.outline();
    Stream<Patch> halves =
        planes.stream()
            .filter(_ -> outline.isBox())
            .map(plane ->
                plane.axis() == 0
                    ? Patch.x(Double.NEGATIVE_INFINITY, plane.centre())
                    : Patch.y(Double.NEGATIVE_INFINITY, plane.centre()));
    Features more =
        features.withPatches(Stream.concat(features.patches().stream(), halves).toList());
    return new Mesher(outline, more, mesher.given(), mesher.error(), mesher.rates())
        .section(Patch.WHOLE);
  }
}
