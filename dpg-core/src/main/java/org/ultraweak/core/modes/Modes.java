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
 * <pre>{@code
 * Modes modes = RectangleModes.of(2, 1, 2.5);
 * int te10 = modes.indexOf("TE10");
 * Complex k = modes.list().get(te10).wavenumber();
 * Vector fields = modes.forward().at(new Point(1, 0.5, 0)).column(te10);
 * }</pre>
 *
 * @param list the names and wavenumbers
 * @param forward the profiles of the modes towards +z, in the order of the list
 * @param backward the profiles of the same modes towards −z, with the same transverse E or pressure
 */
public record Modes(List<Mode> list, Waves forward, Waves backward) implements Serializable {
  private static final int NAMES_SHOWN = 12;

  /** Copies the list. */
  public Modes {
    list = List.copyOf(list);
  }

  /**
   * The index in {@link #list} of the mode with this name; empty if there is none. Upper and lower
   * case are the same. "#1" is the first mode, "#2" the second, and so on. A degenerate pair's
   * name, such as TE11, stands for TE11a.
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

  /**
   * The index in {@link #list} of the mode with this name, as by {@link #find}.
   *
   * @throws BadInputException if there is no such mode
   */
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

  /** The indices in {@link #list} of the propagating modes. */
  public int[] propagating() {
    return IntStream.range(0, list.size()).filter(m -> list.get(m).propagating()).toArray();
  }

  /** The modes with these indices, in the order given. */
  public Modes select(int... numbers) {
    return new Modes(
        IntStream.of(numbers).mapToObj(list::get).toList(),
        forward.select(numbers),
        backward.select(numbers));
  }
}
