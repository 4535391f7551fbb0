package org.ultraweak.waveguide;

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
import org.ultraweak.waveguide.plan.MatchedLayer;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * An end of a device, with its modes.
 *
 * @param spectrum the modes of the cross-section at this end
 * @param launched the amplitudes that enter here, by the modes' own names, in the stated order
 * @param field the prescribed E or p, where that is given as functions
 * @param impedance the one that was stated for it
 * @param shared how many evanescent modes are channels too, since another part lies close behind
 */
record GuideEnd(
    Termination.EndKind kind,
    boolean inlet,
    LocalSection slice,
    Spectrum spectrum,
    Map<String, Complex> launched,
    List<Coefficient> field,
    Optional<Complex> impedance,
    int shared) {
  /** The most evanescent modes that become channels. */
  private static final int MOST_SHARED = 30;

  /**
   * Finds what enters. An inlet that names nothing launches its first mode, unless it is driven.
   */
  static GuideEnd of(
      Device device, boolean inlet, LocalSection slice, Spectrum spectrum, boolean driven) {
    Termination end = inlet ? device.inlet : device.outlet;
    PartPath path = PartPath.root().child(inlet ? "inlet" : "outlet");
    Variable primary = slice.physics.variables().get(0);
    if (!end.field.isEmpty() && end.field.size() != primary.size()) {
      throw path.child(primary.name()).error("give " + primary.size() + " components.");
    }
    if (end.impedance != null && !(slice.physics instanceof AcousticPhysics)) {
      throw path.child("impedance").error("only the end of a duct takes one. Remove it.");
    }
    LaunchedModes names = new LaunchedModes(slice, spectrum.modes(), device.speed);
    boolean launches =
        end.kind == Termination.EndKind.PORT || end.kind == Termination.EndKind.PRESCRIBED;
    Map<String, Complex> launched =
        end.modes != null
            ? names.named(end.modes, path.child("modes"))
            : launches && end.field.isEmpty() && inlet && !driven ? names.first() : Map.of();
    List<Coefficient> field =
        end.field.stream()
            .map(c -> c.variesAlong(2) ? Coefficient.transverse(p -> c.at(p.atZ(0))) : c)
            .toList();
    return new GuideEnd(
        end.kind, inlet, slice, spectrum, launched, field, Optional.ofNullable(end.impedance), 0);
  }

  /** The layer that absorbs beyond this end, if it is of that kind. */
  MatchedLayer matchedLayer() {
    return MatchedLayer.of(modes(), slice.wavenumber);
  }

  Modes modes() {
    return spectrum.modes();
  }

  /** The same end with more of its modes. */
  GuideEnd with(Spectrum more) {
    return new GuideEnd(kind, inlet, slice, more, launched, field, impedance, shared);
  }

  /** The same port, with the evanescent modes that cross a distance as channels too. */
  GuideEnd sharing(double distance) {
    long count =
        modes().list().stream()
            .filter(mode -> !mode.propagating())
            .takeWhile(
                mode -> EndModes.crosses(Math.abs(mode.wavenumber().getImaginary()), distance))
            .limit(MOST_SHARED)
            .count();
    return new GuideEnd(kind, inlet, slice, spectrum, launched, field, impedance, (int) count);
  }

  /** The names of its channels, without the number of the port. */
  List<String> channelModes() {
    return Channels.propagating(Channels.opened(modes(), shared));
  }

  /** In the stated order. */
  Modes launchedModes() {
    return modes().select(launched.keySet().stream().mapToInt(modes()::indexOf).toArray());
  }

  /** The first mode launched, or else the first that propagates. */
  Optional<Mode> firstMode() {
    return Stream.concat(
            launchedModes().list().stream(), modes().list().stream().filter(Mode::propagating))
        .findFirst();
  }

  /** A mode's name in the S-matrix. */
  String channel(String mode) {
    return (inlet ? "1:" : "2:") + mode;
  }

  /** The amplitudes that enter by a port, under the names of the S-matrix. */
  Map<String, Complex> channels() {
    Map<String, Complex> channels = new LinkedHashMap<>();
    if (kind == Termination.EndKind.PORT) {
      launched.forEach((mode, a) -> channels.put(channel(mode), a));
    }
    return channels;
  }

  /** The end's condition; an impedance is matched to the given mode, or its namesake here. */
  End end(GuideEnd source) {
    Physics physics = slice.physics;
    return switch (kind) {
      case PORT -> port(Channels.opened(modes(), shared));
      case PRESCRIBED ->
          End.of(BoundaryCondition.essential(physics.variables().get(0), prescribed()));
      case IMPEDANCE ->
          End.of(
              physics.admittance(
                  impedance.map(Complex::reciprocal).orElseGet(() -> admittance(source))));
      case PML -> End.of(physics.wall(false));
      case WALL -> End.of(slice.section.wall());
    };
  }

  /** A port with some modes, and an impedance that absorbs all else. */
  End port(Modes kept) {
    BoundaryCondition absorbing =
        slice.physics.admittance(
            new Complex(slice.physics.planeAdmittance(slice.filling, slice.samples.get(0))));
    return kept.list().isEmpty() ? End.of(absorbing) : End.port(absorbing, kept);
  }

  /** All components of the launched wave, a distance into a uniform guide. */
  Function<Point, Vector> wave() {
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
    return admittance(modes().find(source.firstMode().map(Mode::name).orElse("")).orElse(0));
  }

  /**
   * The amplitudes of the waves that a stated impedance takes up, from those of the propagating
   * modes that arrive at it and that return.
   */
  Vector takenUp(Vector arriving, Vector returning) {
    Complex load = impedance.orElseThrow().reciprocal();
    // The difference of the two powers cancels at an open mouth, so it is the last resort.
    boolean uncoupled = !Liners.isLined(slice.filling) && slice.filling.isUniform(slice.samples);
    Vector taken = new Vector(arriving.size());
    for (int m = 0; m < arriving.size(); m++) {
      Complex own = admittance(modes().propagating()[m]);
      double share =
          uncoupled
              ? 4
                  * own.abs()
                  * own.abs()
                  * load.getReal()
                  / own.getReal()
                  / Math.pow(own.add(load).abs(), 2)
              : 1
                  - Math.pow(
                      returning.get(m).abs() / (arriving.get(m).abs() + Double.MIN_NORMAL), 2);
      taken.set(m, arriving.get(m).multiply(share > 0 ? Math.sqrt(share) : 0));
    }
    return taken;
  }

  private Complex admittance(int mode) {
    Waves wave = modes().forward().select(mode);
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
