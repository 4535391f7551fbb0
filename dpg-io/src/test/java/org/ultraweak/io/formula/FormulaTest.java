package org.ultraweak.io.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.geometry.Point;

class FormulaTest {
  private static final Point POINT = new Point(3, 0.5, -2);
  private final Scope scope = new Scope(OptionalDouble.of(1e-3));

  private Formula formula(String text) {
    return scope.compile(text, "here");
  }

  private void assertRefused(String text, String words) {
    String message =
        assertThrows(BadInputException.class, () -> formula(text).at(POINT)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          -x^2; -9; 0
          x**2; 9; 0
          2^3^2; 512; 0
          2^-1; 0.5; 0
          1 - 2 - 3; -4; 0
          8/4/2; 1; 0
          2j; 0; 2
          1/2j; 0; -0.5
          2.2 − 0.66i; 2.2; -0.66
          sqrt(-4); 0; 2
          sqrt(z - 2); 0; 2
          sqrt(-3 - 4*i); 1; -2
          (-8)^(1/3); 1; 1.7320508075688772
          i^i; 0.20787957635076193; 0
          log(-1); 0; 3.141592653589793
          exp(i*π); -1; 0
          SIN(pi*y); 1; 0
          cos(i); 1.5430806348152437; 0
          tanh(i*pi/4); 0; 1
          cosh(acosh(1 + 2*i)); 1; 2
          sinh(asinh(1 + 2*i)); 1; 2
          tanh(atanh(1 + 2*i)); 1; 2
          abs(3 + 4*i) + conj(i); 5; -1
          max(1, x, 2) + min(y, 7); 3.5; 0
          mod(z, 3) + atan2(1, 1)*4/pi; 2; 0
          1 < x <= 3; 1; 0
          0 < x < 2; 0; 0
          x > 1 and not y > 1 or z > 0; 1; 0
          if(x == 3, 7, 1/(x - 3)); 7; 0
          x² + .5 + 1e-1; 9.6; 0
          10GHz; 1e10; 0
          2 cm + 500 µm; 20.5; 0
          """)
  void givesTheValueOfMathematics(String text, double re, double im) {
    assertEquals(re, formula(text).at(POINT).getReal(), 1e-14 * (1 + Math.abs(re)));
    assertEquals(im, formula(text).at(POINT).getImaginary(), 1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          0,5; decimal comma
          sqrt(0,5); decimals take a point
          2x; operator is missing
          sqr(2); Did you mean sqrt
          (1 + 2; bracket
          1 +; missing
          NaN; not a finite number
          1/0; no finite value
          1/(x - 3); x = 3
          if(i*x < 1, 1, 2); comparison of complex
          3 mm^2; ambiguous
          """)
  void namesTheCauseOfAMistake(String text, String words) {
    assertRefused(text, words);
  }

  @Test
  void knowsWhatItDependsOn() {
    scope.define("r", "hypot(x, y)", "r");
    scope.define("slope", "0", "slope");
    assertEquals(Dependence.CONSTANT, formula("sqrt(5)*pi/2").dependence());
    assertEquals(Dependence.TRANSVERSE, formula("1 + r").dependence());
    assertEquals(Dependence.GENERAL, formula("r*z").dependence());
    assertEquals(Dependence.TRANSVERSE, formula("r + slope*sin(z)").dependence());
    assertEquals(Dependence.CONSTANT, formula("if(slope > 0, z, 1)").dependence());
  }

  @Test
  void aParameterFromABranchNotTakenIsComputedAgain() {
    scope.define("a", "x + 1", "a");
    assertEquals(4, formula("if(y > 1, a, 0) + a").at(POINT).getReal());
  }

  @Test
  void showsTheCircleOfACircularParameter() {
    scope.define("a", "b + 1", "a");
    scope.define("b", "2*a", "b");
    assertRefused("a", "a -> b -> a");
  }

  @Test
  void parametersThatDoubleAreComputedOnce() {
    scope.define("p0", "x", "p");
    IntStream.range(0, 60).forEach(k -> scope.define("p" + (k + 1), "p" + k + " + p" + k, "p"));
    assertEquals(3 * Math.pow(2, 60), formula("p60").at(POINT).getReal());
  }

  @Test
  void refusesWhatIsTooDeepOrTooLarge() {
    assertRefused("(".repeat(100_000) + "1", "nested");
    assertRefused("-".repeat(100_000) + "1", "nested");
    assertRefused("x" + "+x".repeat(100_000), "chained");
    scope.define("p0", "x", "p");
    IntStream.range(0, 5000)
        .forEach(k -> scope.define("p" + (k + 1), "if(x < y, p" + k + ", -p" + k + ")", "p"));
    assertRefused("p40", "operations");
    assertRefused("p5000", "nested");
  }

  @Test
  void survivesSerialisationAndSharingAmongThreads() throws Exception {
    var bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(formula("if(x < 0, 0, x*x) + i"));
    var copy =
        (Coefficient)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertTrue(
        IntStream.range(0, 40_000)
            .parallel()
            .allMatch(k -> copy.at(new Point(k, 0, 0)).getReal() == k * k));
  }
}
