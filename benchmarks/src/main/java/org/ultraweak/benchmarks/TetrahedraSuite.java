package org.ultraweak.benchmarks;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ultraweak.core.BadInputException;
import org.ultraweak.study.DataTable;

/**
 * Whole processes that solve the {@link TetrahedralCube}: against the number of elements, and
 * beside MFEM.
 *
 * @param miniapps the programs {@code maxwell} or {@code pmaxwell} of MFEM's {@code miniapps/dpg}
 */
record TetrahedraSuite(Effort effort, BlasSpeed peak, BenchmarkReport report, List<Path> miniapps) {
  /** In the one row of a miniapp's table: the unknowns, ω and the L² error. */
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\s*0 \\|\\s*(\\d+) \\|[^|]*\\|\\s*(\\S+) \\|");

  void run() {
    var table =
        new DataTable(
            "tetrahedra", "program", "tetrahedra", "unknowns", "error", "seconds", "Z", "peak MB");
    var targets = new Targets("tetrahedra-targets");
    List<TetrahedralCube> cubes =
        effort.pick(List.of(1, 2), List.of(4, 6, 9), List.of(4, 6, 9)).stream()
            .map(TetrahedralCube::new)
            .toList();
    List<Launcher.ProcessRun> runs = cubes.stream().map(this::own).toList();
    for (int k = 0; k < cubes.size(); k++) {
      add(table, "ultraweak", cubes.get(k), runs.get(k));
    }
    int last = cubes.size() - 1;
    double times = runs.get(last).cost().seconds() / runs.get(0).cost().seconds();
    targets.atMost(
        cubes.get(last).elements() + " ÷ " + cubes.get(0).elements() + " tetrahedra, time",
        times,
        100);
    for (Path miniapp : miniapps) {
      Launcher.ProcessRun peer = peer(miniapp, cubes.get(1));
      String name = "MFEM " + miniapp.getFileName();
      add(table, name, cubes.get(1), peer);
      targets.atLeast(
          name + " ÷ ultraweak, time", peer.cost().seconds() / runs.get(1).cost().seconds(), 3);
    }
    report.add(table);
    report.add(targets.table());
  }

  private void add(DataTable table, String program, TetrahedralCube cube, Launcher.ProcessRun run) {
    table.add(
        program,
        cube.elements(),
        run.json().get("unknowns").getAsLong(),
        run.json().get("error").getAsDouble(),
        run.cost().seconds(),
        run.cost().seconds() / peak.z(),
        run.cost().megabytes());
  }

  private Launcher.ProcessRun own(TetrahedralCube cube) {
    return effort == Effort.SMOKE
        ? new Launcher.ProcessRun(new Measured(1, 0), cube.solve())
        : Launcher.of(Machine.javaLikeThis(TetrahedralCube.class))
            .run(List.of(Integer.toString(cube.n())));
  }

  /** With static condensation, which is its faster way, and tests one order higher, as ours are. */
  private Launcher.ProcessRun peer(Path miniapp, TetrahedralCube cube) {
    if (!Files.isExecutable(miniapp)) {
      throw new BadInputException(
          "--mfem " + miniapp + " is no program: name MFEM's maxwell or pmaxwell");
    }
    Path mesh = report.write("tetrahedra.mesh", cube.mfemMesh());
    String program = miniapp.toAbsolutePath().toString();
    // The parallel one refines the mesh and solves again, unless it is told not to.
    return Launcher.of(
            program.endsWith("pmaxwell") ? List.of(program, "-pref", "0") : List.of(program),
            TetrahedraSuite::figures)
        .run(
            List.of(
                "-m",
                mesh.toString(),
                "-o",
                Integer.toString(TetrahedralCube.ORDER),
                "-do",
                "1",
                "-rnum",
                "1",
                "-sc",
                "-no-vis"));
  }

  private static JsonObject figures(String printed) {
    Matcher row = ROW.matcher(printed);
    if (!row.find()) {
      throw new BadInputException(
          "the program of --mfem printed no table of errors: name MFEM's maxwell or pmaxwell");
    }
    JsonObject json = new JsonObject();
    json.addProperty("unknowns", Long.parseLong(row.group(1)));
    json.addProperty("error", Double.parseDouble(row.group(2)));
    return json;
  }
}
