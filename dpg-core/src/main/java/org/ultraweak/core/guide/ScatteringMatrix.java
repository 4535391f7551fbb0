package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Matrix;

/**
 * The S-matrix of a guide, with physical phases and reference planes at its two ends.
 *
 * @param channels the propagating modes, as "1:TE10" at the inlet and "2:TE10" at the outlet
 * @param matrix entry (i, j) is what leaves in channel i per unit entering in channel j
 */
public record ScatteringMatrix(List<String> channels, Matrix matrix) implements Serializable {
  /**
   * The amplitude that leaves in one channel per unit entering in another. So {@code get("2:TE10",
   * "1:TE10")} is S21. Under a carrier, ask {@link #isResolved} first.
   *
   * @throws BadInputException if either channel is not among {@link #channels}
   */
  public Complex get(String leaving, String entering) {
    return matrix.get(indexOf(leaving), indexOf(entering));
  }

  /**
   * Whether the layers resolve the waves behind an entry. Without a carrier this is true of all
   * entries. Under one it is false for a wave that enters against the carrier, and for a mode whose
   * beat with the carrier is too fast for the layers. On a reduced section it is false for a wave
   * that is not among the inputs. Such an entry is a number without meaning.
   *
   * @throws BadInputException if either channel is not among {@link #channels}
   */
  public boolean isResolved(String leaving, String entering) {
    int row = indexOf(leaving);
    int column = indexOf(entering);
    return !(channels instanceof Channels known) || known.resolves(row, column);
  }

  /** The texts of the {@link #diagnostics}. */
  public List<String> warnings() {
    return Warning.texts(diagnostics());
  }

  /**
   * Names the channels that {@link #isResolved} rejects; empty if there are none. The doubts about
   * the solve as a whole are in {@link GuideSolution#diagnostics()}.
   */
  public List<Warning> diagnostics() {
    return channels instanceof Channels known ? known.unresolved(known) : List.of();
  }

  int indexOf(String channel) {
    int index = channels.indexOf(channel);
    if (index < 0) {
      throw new BadInputException(
          "no mode propagates as " + channel + "; the ports have " + channels);
    }
    return index;
  }

  /**
   * The transmission loss in dB of a wave that enters as a channel such as "1:P0": −10 log₁₀ of the
   * power that leaves by all other ports. It is infinite if none does.
   *
   * @throws BadInputException if there is no such channel
   */
  public double transmissionLoss(String entering) {
    String port = entering.substring(0, entering.indexOf(':') + 1);
    return -10
        * Math.log10(
            channels.stream()
                .filter(leaving -> !leaving.startsWith(port))
                .mapToDouble(leaving -> Math.pow(get(leaving, entering).abs(), 2))
                .sum());
  }

  /**
   * (1 + r)/(1 − r) for a channel's reflection r: the impedance there, relative to its mode's own.
   *
   * @throws BadInputException if there is no such channel
   */
  public Complex inputImpedance(String channel) {
    Complex r = get(channel, channel);
    return Complex.ONE.add(r).divide(Complex.ONE.subtract(r));
  }
}
