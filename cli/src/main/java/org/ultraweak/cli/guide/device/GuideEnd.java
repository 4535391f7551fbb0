package org.ultraweak.cli.guide.device;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.guide.section.LocalSection;
import org.ultraweak.cli.guide.section.Physics;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.End;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;

/**
 * The table [inlet] or [outlet].
 *
 * @param spectrum the modes of the cross-section at this end
 * @param launched the amplitudes that enter here, by the modes' own names, in the case's order
 * @param field the prescribed E or p, where the case gives it as formulas
 */
public record GuideEnd(
    Kind kind,
    boolean inlet,
    LocalSection slice,
    Spectrum spectrum,
    Map<String, Complex> launched,
    List<Coefficient> field) {

  /** How a guide ends. */
  public enum Kind {
    PORT,
    PRESCRIBED,
    IMPEDANCE,
    PML,
    WALL
  }

  public static Kind kind(Case input, boolean inlet) {
    return input.table(inlet ? "inlet" : "outlet").get("kind", "port").word(Kind.class);
  }

  /**
   * Reads what enters. An inlet that names nothing launches its first mode, unless sources drive.
   */
  public static GuideEnd read(
      Case input, boolean inlet, LocalSection slice, Spectrum spectrum, boolean driven) {
    Table table = input.table(inlet ? "inlet" : "outlet");
    Kind kind = kind(input, inlet);
    Variable primary = slice.physics.variables().get(0);
    Map<String, Complex> launched = Map.of();
    List<Coefficient> field = List.of();
    Modes modes = spectrum.modes();
    if (kind == Kind.PRESCRIBED && table.has(primary.name())) {
      field =
          table.get(primary.name()).list(primary.size()).stream()
              .map(v -> v.coefficient("xy"))
              .toList();
    } else if ((kind == Kind.PORT || kind == Kind.PRESCRIBED) && table.has("modes")) {
      launched = LaunchedModes.read(table.table("modes"), slice, modes, input);
    } else if ((kind == Kind.PORT || kind == Kind.PRESCRIBED) && inlet && !driven) {
      launched = LaunchedModes.first(table.table("modes"), slice, modes, input);
    }
    return new GuideEnd(kind, inlet, slice, spectrum, launched, field);
  }

  public Modes modes() {
    return spectrum.modes();
  }

  /** The same end with more of its modes. */
  public GuideEnd with(Spectrum more) {
    return new GuideEnd(kind, inlet, slice, more, launched, field);
  }

  /** In the case's order. */
  Modes launchedModes() {
    return modes().select(launched.keySet().stream().mapToInt(modes()::indexOf).toArray());
  }

  /** The first mode launched, or else the first that propagates. */
  public Optional<Mode> firstMode() {
    return Stream.concat(
            launchedModes().list().stream(), modes().list().stream().filter(Mode::propagating))
        .findFirst();
  }

  /** A mode's name in the S-matrix. */
  public String channel(String mode) {
    return (inlet ? "1:" : "2:") + mode;
  }

  /** The amplitudes that enter by a port, under the names of the S-matrix. */
  public Map<String, Complex> channels() {
    Map<String, Complex> channels = new LinkedHashMap<>();
    if (kind == Kind.PORT) {
      launched.forEach((mode, a) -> channels.put(channel(mode), a));
    }
    return channels;
  }

  /** The end's condition; an impedance is matched to the given mode, or its namesake here. */
  public End end(GuideEnd source) {
    Physics physics = slice.physics;
    return switch (kind) {
      case PORT ->
          End.port(
              physics.admittance(
                  new Complex(physics.planeAdmittance(slice.filling, slice.samples.get(0)))),
              modes());
      case PRESCRIBED ->
          End.of(BoundaryCondition.essential(physics.variables().get(0), prescribed()));
      case IMPEDANCE -> End.of(physics.admittance(admittance(source)));
      case PML -> End.of(physics.wall(false));
      case WALL -> End.of(slice.section.wall());
    };
  }

  /** All components of the launched wave, a distance into a uniform guide. */
  public Function<Point, Vector> wave() {
    Modes chosen = launchedModes();
    return new Superposition(
        inlet ? chosen.forward() : chosen.backward(),
        chosen.list(),
        List.copyOf(launched.values()),
        new ConcurrentHashMap<>());
  }

  /**
   * Keeps the profiles by x + iy, since all levels of all layers have the same quadrature points.
   */
  private record Superposition(
      Waves waves, List<Mode> modes, List<Complex> amplitudes, Map<Complex, Matrix> profiles)
      implements Function<Point, Vector>, Serializable {
    @Override
    public Vector apply(Point p) {
      Vector weights = new Vector(modes.size());
      for (int m = 0; m < modes.size(); m++) {
        Complex k = modes.get(m).wavenumber();
        double size = Math.exp(k.getImaginary() * p.z());
        double phase = -k.getReal() * p.z();
        weights.set(
            m,
            amplitudes
                .get(m)
                .multiply(new Complex(size * Math.cos(phase), size * Math.sin(phase))));
      }
      return profiles.computeIfAbsent(new Complex(p.x(), p.y()), key -> waves.at(p)).times(weights);
    }
  }

  private Coefficient[] prescribed() {
    if (!field.isEmpty()) {
      return field.toArray(Coefficient[]::new);
    }
    var wave = wave();
    Coefficient[] components = new Coefficient[slice.physics.variables().get(0).size()];
    Arrays.setAll(
        components,
        c ->
            launched.isEmpty()
                ? Coefficient.ZERO
                : Coefficient.transverse(p -> wave.apply(p.atZ(0)).get(c)));
    return components;
  }

  private Complex admittance(GuideEnd source) {
    String name = source.firstMode().map(Mode::name).orElse("");
    Waves wave = modes().forward().select(modes().find(name).orElse(0));
    Complex flux = Complex.ZERO;
    double size = 0;
    for (Point point : slice.samples) {
      Vector values = wave.at(point).column(0);
      flux = flux.add(slice.physics.flux(values));
      size += values.slice(0, Math.min(2, slice.physics.variables().get(0).size())).normSquared();
    }
    return flux.divide(size);
  }
}
