package org.ultraweak.cli.fibre;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.envelope.Light;
import org.ultraweak.io.guide.Lazy;

/** The table [inlet] of an open guide. */
final class Inlet {
  private static final String FIRST_MODE = "#1";

  private final Table table;
  private final IndexedSection section;
  private final Supplier<Modes> guided;

  Inlet(Case input, IndexedSection section) {
    table = input.table("inlet");
    this.section = section;
    table.get("kind", "port").word("port");
    guided =
        Lazy.of(() ->
            section.section().modes(input.omega(), section.section().search().withMore(0)).modes());
  }

  /** The value that says what enters, if any does. */
  private Optional<Value> given() {
    return Stream.of("modes", "gaussian", "E").flatMap(key -> table.find(key).stream()).findFirst();
  }

  Light light() {
    if (given().isEmpty()) {
      return Light.mode(FIRST_MODE);
    }
    String key = table.oneOf("modes", "gaussian", "E");
    if (key.equals("E")) {
      // As at the end of a closed guide, Ez may be given and has no effect.
      List<Value> e = table.get("E").list(table.get("E").list().size() == 3 ? 3 : 2);
      return Light.field(
          section.own(e.get(0).coefficient("xy")), section.own(e.get(1).coefficient("xy")));
    }
    Table inner = table.table(key);
    if (key.equals("gaussian")) {
      double[] centre = section.point(inner.find("centre"));
      double angle = Math.toRadians(inner.get("angle_deg", 0).real());
      return Light.gaussian(inner.get("waist").positive(), centre[0], centre[1], angle);
    }
    Map<String, Complex> amplitudes = new LinkedHashMap<>();
    inner.keys().forEach(name -> amplitudes.put(name, inner.get(name).complex()));
    return table.get("modes").blame(() -> Light.modes(amplitudes));
  }

  /** The guided wavelength of the first mode that is named, or else of the fundamental one. */
  double wavelength(Value key) {
    Modes modes = guided.get();
    if (modes.propagating().length == 0) {
      throw key.error("no mode is guided, so there is no wavelength. Give length and layers.");
    }
    int first =
        table.has("modes")
            ? table.get("modes").blame(() -> modes.indexOf(table.table("modes").keys().get(0)))
            : 0;
    return 2 * Math.PI / modes.list().get(first).wavenumber().getReal();
  }
}
