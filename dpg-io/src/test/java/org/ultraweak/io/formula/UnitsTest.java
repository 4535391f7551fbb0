package org.ultraweak.io.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.geometry.Point;

class UnitsTest {
  private static final Point POINT = new Point(0, 0, 10);

  private static Formula compile(String text, String dimension)
      throws ReflectiveOperationException {
    var scope = new Scope(OptionalDouble.of(1e-3));
    scope.define("a", "22.86", "a");
    scope.define("f", "10 GHz", "f");
    scope.define("L", "3/2 cm", "L");
    scope.define("k", "1/2 cm", "k");
    return scope.compile(text, "key", (Dimension) Dimension.class.getField(dimension).get(null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1/2 in; LENGTH; 12.7
          1/2in; LENGTH; 12.7
          1 1/2 in; LENGTH; 38.1
          -1 1/2 in; LENGTH; -38.1
          1½ in; LENGTH; 38.1
          3/4"; LENGTH; 19.05
          2*3/8 inch + 1 mm; LENGTH; 20.05
          1 in - 1/4 in; LENGTH; 19.05
          1 in + 3/2 cm; LENGTH; 40.4
          0.9/2 in; LENGTH; 11.43
          a/2 cm; LENGTH; 114.3
          2*L + 1; LENGTH; 31
          500 mils; LENGTH; 12.7
          sqrt((3 mm)^2 + (4 mm)^2); LENGTH; 5
          3e8 m/s / f; LENGTH; 30
          1 cm * 180 deg/pi; LENGTH; 10
          21/2 GHz; FREQUENCY; 1.05e10
          6/3 cm; WAVENUMBER; 0.2
          1/2 in; WAVENUMBER; 0.01968503937007874
          k; WAVENUMBER; 0.05
          200 rad/m; WAVENUMBER; 0.2
          90 deg; ANGLE; 90
          90°; ANGLE; 90
          pi/2 rad; ANGLE; 90
          180/4 deg; ANGLE; 45
          90; ANGLE; 90
          5.8e7 S/m; CONDUCTIVITY; 5.8e7
          58 MS/m; CONDUCTIVITY; 5.8e7
          58 mS/m; CONDUCTIVITY; 0.058
          1.5 km/s; SPEED; 1500
          sin(30 deg); NONE; 0.5
          L/(5 mm); NONE; 3
          z/2 cm; NONE; 0.5
          z < 1/2 in; NONE; 1
          z < 3/2 cm; NONE; 1
          2.2 - 1e-11*f; NONE; 2.1
          2 + (z - 3 mm); NONE; 9
          """)
  void unitsHaveTheirEverydayMeaning(String text, String dimension, double value)
      throws ReflectiveOperationException {
    Formula formula = compile(text, dimension);
    assertEquals(value, formula.at(POINT).getReal(), 1e-14 * Math.abs(value));
    assertEquals(List.of(), formula.diagnostics());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          15 Hz; LENGTH; this is a frequency
          2*f; LENGTH; this is a frequency
          1 + 15 Hz; LENGTH; this is a frequency
          L mm; LENGTH; takes a length
          90 deg; LENGTH; an angle
          3 mm + 2 GHz; LENGTH; added to
          1-1/2 in; LENGTH; hyphen
          L; FREQUENCY; this is a length
          3 mm; ANGLE; takes an angle
          2*45 deg + 5; ANGLE; only a part
          L; NONE; without a unit
          3 mm; NONE; without a unit
          z < 3 GHz; NONE; compared with
          2 - i*(1 S/m)/3; NONE; conductivity
          5.8e7 m; CONDUCTIVITY; takes a conductivity
          """)
  void aUnitOfTheWrongKindIsRefused(String text, String dimension, String words) {
    String message =
        assertThrows(BadInputException.class, () -> compile(text, dimension)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @ParameterizedTest
  @CsvSource({
    "3e11/f, LENGTH, 30",
    "15*f/1e10, LENGTH, 15",
    "3e11/30 mm, FREQUENCY, 1e10",
    "3*L, ANGLE, 45",
    "5 mHz, FREQUENCY, 5e6"
  })
  void aUnitThatMayBeRightKeepsItsValueAndWarns(String text, String dimension, double value)
      throws ReflectiveOperationException {
    Formula formula = compile(text, dimension);
    assertEquals(value, formula.at(POINT).getReal(), 1e-14 * value);
    assertEquals(
        List.of("doubtful-unit"), formula.diagnostics().stream().map(Warning::code).toList());
  }
}
