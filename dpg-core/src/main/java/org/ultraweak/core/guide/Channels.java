package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.ultraweak.core.Warning;
import org.ultraweak.core.modes.Mode;

/**
 * The names of an S-matrix's channels, with what the layers resolve of each. It is a list so that
 * {@link ScatteringMatrix}, a released record, can carry it.
 */
final class Channels extends AbstractList<String> implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String CODE = "unresolved-channel";
  private static final String ADVICE =
      "use only the entries that ScatteringMatrix.isResolved accepts, or ";

  /** A channel, and whether the layers resolve its mode as it enters and as it leaves. */
  private record Channel(String name, boolean entering, boolean leaving) implements Serializable {}

  private final List<Channel> channels = new ArrayList<>();

  /** Why a channel is not resolved, with a place for its name, and what to do about it. */
  private final Warning reason;

  /** Of a reduced guide, whose basis suits only its inputs. */
  Channels(List<String> names, List<String> inputs) {
    names.forEach(name -> channels.add(new Channel(name, inputs.contains(name), true)));
    reason =
        new Warning(
            CODE,
            "the basis was not fitted to a wave that enters as %s",
            ADVICE + "add these channels to the inputs");
  }

  Channels(Guide guide) {
    reason =
        new Warning(
            CODE,
            "under this carrier the layers cannot resolve a wave that enters as %s",
            ADVICE + "change the carrier or add layers");
    for (boolean inlet : new boolean[] {true, false}) {
      End end = inlet ? guide.inlet() : guide.outlet();
      List<Mode> modes = end.propagating();
      for (int m = 0; m < modes.size(); m++) {
        channels.add(
            new Channel(
                (inlet ? "1:" : "2:") + modes.get(m).name(),
                GuideChecks.resolves(guide, end.wavenumber(m, inlet), inlet),
                GuideChecks.resolves(guide, end.wavenumber(m, !inlet), inlet)));
      }
    }
  }

  /** A reflection counts if the incident wave does, because a port's own thin layer resolves it. */
  boolean resolves(int leaving, int entering) {
    Channel out = channels.get(leaving);
    return channels.get(entering).entering && (out.leaving || out.entering);
  }

  /** Warns of those among some entering channels that the layers do not resolve. */
  List<Warning> unresolved(List<String> entering) {
    List<String> names = entering.stream().filter(c -> !channels.get(indexOf(c)).entering).toList();
    return names.isEmpty()
        ? List.of()
        : List.of(
            Warning.of(reason.code(), reason.message(), reason.cure(), String.join(", ", names)));
  }

  @Override
  public String get(int index) {
    return channels.get(index).name;
  }

  @Override
  public int size() {
    return channels.size();
  }
}
