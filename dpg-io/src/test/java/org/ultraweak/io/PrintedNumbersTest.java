package org.ultraweak.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ultraweak.io.svg.Svg;
import org.ultraweak.io.text.Digits;

class PrintedNumbersTest {
  @ParameterizedTest
  @CsvSource({
    "0.123456789, 3e-4, 0.1235", "0.5, 2e-3, 0.500", "-4e-5, 1e-3, 0", "12345.6, 40, 12350",
    "3.21987e-7, 1e-9, 3.22e-7", "0.123456789, 1e-12, 0.123457", "0.25, 0, 0.25", "0.25, NaN, 0.25"
  })
  void aNumberEndsAtTheLeadingDigitOfItsError(double number, double error, String shown) {
    assertEquals(shown, Digits.of(number, 6, error));
  }

  @Test
  void theLabelsOfAShortLogarithmicAxisDoNotCollide() {
    String svg =
        new LinePlot("", "", "")
            .logX()
            .line("", new double[] {1.5e4, 9e4}, new double[] {0, 1})
            .svg();
    double[] places =
        Pattern.compile("<text x='([\\d.]+)'[^>]*>\\d{5}<")
            .matcher(svg)
            .results()
            .mapToDouble(label -> Double.parseDouble(label.group(1)))
            .toArray();
    assertTrue(places.length > 3);
    IntStream.range(1, places.length)
        .forEach(k -> assertTrue(places[k] - places[k - 1] > Svg.width("90000"), svg));
  }
}
