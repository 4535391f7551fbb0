package org.ultraweak.cli.guide.device;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Formulas;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.sampling.Layer;
import org.ultraweak.core.sampling.MeshSampling;

/** Checks the formulas of a closed guide on the mesh that was solved. */
public final class DeviceFormulas {
  private DeviceFormulas() {}

  /** Warns on the keys of materials, sources and ends; the case's z = 0 is the guide's origin. */
  public static void check(Case input, Device device, Guide guide, double origin) {
    MeshSampling section = MeshSampling.of(guide.section());
    int parts = device.segments.list().size();
    device.segments.place(
        device::length,
        (segment, starts) -> {
          MeshSampling own =
              section
                  .where(segment.opening()::contains)
                  .along(() -> layers(guide, origin, starts, device.length(segment)), parts);
          segment.filling().check(own);
          for (String key : device.physics.sourceKeys()) {
            input.table("source").find(key).ifPresent(source -> Formulas.check(source, own));
          }
        });
    for (GuideEnd end : device.ends()) {
      if (!end.field().isEmpty()) {
        Formulas.check(
            input
                .table(end.inlet() ? "inlet" : "outlet")
                .get(device.physics.variables().get(0).name()),
            section.where(end.slice().opening::contains));
      }
    }
  }

  private static List<Layer> layers(
      Guide guide, double origin, Supplier<DoubleStream> starts, double length) {
    return starts
        .get()
        .boxed()
        .flatMap(z -> Layer.between(guide.run(), -origin, z, z + length).stream())
        .toList();
  }
}
