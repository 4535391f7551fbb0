package org.ultraweak.scattering.grating;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Workers;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.scattering.discrete.SolveCost;
import org.ultraweak.scattering.meshing.Polyline;
import org.ultraweak.scattering.special.PeriodicGreen;

/**
 * The scattered u = E_z and v = H_z as single layers, collocated in the surface conditions
 *
 * <pre>
 * κ² u + iZ (ω ∂n u + γ ∂τ v) = 0,    Z κ² v + i (ω ∂n v − γ ∂τ u) = 0,
 * </pre>
 *
 * with n up into the field and τ = ẑ × n: the system (5.3) of Hu, Zhang and Zhu.
 *
 * <p>Near a Rayleigh anomaly the Green's function has a large term e^{-iα_n x} / (2i d β_n). Its
 * amplitude a is an unknown of its own, with the equation 2i d β_n a = ∫ e^{iα_n x} σ dt, which
 * stays regular at β_n = 0. Each field's unknowns are σ at the nodes and then these amplitudes.
 */
final class IntegralEquations implements GratingSolver.GratingMethod {
  private final RayleighExpansion rayleigh;
  private final ConicalWave wave;
  private final Complex impedance;
  private final SingleLayer layer;
  private final List<Integer> grazing;
  private final int size;

  IntegralEquations(RayleighExpansion rayleigh, int order) {
    this.rayleigh = rayleigh;
    wave = rayleigh.wave();
    Grating grating = rayleigh.grating();
    impedance = grating.impedance();
    double threshold = 0.1 / grating.period();
    layer =
        new SingleLayer(
            PeriodicGreen.inPlane(wave.kappa(), wave.alpha(), grating.period(), threshold),
            grating.period(),
            Panels.of(grating.chain(), 2 * Math.PI / wave.kappa(), order),
            order);
    grazing = rayleigh.orders().stream().filter(n -> rayleigh.beta(n).abs() < threshold).toList();
    size = layer.size() + grazing.size();
  }

  @Override
  public SolveCost cost() {
    double n = 2.0 * size;
    return new SolveCost(n, 56 * n * n, n * n * (3 * n + 15_000));
  }

  @Override
  public Diffraction solve(Solver solver) {
    Workers workers = solver.workers();
    Matrix system = new Matrix(2 * size, 2 * size);
    Matrix load = new Matrix(2 * size, 1);
    load.setColumn(0, new double[2 * size], new double[2 * size]);
    for (int j = 0; j < 2 * size; j++) {
      system.setColumn(j, new double[2 * size], new double[2 * size]);
    }
    List<Vector> potentials = workers.map(layer.size(), node -> collocate(node, system, load));
    defineGrazingAmplitudes(system);
    Vector solution = solver.algebra().solve(system, load).column(0);
    double loss = 0;
    for (int node = 0; node < layer.size(); node++) {
      Axial total =
          apply(potentials.get(node), solution)
              .plus(wave.at(layer.position(node, 0), layer.position(node, 1)));
      double length = layer.weight(node) * layer.panel(node).speed(layer.parameter(node));
      loss += length * Diffraction.loss(impedance, total);
    }
    Polyline surface = new Polyline(rayleigh.grating().chain());
    return new Diffraction(
        rayleigh,
        amplitudes(solution, workers),
        loss,
        2L * size,
        (x, y) ->
            surface.encloses(x, y)
                ? Optional.empty()
                : Optional.of(scattered(solution, x, y).plus(wave.at(x, y))));
  }

  private Axial scattered(Vector solution, double x, double y) {
    return apply(along(layer.at(x, y), x, 1, 0, 0), solution);
  }

