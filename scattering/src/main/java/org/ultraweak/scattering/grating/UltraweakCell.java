package org.ultraweak.scattering.grating;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.core.solve.Values;
import org.ultraweak.maxwell.Material;
import org.ultraweak.scattering.discrete.ConicalMaxwell;
import org.ultraweak.scattering.discrete.SolveCost;
import org.ultraweak.scattering.meshing.ExteriorDomain;
import org.ultraweak.scattering.wave.Fields;
import org.ultraweak.scattering.wave.Phasor;

/** Ultraweak DPG for the total field in one period, with the Rayleigh orders as a port's modes. */
final class UltraweakCell implements GratingSolver.GratingMethod {
  private final UnitCell cell;
  private final RayleighExpansion rayleigh;
  private final ConicalWave wave;

  /** The Rayleigh orders that the elements along the top resolve. */
  private final List<Integer> orders;

  UltraweakCell(UnitCell cell) {
    this.cell = cell;
    rayleigh = cell.rayleigh();
    wave = rayleigh.wave();
    double fastest = Math.max(wave.kappa(), cell.resolvedWavenumber());
    orders =
        rayleigh.orders().stream().filter(n -> Math.abs(rayleigh.alpha(n)) <= fastest).toList();
  }

  @Override
  public SolveCost cost() {
    return cell.cost(6);
  }

  @Override
  public Diffraction solve(Solver solver) {
    Grating grating = rayleigh.grating();
    Waves outgoing = new Waves(2 * orders.size(), this::outgoing);
    Boundaries boundaries =
        Boundaries.NONE
            .with(ExteriorDomain.OBSTACLE, ConicalMaxwell.impedance(2, grating.impedance()))
            .with(
                ExteriorDomain.OPEN,
                ConicalMaxwell.impedance(2, Complex.ONE)
                    .transparent(outgoing, new Waves(1, this::incident)))
            .periodic(ExteriorDomain.LEFT, ExteriorDomain.RIGHT, cell.period().phase());
    Coefficient[] none = {};
    Solution solution =
        Problem.of(
                ConicalMaxwell.system(wave.omega(), wave.gamma(), Material.VACUUM, none, none),
                cell.mesh(),
                boundaries)
            .withNorm(
                ConicalMaxwell.norm(
                    wave.kappa(), grating.period() + rayleigh.top() - grating.trough()))
            .solve(solver);
    Vector found = solution.amplitudes(ExteriorDomain.OPEN);
    List<Axial> amplitudes =
        new ArrayList<>(Collections.nCopies(rayleigh.orders().size(), Axial.ZERO));
    for (int k = 0; k < orders.size(); k++) {
      amplitudes.set(
          orders.get(k) - rayleigh.lowest(), new Axial(found.get(2 * k), found.get(2 * k + 1)));
    }
    double loss =
        solution
            .integrateTraces(ExteriorDomain.OBSTACLE, (traces, normal) -> new Complex(loss(traces)))
            .getReal();
    return new Diffraction(
        rayleigh,
        amplitudes,
        loss,
        solution.unknowns(),
        cell.repeated(at -> axial(solution.at(at))));
  }

  private double loss(Values traces) {
    return Diffraction.loss(rayleigh.grating().impedance(), axial(traces));
  }

  private static Axial axial(Values values) {
    Fields fields = Fields.of(values.components()::get);
    return new Axial(fields.e().z(), fields.h().z());
  }

  /** Two waves for each order: one with E_z = 1, and then one with H_z = 1. */
  private Matrix outgoing(Point point) {
    List<Fields> waves = new ArrayList<>();
    for (int n : orders) {
      Complex value = rayleigh.at(n, point.x(), point.y());
      waves.add(planeWave(rayleigh.alpha(n), rayleigh.beta(n), new Axial(value, Complex.ZERO)));
      waves.add(planeWave(rayleigh.alpha(n), rayleigh.beta(n), new Axial(Complex.ZERO, value)));
    }
    return ConicalMaxwell.columns(waves);
  }

  private Matrix incident(Point point) {
    return ConicalMaxwell.columns(
        List.of(planeWave(wave.alpha(), new Complex(-wave.beta()), wave.at(point.x(), point.y()))));
  }

  /** The plane wave e^{-i(k_x x + k_y y + γz)} in vacuum, from its z components. */
  private Fields planeWave(double kx, Complex ky, Axial value) {
    Phasor along = new Phasor(new Complex(kx), ky, Complex.ZERO).times(-wave.gamma());
    Phasor across = new Phasor(ky.negate(), new Complex(kx), Complex.ZERO).times(wave.omega());
    double kappa2 = wave.kappa() * wave.kappa();
    Phasor unit = along.times(1 / kappa2).plus(Phasor.of(0, 0, 1));
    return new Fields(
        unit.times(value.ez()).plus(across.times(value.hz().divide(kappa2))),
        unit.times(value.hz()).minus(across.times(value.ez().divide(kappa2))));
  }
}
