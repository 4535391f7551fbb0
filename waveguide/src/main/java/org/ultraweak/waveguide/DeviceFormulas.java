package org.ultraweak.waveguide;

import java.util.List;
import java.util.Map;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.sampling.LayerInterval;
import org.ultraweak.core.sampling.MeshSampling;
import org.ultraweak.core.sampling.Sampling;
import org.ultraweak.waveguide.plan.Cascade;
import org.ultraweak.waveguide.plan.PartPath;

/** Checks the coefficients of a device on the mesh that was solved. */
final class DeviceFormulas {
  /** The layers of one of so many copies of a segment, which starts at z. */
  private interface CopyLayers {
    List<LayerInterval> of(double z, double length, double copies);

    default List<LayerInterval> ofAll(Cascade.Position at, double length) {
      return at.starts().get().boxed().flatMap(z -> of(z, length, at.copies()).stream()).toList();
    }
  }

  private DeviceFormulas() {}

  /** The warnings about materials, sources and ends. The device's inlet lies at z = origin. */
  static List<Warning> check(DeviceModel device, Guide guide, double origin) {
    return check(device, guide.section(), layers(guide, origin));
  }

  /** The points at which that checks each segment. */
  static List<Map.Entry<FilledSegment, MeshSampling>> samplings(
      DeviceModel device, Guide guide, double origin) {
    return samplings(device, MeshSampling.of(guide.section()), layers(guide, origin));
  }

  /** The same between two planes, for a reduced section, which follows them along z by itself. */
  static List<Warning> checkAcross(DeviceModel device, Mesh section, double from, double to) {
    return check(
        device,
        section,
        (z, length, copies) -> {
          double start = Math.max(from, z);
          double end = Math.min(to, z + length);
          return end > start ? LayerInterval.followed(start, end - start, copies) : List.of();
        });
  }

  private static List<Warning> check(DeviceModel device, Mesh mesh, CopyLayers layers) {
    PartPath root = PartPath.root();
    MeshSampling section = MeshSampling.of(mesh);
    for (var sampled : samplings(device, section, layers)) {
      MeshSampling own = sampled.getValue();
      sampled.getKey().filling().check(own, root);
      for (int e = 0; e < 2; e++) {
        check(
            List.of(device.sources.get(e)),
            own,
            root.child("source").child(device.physics.sourceKeys().get(e)));
      }
    }
    for (GuideEnd end : device.ends()) {
      check(
          end.field(),
          section.where(end.slice().opening::contains),
          root.child(end.inlet() ? "inlet" : "outlet")
              .child(device.physics.variables().get(0).name()));
    }
    return root.diagnostics();
  }

  private static CopyLayers layers(Guide guide, double origin) {
    return (z, length, _) -> LayerInterval.between(guide.run(), -origin, z, z + length);
  }

  private static List<Map.Entry<FilledSegment, MeshSampling>> samplings(
      DeviceModel device, MeshSampling section, CopyLayers layers) {
    List<FilledSegment> all = device.segments.list();
    return all.stream()
        .map(segment ->
            Map.entry(
                segment,
                section
                    .where(segment.opening()::contains)
                    .along(
                        () -> layers.ofAll(device.position(segment), device.length(segment)),
                        all.size())))
        .toList();
  }

  /** Warns if the solver does not resolve one of the functions. */
  static void check(List<Coefficient> functions, Sampling sampling, PartPath path) {
    functions.stream()
        .filter(function -> function.dependence() != Coefficient.Dependence.CONSTANT)
        .distinct()
        .forEach(function -> sampling.unresolved(function).ifPresent(path::warn));
  }
}
