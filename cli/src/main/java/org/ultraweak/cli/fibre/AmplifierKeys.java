package org.ultraweak.cli.fibre;

import java.util.List;
import java.util.stream.Collectors;
import org.ultraweak.amplifier.Amplifier;
import org.ultraweak.amplifier.Disturbance;
import org.ultraweak.amplifier.Dopant;
import org.ultraweak.amplifier.Heat;
import org.ultraweak.amplifier.Pump;
import org.ultraweak.amplifier.Transient;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.envelope.Course;

/** Reads the tables that make a fibre an amplifier. */
final class AmplifierKeys {
  static final String KEYS =
      """
      dopant.region dopant.density dopant.lifetime dopant.absorption.signal dopant.absorption.pump
      dopant.emission.signal dopant.emission.pump
      pump.wavelength pump.forward pump.backward pump.radius
      heat.conductivity heat.capacity heat.dn_dT instability.seed
      transient.duration transient.step transient.mode transient.power transient.offset_hz
      transient.noise_hz transient.noise_seed transient.checkpoints
      """;

  static final String[] TABLES = {"dopant", "pump", "heat", "instability", "transient"};

  private AmplifierKeys() {}

  static Amplifier amplifier(Case input, IndexedSection profile) {
    double unit =
        input
            .metresPerUnit()
            .orElseThrow(() ->
                input
                    .root()
                    .error("an amplifier needs a unit of length. Add unit = \"um\" at the top."));
    Dopant dopant = dopant(input.table("dopant"), profile.regions());
    Pump pump = pump(input.table("pump"));
    Table table = input.table("heat");
    Heat heat =
        new Heat(
            table.get("conductivity", Heat.SILICA.conductivity()).real(),
            table.get("capacity", Heat.SILICA.capacity()).real(),
            table.get("dn_dT", Heat.SILICA.thermoOptic()).real());
    double tolerance = input.table("method").get("tolerance", Amplifier.TOLERANCE).real();
    input.table("method").get("section", "auto").word("auto", "reduced");
    input.table("output").ignore("modes");
    estimates(input);
    // The default of a passive fibre, a mode of power 1, would be a guess at the seed here.
    input.table("inlet").get("modes");
    Inlet inlet = new Inlet(input, profile);
    List<Course> courses = Courses.read(input, profile, inlet::wavelength).list();
    return Amplifier.of(
            profile.section(),
            unit,
            2 * Math.PI / input.omega(),
            inlet.light(),
            dopant,
            pump,
            courses)
        .withHeat(heat)
        .withTolerance(tolerance);
  }

  static Transient run(Table table, Amplifier amplifier) {
    String mode = table.get("mode").text();
    double power = table.get("power").real();
    Disturbance disturbance =
        table.oneOf("offset_hz", "noise_hz").equals("offset_hz")
            ? Disturbance.tone(mode, power, table.get("offset_hz").real())
            : Disturbance.noise(
                mode,
                power,
                table.get("noise_hz").real(),
                table.get("noise_seed", 1).count(0, 1L << 53));
    Transient run = Transient.of(amplifier, disturbance, table.get("duration").real());
    if (table.has("step") && !table.get("step").is("auto")) {
      return run.withStep(table.get("step").real());
    }
    table.chose("step", run.step());
    return run;
  }

  static boolean estimates(Case input) {
    return input.table("method").find("estimate").map(Value::flag).orElse(true);
  }

  private static Dopant dopant(Table table, List<String> regions) {
    Table absorption = table.table("absorption");
    Table emission = table.table("emission");
    return new Dopant(
        table.get("region").list().stream()
            .map(name -> name.word(regions.toArray(String[]::new)))
            .collect(Collectors.toSet()),
        table.get("density").real(),
        table.get("lifetime").real(),
        new Dopant.Transition(absorption.get("signal").real(), emission.get("signal").real()),
        new Dopant.Transition(absorption.get("pump").real(), emission.get("pump").real()));
  }

  private static Pump pump(Table table) {
    return new Pump(
        table.get("wavelength").real(),
        table.get("forward", 0).real(),
        table.get("backward", 0).real(),
        table.find("radius").map(Value::positive).orElse(0.0));
  }
}
