package org.ultraweak.cli.guide;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.End;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;

/**
 * The table [inlet] or [outlet].
 *
 * @param spectrum the modes of the cross-section at this end
 * @param launched the amplitudes that enter here, by the modes' numbers, in the case's order
 * @param field the prescribed E or p, where the case gives it as formulas
 */
record Terminal(
    Kind kind,
    boolean inlet,
    Slice slice,
    Spectrum spectrum,
    Map<Integer, Complex> launched,
    List<Coefficient> field) {
  private static final int NAMES_KNOWN = 400;

  /** How a guide ends. */
  enum Kind {
    PORT,
    PRESCRIBED,
    IMPEDANCE,
    PML,
    WALL
  }

  static Kind kind(Case input, boolean inlet) {
    return input.table(inlet ? "inlet" : "outlet").get("kind", "port").word(Kind.class);
  }

  /**
   * Reads what enters. An inlet that names nothing launches its first mode, unless sources drive.
   */
  static Terminal read(Case input, boolean inlet, Slice slice, Spectrum spectrum, boolean driven) {
    Table table = input.table(inlet ? "inlet" : "outlet");
    Kind kind = kind(input, inlet);
    Variable primary = slice.physics().variables().get(0);
    Map<Integer, Complex> launched = new LinkedHashMap<>();
    List<Coefficient> field = List.of();
    Modes modes = spectrum.modes();
    if (kind == Kind.PRESCRIBED && table.has(primary.name())) {
      field =
          table.get(primary.name()).list(primary.size()).stream()
              .map(v -> v.coefficient("xy"))
              .toList();
    } else if ((kind == Kind.PORT || kind == Kind.PRESCRIBED) && table.has("modes")) {
      Table amplitudes = table.table("modes");
      for (String name : amplitudes.keys()) {
        Value value = amplitudes.get(name);
        if (launched.put(number(name, value, slice, modes, input), value.complex()) != null) {
          throw value.error("this mode is named twice. Give it once.");
        }
      }
    } else if ((kind == Kind.PORT || kind == Kind.PRESCRIBED) && inlet && !driven) {
      if (modes.propagating().length == 0) {
        throw input.frequency().error(belowCutOff(modes.list().get(0), slice, input));
      }
      launched.put(modes.propagating()[0], Complex.ONE);
      table.table("modes").chose(modes.list().get(modes.propagating()[0]).name(), 1);
    }
    return new Terminal(kind, inlet, slice, spectrum, launched, field);
  }

  Modes modes() {
    return spectrum.modes();
  }

  /** The first mode launched, or else the first that propagates. */
  Optional<Mode> firstMode() {
    return Stream.concat(launched.keySet().stream(), Arrays.stream(modes().propagating()).boxed())
        .findFirst()
        .map(modes().list()::get);
  }

  /** The amplitudes that enter by a port, under the names of the S-matrix. */
  Map<String, Complex> channels() {
    Map<String, Complex> channels = new LinkedHashMap<>();
    if (kind == Kind.PORT) {
      launched.forEach(
          (m, a) -> channels.put((inlet ? "1:" : "2:") + modes().list().get(m).name(), a));
    }
    return channels;
  }

  /** The end's condition; an impedance is matched to the given mode, or its namesake here. */
  End end(Terminal source) {
    Physics physics = slice.physics();
    return switch (kind) {
      case PORT ->
          End.port(
              physics.admittance(
                  new Complex(physics.planeAdmittance(slice.filling(), slice.samples().get(0)))),
              modes());
      case PRESCRIBED ->
          End.of(BoundaryCondition.essential(physics.variables().get(0), prescribed()));
      case IMPEDANCE -> End.of(physics.admittance(admittance(source)));
      case PML -> End.of(physics.wall(false));
      case WALL -> End.of(slice.section().wall());
    };
  }

  /** All components of the launched wave, a distance into a uniform guide. */
  Function<Point, Vector> wave() {
    int[] numbers = launched.keySet().stream().mapToInt(m -> m).toArray();
    Modes chosen = modes().select(numbers);
    return new Superposition(
        inlet ? chosen.forward() : chosen.backward(),
        chosen.list(),
        List.copyOf(launched.values()));
  }

  private record Superposition(Waves waves, List<Mode> modes, List<Complex> amplitudes)
      implements Function<Point, Vector>, Serializable {
    @Override
    public Vector apply(Point p) {
      Vector weights = new Vector(modes.size());
      for (int m = 0; m < modes.size(); m++) {
        weights.set(
            m,
            amplitudes
                .get(m)
                .multiply(modes.get(m).wavenumber().multiply(new Complex(0, -p.z())).exp()));
      }
      return waves.at(p).times(weights);
    }
  }

  private Coefficient[] prescribed() {
    if (!field.isEmpty()) {
      return field.toArray(Coefficient[]::new);
    }
    var wave = wave();
    Coefficient[] components = new Coefficient[slice.physics().variables().get(0).size()];
    Arrays.setAll(
        components,
        c ->
            launched.isEmpty()
                ? Coefficient.ZERO
                : Coefficient.transverse(p -> wave.apply(p.atZ(0)).get(c)));
    return components;
  }

  private Complex admittance(Terminal source) {
    String name = source.firstMode().map(Mode::name).orElse("");
    boolean here = modes().list().stream().anyMatch(mode -> mode.name().equals(name));
    Waves wave = modes().forward().select(here ? modes().indexOf(name) : 0);
    Complex flux = Complex.ZERO;
    double size = 0;
    for (Point point : slice.samples()) {
      Vector values = wave.at(point).column(0);
      flux = flux.add(slice.physics().flux(values));
      size += values.slice(0, Math.min(2, slice.physics().variables().get(0).size())).normSquared();
    }
    return flux.divide(size);
  }

  /** A name that the port lacks may be that of a mode further below cut-off. */
  private static int number(String name, Value value, Slice slice, Modes modes, Case input) {
    for (int m : modes.propagating()) {
      String own = modes.list().get(m).name();
      if (own.equalsIgnoreCase(name)
          || own.equalsIgnoreCase(name + "a")
          || name.equals("#" + (m + 1))) {
        return m;
      }
    }
    ModeSearch wide =
        ModeSearch.standard().withMore(slice.isPlain() ? NAMES_KNOWN : 12).withTolerance(1e-4);
    Modes more = slice.modes(new int[] {12, 12}, wide).modes();
    throw value.error(
        belowCutOff(more.list().get(value.blame(() -> more.indexOf(name))), slice, input));
  }

  private static String belowCutOff(Mode mode, Slice slice, Case input) {
    double omega = slice.physics().omega();
    Complex k = mode.wavenumber();
    double index = slice.physics() instanceof MaxwellPhysics ? slice.wavenumber() / omega : 1;
    double cutOff = Math.sqrt(omega * omega - k.multiply(k).getReal() / (index * index));
    double hertz = input.hertz(cutOff).orElse(0);
    String where =
        hertz == 0
            ? String.format(Locale.ROOT, "omega = %.6g", cutOff)
            : hertz < 1e6
                ? String.format(Locale.ROOT, "%.6g Hz", hertz)
                : String.format(Locale.ROOT, "%.6g GHz", hertz / 1e9);
    return mode.name()
        + " does not propagate: its cut-off is "
        + (slice.filling().areas().isEmpty() ? "at " : "near ")
        + where
        + ". Raise the frequency, or launch another mode.";
  }
}
