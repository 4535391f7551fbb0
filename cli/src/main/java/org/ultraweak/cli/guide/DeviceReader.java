package org.ultraweak.cli.guide;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.guide.segment.SegmentTable;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.MeshFile;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Variable;
import org.ultraweak.waveguide.CrossSection;
import org.ultraweak.waveguide.Device;
import org.ultraweak.waveguide.DeviceSegment;
import org.ultraweak.waveguide.Filling;
import org.ultraweak.waveguide.Method;
import org.ultraweak.waveguide.Patch;
import org.ultraweak.waveguide.Termination;
import org.ultraweak.waveguide.plan.Cascade;

/** Reads the tables of a closed guide as a {@link Device}. */
record DeviceReader(Case input, boolean acoustic, CrossSection section) {
  static final List<String> MATERIAL_KEYS = List.of("eps", "tan_delta", "mu", "xi", "zeta", "a");
  static final List<String> PATCH_KEYS = List.of("x", "y", "r", "region");

  /** Reads the physics and the table [section]. */
  static DeviceReader of(Case input) {
    boolean acoustic = input.root().get("physics").word("maxwell", "acoustic").equals("acoustic");
    Table table = input.table("section");
    CrossSection section = shape(table);
    section = section.withFilling(new DeviceReader(input, acoustic, section).filling(table));
    Optional<Value> walls = table.find("walls");
    if (walls.isPresent() && walls.get().isTable()) {
      for (String name : walls.get().table().keys()) {
        section = section.withWall(name, wall(walls.get().table().get(name), acoustic));
      }
    } else if (walls.isPresent()) {
      section = section.withWalls(wall(walls.get(), acoustic));
    }
    if (!acoustic && table.has("conductivity")) {
      Value sigma = table.get("conductivity");
      if (input.metresPerUnit().isEmpty()) {
        throw sigma.error("siemens per metre need a length unit. Add unit = \"mm\" at the top.");
      }
      section = section.withConductivity(sigma.positive(), input.metresPerUnit().getAsDouble());
    }
    return new DeviceReader(input, acoustic, section);
  }

  /** With the section and some segments, and otherwise as by default. */
  Device device(DeviceSegment... segments) {
    Device device =
        acoustic
            ? Device.acoustic(input.omega(), section, segments)
            : Device.maxwell(input.omega(), section, segments);
    OptionalDouble speed = input.hertz(2 * Math.PI);
    return speed.isPresent() ? device.withWaveSpeed(speed.getAsDouble()) : device;
  }

  /** With all the tables that a solve reads. */
  Device device(Cascade<SegmentTable> segments, Method method) {
    Device device =
        device(
            segments.parts().stream()
                .map(
                    part ->
                        part.fold(
                            this::segment,
                            (node, period) -> DeviceSegment.repeat(node.count(), period)))
                .toArray(DeviceSegment[]::new));
    List<Variable> variables = device.variables();
    return device
        .withSources(
            source(acoustic ? "f" : "J", variables.get(0)),
            source(acoustic ? "g" : "M", variables.get(1)))
        .withInlet(end(input.table("inlet"), variables.get(0)))
        .withOutlet(end(input.table("outlet"), variables.get(0)))
        .withMethod(method);
  }

  int dimension() {
    return section.cells().dimension();
  }

  private static CrossSection shape(Table table) {
    if (table.oneOf("shape", "mesh").equals("mesh")) {
      return CrossSection.meshed(MeshFile.read(table));
    }
    String shape = table.get("shape").word("interval", "rectangle", "disc", "fibre", "slab");
    int axes = shape.equals("interval") ? 1 : 2;
    List<Value> size =
        shape.equals("disc") ? List.of(table.get("radius")) : table.get("size").list(axes);
    CrossSection section =
        switch (shape) {
          case "interval" -> CrossSection.interval(size.get(0).positive());
          case "rectangle" ->
              CrossSection.rectangle(size.get(0).positive(), size.get(1).positive());
          default -> CrossSection.disc(size.get(0).positive());
        };
    if (!table.has("cells")) {
      return section;
    }
    Value cells = table.get("cells");
    int[] n = cells.spread(axes).stream().mapToInt(v -> v.integer(1, 20_000)).toArray();
    return cells.blame(() -> section.withCells(n[0], axes == 1 ? 0 : n[1]));
  }

