package org.ultraweak.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class WarningTest {
  @Test
  void theTextJoinsTheMessageAndTheCure() {
    assertEquals("off by 0.5: refine", Warning.of("a", "off by %.1f", "refine", 0.5).text());
    assertEquals("It is off. Refine.", new Warning("a", "It is off.", "Refine.").text());
    assertEquals("inlet: off", new Warning("a", "off", "").at("inlet").text());
  }

  @Test
  void textsEqualPlainStringsAndKeepTheirCodes() {
    var warnings = List.of(new Warning("a", "off", "refine"));
    assertEquals(List.of("off: refine"), Warning.texts(warnings));
    assertEquals(warnings, Warning.from(Warning.texts(warnings)));
    assertEquals(List.of(new Warning("other", "off", "")), Warning.from(List.of("off")));
  }
}
