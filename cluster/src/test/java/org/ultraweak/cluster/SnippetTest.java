package org.ultraweak.cluster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.TaskContext;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.solve.Executors;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.study.Axis;
import org.ultraweak.study.Row;
import org.ultraweak.study.Study;
import org.ultraweak.study.StudyResult;

/** The Java of docs/cluster.md. */
class SnippetTest {
  @Test
  void itRuns() {
    Guide guide = Ducts.of(Ducts.graded(70));
    try (Executors executors = Spark.connect("local[2]")) {
      GuideSolution solution = guide.solve(Solver.standard().withExecutors(executors));
      List<Double> residuals =
          solution.along(new double[] {10, 20}, (k, layer) -> layer.residual());
      assertEquals(guide.solve().layerAt(20).residual(), residuals.get(1), 1e-9);
      StudyResult squares =
          Study.over(Axis.of("x", 1, 2, 4))
              .executors(executors)
              .run((point, solver) -> Row.of("y", Math.pow(point.number("x"), 2)));
      assertArrayEquals(new double[] {1, 4, 16}, squares.sweeps("x").get(0).y("y"));
      Study.PointFunction task = (point, solver) -> Row.of("task", TaskContext.get().partitionId());
      StudyResult tasks = Study.over(Axis.of("x", 1, 2)).executors(executors).run(task);
      assertArrayEquals(new double[] {0, 1}, tasks.sweeps("x").get(0).y("task"));
    }
  }

  @Test
  void itIsThatOfTheManual() throws IOException {
    String page = Files.readString(Path.of("../docs/cluster.md"));
    String source =
        Files.readString(Path.of("src/test/java/org/ultraweak/cluster/SnippetTest.java"));
    String[] blocks = page.split("```java");
    assertEquals(3, blocks.length);
    for (int k = 1; k < blocks.length; k++) {
      String code = blocks[k].split("}?\n```", 2)[0];
      assertTrue(source.replaceAll("\\s", "").contains(code.replaceAll("\\s", "")), code);
    }
  }
}
