package org.ultraweak.io.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Point;

class FormulaPropertyTest {
  private static final Point POINT = new Point(0.3, -0.7, 1.1);

  /** A formula and its value by Commons Math. */
  private record Known(String text, Complex value) {}

  private static Known random(Random random, int depth) {
    if (depth == 0) {
      double re = random.nextDouble();
      double im = 0.1 + random.nextDouble();
      return List.of(
              new Known("(" + re + " - " + im + "j)", new Complex(re, -im)),
              new Known("(x + i*y)", new Complex(POINT.x(), POINT.y())),
              new Known("z", new Complex(POINT.z())))
          .get(random.nextInt(3));
    }
    Known a = random(random, depth - 1);
    Known b = random(random, random.nextInt(depth));
    return switch (random.nextInt(10)) {
      case 0 -> new Known("(" + a.text + " + " + b.text + ")", a.value.add(b.value));
      case 1 -> new Known("(" + a.text + "*" + b.text + ")", a.value.multiply(b.value));
      case 2 -> new Known("(" + a.text + "/" + b.text + ")", a.value.divide(b.value));
      case 3 -> new Known("(" + a.text + "**" + b.text + ")", a.value.pow(b.value));
      case 4 -> new Known("sqrt(" + a.text + ")", a.value.sqrt());
      case 5 -> new Known("sin(" + a.text + ")", a.value.sin());
      case 6 -> new Known("cosh(" + a.text + ")", a.value.cosh());
      case 7 -> new Known("log(" + a.text + " + 3*i)", a.value.add(new Complex(0, 3)).log());
      case 8 -> new Known("if(x < y, " + a.text + ", " + b.text + ")", b.value);
      default -> new Known("(" + a.text + "^-3)", a.value.pow(-3));
    };
  }

  private static Complex evaluate(String text) {
    return new Scope(OptionalDouble.empty()).compile(text, "here").at(POINT);
  }

  @Property(seed = "1")
  void agreesWithCommonsMath(@ForAll long seed) {
    Known known = random(new Random(seed), 3);
    if (known.value.abs() < 1e6) {
      assertEquals(
          0,
          evaluate(known.text).subtract(known.value).abs(),
          1e-8 * (1 + known.value.abs()),
          known.text);
    }
  }

  @Property(seed = "2", tries = 3000)
  void aDamagedFormulaGivesAValueOrAMessage(@ForAll long seed, @ForAll("scraps") String scrap) {
    Random random = new Random(seed);
    String text = random(random, 2).text;
    int from = random.nextInt(text.length());
    assertValueOrMessage(
        text.substring(0, from)
            + scrap
            + text.substring(Math.min(text.length(), from + random.nextInt(4))));
    assertValueOrMessage(scrap);
  }

  @Property(seed = "3")
  void anyTextGivesAValueOrAMessage(@ForAll String text) {
    assertValueOrMessage(text);
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "(", ")", ",", "^", "*", "-", "<", "=", ".", "e", "1e999", "0", " ", "i", "x", "if(",
            "min(", "erf(", "mod(", "not ", "mm", "GHz", "\0")
        .list()
        .ofMaxSize(6)
        .map(parts -> String.join("", parts));
  }

  private static void assertValueOrMessage(String text) {
    try {
      Complex value = evaluate(text);
      assertTrue(!value.isNaN() && !value.isInfinite(), text);
    } catch (BadInputException e) {
      assertTrue(e.getMessage().startsWith("here: "), e.getMessage());
    }
  }
}
