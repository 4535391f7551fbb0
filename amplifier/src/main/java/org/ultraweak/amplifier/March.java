package org.ultraweak.amplifier;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.ultraweak.amplifier.signal.WaveFrame;
import org.ultraweak.core.NumericalException;
import org.ultraweak.core.Progress;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.reduced.MarchingElement;

/**
 * Solves the elements one after the other, from the inlet. In each, the gain, the heat and the pump
 * are iterated with the field until all agree. That is quick, since an element is short beside the
 * length over which they change the light, once their common phase has gone into the carrier.
 *
 * @param tolerance on the relative change of the field in the last iteration
 */
record March(
    AmplifierModel model, ActiveSection section, AxialMesh mesh, Pump pump, double tolerance) {
  private static final int MOST_ITERATIONS = 60;

  /** The share of the field that rounding leaves in a wave without light. */
  private static final double ROUNDING = 1e-14;

  /** The tolerance of the backward pump, relative to that of the elements. */
  private static final double SHOOTING = 10;

  /** The temperature of an element as a function of its source. */
  @FunctionalInterface
  interface Heating {
    Heating STEADY = (number, source) -> source;

    /** For the element with this number, counted from 0 at the inlet. */
    Matrix temperature(int number, Matrix source);
  }

  /** The iteration in an element has failed. */
  static final class Diverged extends NumericalException {
    private static final long serialVersionUID = 1;

    Diverged(double z, double change) {
      super(
          String.format(
              Locale.ROOT,
              "the amplifier's iteration got as far as z = %.6g, where the field still changed by %.1e after %d steps: lower the pump",
              z,
              change,
              MOST_ITERATIONS));
    }
  }

  /**
   * A pass that meets the pump at both ends as nearly as it could.
   *
   * @param root of the logarithm of the backward pump at the outlet over the wanted one, by ln B
   */
  record Shot(Pass pass, Secant.Root root) {}

  /** The traces between two elements. */
  private record Traces(Vector field, double phase, double exponent) {}

  March withTolerance(double other) {
    return new March(model, section, mesh, pump, other);
  }

  /**
   * Marches, and with a backward pump does so again until that has its power at the outlet.
   *
   * @param guess ln B and the slope there, from a similar solve
   */
  Shot shoot(Vector entering, Heating heating, Secant.@Nullable Root guess, Progress progress) {
    if (pump.backward() == 0) {
      return new Shot(
          pass(entering, Double.NEGATIVE_INFINITY, heating, progress, "signal"),
          new Secant.Root(0, 0, 1, 1, true));
    }
    double wanted = Math.log(pump.backward());
    double absorbed = model.amplifier.rates.pumpLoss() * model.amplifier.length();
    List<Pass> last = new ArrayList<>();
    int[] passes = {0};
    Secant.Root root =
        Secant.rising(
            logBackward -> {
              last.clear();
              last.add(
                  pass(entering, logBackward, heating, progress, "signal, pass " + ++passes[0]));
              return logBackward - last.get(0).exponent() - wanted;
            },
            guess == null ? wanted - 0.75 * absorbed : guess.x(),
            guess == null ? 1 : guess.slope(),
            wanted - 1.01 * absorbed,
            Math.log(mostBackward()),
            SHOOTING * tolerance);
    return new Shot(last.get(0), root);
  }

  /** No solution exceeds this. It keeps a wrong guess from growing without bound. */
  private double mostBackward() {
    RateEquations rates = model.amplifier.rates;
    return 2
        * (pump.backward() + model.amplifier.seedPower() * rates.pumpPhoton / rates.signalPhoton);
  }

  private Pass pass(
      Vector entering, double logBackward, Heating heating, Progress progress, String task) {
    List<Pass.Layer> layers = new ArrayList<>();
    List<double[]> shares = new ArrayList<>();
    int total = mesh.count();
    Traces traces = new Traces(entering, 0, 0);
    for (AxialMesh.Subdivision subdivision : mesh.subdivisions()) {
      Matrix waves = subdivision.frame().waves();
      traces = new Traces(waves.adjointTimes(traces.field), traces.phase, traces.exponent);
      double[] largest = new double[entering.size()];
      for (int k = 0; k < subdivision.count(); k++) {
        double start = subdivision.frame().start() + k * subdivision.element().length();
        int number = layers.size();
        traces =
            solve(
                subdivision,
                start,
                traces,
                logBackward,
                source -> heating.temperature(number, source),
                layers);
        double power = traces.field.normSquared();
        for (int j = 0; j < largest.length; j++) {
          largest[j] = Math.max(largest[j], traces.field.slice(j, j + 1).normSquared() / power);
        }
        progress.report(task, layers.size(), total);
      }
      shares.add(largest);
      traces = new Traces(waves.times(traces.field), traces.phase, traces.exponent);
    }
    Vector leaving = traces.field.times(new Complex(0, -traces.phase).exp());
    return new Pass(layers, leaving, pump.forward(), logBackward, traces.exponent, shares);
  }

  /** Adds the solution in one element to the layers, and returns the traces at its end. */
  private Traces solve(
      AxialMesh.Subdivision subdivision,
      double start,
      Traces entering,
      double logBackward,
      UnaryOperator<Matrix> heating,
      List<Pass.Layer> layers) {
    MarchingElement element = subdivision.element();
    WaveFrame frame = subdivision.frame();
    int points = MarchingElement.POINTS;
    double[] z = IntStream.range(0, points).mapToDouble(q -> start + element.point(q)).toArray();
    double[] scales = DoubleStream.of(z).map(frame::scale).toArray();
    List<Matrix> rest =
        frame.rest().isEmpty() ? List.of() : DoubleStream.of(z).mapToObj(frame::restAt).toList();
    Matrix field = element.field(entering.field, new Matrix(entering.field.size(), points));
    double[] exponents = element.primitive(entering.exponent, new double[points]);
    double most = mostBackward();
    double change = Double.NaN;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double[] pumps = new double[points];
      for (int q = 0; q < points; q++) {
        pumps[q] =
            pump.forward() * Math.exp(exponents[q])
                + Math.min(most, Math.exp(logBackward - exponents[q]));
      }
      ActiveSection.Reaction reaction = section.react(frame, field, scales, pumps, heating);
      Matrix load = reaction.load();
      for (int q = 0; q < rest.size(); q++) {
        load.add(0, q, Complex.ONE, Matrices.product(rest.get(q), Matrices.columns(field, q)));
      }
      double shift = commonShift(element, field, load);
      load.add(0, 0, new Complex(0, shift), field);
      Matrix next = element.field(entering.field, load);
      double[] nextExponents = element.primitive(entering.exponent, reaction.response().pumpGain());
      change =
          Math.max(
              change(subdivision, field, next),
              Math.abs(nextExponents[points - 1] - exponents[points - 1]));
      field = next;
      exponents = nextExponents;
      if (change <= tolerance) {
        double wavenumber = model.fibre.equations().wavenumber() + subdivision.carrier() + shift;
        layers.add(
            new Pass.Layer(
                subdivision,
                start,
                field,
                exponents,
                entering.phase,
                wavenumber,
                reaction.response()));
        return new Traces(
            element.leaving(entering.field, field, load),
            Math.IEEEremainder(entering.phase + wavenumber * element.length(), 2 * Math.PI),
            entering.exponent + element.integral(reaction.response().pumpGain()));
      }
    }
    throw new Diverged(start, change);
  }

  /** The change of wavenumber that a load gives the field as a whole. */
  private static double commonShift(MarchingElement element, Matrix field, Matrix load) {
    double turn = 0;
    double power = Double.MIN_NORMAL;
    for (int q = 0; q < field.columns(); q++) {
      turn -= element.weight(q) * field.column(q).dot(load.column(q)).getImaginary();
      power += element.weight(q) * Math.pow(field.columnNorm(q), 2);
    }
    return turn / power;
  }

  /**
   * The relative change of the whole field, or of its resolved higher modes if that is more. Those
   * may be a hundred decibels weaker, and still decide the outcome.
   */
  private double change(AxialMesh.Subdivision subdivision, Matrix before, Matrix after) {
    double[] detunings = subdivision.frame().detunings();
    double higher = detunings[0] - model.amplifier.fibre.groupGap();
    double[] changes = new double[2];
    double[] sizes = new double[2];
    for (int q = 0; q < after.columns(); q++) {
      for (int j = 0; j < after.rows(); j++) {
        int part = j < subdivision.resolved() && detunings[j] < higher ? 1 : 0;
        double re = after.real(j, q);
        double im = after.imaginary(j, q);
        sizes[part] += re * re + im * im;
        re -= before.real(j, q);
        im -= before.imaginary(j, q);
        changes[part] += re * re + im * im;
      }
    }
    double whole = sizes[0] + sizes[1] + Double.MIN_NORMAL;
    double floor = whole * Math.pow(ROUNDING / tolerance, 2);
    return Math.sqrt(Math.max(changes[0] / whole, changes[1] / (sizes[1] + floor)));
  }
}
