package org.ultraweak.cli.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.ultraweak.cli.guide.method.MethodTable;
import org.ultraweak.cli.guide.segment.SegmentTable;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.MeshFile;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.job.Command;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.ProblemKind;
import org.ultraweak.waveguide.Body;
import org.ultraweak.waveguide.Junction;
import org.ultraweak.waveguide.JunctionPlan;
import org.ultraweak.waveguide.Port;

/** A meshed body with any number of ports: its S-matrix and its fields. */
public final class JunctionProblem implements ProblemKind {
  private static final long serialVersionUID = 1;
  private static final String KEYS =
      """
      physics volume.mesh volume.walls volume.walls.* volume.conductivity port.boundary port.up
      method.order method.enrichment method.beta2 method.envelope method.tolerance method.budget
      method.section method.estimate output.entering output.normalisation
      """;

  @Override
  public String name() {
    return "junction";
  }

  @Override
  public Set<Command> commands() {
    return Set.of(Command.SOLVE);
  }

  @Override
  public List<String> keys() {
    List<String> keys = new ArrayList<>(List.of(KEYS.strip().split("\\s+", -1)));
    keys.addAll(PartReader.fillingKeys("volume"));
    keys.addAll(PartReader.segmentKeys("port.segment"));
    return keys;
  }

  @Override
  public String starter() {
    return resource("junction.toml");
  }

  @Override
  public Map<String, String> starterFiles() {
    return Map.of("tee.geo", resource("tee.geo"), "tee.msh", resource("tee.msh"));
  }

  @Override
  public Job prepare(Case input, Command command) {
    boolean acoustic = PartReader.isAcoustic(input);
    List<Table> tables = input.root().tables("port");
    if (tables.isEmpty()) {
      throw input
          .root()
          .error("a junction needs a port. Add [[port]] with the name of its boundary.");
    }
    Table volume = input.table("volume");
    MeshFile.Cells cells =
        MeshFile.cells(
            volume, !acoustic, tables.stream().map(table -> table.get("boundary")).toList());
    Body body = PartReader.body(input, acoustic, volume, cells);
    var parts = new PartReader(input, acoustic, cells.dimension() - 1, cells.regions());
    Port[] ports = tables.stream().map(table -> port(table, parts)).toArray(Port[]::new);
    MethodTable method = MethodTable.ofVolume(input.table("method"));
    Junction junction =
        (acoustic
                ? Junction.acoustic(input.omega(), body, ports)
                : Junction.maxwell(input.omega(), body, ports))
            .withMethod(method.forDevice(method.order(cells.dimension())));
    OptionalDouble speed = input.hertz(2 * Math.PI);
    JunctionPlan plan =
        (speed.isPresent() ? junction.withWaveSpeed(speed.getAsDouble()) : junction).plan();
    plan.diagnostics().forEach(input::warn);
    for (int k = 0; k < ports.length; k++) {
      if (!tables.get(k).has("up") && cells.dimension() == 3) {
        tables.get(k).chose("up", plan.ports().get(k).up());
      }
    }
    return JunctionJob.of(input, cells, junction.variables(), plan, method);
  }

  private static Port port(Table table, PartReader parts) {
    Port port = Port.on(table.get("boundary").text());
    if (table.has("up")) {
      double[] up = table.get("up").reals(3);
      port = port.withUp(up[0], up[1], up[2]);
    }
    return table.has("segment")
        ? port.withSegments(parts.segments(SegmentTable.read(table)))
        : port;
  }

  private static String resource(String name) {
    return ProblemKind.resource(JunctionProblem.class, name);
  }
}
