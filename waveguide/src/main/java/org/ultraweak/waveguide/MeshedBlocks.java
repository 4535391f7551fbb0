package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.Warning;
import org.ultraweak.core.guide.SectionModel;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.waveguide.plan.Cascade;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * Divides a device that holds volume meshes into those and the guides between them. They meet by
 * the modes of the guide's section, so their cells need not match.
 */
record MeshedBlocks(BlockPlanner planner) {
  /** The share by which a face's area may differ from the section's, as its curved cells do. */
  private static final double SAME_AREA = 1e-3;

  static boolean isMeshed(FilledSegment segment) {
    return segment.stated().shape() instanceof SegmentShape.Meshed;
  }

  /** The blocks in their order. The warnings about their modes and materials are added to a set. */
  List<Block> blocks(Set<Warning> warnings) {
    DeviceModel device = planner.device();
    List<Cascade<FilledSegment>> parts = device.segments.parts();
    double[] planes = device.planes();
    List<Block> blocks = new ArrayList<>();
    GuideEnd before = device.inlet;
    double z = 0;
    for (int k = 0; k < parts.size(); k++) {
      if (parts.get(k).list().stream().anyMatch(MeshedBlocks::isMeshed)) {
        FilledSegment segment = checked(parts.get(k));
        GuideEnd start = planes[k] == z ? before : port(planes[k], k - 1, false);
        GuideEnd end = k + 1 == parts.size() ? device.outlet : port(planes[k + 1], k + 1, true);
        if (planes[k] > z) {
          blocks.add(planner.full(z, planes[k], before, start));
        }
        blocks.add(meshed(segment, planes[k], start, end));
        Stream.of(start, end).forEach(port -> warnings.addAll(port.spectrum().diagnostics()));
        before = end;
        z = planes[k + 1];
      }
    }
    if (z < device.length) {
      blocks.add(planner.full(z, device.length, before, device.outlet));
    }
    warnings.addAll(device.root.diagnostics());
    return blocks;
  }

  private FilledSegment checked(Cascade<FilledSegment> part) {
    DeviceModel device = planner.device();
    FilledSegment segment = part.leaf();
    if (segment == null) {
      throw part.path().error("a repeat cannot hold a volume mesh. List its copies one by one.");
    }
    if (device.ends().stream().anyMatch(end -> end.kind() != Termination.EndKind.PORT)
        || device.hasSources()
        || planner.method().envelope
        || planner.method().section == SectionModel.REDUCED) {
      throw part.path()
          .error(
              "a guide with a volume mesh needs ports at both ends, and takes no source, envelope or reduced section.");
    }
    if (segment.before()[0] != 1 || segment.before()[1] != 1) {
      throw part.path()
          .error("a volume mesh must meet the section at its own size. Taper back before it.");
    }
    return segment;
  }

  /** The plane between a mesh and its neighbour, which is the part at an index. */
  private GuideEnd port(double z, int neighbour, boolean after) {
    DeviceModel device = planner.device();
    Cascade<FilledSegment> part = device.segments.parts().get(neighbour);
    FilledSegment next = after ? part.first() : part.last();
    boolean outermost =
        part.leaf() != null && neighbour == (after ? device.segments.parts().size() - 1 : 0);
    double gap =
        !next.isStraight() || next.varies()
            ? 0
            : outermost ? Double.POSITIVE_INFINITY : device.length(next);
    LocalSection slice = device.slice(z, after);
    Optional<Spectrum> known =
        device.ends().stream()
            .filter(end -> end.slice().matches(slice))
            .map(GuideEnd::spectrum)
            .findFirst();
    return new GuideEnd(
            Termination.EndKind.PORT,
            after,
            slice,
            BodyPort.modes(slice, known),
            Map.of(),
            List.of(),
            Optional.empty(),
            0)
        .sharing(gap);
  }

  private Block meshed(FilledSegment segment, double from, GuideEnd start, GuideEnd end) {
    DeviceModel device = planner.device();
    SegmentShape.Meshed shape = (SegmentShape.Meshed) segment.stated().shape();
    FilledBody body = FilledBody.of(shape.body(), device.physics, segment.path());
    List<BodyPort> ports =
        List.of(
            face(shape.inlet(), shape, start, segment.path().child("inlet")),
            face(shape.outlet(), shape, end, segment.path().child("outlet")));
    BodyPlan plan = new BodyPlan(body, ports, planner.method(), segment.path());
    return new Block.Meshed(from, plan, shape, planner.whole().guide().section());
  }

  private static BodyPort face(
      FlatFace face, SegmentShape.Meshed shape, GuideEnd end, PartPath path) {
    LocalSection slice = end.slice();
    PortFrame frame = shape.frame();
    Outline own = face.outline(frame);
    Outline guide = Outline.of(slice.stretchedMesh());
    boolean same =
        Math.abs(own.area() / guide.area() - 1) < SAME_AREA
            && IntStream.range(0, 2)
                .allMatch(axis ->
                    Math.abs(own.start(axis) - guide.start(axis))
                            + Math.abs(own.extent(axis) - guide.extent(axis))
                        < 0.01 * guide.diameter())
            && guide.radius(own.centroid()) < SAME_AREA * guide.diameter();
    if (!same) {
      throw path.error(
          "this face ("
              + describe(own)
              + ") is not the open section of the guide beside it ("
              + describe(guide)
              + "). Move or resize the mesh, and give curved walls curved cells.");
    }
    Modes modes = BodyPort.modes(slice, Optional.of(end.spectrum())).modes();
    return BodyPort.of(
        face.boundary(), frame, slice, modes, face.equals(shape.outlet()), end.channelModes());
  }

  private static String describe(Outline outline) {
    return String.format(
        Locale.ROOT,
        "area %.6g, centre %s",
        outline.area(),
        FlatFace.describe(new Vector3D(outline.centroid().x(), outline.centroid().y(), 0)));
  }
}
