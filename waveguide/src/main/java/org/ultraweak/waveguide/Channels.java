package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.List;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;

/**
 * The modes by which the parts of a network meet. Where two parts lie close together these include
 * evanescent ones. Their names have a mark, as in "~TE20", and they never reach a user.
 */
final class Channels {
  private static final String EVANESCENT = "~";

  private Channels() {}

  static String name(Mode mode) {
    return mode.propagating() ? mode.name() : EVANESCENT + mode.name();
  }

  /** Whether a name, with or without its port, is that of a propagating mode. */
  static boolean propagates(String channel) {
    return !channel.contains(EVANESCENT);
  }

  static List<String> propagating(Modes modes) {
    return modes.list().stream().filter(Mode::propagating).map(Mode::name).toList();
  }

  /** The same modes, of which a guide's port takes so many evanescent ones as channels too. */
  static Modes opened(Modes modes, int evanescent) {
    List<Mode> list = new ArrayList<>();
    int left = evanescent;
    for (Mode mode : modes.list()) {
      boolean opened = !mode.propagating() && left-- > 0;
      list.add(opened ? new Mode(name(mode), mode.wavenumber(), true) : mode);
    }
    return new Modes(list, modes.forward(), modes.backward());
  }
}
