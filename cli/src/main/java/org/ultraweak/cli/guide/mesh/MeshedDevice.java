package org.ultraweak.cli.guide.mesh;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.guide.device.Device;
import org.ultraweak.cli.guide.device.FilledSegment;
import org.ultraweak.cli.guide.device.GuideEnd;
import org.ultraweak.cli.guide.method.HighestOrders;
import org.ultraweak.cli.guide.method.Method;
import org.ultraweak.cli.guide.section.CrossSection;
import org.ultraweak.cli.guide.section.Filling;
import org.ultraweak.cli.guide.section.Patch;
import org.ultraweak.cli.guide.section.Physics;
import org.ultraweak.cli.guide.section.SectionShape;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.run.Memory;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.envelope.Envelope;

/** A device with all that its case left open chosen: the guide to solve. */
public final class MeshedDevice {
  private static final double FIELD_ERROR = 2e-3;

  /** The error of an amplitude per squared field error and radian of guide, as measured. */
  private static final double POLLUTION = 0.2;

  /** Beyond this, double precision loses the phase of a wave. */
  private static final double MOST_WAVELENGTHS = 1e14;

  public final Device device;
  public final Method method;
  public final Guide guide;

  /** The z in the guide of the case's inlet, which a perfectly matched layer moves. */
  public final double origin;

  public final Optional<Envelope> envelope;
  public final Set<Warning> warnings = new LinkedHashSet<>();
  private final Mesher mesher;

  /** Reads a closed guide's case, and meshes it. */
  public static MeshedDevice read(Case input, Physics physics, CrossSection section) {
    input.table("output").ignore("modes");
    Method method = Method.read(input.table("method"));
    Optional<Order> order = method.order(section.outline().dimension() + 1);
    if (section.outline().kind() == SectionShape.Kind.MESH) {
      // This comes before the ports' modes, which would take long on such a mesh.
      int cells = section.outline().coarsest(List.of()).cells().size();
      int least = order.map(p -> Math.min(p.u(), p.v())).orElse(Mesher.LEAST_ORDER_ON_A_FILE);
      if (!Memory.holds(Cost.atLeast(cells, least))) {
        throw input
            .table("section")
            .get("mesh")
            .error(
                "a guide over "
                    + cells
                    + " cells does not fit in memory: "
                    + Memory.limit(Cost.atLeast(cells, least))
                    + ". Use a coarser mesh, with curved elements, or a lower method.order.");
      }
    }
    return new MeshedDevice(new Device(input, physics, section), method, order);
  }

  private MeshedDevice(Device device, Method method, Optional<Order> order) {
    this.device = device;
    this.method = method;
    envelope = method.envelope().map(this::envelope);
    origin = device.inlet.kind() == GuideEnd.Kind.PML ? MatchedLayer.depth(device.inlet) : 0;
    double radians = device.features.wavenumber() * device.length;
    double aim = method.tolerance().orElse(1e-4) / 10;
    mesher =
        new Mesher(
            device.section.outline(),
            device.features,
            order,
            Math.min(FIELD_ERROR, Math.sqrt(aim / (POLLUTION * radians))),
            Rates.across(device));
    Mesh section = mesher.section();
    List<Run> runs =
        new ArrayList<>(List.of(device.segments.build(this::run, MeshedDevice::repeated)));
    for (GuideEnd end : device.ends()) {
      warnings.addAll(Warning.from(end.spectrum().warnings()));
      if (end.kind() == GuideEnd.Kind.PML) {
        runs.add(end.inlet() ? 0 : runs.size(), MatchedLayer.of(end, mesher));
      }
    }
    double beta2 =
        method
            .beta2()
            .orElse(
                Guide.automaticBeta2(device.physics.omega(), device.wavenumber(), device.length));
    guide =
        new Guide(
            section,
            device.section.walls(),
            new Run.Sequence(runs),
            device.inlet.end(device.inlet),
            device.outlet.end(device.inlet),
            TestNorm.graph(beta2),
            method.enrichment());
    method.table().chose("beta2", beta2);
    if (method.order().isEmpty()) {
      method.table().chose("order", HighestOrders.of(guide).list());
    }
  }

  /** Whether the program itself has chosen the mesh around sharp edges. */
  public boolean isGraded() {
    return !device.features.singular().isEmpty() && method.order().isEmpty();
  }

  private Envelope envelope(Value value) {
    Complex[] launched = device.launched();
    if (!value.is("auto")) {
      return Envelope.around(value.real(), launched);
    }
    Envelope chosen = value.blame(() -> Envelope.of(launched));
    method.table().chose("envelope", chosen.carrier());
    return chosen;
  }

  private static Run repeated(long count, List<Run> parts) {
    Run period = new Run.Sequence(parts);
    return count == 1 ? period : period.repeated(count);
  }

  private Run run(FilledSegment part) {
    Table table = part.keys().table();
    double length = device.length(part);
    if (device.features.wavenumber() * length > 2 * Math.PI * MOST_WAVELENGTHS) {
      throw table
          .get(table.oneOf("length", "wavelengths"))
          .error("this is over 1e14 wavelengths, too many for double precision. Shorten it.");
    }
    double rate = Rates.along(device, part, envelope);
    OptionalLong given = part.keys().layers(device::wavelength);
    long layers = given.orElseGet(() -> mesher.layers(length, rate));
    if (layers > Run.MOST_LAYERS) {
      throw table.error(
          "this segment would need more than 2^40 layers. Shorten it"
              + (envelope.isEmpty() ? ", or set method.envelope." : "."));
    }
    if (given.isEmpty()) {
      table.chose("layers", layers);
    }
    double shift = origin;
    Coefficient.Motion fromInlet = p -> p.atZ(p.z() - shift);
    List<Coefficient[]> sources =
        device.sources.stream()
            .map(
                f ->
                    Stream.of(f)
                        .map(c -> shift == 0 ? c : c.after(fromInlet))
                        .toArray(Coefficient[]::new))
            .toList();
    Filling filling = shift == 0 ? part.filling() : part.filling().map(t -> t.after(fromInlet));
    Patch opening = part.opening();
    Segment segment =
        Segment.of(device.physics.system(filling, Complex.ONE, sources), length, layers)
            .withShape(part.shape(device.section.outline(), length))
            .withOpening(opening::contains)
            .withCarrier(envelope.map(Envelope::carrier).orElse(0.0));
    Run run = mesher.along(segment, rate, given.isEmpty());
    int order =
        mesher.given().map(Order::z).orElse(run.segments().get(run.segments().size() / 2).order());
    envelope.flatMap(e -> e.diagnostic(length / layers, order)).ifPresent(warnings::add);
    return run;
  }
}
