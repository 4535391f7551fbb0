package org.ultraweak.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.ultraweak.cli.guide.GuideProblem;
import org.ultraweak.cli.job.Command;
import org.ultraweak.cli.study.CaseStudy;
import org.ultraweak.cli.study.CaseTask;
import org.ultraweak.cli.study.VaryFlag;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.solve.Executors;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.io.toml.CaseFile;

/** Two executor processes on loopback, which the tests share because they are slow to start. */
@Tag("slow")
@Timeout(300)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ProcessesTest {
  private static final Guide GRADED = Ducts.of(Ducts.graded(40));
  private static final AtomicReference<Runnable> MIDWAY = new AtomicReference<>();
  private static final Set<Long> PROCESSES = new TreeSet<>();
  private static Executors executors;

  @BeforeAll
  @Timeout(300)
  static void startBoth() {
    // Short runs gain nothing from the optimising compiler.
    System.setProperty(
        "spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    executors =
        Spark.connect(
            "local-cluster[2,1,1024]",
            (task, done, total) -> {
              Runnable event = 2 * done >= total ? MIDWAY.getAndSet(null) : null;
              if (event != null) {
                event.run();
              }
            });
    while (PROCESSES.size() < 2) {
      executors
          .spread(2, 0, (k, zero, solver) -> ProcessHandle.current().pid())
          .ask(
              IntStream.range(0, 2).boxed().toList(),
              (k, id, s) -> id,
              (id, k) -> PROCESSES.add(id));
    }
  }

  @AfterAll
  static void stop() {
    System.clearProperty("spark.executor.extraJavaOptions");
    executors.close();
  }

  private static Set<Long> holders(GuideSolution solution) {
    long[] all = LongStream.range(0, solution.layers()).toArray();
    return Set.copyOf(solution.inLayers(all, (k, layer) -> ProcessHandle.current().pid()));
  }

  private static String box(double width) {
    return """
    $MeshFormat
    2.2 0 8
    $EndMeshFormat
    $Nodes
    4
    1 0 0 0
    2 WIDTH 0 0
    3 WIDTH 0.5 0
    4 0 0.5 0
    $EndNodes
    $Elements
    1
    1 3 2 0 1 1 2 3 4
    $EndElements
    """
        .replace("WIDTH", Double.toString(width));
  }

  /** Executors that cannot see the files: those are gone by the time that work is handed out. */
  private record Faraway(List<File> files) implements Executors {
    @Override
    public int slots() {
      return executors.slots();
    }

    @Override
    public <A extends Serializable, T> Spread<T> spread(int count, A common, Work<A, T> make) {
      files.forEach(file -> assertTrue(file.delete()));
      return executors.spread(count, common, make);
    }

    @Override
    public void close() {}
  }

  @Test
  @Order(1)
  void aStudyIsAsOnOneMachineAndItsMeshesTravel(@TempDir Path folder) throws IOException {
    List<File> meshes =
        List.of(
            Files.writeString(folder.resolve("narrow.msh"), box(0.8)).toFile(),
            Files.writeString(folder.resolve("wide.msh"), box(1)).toFile());
    String text =
        """
        physics = "acoustic"
        omega = 1
        section.mesh = "wide.msh"
        inlet.modes = { "#1" = 1 }
        method.order = 2
        segment = [{ length = 1, layers = 2 }]
        """;
    CaseFile file = CaseFile.read(Files.writeString(folder.resolve("box.toml"), text));
    var study =
        new CaseStudy(
            new CaseTask(file, Command.SOLVE, List.of(new GuideProblem())),
            List.of(
                VaryFlag.parse("section.mesh=narrow.msh,missing.msh,wide.msh"),
                VaryFlag.parse("method.order=2,3,-1")));
    var here = study.run(study.folder(folder.resolve("here")), false, null, note -> {}).values();
    var there =
        study.run(study.folder(folder.resolve("there")), false, new Faraway(meshes), note -> {});
    assertEquals(5, here.get("failed").getAsInt());
    Results.assertSame(here.toString(), there.values().toString());
    List<String> rows = Files.readAllLines(folder.resolve("there/rows.jsonl"));
    assertEquals(
        4, rows.stream().filter(row -> row.matches(".*\"\\w+.msh\":\"\\d+ bytes.*")).count());
  }

  @Test
  @Order(2)
  void aGradedGuideIsAsOnOneMachine() {
    GuideSolution solution = GRADED.solve(Solver.standard().withExecutors(executors));
    Ducts.assertSame(Ducts.readings(GRADED.solve()), Ducts.readings(solution));
    assertEquals(PROCESSES, holders(solution));
    assertFalse(PROCESSES.contains(ProcessHandle.current().pid()));
  }

  @Test
  @Order(3)
  void anExecutorKilledMidwayCostsOnlyARetry() {
    List<Double> expected = Ducts.readings(GRADED.solve());
    GuideSolution earlier = GRADED.solve(Solver.standard().withExecutors(executors));
    ProcessHandle victim = ProcessHandle.of(holders(earlier).iterator().next()).orElseThrow();
    assertTrue(ProcessHandle.current().descendants().anyMatch(victim::equals));
    MIDWAY.set(victim::destroyForcibly);
    GuideSolution during = GRADED.solve(Solver.standard().withExecutors(executors));
    assertFalse(victim.isAlive());
    Ducts.assertSame(expected, Ducts.readings(during));
    // The fields that the victim held are computed again.
    Ducts.assertSame(expected, Ducts.readings(earlier));
  }
}
