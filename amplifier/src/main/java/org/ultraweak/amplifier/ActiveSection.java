package org.ultraweak.amplifier;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.amplifier.signal.FieldTable;
import org.ultraweak.amplifier.signal.WaveFrame;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.geometry.Point;

/** The gain and the heat of a cross-section, by a quadrature rule on its doped regions. */
final class ActiveSection {
  final FieldTable table;

  /** The thermal modes at the points, a column each. */
  final Matrix shapes;

  private final RateEquations rates;
  private final ThermalLens lens;
  private final double[] weights;
  private final Algebra algebra;

  /**
   * What the light does to some sections. Each has an entry or a column.
   *
   * @param pumpGain the rate at which the pump's power grows in its own direction
   * @param heat in watts per length
   * @param inversion n₂, averaged over the dopant
   * @param source the heat's moments f against the thermal modes
   * @param temperature the amplitudes of those modes
   */
  record Response(
      double[] pumpGain, double[] heat, double[] inversion, Matrix source, Matrix temperature) {}

  /**
   * A response and what it does to the light.
   *
   * @param load the term that it adds to a′
   * @param deposited the heat per length that goes into the area of each point
   */
  record Reaction(Response response, Matrix load, Matrix deposited) {}

  /**
   * At each point, the signal's gain, and the derivatives of that gain and of the deposited heat by
   * the signal's power through the point.
   */
  record Slopes(double[] gain, double[] ofGain, double[] ofHeat) {}

  ActiveSection(AmplifierModel model, List<Point> points, double[] weights) {
    this.weights = weights;
    rates = model.amplifier.rates;
    lens = model.lens;
    algebra = model.algebra;
    table = new FieldTable(model.fibre, points, weights, algebra);
    shapes = model.conduction.values(lens.modes.coefficients(), points);
  }

  /**
   * The reaction of some sections of a frame.
   *
   * @param field the signal's amplitudes, a column for each section
   * @param scales by which tapers have stretched them
   * @param pumps the pump's watts in both directions
   * @param heating gives the temperature from the source
   */
  Reaction react(
      WaveFrame frame,
      Matrix field,
      double[] scales,
      double[] pumps,
      UnaryOperator<Matrix> heating) {
    int count = field.columns();
    Matrix coefficients = algebra.multiply(frame.lift(), field);
    FieldTable.Samples samples = table.fields(coefficients);
    Matrix deposited = new Matrix(weights.length, count);
    double[] pumpGain = new double[count];
    double[] heat = new double[count];
    double[] inversion = new double[count];
    double[] halfGains = new double[weights.length];
    for (int j = 0; j < count; j++) {
      double stretch = scales[j] * scales[j];
      double pump = pumps[j] / (stretch * rates.pumpArea);
      double[] powers = samples.powers(j);
      double[] own = deposited.re(j, weights.length);
      for (int q = 0; q < weights.length; q++) {
        double area = stretch * weights[q];
        double excited = rates.inversion(powers[q] / area, pump);
        double gain = rates.signalGain(excited);
        halfGains[q] = gain / 2;
        own[q] = -gain * powers[q] - rates.pumpGain(excited) * pump * area;
        heat[j] += own[q];
        inversion[j] += excited * weights[q];
      }
      inversion[j] /= rates.dopedArea;
      pumpGain[j] = rates.pumpGain(inversion[j]) * rates.dopedArea / rates.pumpArea;
      samples.scale(j, halfGains);
    }
    Matrix source = algebra.multiplyAdjoint(shapes, deposited);
    Matrix temperature = heating.apply(source);
    Matrix moments = lens.apply(temperature, coefficients);
    moments.add(0, 0, Complex.ONE, table.moments(samples));
    return new Reaction(
        new Response(pumpGain, heat, inversion, source, temperature),
        algebra.multiplyAdjoint(frame.lift(), moments),
        deposited);
  }

  /**
   * The slopes where the signal has these powers through the points, and the pump so many watts.
   */
  Slopes slopes(double[] powers, double scale, double pumpPower) {
    double pump = pumpPower / (scale * scale * rates.pumpArea);
    Slopes slopes =
        new Slopes(new double[powers.length], new double[powers.length], new double[powers.length]);
    for (int q = 0; q < powers.length; q++) {
      double area = scale * scale * weights[q];
      double change = rates.inversionSlope(powers[q] / area, pump) / area;
      slopes.gain[q] = rates.signalGain(rates.inversion(powers[q] / area, pump));
      slopes.ofGain[q] = change * (rates.signalGain(1) - rates.signalGain(0));
      double ofPumpGain = change * (rates.pumpGain(1) - rates.pumpGain(0));
      slopes.ofHeat[q] = -slopes.gain[q] - slopes.ofGain[q] * powers[q] - ofPumpGain * pump * area;
    }
    return slopes;
  }

  /** The highest temperature at the points, for each column of amplitudes. */
  double[] peaks(Matrix temperature) {
    Matrix values = algebra.multiply(shapes, temperature);
    return IntStream.range(0, values.columns())
        .mapToDouble(j -> DoubleStream.of(values.re(j)).max().orElse(0))
        .toArray();
  }
}
