package org.ultraweak.cli.guide;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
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
import org.ultraweak.waveguide.Method;
import org.ultraweak.waveguide.Termination;
import org.ultraweak.waveguide.plan.Cascade;

/** Reads the tables of a closed guide as a {@link Device}. */
record DeviceReader(Case input, boolean acoustic, CrossSection section) {
  /** Reads the physics and the table [section]. */
  static DeviceReader of(Case input) {
    boolean acoustic = PartReader.isAcoustic(input);
    Table table = input.table("section");
    CrossSection section = shape(table);
    PartReader parts = new DeviceReader(input, acoustic, section).parts();
    section =
        parts.walls(
            table,
            section.withFilling(parts.filling(table)),
            CrossSection::withWalls,
            (to, wall) -> to.withWall(wall.getKey(), wall.getValue()));
    OptionalDouble sigma = parts.conductivity(table);
    if (sigma.isPresent()) {
      section = section.withConductivity(sigma.getAsDouble(), input.metresPerUnit().orElseThrow());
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
    Device device = device(parts().segments(segments));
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

  private PartReader parts() {
    return new PartReader(
        input,
        acoustic,
        dimension(),
        input.table("section").has("mesh") ? section.cells().regions() : Set.of());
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

  private List<Coefficient> source(String key, Variable variable) {
    return input
        .table("source")
        .find(key)
        .map(v -> List.of(v.coefficients(variable.size())))
        .orElse(List.of());
  }

  private static Termination end(Table table, Variable primary) {
    String kind =
        table
            .get("kind", table.has("impedance") ? "impedance" : "port")
            .word("port", "prescribed", "impedance", "pml", "wall");
    if (kind.equals("prescribed") && table.has(primary.name())) {
      return Termination.prescribed(
          table.get(primary.name()).list(primary.size()).stream()
              .map(v -> v.coefficient("xy"))
              .toArray(Coefficient[]::new));
    }
    return switch (kind) {
      case "port" -> modes(table).map(Termination::port).orElse(Termination.PORT);
      case "prescribed" -> modes(table).map(Termination::prescribed).orElse(Termination.PRESCRIBED);
      case "impedance" ->
          table.find("impedance").map(DeviceReader::load).orElse(Termination.IMPEDANCE);
      case "pml" -> Termination.PML;
      default -> Termination.WALL;
    };
  }

  private static Termination load(Value value) {
    Complex impedance = value.complex();
    return value.blame(() -> Termination.impedance(impedance));
  }

  private static Optional<Map<String, Complex>> modes(Table end) {
    return end.find("modes")
        .map(Value::table)
        .map(modes -> {
          Map<String, Complex> amplitudes = new LinkedHashMap<>();
          modes.keys().forEach(name -> amplitudes.put(name, modes.get(name).complex()));
          return amplitudes;
        });
  }
}