  /** Fills a node's two rows, and returns the weights of the potential there. */
  private Vector collocate(int node, Matrix system, Matrix load) {
    double x = layer.position(node, 0);
    double speed = layer.panel(node).speed(layer.parameter(node));
    double heading = layer.panel(node).heading(layer.parameter(node));
    double nx = -Math.sin(heading);
    double ny = Math.cos(heading);
    double[] weights = layer.at(node);
    Vector value = along(weights, x, 1, 0, 0);
    Vector normal = along(weights, x, 0, nx, ny);
    Vector tangent = along(weights, x, 0, -ny, nx);
    normal.re()[node] -= 0.5 / speed;
    Complex dn = new Complex(0, wave.beta() * ny - wave.alpha() * nx);
    Complex dt = new Complex(0, wave.beta() * nx + wave.alpha() * ny);
    Axial incident = wave.at(x, layer.position(node, 1));
    for (int field = 0; field < 2; field++) {
      Complex ofValue = (field == 0 ? Complex.ONE : impedance).multiply(Math.pow(wave.kappa(), 2));
      Complex ofSlope = (field == 0 ? impedance : Complex.ONE).multiply(Complex.I);
      // Rows of like size, whatever the size of the panel, so that the pivoting is sound.
      double scale = ofValue.abs() + ofSlope.abs() * wave.omega() / speed;
      Complex ofNormal = ofSlope.multiply(wave.omega() / scale);
      Complex ofOther = ofSlope.multiply((field == 0 ? 1 : -1) * wave.gamma() / scale);
      Vector own = value.times(ofValue.divide(scale));
      own.add(ofNormal, normal);
      Vector other = tangent.times(ofOther);
      int row = field * size + node;
      for (int j = 0; j < size; j++) {
        system.add(row, field * size + j, own.re()[j], own.im()[j]);
        system.add(row, (1 - field) * size + j, other.re()[j], other.im()[j]);
      }
      Complex mine = field == 0 ? incident.ez() : incident.hz();
      Complex theirs = field == 0 ? incident.hz() : incident.ez();
      Complex applied = mine.multiply(ofValue.divide(scale).add(ofNormal.multiply(dn)));
      load.add(row, 0, applied.add(theirs.multiply(ofOther).multiply(dt)).negate());
    }
    return value;
  }

  /** The weights of a G + b ∂x G + c ∂y G on one field's unknowns. */
  private Vector along(double[] weights, double x, double a, double b, double c) {
    Vector row = new Vector(size);
    for (int j = 0, k = 0; j < layer.size(); j++, k += SingleLayer.STRIDE) {
      row.re()[j] = a * weights[k] + b * weights[k + 2] + c * weights[k + 4];
      row.im()[j] = a * weights[k + 1] + b * weights[k + 3] + c * weights[k + 5];
    }
    for (int k = 0; k < grazing.size(); k++) {
      double alpha = rayleigh.alpha(grazing.get(k));
      row.set(
          layer.size() + k, new Complex(0, -alpha * x).exp().multiply(new Complex(a, -alpha * b)));
    }
    return row;
  }

  private void defineGrazingAmplitudes(Matrix system) {
    for (int offset : new int[] {0, size}) {
      for (int k = 0; k < grazing.size(); k++) {
        int n = grazing.get(k);
        int row = offset + layer.size() + k;
        Complex factor = new Complex(0, -2 * rayleigh.grating().period());
        system.add(row, row, rayleigh.beta(n).multiply(factor));
        for (int j = 0; j < layer.size(); j++) {
          Complex phase = new Complex(0, rayleigh.alpha(n) * layer.position(j, 0)).exp();
          system.add(row, offset + j, phase.multiply(layer.weight(j)));
        }
      }
    }
  }

  private Axial apply(Vector weights, Vector solution) {
    Vector conjugate = new Vector(weights.re(), weights.times(new Complex(-1)).im());
    return new Axial(
        conjugate.dot(solution.slice(0, size)), conjugate.dot(solution.slice(size, 2 * size)));
  }

  /** The Fourier coefficients along the top, by the trapezoidal rule. */
  private List<Axial> amplitudes(Vector solution, Workers workers) {
    int count = 2 * rayleigh.orders().size();
    double step = rayleigh.grating().period() / count;
    List<Axial> samples = workers.map(count, k -> scattered(solution, k * step, rayleigh.top()));
    List<Axial> amplitudes = new ArrayList<>();
    for (int n : rayleigh.orders()) {
      Axial sum = Axial.ZERO;
      for (int k = 0; k < count; k++) {
        Complex phase = new Complex(0, rayleigh.alpha(n) * k * step).exp();
        sum = sum.plus(samples.get(k).times(phase.divide(count)));
      }
      amplitudes.add(sum);
    }
    return amplitudes;
  }
}
