package org.ultraweak.waveguide;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.sampling.LayerInterval;
import org.ultraweak.core.sampling.MeshSampling;
import org.ultraweak.core.sampling.Sampling;
import org.ultraweak.waveguide.plan.PartPath;

/** Checks the coefficients of a device on the mesh that was solved. */
final class DeviceFormulas {
  private DeviceFormulas() {}

  /** The warnings about materials, sources and ends. The device's inlet lies at z = origin. */
  static List<Warning> check(DeviceModel device, Guide guide, double origin) {
    PartPath root = PartPath.root();
    MeshSampling section = MeshSampling.of(guide.section());
    int parts = device.segments.list().size();
    for (var placed : device.segments.placed(0, device::length, Map::entry).list()) {
      FilledSegment segment = placed.getKey();
      MeshSampling own =
          section
              .where(segment.opening()::contains)
              .along(
                  () -> layers(guide, origin, placed.getValue().starts(), device.length(segment)),
                  parts);
      segment.filling().check(own, root);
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

  /** Warns if the solver does not resolve one of the functions. */
  static void check(List<Coefficient> functions, Sampling sampling, PartPath path) {
    functions.stream()
        .filter(function -> function.dependence() != Coefficient.Dependence.CONSTANT)
        .distinct()
        .forEach(function -> sampling.unresolved(function).ifPresent(path::warn));
  }

  private static List<LayerInterval> layers(
      Guide guide, double origin, Supplier<DoubleStream> starts, double length) {
    return starts
        .get()
        .boxed()
        .flatMap(z -> LayerInterval.between(guide.run(), -origin, z, z + length).stream())
        .toList();
  }
}
