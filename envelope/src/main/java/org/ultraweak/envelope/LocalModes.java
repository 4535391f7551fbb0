package org.ultraweak.envelope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;

/**
 * The guided modes of a section that a taper has stretched by a factor s, in the unstretched
 * coordinates. They are the section's own modes at the frequency sω, with k divided by s.
 */
final class LocalModes {
  private record Key(Parity narrowest, double scale, Orders orders, boolean refined) {}

  final OpenSection section;
  final double omega;

  /** The ω that the cells are made for: that of the widest place. */
  final double finest;

  private final Map<Key, Spectrum> known = new ConcurrentHashMap<>();

  LocalModes(OpenSection section, double omega, double widest) {
    this.section = section;
    this.omega = omega;
    finest = omega * widest;
  }

  /** The classes that fields are solved in under a symmetry. */
  List<Parity> classes(Symmetry symmetry) {
    return section.classes().stream().map(c -> section.widened(c, symmetry)).distinct().toList();
  }

  /** The modes of a class, on a refined mesh: for ports, and to measure errors by. */
  Modes exact(Parity parity, double scale) {
    return gathered(
        parity,
        scale,
        Orders.of(section instanceof MeshedSection ? 3 : OpenSection.ROUGH, section.dimension()),
        true);
  }

  /** The modes of a class on the solver's own cells at the given orders. */
  Modes discrete(Parity parity, double scale, Orders orders) {
    return gathered(parity, scale, orders, false);
  }

  /** Why the modes so far computed are doubtful. */
  List<String> warnings() {
    return known.values().stream().flatMap(s -> s.warnings().stream()).sorted().limit(1).toList();
  }

  private Modes gathered(Parity parity, double scale, Orders orders, boolean refined) {
    List<Modes> parts =
        section.classes().stream()
            .filter(c -> Arrays.stream(Symmetry.values()).anyMatch(s -> c.under(s).equals(parity)))
            .map(
                c ->
                    known
                        .computeIfAbsent(new Key(c, scale, orders, refined), this::compute)
                        .modes())
            .filter(modes -> !modes.list().isEmpty())
            .toList();
    List<Mode> list =
        parts.stream()
            .flatMap(part -> part.list().stream())
            .map(mode -> new Mode(mode.name(), mode.wavenumber().divide(scale), true))
            .toList();
    Complex factor = new Complex(Math.pow(scale, -section.dimension() / 2.0));
    return new Modes(
        list,
        sideBySide(parts.stream().map(Modes::forward).toList(), factor),
        sideBySide(parts.stream().map(Modes::backward).toList(), factor));
  }

  private Spectrum compute(Key key) {
    ModeSearch search = OpenModes.search().withMore(1).withAccurate(0);
    double tolerance = !key.refined ? 0 : section instanceof MeshedSection ? 1e-9 : 3e-11;
    return section.guided(
        omega * key.scale, key.narrowest, finest, key.orders, search.withTolerance(tolerance));
  }

  private static Waves sideBySide(List<Waves> parts, Complex factor) {
    return new Waves(
        parts.stream().mapToInt(Waves::count).sum(),
        point -> {
          List<Vector> columns = new ArrayList<>();
          for (Waves part : parts) {
            Matrix values = part.at(point);
            IntStream.range(0, part.count())
                .forEach(j -> columns.add(values.column(j).times(factor)));
          }
          return Matrices.of(6, columns);
        });
  }
}
