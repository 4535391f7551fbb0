package org.ultraweak.io.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ultraweak.io.Refusals.assertRefused;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @TempDir Path folder;

  private CsvTable table(String text) {
    Path file = folder.resolve("data.csv");
    AtomicFiles.write(file, text);
    return CsvTable.read(file, List.of("x", "Ex_im"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,Ex_im\n1.5,-2e-3\n1234.5,1.125",
        "\uFEFFsep=;\r\nRun 3, \"x\" only;;\r\n\r\nEX_IM;note;X\r\n-2E-03;a;1,5\r\n;;\r\n1,125;;1.234,5\r\n",
        "x\tEx im\n 1,5\t−0,002\t\t\n1\u00A0234,5\t1,125\n",
        "\"x\", \"Ex_im\",n\n\"1,5\",\"-0,002\",\"two\nlines\"\n\"1234,5\",\"1,125\"\n",
        "# x,Ex_im\n+1.5,-.002\n\"1,234.5\",1.125\n",
        "x,Ex_im\n1.5,-2e-3\n# second day\nx,Ex_im\n1234.5,1.125\n",
      })
  void spreadsheetFormsGiveTheCleanNumbers(String text) {
    CsvTable table = table(text);
    assertArrayEquals(new double[] {1.5, 1234.5}, table.numbers("x"));
    assertArrayEquals(new double[] {-2e-3, 1.125}, table.numbers("Ex_im"));
  }

  @Test
  void mistakesNameTheirRowAndColumn() {
    assertRefused(
        () -> table("Title\n\nx;Ex_im\n1;2\n3;\n").numbers("Ex_im"),
        "data.csv, row 5, column Ex_im",
        "missing");
    assertRefused(() -> table("x,Ex_im\nNaN,2").numbers("x"), "row 2, column x", "'NaN'");
    assertRefused(() -> table("x,Ex_im\n#N/A,2").numbers("x"), "row 2, column x", "'#N/A'");
    assertRefused(() -> table("x,Ex_im\n1e999,2").numbers("x"), "not a number");
    assertRefused(() -> table("x,Ex_im\n1,5,2,5"), "row 2", "decimal commas");
    assertRefused(() -> table("x;Ex_im\n1.234;0,5").numbers("x"), "thousands");
    assertRefused(() -> table("x;Ex_re\n1;2"), "no column Ex_im;");
    assertRefused(() -> table("x,X,Ex_im\n1,2,3").numbers("x"), "two columns");
    assertRefused(() -> table("x,Ex_im\n"), "no rows");
  }

  @Test
  void aTablePastTheLimitsIsRefused() {
    assertEquals(249_999, table("x,Ex_im\n" + "1,2\n".repeat(249_999)).size());
    assertRefused(() -> table("x,Ex_im\n" + "1,2\n".repeat(300_000)), "row 250002", "limit");
    assertRefused(() -> table("x,Ex_im\n" + ",".repeat(6_000_000)), "row 2", "limit");
  }

  @Test
  void textNeverBecomesAFormula() {
    assertEquals(
        "'=1+1,'@a,' -x,-1.5,-2.0,,\"a;=b\",\"\"\"q\"\"\"\n",
        Csv.row(Arrays.asList("=1+1", "@a", " -x", "-1.5", -2.0, null, "a;=b", "\"q\"")));
  }

  @Test
  void writtenNumbersReadBackExactly() {
    Path file = folder.resolve("out.csv");
    Csv.write(file, List.of("name", "v"), List.of(List.of("a,\"b\"\nc", Math.PI * 1e-200)));
    CsvTable table = CsvTable.read(file, List.of("v"));
    assertEquals(Math.PI * 1e-200, table.number(0, "v"));
    assertEquals("a,\"b\"\nc", table.text(0, "name"));
  }
}
