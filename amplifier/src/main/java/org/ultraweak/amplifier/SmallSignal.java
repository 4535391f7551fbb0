package org.ultraweak.amplifier;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.amplifier.signal.ColdFibre;
import org.ultraweak.amplifier.signal.FieldTable;
import org.ultraweak.amplifier.signal.WaveFrame;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.eigenmodes.HermitianSpectrum;
import org.ultraweak.core.modes.Mode;

/**
 * A weak field in a group of higher modes, a frequency Ω below a steady signal E₀ in the
 * fundamental mode. The two beat, so the gain and the heat ripple by their slopes times Ē₀·δE. The
 * ripple scatters E₀ into the group, and its thermal part does so with a delay, which moves power:
 *
 * <pre>
 *     y′ = (B + Σ u_k v_kᵀ / (1 − iΩ s²τ_k)) y.
 * </pre>
 *
 * Here y are the amplitudes of the group's local hot modes, s is the taper's scale, and τ_k are the
 * times of the thermal modes. B holds the modes' wavenumbers, their gain and the ripple of the
 * gain. Terms that turn with a beat between two groups average out, and are left out.
 */
final class SmallSignal {
  /** The steps of the midpoint rule along the fibre. */
  private static final int STEPS = 120;

  private final AmplifierModel model;
  private final List<int[]> groups;

  /** For each higher group, its steps from the inlet on. */
  private final List<List<Step>> steps = new ArrayList<>();

  /** The largest share of the steady signal that lay outside the fundamental mode. */
  private double impurity;

  /**
   * One step of one group.
   *
   * @param modes the amplitudes b of the group's local modes, a column each
   * @param entering takes the amplitudes of the step before, or of the inlet's modes, to these
   * @param steady B
   * @param scattering the u_k as columns
   * @param heating the v_k as rows
   */
  private record Step(
      double length,
      double scale,
      Matrix modes,
      Matrix entering,
      Matrix steady,
      Matrix scattering,
      Matrix heating) {}

  /** The amplitudes at the outlet for each mode at the inlet: the matrix times e^exponent. */
  record Transfer(Matrix matrix, double exponent) {
    /** The logarithm of the gain of power, for light that enters in one mode. */
    double gain(int mode) {
      return 2 * (exponent + Math.log(matrix.columnNorm(mode)));
    }
  }

  /** Linearises about a pass. */
  SmallSignal(AmplifierModel model, ActiveSection section, Pass pass) {
    this.model = model;
    groups = groups(model.amplifier.fibre);
    groups.stream().skip(1).forEach(group -> steps.add(new ArrayList<>()));
    for (WaveFrame frame : model.fibre.frames()) {
      int count = (int) Math.ceil(STEPS * frame.length() / model.amplifier.length());
      double length = frame.length() / count;
      for (int k = 0; k < count; k++) {
        addSteps(section, pass.at(frame.start() + (k + 0.5) * length), length);
      }
    }
  }

  /**
   * The numbers of the modes in each group of nearly equal wavenumber, as far as they are guided at
   * both ends. The first holds both polarisations of the fundamental mode.
   */
  static List<int[]> groups(ColdFibre fibre) {
    List<Mode> modes = fibre.guided(1).list();
    int atOutlet = fibre.guided(fibre.route().lastScale()).list().size();
    List<int[]> groups = new ArrayList<>();
    for (int first = 0, m = 1; m <= Math.min(modes.size(), atOutlet); m++) {
      if (m == modes.size()
          || (m > 1
              && modes.get(m - 1).wavenumber().subtract(modes.get(m).wavenumber()).getReal()
                  > fibre.groupGap())) {
        groups.add(IntStream.range(first, m).toArray());
        first = m;
      }
    }
    return groups;
  }

  /** The higher groups, in the order in which the other methods count them. */
  List<int[]> higher() {
    return groups.subList(1, groups.size());
  }

  double impurity() {
    return impurity;
  }

  /** Through the whole fibre, for one higher group at an offset in hertz. */
  Transfer transfer(int group, double offset) {
    double[] times = model.lens.modes.times();
    Matrix matrix = Matrix.identity(higher().get(group).length);
    double exponent = 0;
    for (Step step : steps.get(group)) {
      Matrix rate = step.steady.block(0, matrix.rows(), 0, matrix.rows());
      Matrix delayed = new Matrix(times.length, matrix.rows());
      for (int k = 0; k < times.length; k++) {
        double lag = 2 * Math.PI * offset * step.scale * step.scale * times[k];
        for (int j = 0; j < matrix.rows(); j++) {
          double re = step.heating.real(k, j) / (1 + lag * lag);
          double im = step.heating.imaginary(k, j) / (1 + lag * lag);
          delayed.add(k, j, re - lag * im, im + lag * re);
        }
      }
      rate.add(0, 0, Complex.ONE, Matrices.product(step.scattering, delayed));
      matrix =
          Matrices.product(exponential(rate, step.length), Matrices.product(step.entering, matrix));
      // Thousands of decibels would overflow.
      double size = WaveFrame.largestColumn(matrix);
      matrix = Matrices.scaled(new Complex(1 / size), matrix);
      exponent += Math.log(size);
    }
    return new Transfer(matrix, exponent);
  }