  private static CrossSection.Wall wall(Value kind, boolean acoustic) {
    String word =
        acoustic
            ? kind.word("hard", "soft", "symmetry")
            : kind.word("metal", "magnetic", "symmetry");
    return CrossSection.Wall.valueOf(word.toUpperCase(Locale.ROOT));
  }

  private DeviceSegment segment(SegmentTable keys) {
    Table table = keys.table();
    double length = keys.length().positive();
    DeviceSegment segment =
        (keys.countsWavelengths() ? DeviceSegment.ofWavelengths(length) : DeviceSegment.of(length))
            .withFilling(filling(table));
    if (table.has("opening")) {
      segment = segment.withOpening(patch(table.get("opening").table(), "the opening"));
    }
    if (keys.density().isPresent()) {
      segment = segment.withLayersPerWavelength(keys.density().get().positive());
    } else if (keys.layers() > 0) {
      segment = segment.withLayers(keys.layers());
    }
    if (table.has("taper")) {
      double[] factors = keys.taper(dimension()).orElseThrow();
      return segment.tapered(factors[0], factors[factors.length - 1], keys.profile());
    }
    if (table.has("bend")) {
      return segment.bent(table.get("bend").real(), keys.bendPlane());
    }
    return table.has("twist_deg")
        ? segment.twisted(Math.toRadians(table.get("twist_deg").real()))
        : segment;
  }

  private Filling filling(Table table) {
    Filling filling = material(table);
    for (Table fill : table.tables("fill")) {
      filling = filling.withFill(patch(fill, "the fill"), material(fill));
    }
    return filling;
  }

  private Filling material(Table table) {
    Filling all = Filling.NONE;
    if (acoustic) {
      return table.find("a").map(Value::coefficient).map(all::withA).orElse(all);
    }
    all = table.permittivity().map(v -> v.tensor(3)).map(all::withEps).orElse(all);
    all = table.find("mu").map(v -> v.tensor(3)).map(all::withMu).orElse(all);
    all = table.find("xi").map(v -> v.tensor(3)).map(all::withXi).orElse(all);
    return table.find("zeta").map(v -> v.tensor(3)).map(all::withZeta).orElse(all);
  }

  private Patch patch(Table table, String what) {
    return PATCH_KEYS.stream()
        .filter(table::has)
        .map(
            key ->
                key.equals("region") ? region(table.get(key)) : range(key, table.get(key).reals(2)))
        .reduce(Patch::and)
        .orElseThrow(
            () -> table.error(what + " needs a place. Give x = [from, to], y, r or region."));
  }

  private static Patch range(String axis, double[] ends) {
    return switch (axis) {
      case "x" -> Patch.x(ends[0], ends[1]);
      case "y" -> Patch.y(ends[0], ends[1]);
      default -> Patch.r(ends[0], ends[1]);
    };
  }

  private Patch region(Value name) {
    String[] known =
        input.table("section").has("mesh")
            ? section.cells().regions().stream().filter(r -> !r.isEmpty()).toArray(String[]::new)
            : new String[0];
    return Patch.region(known.length == 0 ? name.text() : name.word(known));
  }

  private List<Coefficient> source(String key, Variable variable) {
    return input
        .table("source")
        .find(key)
        .map(v -> List.of(v.coefficients(variable.size())))
        .orElse(List.of());
  }

  private static Termination end(Table table, Variable primary) {
    String kind = table.get("kind", "port").word("port", "prescribed", "impedance", "pml", "wall");
    if (kind.equals("prescribed") && table.has(primary.name())) {
      return Termination.prescribed(
          table.get(primary.name()).list(primary.size()).stream()
              .map(v -> v.coefficient("xy"))
              .toArray(Coefficient[]::new));
    }
    return switch (kind) {
      case "port" -> modes(table).map(Termination::port).orElse(Termination.PORT);
      case "prescribed" -> modes(table).map(Termination::prescribed).orElse(Termination.PRESCRIBED);
      case "impedance" -> Termination.IMPEDANCE;
      case "pml" -> Termination.PML;
      default -> Termination.WALL;
    };
  }

  private static Optional<Map<String, Complex>> modes(Table end) {
    return end.find("modes")
        .map(Value::table)
        .map(
            modes -> {
              Map<String, Complex> amplitudes = new LinkedHashMap<>();
              modes.keys().forEach(name -> amplitudes.put(name, modes.get(name).complex()));
              return amplitudes;
            });
  }
}
