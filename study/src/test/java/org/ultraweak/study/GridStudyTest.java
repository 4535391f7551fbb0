package org.ultraweak.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.solve.Solver;

class GridStudyTest {
  private static final Axis CELLS = Axis.logarithmic("cells", 8, 64, 4);
  private final AtomicInteger calls = new AtomicInteger();

  @TempDir Path folder;

  /** The midpoint rule errs by h² on exp, and the rule of the left end by h. */
  private Row quadrature(GridPoint point, Solver solver) {
    calls.incrementAndGet();
    int n = point.integer("cells");
    double offset = point.text("rule").equals("midpoint") ? 0.5 : 0;
    double sum = IntStream.range(0, n).mapToDouble(k -> Math.exp((k + offset) / n) / n).sum();
    return Row.of("error", Math.abs(sum - (Math.E - 1))).with("samples", n);
  }

  private static Study rules(Axis cells) {
    return Study.over(Axis.of("rule", List.of("left", "midpoint")), cells);
  }

  private static void assertRefused(String text, Executable call) {
    String message = assertThrows(BadInputException.class, call).getMessage();
    assertTrue(message.contains(text), message);
  }

  @Test
  void fitsTablesAndPlotsShowTheOrdersOfTwoRules() {
    StudyResult result = rules(CELLS).run(this::quadrature);
    Sweep midpoint = result.sweeps("cells").get(1);
    assertEquals("rule = midpoint", midpoint.name());
    assertArrayEquals(new double[] {8, 16, 32, 64}, midpoint.x());
    assertEquals(-2, midpoint.fit("error").exponent(), 1e-3);
    assertEquals((Math.E - 1) / 24, midpoint.fit("error").factor(), 1e-4);
    assertEquals(-2, (double) midpoint.convergence("error").rows().get(3).get(2), 1e-4);
    List<Object> left = result.exponents("cells").rows().get(0);
    assertEquals(List.of("error", "cells", "rule = left"), left.subList(0, 3));
    assertEquals(-1, (double) left.get(3), 0.01);
    assertTrue(result.plot("error", "cells").svg().contains("rule = midpoint, slope -2"));
    assertEquals(List.of(), result.diagnostics());
  }

  @Test
  void aFailureIsARowBesideAResultThatIsCalledError() throws IOException {
    var doubt = List.of(new Warning("coarse", "too coarse", "refine"));
    StudyResult result =
        Study.over(Axis.of("x", 0, 1, 2).withUnit("mm"))
            .run((p, solver) -> Row.of("error", 1 / p.number("x")).withWarnings(doubt));
    result.table().writeCsv(folder.resolve("t.csv"));
    List<String> lines = Files.readAllLines(folder.resolve("t.csv"));
    assertEquals("x (mm),error,warnings,failure", lines.get(0));
    assertTrue(lines.get(1).startsWith("0,,,") && lines.get(1).contains("error is not finite"));
    assertEquals("2,0.5,too coarse: refine,", lines.get(3));
    assertTrue(result.toString().contains("warning: 1 of 3 points failed. At x = 0 mm: "));
    assertTrue(result.toString().contains("2 of 3 points gave warnings. At x = 1 mm: too coarse"));
  }

  @Test
  void aFaultOfTheFunctionStopsTheStudyWhichThenResumes() {
    Path file = folder.resolve("new/rows.jsonl");
    Study study = rules(CELLS).threads(1).journal(file, "exp");
    Study.PointFunction faulty = (p, s) -> calls.get() < 3 ? quadrature(p, s) : null;
    assertThrows(NullPointerException.class, () -> study.run(faulty));
    assertEquals(3, study.stored().rows().size());
    String resumed = study.run(this::quadrature).table().toString();
    assertEquals(8, calls.get());
    // Neither the order of the axes nor the way in which their values were given counts.
    Study.over(Axis.of("cells", 64, 128), Axis.of("rule", List.of("left")))
        .journal(file, "exp")
        .run(this::quadrature);
    assertEquals(9, calls.get());
    assertEquals(rules(CELLS).run(this::quadrature).table().toString(), resumed);
  }

  @Test
  void aFileOfAnotherModelOrProgramIsLeftAsItIs() throws IOException {
    Path file = folder.resolve("rows.jsonl");
    rules(CELLS).journal(file, "exp").run(this::quadrature);
    String rows = Files.readString(file);
    for (String text : List.of(rows + "{\"key", rows.replace(":1,", ":2,"), "notes", "a\nb")) {
      Files.writeString(file, text);
      assertRefused("Move the file", () -> rules(CELLS).journal(file, "sin").run(this::quadrature));
      assertEquals(text, Files.readString(file));
    }
  }

  @Test
  void mistakesAreNamed() {
    StudyResult result = rules(CELLS).run(this::quadrature);
    assertRefused("[error, samples]", () -> result.plot("eror", "cells"));
    assertRefused("[error, samples]", () -> result.sweeps("cells").get(0).fit("eror"));
    assertRefused("[rule, cells]", () -> result.sweeps("cell"));
    assertRefused("has words", () -> result.sweeps("rule"));
    assertRefused("twice", () -> Study.over(CELLS, CELLS));
    assertRefused("at least one", () -> Axis.of("x"));
    assertRefused("NaN", () -> Axis.of("x", Double.NaN));
    assertRefused("Choose another", () -> Row.of("warnings", 1));
    assertRefused("no int", () -> Study.over(Axis.of("n", 2.5)).points().get(0).integer("n"));
  }
}
