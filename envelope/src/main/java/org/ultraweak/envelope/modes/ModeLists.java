package org.ultraweak.envelope.modes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;

/** Merges the modes of several classes into one list, and picks from it. */
public final class ModeLists {
  private ModeLists() {}

  /** All the modes by falling Re k², with twins side by side whatever their errors. */
  public static Modes merged(List<Modes> classes) {
    List<Modes> parts = classes.stream().filter(modes -> !modes.list().isEmpty()).toList();
    List<Mode> list = parts.stream().flatMap(part -> part.list().stream()).toList();
    Map<String, Double> ranks = new HashMap<>();
    list.forEach(
        m -> ranks.putIfAbsent(pair(m), -m.wavenumber().multiply(m.wavenumber()).getReal()));
    Comparator<Mode> rank =
        Comparator.<Mode>comparingDouble(mode -> ranks.getOrDefault(pair(mode), 0.0))
            .thenComparing(Mode::name);
    return new Modes(
            list,
            sideBySide(parts.stream().map(Modes::forward).toList()),
            sideBySide(parts.stream().map(Modes::backward).toList()))
        .select(list.stream().sorted(rank).mapToInt(list::indexOf).toArray());
  }

  /** Some modes, and then others. */
  public static Modes joined(Modes first, Modes second) {
    return new Modes(
        Stream.concat(first.list().stream(), second.list().stream()).toList(),
        sideBySide(List.of(first.forward(), second.forward())),
        sideBySide(List.of(first.backward(), second.backward())));
  }

  /** The first so many, with their twins. */
  public static Modes leading(Modes modes, int count) {
    return withTwins(modes, modes.list().stream().limit(count));
  }

  /** So many that are nearest to a wavenumber, with their twins. */
  public static Modes nearest(Modes modes, double wavenumber, int count) {
    Comparator<Mode> distance =
        Comparator.comparingDouble(m -> m.wavenumber().subtract(wavenumber).abs());
    return withTwins(modes, modes.list().stream().sorted(distance).limit(count));
  }

  /** Those that pass a test. */
  public static Modes filtered(Modes modes, Predicate<Mode> test) {
    return modes.select(
        IntStream.range(0, modes.list().size())
            .filter(m -> test.test(modes.list().get(m)))
            .toArray());
  }

  /** A spectrum with other modes, which are as accurate as its own. */
  public static Spectrum replaced(Spectrum spectrum, Modes modes) {
    return new Spectrum(
        modes, spectrum.mesh(), spectrum.unknowns(), spectrum.error(), spectrum.warnings());
  }

  private static Modes withTwins(Modes modes, Stream<Mode> chosen) {
    Set<String> pairs = chosen.map(ModeLists::pair).collect(Collectors.toSet());
    return filtered(modes, mode -> pairs.contains(pair(mode)));
  }

  /** The name without the letter of a twin. */
  private static String pair(Mode mode) {
    return mode.name().replaceAll("[ab]$", "");
  }

  private static Waves sideBySide(List<Waves> parts) {
    return new Waves(
        parts.stream().mapToInt(Waves::count).sum(),
        point -> {
          List<Vector> columns = new ArrayList<>();
          for (Waves part : parts) {
            Matrix values = part.at(point);
            IntStream.range(0, part.count()).forEach(j -> columns.add(values.column(j)));
          }
          return Matrices.of(6, columns);
        });
  }
}