  private void addSteps(ActiveSection section, Pass.Plane actual, double length) {
    WaveFrame frame = actual.frame();
    Algebra algebra = model.algebra;
    int n = frame.detunings().length;
    Pass.Plane cold =
        actual.with(within(Matrices.columns(Matrix.identity(n), groups.get(0)), actual.field()));
    Matrix temperature = cold.reaction(section).response().temperature();
    Matrix lens = model.lens.apply(Matrices.columns(temperature, new int[n]), frame.lift());
    Matrix generator =
        Matrices.sum(
            algebra.multiplyAdjoint(frame.lift(), lens), Complex.ONE, frame.restAt(actual.z()));
    IntStream.range(0, n).forEach(j -> generator.add(j, j, 0, -frame.detunings()[j]));
    Matrix waves = HermitianSpectrum.of(Matrices.scaled(Complex.I, generator)).vectors();
    Matrix fundamental = Matrices.columns(waves, groups.get(0));
    double kept =
        algebra.multiplyAdjoint(fundamental, actual.field()).columnNorm(0)
            / actual.field().columnNorm(0);
    impurity = Math.max(impurity, 1 - kept * kept);

    Matrix signal = algebra.multiply(frame.lift(), within(fundamental, actual.field()));
    FieldTable.Samples strong = section.table.fields(signal);
    ActiveSection.Slopes slopes =
        section.slopes(strong.powers(0), actual.scale(), actual.forward() + actual.backward());
    int thermal = model.lens.modes.count();
    Matrix scattered =
        model.lens.apply(Matrix.identity(thermal), Matrices.columns(signal, new int[thermal]));
    for (int g = 0; g < steps.size(); g++) {
      Matrix own = Matrices.columns(waves, higher().get(g));
      Matrix coefficients = algebra.multiply(frame.lift(), own);
      FieldTable.Samples weak = section.table.fields(coefficients);
      Matrix beats = strong.products(0, weak);
      IntStream.range(0, own.columns()).forEach(j -> weak.scale(j, slopes.gain()));
      Matrix steady = algebra.multiplyAdjoint(own, algebra.multiply(generator, own));
      steady.add(
          0,
          0,
          new Complex(0.5),
          algebra.multiplyAdjoint(coefficients, section.table.moments(weak)));
      steady.add(
          0,
          0,
          new Complex(0.5),
          algebra.multiplyAdjoint(beats, scaledRows(slopes.ofGain(), beats)));
      Matrix modes = algebra.multiply(frame.waves(), own);
      List<Step> before = steps.get(g);
      Matrix last =
          before.isEmpty()
              ? Matrices.columns(model.fibre.equations().modes(true), higher().get(g))
              : before.get(before.size() - 1).modes;
      before.add(
          new Step(
              length,
              actual.scale(),
              modes,
              algebra.multiplyAdjoint(modes, last),
              steady,
              algebra.multiplyAdjoint(coefficients, scattered),
              algebra.multiplyAdjoint(section.shapes, scaledRows(slopes.ofHeat(), beats))));
    }
  }

  /** The projection of a field on some orthonormal waves, with the power of the whole field. */
  private static Matrix within(Matrix waves, Matrix field) {
    Matrix part = Matrices.product(waves, Matrices.product(waves.adjoint(), field));
    return Matrices.scaled(new Complex(field.columnNorm(0) / part.columnNorm(0)), part);
  }

  private static Matrix scaledRows(double[] factors, Matrix a) {
    Matrix scaled = new Matrix(a.rows(), a.columns());
    for (int j = 0; j < a.columns(); j++) {
      for (int q = 0; q < a.rows(); q++) {
        scaled.add(q, j, factors[q] * a.real(q, j), factors[q] * a.imaginary(q, j));
      }
    }
    return scaled;
  }

  /** exp(length · rate) up to a common phase, by scaling, Taylor's series and squaring. */
  private static Matrix exponential(Matrix rate, double length) {
    Matrix identity = Matrix.identity(rate.rows());
    Matrix shifted = Matrices.sum(rate, new Complex(0, -rate.imaginary(0, 0)), identity);
    int squarings = Math.max(0, Math.getExponent(length * WaveFrame.largestColumn(shifted)) + 3);
    Matrix power = identity;
    for (int k = 6; k > 0; k--) {
      power =
          Matrices.sum(
              identity,
              new Complex(Math.scalb(length, -squarings) / k),
              Matrices.product(shifted, power));
    }
    for (int k = 0; k < squarings; k++) {
      power = Matrices.product(power, power);
    }
    return power;
  }
}
