package org.ultraweak.core.modes;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Waves;

/**
 * The leading modes of a cross-section, by falling Re k², with their profiles as functions of x and
 * y. A propagating mode carries power 1, where power is ½ Re ∫ (E × H̄)·e_z or ½ Re ∫ p ū_z. Any
 * other, even one at cut-off, has a profile of comparable size.
 *
 * @param backward the same modes towards −z, with the same transverse E or pressure
 */
public record Modes(List<Mode> list, Waves forward, Waves backward) implements Serializable {
  private static final int NAMES_SHOWN = 12;

  public Modes {
    list = List.copyOf(list);
  }

  /**
   * The number of the mode with this name, in any case, or of the one ranked "#1", "#2", …. The
   * name of a degenerate pair stands for its twin a.
   */
  public OptionalInt find(String name) {
    for (String wanted : List.of(name, name + "a")) {
      for (int m = 0; m < list.size(); m++) {
        if (list.get(m).name().equalsIgnoreCase(wanted) || wanted.equals("#" + (m + 1))) {
          return OptionalInt.of(m);
        }
      }
    }
    return OptionalInt.empty();
  }

  /** As {@link #find}, but a mode that is not there is bad input. */
  public int indexOf(String name) {
    OptionalInt found = find(name);
    if (found.isPresent()) {
      return found.getAsInt();
    }
    String names =
        list.stream().limit(NAMES_SHOWN).map(Mode::name).collect(Collectors.joining(", "));
    throw new BadInputException(
        "there is no mode "
            + name
            + "; the modes are "
            + names
            + (list.size() > NAMES_SHOWN ? ", ..." : ""));
  }

  /** The numbers of the propagating modes. */
  public int[] propagating() {
    return IntStream.range(0, list.size()).filter(m -> list.get(m).propagating()).toArray();
  }

  /** The modes with the given numbers. */
  public Modes select(int... numbers) {
    return new Modes(
        IntStream.of(numbers).mapToObj(list::get).toList(),
        forward.select(numbers),
        backward.select(numbers));
  }
}
