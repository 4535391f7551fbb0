package org.ultraweak.envelope;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;

/**
 * The modes of a round fibre, computed on its quarter for each mirror class.
 *
 * @param classes the modes on the quarter, each with power 1 there
 * @param whole all classes together on the whole disc, each mode with power 1 there: so with half
 *     the field of the quarter's mode of the same name
 */
public record FibreModes(Map<Mirror, Spectrum> classes, OpenModes whole) implements Serializable {
  private record Member(Mirror mirror, int number, Mode mode) {
    /** The name without the letter of a twin. */
    String pair() {
      return mode.name().replaceAll("[ab]$", "");
    }

    double square() {
      return mode.wavenumber().multiply(mode.wavenumber()).getReal();
    }
  }

  public FibreModes {
    classes = Collections.unmodifiableMap(new TreeMap<>(classes));
  }

  static FibreModes of(Fibre fibre, Mesh quarter, double omega, ModeSearch search) {
    Map<Mirror, Spectrum> classes = new TreeMap<>();
    Map<String, GuidedMode> figures = new HashMap<>();
    for (Mirror mirror : Mirror.values()) {
      Spectrum spectrum = fibre.modes(quarter, mirror, omega, search);
      classes.put(mirror, spectrum);
      GuidedMode.of(spectrum, fibre.material(omega), omega, 4)
          .forEach(mode -> figures.put(mode.name(), mode));
    }
    Modes modes = merged(classes, figures.size() + search.more());
    List<GuidedMode> guided =
        modes.list().stream().flatMap(mode -> Stream.ofNullable(figures.get(mode.name()))).toList();
    List<String> warnings =
        new ArrayList<>(OpenModes.doubts(guided, omega, search, fibre.gap(omega)));
    Spectrum worst = Collections.max(classes.values(), Comparator.comparingDouble(Spectrum::error));
    warnings.addAll(worst.warnings());
    int unknowns = classes.values().stream().mapToInt(Spectrum::unknowns).sum();
    return new FibreModes(classes, new OpenModes(modes, guided, unknowns, worst.error(), warnings));
  }

  /** The modes on the whole disc. */
  public Modes modes() {
    return whole.modes();
  }

  /** The modes of one class on the quarter. */
  public Modes modes(Mirror mirror) {
    return Objects.requireNonNull(classes.get(mirror)).modes();
  }

  /** The class of a mode of the whole disc, given by name or rank. */
  public Mirror mirrorOf(String name) {
    Mode mode = modes().list().get(modes().indexOf(name));
    return Arrays.stream(Mirror.values())
        .filter(mirror -> modes(mirror).list().contains(mode))
        .findFirst()
        .orElseThrow();
  }

  /** The leading modes of all classes, with twins side by side and never parted. */
  private static Modes merged(Map<Mirror, Spectrum> classes, int count) {
    Map<String, List<Member>> pairs = new HashMap<>();
    classes.forEach(
        (mirror, spectrum) -> {
          List<Mode> list = spectrum.modes().list();
          for (int j = 0; j < list.size(); j++) {
            Member member = new Member(mirror, j, list.get(j));
            pairs.computeIfAbsent(member.pair(), name -> new ArrayList<>()).add(member);
          }
        });
    List<Member> members = new ArrayList<>();
    pairs.values().stream()
        .sorted(Comparator.comparingDouble(pair -> -pair.get(0).square()))
        .forEachOrdered(pair -> members.addAll(members.size() < count ? pair : List.of()));
    List<Mode> list = members.stream().map(Member::mode).toList();
    return new Modes(
        list,
        unfolded(classes, members, Modes::forward),
        unfolded(classes, members, Modes::backward));
  }

  private static Waves unfolded(
      Map<Mirror, Spectrum> classes, List<Member> members, Function<Modes, Waves> direction) {
    List<Mirror> mirrors = List.copyOf(classes.keySet());
    List<Waves> waves =
        classes.entrySet().stream()
            .map(e -> e.getKey().unfolded(direction.apply(e.getValue().modes())))
            .toList();
    int[] sources = members.stream().mapToInt(member -> mirrors.indexOf(member.mirror)).toArray();
    int[] numbers = members.stream().mapToInt(Member::number).toArray();
    return new Waves(
        numbers.length,
        point -> {
          List<Matrix> values = waves.stream().map(w -> w.at(point)).toList();
          return Matrices.of(6, numbers.length, j -> values.get(sources[j]).column(numbers[j]));
        });
  }
}
