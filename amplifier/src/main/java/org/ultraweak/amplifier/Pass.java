package org.ultraweak.amplifier;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.amplifier.signal.WaveFrame;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;

/**
 * The light in an amplifier at one instant, from one march through its elements. The pump has the
 * powers F eᵘ forwards and B e⁻ᵘ backwards, where u is the integral of its gain from the inlet.
 *
 * @param leaving the signal's amplitudes b at the outlet
 * @param forward F
 * @param logBackward ln B, or −∞ without a backward pump
 * @param exponent u at the outlet
 * @param shares for each frame, the largest share of the power that each wave has at a trace
 */
record Pass(
    List<Layer> layers,
    Vector leaving,
    double forward,
    double logBackward,
    double exponent,
    List<double[]> shares) {
  /**
   * The solution in one element. The amplitudes a are the field times e^{−i(phase + k(z − start))}.
   *
   * @param field a column for each Gauss point
   * @param exponents u at those points
   * @param wavenumber k
   */
  record Layer(
      AxialMesh.Subdivision subdivision,
      double start,
      Matrix field,
      double[] exponents,
      double phase,
      double wavenumber,
      ActiveSection.Response response) {}

  /**
   * The light in the plane at one z.
   *
   * @param field the amplitudes a in the frame, as one column
   */
  record Plane(WaveFrame frame, double z, Matrix field, double forward, double backward) {
    double scale() {
      return frame.scale(z);
    }

    /** What a section makes of this light in the steady state. */
    ActiveSection.Reaction reaction(ActiveSection section) {
      return section.react(
          frame,
          field,
          new double[] {scale()},
          new double[] {forward + backward},
          source -> source);
    }

    Plane with(Matrix other) {
      return new Plane(frame, z, other, forward, backward);
    }
  }

  /** The pump's watts that leave by the outlet and by the inlet. */
  double pumpLeft() {
    return forward * Math.exp(exponent) + Math.exp(logBackward);
  }

  Plane at(double z) {
    int low = 0;
    for (int high = layers.size(); high - low > 1; ) {
      int middle = (low + high) / 2;
      if (layers.get(middle).start <= z) {
        low = middle;
      } else {
        high = middle;
      }
    }
    Layer layer = layers.get(low);
    double[] weights = layer.subdivision.element().interpolation(z - layer.start);
    double u =
        IntStream.range(0, weights.length).mapToDouble(q -> weights[q] * layer.exponents[q]).sum();
    Complex carrier = new Complex(0, -layer.phase - layer.wavenumber * (z - layer.start)).exp();
    Vector field =
        layer.field.times(new Vector(weights, new double[weights.length])).times(carrier);
    return new Plane(
        layer.subdivision.frame(),
        z,
        Matrices.of(field.size(), List.of(field)),
        forward * Math.exp(u),
        Math.exp(logBackward - u));
  }

  /** The integral along z of what each layer gives at its Gauss points. */
  double integral(Function<Layer, double[]> values) {
    return layers.stream()
        .mapToDouble(layer -> layer.subdivision.element().integral(values.apply(layer)))
        .sum();
  }
}
