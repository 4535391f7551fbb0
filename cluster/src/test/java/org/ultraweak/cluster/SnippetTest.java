package org.ultraweak.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.solve.Executors;
import org.ultraweak.core.solve.Solver;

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
    }
  }

  @Test
  void itIsThatOfTheManual() throws IOException {
    String page = Files.readString(Path.of("../docs/cluster.md"));
    String code = page.split("```java", 2)[1].split("}\n```", 2)[0];
    String source =
        Files.readString(Path.of("src/test/java/org/ultraweak/cluster/SnippetTest.java"));
    assertTrue(source.replaceAll("\\s", "").contains(code.replaceAll("\\s", "")), code);
  }
}
