package org.ultraweak.core.guide;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;

/** A solved {@link ReducedChain}: its S-matrix, and the light in its links for any excitation. */
public final class ChainSolution {
  private final ChainSystem system;
  private final double error;
  private final List<Warning> diagnostics;

  ChainSolution(ChainSystem system, double error, List<Warning> diagnostics) {
    this.system = system;
    this.error = error;
    this.diagnostics = List.copyOf(diagnostics);
  }

  /**
   * The S-matrix over the propagating modes at both ends. Only the columns of the inputs are filled
   * in, and {@link ScatteringMatrix#isResolved} rejects the others.
   */
  public ScatteringMatrix scattering() {
    List<String> channels = system.chain().channels();
    List<String> inputs = system.chain().request.inputs();
    Matrix solved = system.leaving();
    return new ScatteringMatrix(
        new Channels(channels, inputs),
        Matrices.of(
            channels.size(),
            channels.size(),
            j ->
                inputs.contains(channels.get(j))
                    ? solved.column(inputs.indexOf(channels.get(j)))
                    : new Vector(channels.size())));
  }

  /**
   * The light in each link, with z from the start of that link. Each has the chain's error estimate
   * and warnings.
   *
   * @param amplitudes what enters, by channel
   * @param withField whether the chain's entering field enters as well
   * @throws BadInputException if a channel is not among the inputs
   */
  public List<ReducedSolution> links(Map<String, Complex> amplitudes, boolean withField) {
    List<String> inputs = system.chain().request.inputs();
    system.chain().request.requireInputs(amplitudes.keySet());
    Vector mix = new Vector(inputs.size() + system.chain().request.field().count());
    amplitudes.forEach((channel, amplitude) -> mix.set(inputs.indexOf(channel), amplitude));
    if (withField && mix.size() > inputs.size()) {
      mix.set(inputs.size(), Complex.ONE);
    }
    return IntStream.range(0, system.links().size())
        .mapToObj(k ->
            new ReducedSolution(
                system.links().get(k), system.entering().get(k).times(mix), error, diagnostics))
        .toList();
  }

  /**
   * The estimated largest error of an entry of S in the columns of the inputs, from the bases, the
   * layers and the meshes. It does not cover the wavenumbers that uniform links were given.
   */
  public double errorEstimate() {
    return error;
  }

  /** Why the solution is doubtful and what to change; empty if it is not. */
  public List<Warning> diagnostics() {
    return diagnostics;
  }
}
