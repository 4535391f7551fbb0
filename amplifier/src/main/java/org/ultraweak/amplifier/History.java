package org.ultraweak.amplifier;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.amplifier.signal.ReducedFibre;
import org.ultraweak.amplifier.signal.WaveFrame;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.modes.Mode;

/** What leaves an amplifier during a {@link Transient}: at the time 0, and after each step. */
public final class History {
  private final AmplifierModel model;
  private final double step;
  private final List<Vector> outputs;
  private final int resumed;
  private final int layers;
  private final Map<String, Double> errors;
  private final List<Warning> diagnostics;

  History(
      AmplifierModel model,
      double step,
      List<Vector> outputs,
      int resumed,
      int layers,
      Map<String, Double> errors,
      List<Warning> diagnostics) {
    this.model = model;
    this.step = step;
    this.outputs = outputs;
    this.resumed = resumed;
    this.layers = layers;
    this.errors = errors;
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** The times, in seconds. */
  public double[] times() {
    return IntStream.range(0, outputs.size()).mapToDouble(k -> k * step).toArray();
  }

  /** The names of the outlet's modes that the light can reach, by falling n_eff. */
  public List<String> modes() {
    return model.fibre.modes(false).list().stream().map(Mode::name).toList();
  }

  /**
   * The amplitude of a mode at each time, in √W.
   *
   * @throws BadInputException unless it is one of the {@link #modes}
   */
  public List<Complex> amplitudes(String mode) {
    int number = model.fibre.modes(false).indexOf(mode);
    return outputs.stream().map(output -> output.get(number)).toList();
  }

  /**
   * The power of a mode at each time, in watts.
   *
   * @throws BadInputException unless it is one of the {@link #modes}
   */
  public double[] powers(String mode) {
    return amplitudes(mode).stream().mapToDouble(a -> a.abs() * a.abs()).toArray();
  }

  /** At each time, the share of the guided power that is not in the fundamental mode. */
  public double[] higherShare() {
    List<Mode> modes = model.fibre.modes(false).list();
    double least =
        model
                .amplifier
                .fibre
                .guided(model.amplifier.fibre.route().lastScale())
                .list()
                .get(0)
                .wavenumber()
                .getReal()
            - model.amplifier.fibre.groupGap();
    int fundamental =
        (int) modes.stream().filter(mode -> mode.wavenumber().getReal() > least).count();
    return outputs.stream()
        .mapToDouble(a -> a.slice(fundamental, a.size()).normSquared() / a.normSquared())
        .toArray();
  }

  /**
   * The irradiance in W/m² of the guided light at a point of the outlet, by the number of the time.
   * The point keeps the coordinates that it has at the inlet.
   */
  public IntToDoubleFunction irradiance(Point point) {
    ReducedFibre fibre = model.fibre;
    WaveFrame frame = fibre.frames().get(fibre.frames().size() - 1);
    Matrix modes =
        Matrices.product(
            frame.lift(),
            Matrices.product(frame.waves().adjoint(), fibre.equations().modes(false)));
    Matrix values = Matrices.product(fibre.equations().values(point), modes);
    double area = Math.pow(frame.scale(model.amplifier.length()) * model.amplifier.unit, 2);
    return time -> fibre.irradiance(values, outputs.get(time), point) / area;
  }

  /** The number of steps that a checkpoint had done already; 0 for a new run. */
  public int resumedSteps() {
    return resumed;
  }

  /** The number of elements along z. */
  public int layers() {
    return layers;
  }

  /** The number of transverse fields in the signal's basis. */
  public int basisSize() {
    return model.fibre.equations().size();
  }

  /**
   * The estimated largest error of a mode's power at any step, in watts. It covers the step, the
   * mesh and the bases.
   */
  public double errorEstimate() {
    return Collections.max(errors.values());
  }

  /** That of each of the {@link #modes}. */
  public Map<String, Double> errorEstimates() {
    return Collections.unmodifiableMap(errors);
  }

  /** Why the result is doubtful and what to change; empty if it is not. */
  public List<Warning> diagnostics() {
    return diagnostics;
  }

  /** The texts of the {@link #diagnostics}. */
  public List<String> warnings() {
    return Warning.texts(diagnostics);
  }
}
