package org.ultraweak.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ultraweak.core.adapt.Adaptivity;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Solution;

/** Runs each example, and holds its numbers against theory and against the run at its head. */
class ExamplesTest {
  private static final Path SOURCES =
      Path.of(
          Files.isDirectory(Path.of("examples")) ? "examples" : ".",
          "src/main/java/org/ultraweak/examples");
  private static final Path DOCS = SOURCES.resolve("../../../../../../../docs");

  private static String output(Runnable example) {
    var bytes = new ByteArrayOutputStream();
    PrintStream out = System.out;
    Locale locale = Locale.getDefault();
    try {
      Locale.setDefault(Locale.ROOT);
      System.setOut(new PrintStream(bytes, true, StandardCharsets.UTF_8));
      example.run();
    } finally {
      System.setOut(out);
      Locale.setDefault(locale);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  /** The printed table without its header. */
  static double[][] run(Class<?> example, Consumer<String[]> main) throws IOException {
    double[][] table = rows(output(() -> main.accept(new String[0])));
    String source = Files.readString(SOURCES.resolve(example.getSimpleName() + ".java"));
    assertTrue(source.lines().count() < 80);
    assertQuotes(
        table,
        source.substring(source.indexOf("<pre>"), source.indexOf("</pre>")).replace('*', ' '));
    return table;
  }

  private static double[][] rows(String text) {
    return text.lines()
        .map(String::strip)
        .filter(line -> line.matches("\\d[-+.e\\d ]+"))
        .map(line -> Stream.of(line.split(" +")).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }

  private static void assertQuotes(double[][] table, String text) {
    assertTrue(rows(text).length >= 4);
    for (double[] quoted : rows(text)) {
      assertTrue(
          Stream.of(table)
              .anyMatch(row ->
                  IntStream.range(0, row.length)
                      .allMatch(k -> Math.abs(row[k] - quoted[k]) <= 0.02 * Math.abs(row[k]))),
          Arrays.toString(quoted) + " is not in " + Arrays.deepToString(table));
    }
  }

  @Test
  @Tag("slow")
  void theFieldInTheBallConvergesAtItsOrder(@TempDir Path folder) throws IOException {
    Path field = folder.resolve("ball.vtu");
    double[][] table =
        run(MetalBall.class, none -> MetalBall.main(new String[] {field.toString()}));
    for (int row = 0; row < table.length; row += 2) {
      assertEquals(table[row][0], Math.log(table[row][3] / table[row + 1][3]) / Math.log(2), 0.4);
    }
    assertTrue(
        Files.readString(field, StandardCharsets.ISO_8859_1).contains("NumberOfCells=\"384\""));
  }

  /** All but a few percent of the absorbed photons reach the signal. */
  @Test
  @Tag("slow")
  void theAmplifierConvertsItsPump() throws IOException {
    double[][] table = run(FibreAmplifier.class, FibreAmplifier::main);
    double absorbed = 400 - table[4][2] - table[0][3];
    assertEquals(0.976 / 1.064, (table[4][1] - table[0][1]) / absorbed, 0.01);
  }

  @Test
  void theScaledNormCarriesTheWaveDownALongGuide() throws IOException {
    double[][] table = run(LongGuide.class, LongGuide::main);
    assertTrue(table[0][1] < 1e-3 && table[4][1] > 0.5);
    assertTrue(Stream.of(table).allMatch(row -> row[2] < 0.01));
  }

  /** The amplitude that a wave loses is of order 1 − γ², and so of (β/α)² with α ∼ 1/L. */
  @Test
  @Tag("slow")
  void theErrorGrowsNearlyAsTheSquareOfTheLength(@TempDir Path folder) throws IOException {
    Path figure = folder.resolve("figure.svg");
    List<String> lines =
        output(() -> LengthStudy.main(new String[] {figure.toString()})).lines().toList();
    assertEquals(5, lines.size());
    for (String line : lines) {
      double exponent = Double.parseDouble(line.substring(line.indexOf('^') + 1));
      assertTrue(exponent > 1.5 && exponent <= 2, line);
      assertTrue(Files.readString(figure).contains(line.substring(0, line.indexOf(':')) + "<"));
    }
    assertTrue(Files.readAllLines(SOURCES.resolve("LengthStudy.java")).size() < 60);
  }

  /** A lossless, symmetric cavity passes all the power at its resonance. */
  @Test
  @Tag("slow")
  void theIrisFilterPassesEverythingAtTenGigahertz(@TempDir Path folder) throws IOException {
    assertEquals(
        1, output(() -> IrisFilter.main(new String[] {folder.toString()})).lines().count());
    double[][] rows =
        Files.readAllLines(folder.resolve("filter.s2p")).stream()
            .filter(line -> Character.isDigit(line.charAt(0)))
            .map(line -> Stream.of(line.split("\\s+")).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    assertEquals(201, rows.length);
    for (double[] row : rows) {
      assertEquals(1, Math.hypot(Math.hypot(row[1], row[2]), Math.hypot(row[3], row[4])), 1e-3);
    }
    assertEquals(1, Math.hypot(rows[100][3], rows[100][4]), 1e-2);
    assertTrue(Math.hypot(rows[0][3], rows[0][4]) < 0.3);
    assertTrue(Files.readAllLines(SOURCES.resolve("IrisFilter.java")).size() < 60);
  }

  @Test
  void thePlaneWaveConvergesExponentially() throws IOException {
    double[][] table = run(WaveOnDisc.class, WaveOnDisc::main);
    for (int k = 1; k < table.length; k++) {
      assertTrue(table[k][3] < table[k - 1][3] / 15);
      assertEquals(3, table[k][2] / table[k][3], 1);
    }
  }

  @Test
  void theBoundaryLayerConvergesAtItsOrder() throws IOException {
    double[][] table = run(BoundaryLayer.class, BoundaryLayer::main);
    assertEquals(3, table[3][3], 0.15);
    assertQuotes(table, Files.readString(DOCS.resolve("tutorial-equation.md")));
  }

  @Test
  void theTutorialsCodeIsTheExamples() throws IOException {
    String source = Files.readString(SOURCES.resolve("BoundaryLayer.java")).replaceAll("\\s+", " ");
    String[] blocks = Files.readString(DOCS.resolve("tutorial-equation.md")).split("```java");
    assertTrue(blocks.length > 4);
    for (int k = 1; k < blocks.length; k++) {
      String code = blocks[k].substring(0, blocks[k].indexOf("```")).replaceAll("\\s+", " ");
      assertTrue(source.contains(code), code);
    }
  }

  @Test
  void stokesFlowConvergesAtItsOrder(@TempDir Path folder) throws IOException {
    double[][] table = run(Stokes.class, args -> Stokes.main(new String[] {folder + "/plot.svg"}));
    assertEquals(8, table[2][1] / table[3][1], 0.3);
    assertTrue(table[2][2] / table[3][2] > 7.7);
  }

  @Test
  @Tag("slow")
  void heatStepsAreOfSecondOrderInTime(@TempDir Path folder) throws IOException {
    double[][] table =
        run(HeatSteps.class, args -> HeatSteps.main(new String[] {folder + "/plot.svg"}));
    assertEquals(4, table[2][1] / table[3][1], 0.15);
  }

  @Test
  void heatStepsConvergeAtTheirOrderInSpace() {
    Mesh mesh = Mesh.of(Sections.rectangle(1, 1, 4, 4), 2);
    assertEquals(
        4,
        HeatSteps.error(mesh, 20, 0.005) / HeatSteps.error(mesh.refined(e -> true), 20, 0.005),
        0.3);
  }

  @Test
  void theFormulationPagesCodeIsTheExamples() throws IOException {
    String sources =
        Files.readString(SOURCES.resolve("Stokes.java"))
            + Files.readString(SOURCES.resolve("HeatSteps.java"));
    String[] blocks = Files.readString(DOCS.resolve("formulation.md")).split("```java");
    assertEquals(3, blocks.length);
    for (int k = 1; k < blocks.length; k++) {
      String code = blocks[k].substring(0, blocks[k].indexOf("```")).replaceAll("\\s+", " ");
      assertTrue(sources.replaceAll("\\s+", " ").contains(code), code);
    }
  }

  @Test
  void theOptimalTestNearsItsClosedForm() throws IOException {
    for (double[] row : run(OptimalTestFunction.class, OptimalTestFunction::main)) {
      assertEquals(row[3], row[1], 2e-3);
      assertEquals(row[3], row[2], 2e-6);
    }
  }

  @Test
  void theLShapesErrorFallsExponentiallyInTheCubeRoot() throws IOException {
    double[][] table = run(LShape.class, LShape::main);
    var line = new SimpleRegression();
    Stream.of(table).skip(4).forEach(row -> line.addData(row[1], Math.log(row[4])));
    assertTrue(
        line.getSlope() < -0.4 && line.getRSquare() > 0.98,
        line.getSlope() + ", " + line.getRSquare());
    double[] last = table[table.length - 1];
    assertTrue(last[3] < 1e-4 && last[4] < 1e-4);
    assertQuotes(table, Files.readString(DOCS.resolve("adaptivity.md")).replace('|', ' '));
  }

  /** An element's own quadrature misses some of a singular error, so this one is graded. */
  @Test
  @Tag("slow")
  void theFluxMeetsTheTargetUpToTheCorner() {
    Problem problem = LShape.problem();
    Solution solution = Adaptivity.until(LShape.TOLERANCE).solve(problem).solution();
    Variable flux = problem.system().variables().get(1);
    Mesh mesh = solution.mesh();
    for (int level = 0; level < 8; level++) {
      Mesh coarse = mesh;
      mesh =
          mesh.refined(e ->
              Math.abs(coarse.centre(e).x()) < coarse.size(e, 0)
                  && Math.abs(coarse.centre(e).y()) < coarse.size(e, 1));
    }
    var rule = new GaussIntegratorFactory().legendre(9, 0, 1);
    double error = 0;
    double norm = 0;
    for (Element e : mesh.elements()) {
      for (int q = 0; q < 81; q++) {
        Point point = mesh.point(e, rule.getPoint(q % 9), rule.getPoint(q / 9), 0);
        double weight =
            rule.getWeight(q % 9) * rule.getWeight(q / 9) * mesh.size(e, 0) * mesh.size(e, 1);
        Vector difference = Vector.of(LShape.FLUX[0].at(point), LShape.FLUX[1].at(point));
        norm += weight * difference.normSquared();
        difference.add(new Complex(-1), solution.at(point).vector(flux));
        error += weight * difference.normSquared();
      }
    }
    System.out.printf("flux error by graded quadrature: %.2e%n", Math.sqrt(error / norm));
    assertEquals(0, Math.sqrt(error / norm), 1e-4);
  }
}
