package org.ultraweak.cli.guide;

import java.util.List;
import java.util.Optional;
import org.ultraweak.cli.guide.method.MethodTable;
import org.ultraweak.cli.guide.segment.SegmentTable;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.run.Memory;
import org.ultraweak.core.guide.SectionModel;
import org.ultraweak.waveguide.Device;
import org.ultraweak.waveguide.DevicePlan;
import org.ultraweak.waveguide.Method;
import org.ultraweak.waveguide.plan.Cascade;
import org.ultraweak.waveguide.plan.GuideCost;
import org.ultraweak.waveguide.plan.HighestOrders;

/**
 * The case of a closed guide with its plan. The resolved case shows what the plan chose.
 *
 * @param meshed whether a segment is a volume mesh, so that the plan is no single guide
 */
record PlannedCase(Case input, Device device, DevicePlan plan, MethodTable method, boolean meshed) {
  /** The order that the cells of a mesh file get at least. */
  private static final int LEAST_ORDER = 3;

  /** Plans the case; for {@code stability}, on full elements. */
  static PlannedCase read(DeviceReader reader, boolean stability) {
    Case input = reader.input();
    input.table("output").ignore("modes");
    Optional<SegmentTable> meshed =
        input.root().tables("segment").stream()
            .map(SegmentTable::new)
            .filter(SegmentTable::isMeshed)
            .findFirst();
    if (stability && meshed.isPresent()) {
      throw meshed
          .get()
          .table()
          .get("mesh")
          .error("stability is measured on a guide of layers. Use solve, or remove this segment.");
    }
    MethodTable method =
        meshed.isPresent()
            ? MethodTable.ofVolume(input.table("method"))
            : MethodTable.read(input.table("method"));
    int[] order = method.order(reader.dimension() + 1);
    if (input.table("section").has("mesh")) {
      // This comes before the ports' modes, which would take long on such a mesh.
      int cells = reader.section().cells().cells().size();
      double bytes =
          GuideCost.atLeast(cells, order.length == 0 ? LEAST_ORDER : Math.min(order[0], order[1]));
      if (!Memory.holds(bytes)) {
        throw input
            .table("section")
            .get("mesh")
            .error(
                "a guide over "
                    + cells
                    + " cells does not fit in memory: "
                    + Memory.limit(bytes)
                    + ". Use a coarser mesh, with curved elements, or a lower method.order.");
      }
    }
    Cascade<SegmentTable> segments = SegmentTable.read(input.root());
    Method choices = method.forGuide(order);
    if (stability && method.section() == SectionModel.REDUCED) {
      throw method
          .table()
          .get("section")
          .error("stability is measured on full elements. Use \"full\".");
    }
    Device device =
        reader.device(
            segments,
            stability ? choices.withSection(SectionModel.FULL).withoutSymmetry() : choices);
    PlannedCase planned = new PlannedCase(input, device, device.plan(), method, meshed.isPresent());
    planned.plan.diagnostics().forEach(input::warn);
    planned.showChoices(segments.list());
    return planned;
  }

  Estimate estimate(double bytes) {
    return new Estimate(
        plan.estimatedUnknowns(),
        bytes,
        meshed
            ? "method.order or the number of cells in segment.mesh"
            : "method.order, section.cells or the number of layers that differ");
  }

  private void showChoices(List<SegmentTable> segments) {
    if (!input.table("inlet").has("modes")) {
      plan.launched().keySet().forEach(name -> input.table("inlet").table("modes").chose(name, 1));
    }
    if (plan.isReduced() || meshed) {
      return; // Its basis, its layers or its orders are found during the solve.
    }
    List<Long> layers = plan.layers();
    for (int k = 0; k < segments.size(); k++) {
      if (segments.get(k).layers() == 0 && segments.get(k).density().isEmpty()) {
        segments.get(k).table().chose("layers", layers.get(k));
      }
    }
    if (method.envelope().filter(value -> value.is("auto")).isPresent()) {
      method.table().chose("envelope", plan.carrier().orElseThrow());
    }
    method.table().chose("beta2", plan.guide().norm().beta2());
    // A case that stated the order would be solved on its whole section.
    if (method.order().isEmpty() && plan.symmetry().isEmpty()) {
      method.table().chose("order", HighestOrders.of(plan.guide()).list());
    }
  }

  /** The length times the highest index. */
  double path() {
    return plan().length() * 2 * Math.PI / plan().shortestWavelength() / input().omega();
  }
}
