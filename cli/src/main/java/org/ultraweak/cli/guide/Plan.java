package org.ultraweak.cli.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.guide.SmoothMap;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.envelope.Envelope;

/** A device with all that its case left open chosen: the guide to solve. */
final class Plan {
  private static final double FIELD_ERROR = 2e-3;

  /** The error of an amplitude per squared field error and radian of guide, as measured. */
  private static final double POLLUTION = 0.2;

  private static final Complex PML_STRETCH = new Complex(1, -1);

  /** The slowest mode comes back from a perfectly matched layer with e^{−16}. */
  private static final double PML_DECAY = 8;

  final Device device;
  final Guide guide;

  /** The z in the guide of the case's inlet, which a perfectly matched layer moves. */
  final double origin;

  final Optional<Envelope> envelope;
  final Set<String> warnings = new LinkedHashSet<>();
  private final Mesher mesher;

  Plan(Device device) {
    this.device = device;
    Method method = device.method;
    envelope = method.envelope().map(this::envelope);
    origin = device.inlet.kind() == Terminal.Kind.PML ? depth(device.inlet) : 0;
    double radians = device.structure.wavenumber() * device.length;
    double aim = method.tolerance().orElse(1e-4) / 10;
    mesher =
        new Mesher(
            device.section.outline(),
            device.structure,
            method,
            Math.min(FIELD_ERROR, Math.sqrt(aim / (POLLUTION * radians))),
            rates());
    Mesh section = mesher.section();
    List<Run> runs = new ArrayList<>(List.of(device.layout.run(this::run)));
    for (Terminal end : List.of(device.inlet, device.outlet)) {
      warnings.addAll(end.spectrum().warnings());
      if (end.kind() == Terminal.Kind.PML) {
        runs.add(end.inlet() ? 0 : runs.size(), absorber(end));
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
      method.table().chose("order", highestOrders(guide));
    }
  }

  /** The highest order along each axis, z last. */
  static int[] highestOrders(Guide guide) {
    int[] orders = new int[3];
    guide
        .section()
        .elements()
        .forEach(e -> Arrays.setAll(orders, axis -> Math.max(orders[axis], e.order().along(axis))));
    guide.run().segments().forEach(segment -> orders[2] = Math.max(orders[2], segment.order()));
    return guide.section().dimension() == 1 ? new int[] {orders[0], orders[2]} : orders;
  }

  /** Whether the program itself has chosen the mesh around sharp edges. */
  boolean isGraded() {
    return !device.structure.singular().isEmpty() && device.method.order().isEmpty();
  }

  private Envelope envelope(Value value) {
    Complex[] launched = device.launched();
    if (!value.is("auto")) {
      return Envelope.around(value.real(), launched);
    }
    Envelope chosen = value.blame(() -> Envelope.of(launched));
    device.method.table().chose("envelope", chosen.carrier());
    return chosen;
  }

  /** Across a uniform axis only the ports' own modes need resolving. */
  private double[] rates() {
    Outline outline = device.section.outline();
    double[] rates = new double[2];
    for (int axis = 0; axis < outline.dimension(); axis++) {
      int own = axis;
      double widest =
          device.layout.stretches().stream()
              .mapToDouble(s -> Math.max(s.before()[own], s.after()[own]))
              .max()
              .orElse(1);
      int halfPeriods =
          Math.max(device.inlet.slice().halfPeriods(axis), device.outlet.slice().halfPeriods(axis));
      double lowest = Math.PI / outline.extent(axis);
      rates[axis] =
          device.structure.varies()[axis]
              ? Math.max(
                  Math.max(device.structure.wavenumber() * widest, lowest), device.portRates[axis])
              : halfPeriods * lowest;
    }
    if (!outline.isBox()) {
      Arrays.fill(rates, Math.max(rates[0], rates[1]));
    }
    return rates;
  }

  private Run run(Stretch stretch) {
    Table table = stretch.table();
    Outline outline = device.section.outline();
    double length = device.length(stretch);
    double rate = rate(stretch, length);
    boolean given = table.has("layers") || table.has("layers_per_wavelength");
    long layers = given ? layers(table, length) : mesher.layers(length, rate);
    if (layers > Run.MOST_LAYERS) {
      throw table.error(
          "this segment would need more than 2^40 layers. Shorten it, or set method.envelope.");
    }
    if (!given) {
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
    Filling filling =
        shift == 0 ? stretch.filling() : stretch.filling().map(t -> t.after(fromInlet));
    Area opening = stretch.opening();
    Segment segment =
        Segment.of(device.physics.system(filling, Complex.ONE, sources), length, layers)
            .withShape(stretch.shape(outline, length))
            .withOpening(opening::contains)
            .withCarrier(envelope.map(Envelope::carrier).orElse(0.0));
    Run run = mesher.along(segment, rate, !given);
    int order =
        device
            .method
            .order()
            .map(Order::z)
            .orElse(run.segments().get(run.segments().size() / 2).order());
    envelope.flatMap(e -> e.warning(length / layers, order)).ifPresent(warnings::add);
    return run;
  }

  private long layers(Table table, double length) {
    if (table.oneOf("layers", "layers_per_wavelength").equals("layers")) {
      return table.get("layers").count(1, Run.MOST_LAYERS);
    }
    Value density = table.get("layers_per_wavelength");
    double layers = density.positive() * length / device.wavelength(density);
    return (long) Math.max(1, Math.ceil(layers * (1 - 1e-12)));
  }

  /** A bound on how fast the field, or its envelope, varies along z in a stretch. */
  private double rate(Stretch stretch, double length) {
    Outline outline = device.section.outline();
    if (envelope.isPresent() && device.isUniform()) {
      return envelope.get().spread();
    }
    double medium =
        device.physics.omega()
            * Structure.index(
                stretch, device.physics, Structure.points(stretch, outline, device.length));
    if (device.isUniform() && device.inlet.firstMode().isPresent()) {
      medium = device.inlet.modes().list().get(0).wavenumber().abs();
    } else if (Stream.of(0, 1)
        .anyMatch(axis -> Lines.edges(List.of(stretch.opening()), axis).length > 0)) {
      // A narrow opening is below cut-off.
      Slice slice = device.slice(stretch, 0, stretch.before());
      medium = Math.max(medium, Math.PI / Math.max(slice.width(0), slice.width(1)));
    }
    double shape =
        stretch.isStraight()
            ? 0
            : Math.max(
                    2 * Math.abs(stretch.twist()), stretch.table().has("taper") ? 2 * Math.PI : 0)
                / length;
    return medium * stretch.lengthening(outline) + shape;
  }

  private double depth(Terminal end) {
    double slowest =
        end.modes().list().stream()
            .filter(Mode::propagating)
            .mapToDouble(mode -> mode.wavenumber().getReal())
            .min()
            .orElse(end.slice().wavenumber());
    return PML_DECAY / slowest;
  }

  /** A uniform stretch needs no grading: its interface lies between layers and reflects nothing. */
  private Run absorber(Terminal end) {
    Slice slice = end.slice();
    double rate = PML_STRETCH.abs() * slice.wavenumber();
    Area opening = slice.opening();
    Segment segment =
        Segment.of(
                device.physics.system(
                    slice.filling(), PML_STRETCH, List.of(new Coefficient[0], new Coefficient[0])),
                depth(end),
                mesher.layers(depth(end), rate))
            .withShape(
                SmoothMap.scaled(
                    Arrays.copyOf(slice.scale(), device.section.outline().dimension())))
            .withOpening(opening::contains);
    return mesher.along(segment, rate, false);
  }
}
