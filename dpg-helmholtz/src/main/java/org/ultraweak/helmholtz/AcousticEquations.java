package org.ultraweak.helmholtz;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.eigenmodes.ModeEquations;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.galerkin.Galerkin;
import org.ultraweak.core.galerkin.Unknown;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.outline.Outline;

/**
 * ∫ (∇q̄·a∇p + (k² − ω²/c²) q̄p)/ρ + iω ∮ Y q̄p = 0, with u_t = (i/ωρ) a∇p and uz = kp/ωρ.
 *
 * @param admittances the Y of the lined boundaries
 * @param reach how far the liners may move n_eff²: its real part upwards, and its imaginary part
 */
record AcousticEquations(
    double omega,
    Fluid fluid,
    Set<String> soft,
    Map<String, Coefficient> admittances,
    Complex reach)
    implements ModeEquations {
  /**
   * Finds the reach of the liners. One that yields like a spring, with Im Y &gt; 0, carries a
   * surface wave with n_eff² = 1/c² − (ρY)²/a, and twice that term in a corner. Any liner also
   * moves the lowest modes by about ρY times the perimeter over ω times the area.
   */
  static AcousticEquations of(
      Mesh section, double omega, Fluid fluid, Set<String> soft, Map<String, Coefficient> lined) {
    AcousticEquations unlined = new AcousticEquations(omega, fluid, soft, Map.of(), Complex.ZERO);
    if (lined.isEmpty()) {
      return unlined;
    }
    Outline outline = Outline.of(section);
    int n = section.dimension();
    double rim = (n == 1 ? 2 : 4 * outline.diameter()) / (omega * outline.area());
    double[] reach = new double[2];
    Outline.integrate(
        section,
        (point, _) -> {
          Local local = unlined.at(point);
          double index = Math.sqrt(local.indexSquared().abs());
          for (Coefficient admittance : lined.values()) {
            Complex y = admittance.at(point).multiply(fluid.density().at(point));
            double spring = Math.max(0, y.getImaginary());
            double loss = Math.abs(y.getReal());
            reach[0] = Math.max(reach[0], spring * (n * spring / local.stiffness() + rim));
            reach[1] =
                Math.max(
                    reach[1],
                    2 * n * loss * spring / local.stiffness() + 2 * Math.min(loss, index) * rim);
          }
        });
    return new AcousticEquations(omega, fluid, soft, lined, new Complex(reach[0], reach[1]));
  }

  @Override
  public List<Unknown> unknowns() {
    return List.of(Unknown.scalar(soft));
  }

  @Override
  public List<Tensor> coefficients() {
    return List.of(fluid.a(), Tensor.column(fluid.density(), fluid.speed()));
  }

  @Override
  public Components components() {
    int z = fluid.a().rows() + 1;
    Matrix mirror = Matrix.identity(z + 1);
    mirror.add(z, z, -2, 0);
    Matrix power = new Matrix(z + 1, z + 1);
    power.add(0, z, 0.25, 0);
    power.add(z, 0, 0.25, 0);
    return new Components(1, mirror, power, List.of());
  }

  @Override
  public Map<String, Galerkin.OnBoundary> walls() {
    Map<String, Galerkin.OnBoundary> walls = new TreeMap<>();
    admittances.forEach((name, admittance) ->
        walls.put(
            name,
            (point, _, _) -> {
              Matrix weight = new Matrix(Unknown.JET, Unknown.JET);
              weight.add(0, 0, admittance.at(point).multiply(new Complex(0, omega)));
              return weight;
            }));
    return walls;
  }

  @Override
  public Local at(Point point) {
    int n = fluid.a().rows();
    Matrix here = new Matrix(n, n);
    for (int k = 0; k < n * n; k++) {
      here.add(k / n, k % n, fluid.a().entries().get(k).at(point));
    }
    double across = n == 1 ? 0 : Math.abs(here.real(0, 1) + here.real(1, 0)) / 2;
    double mean = (here.real(0, 0) + here.real(n - 1, n - 1)) / 2;
    double least = mean - Math.hypot(here.real(0, 0) - mean, across);
    require(least > 0 && Double.isFinite(here.columnNorm(0) + here.columnNorm(n - 1)), "a", point);
    Complex volume = fluid.density().at(point).reciprocal();
    require(volume.getReal() > 0 && Double.isFinite(volume.abs()), "the density", point);
    Complex index = fluid.speed().at(point).reciprocal();
    require(index.getReal() > 0 && Double.isFinite(index.abs()), "the speed", point);
    Complex squared = index.multiply(index);
    Matrix stiffness = new Matrix(Unknown.JET, Unknown.JET);
    stiffness.add(0, 0, volume.multiply(squared).multiply(-omega * omega));
    stiffness.add(1, 1, volume, here);
    Matrix mass = new Matrix(Unknown.JET, Unknown.JET);
    mass.add(0, 0, volume);
    Matrix plain = new Matrix(n + 2, Unknown.JET);
    plain.add(0, 0, 1, 0);
    plain.add(1, 1, volume.multiply(new Complex(0, 1 / omega)), here);
    Matrix axial = new Matrix(n + 2, Unknown.JET);
    axial.add(n + 1, 0, volume.divide(omega));
    List<Matrix> profile = List.of(new Matrix(n + 2, Unknown.JET), plain, axial);
    Complex bounds = new Complex(squared.abs(), Math.abs(squared.getImaginary())).add(reach);
    return new Local(List.of(stiffness, mass), profile, bounds, least, least == mean);
  }

  private static void require(boolean valid, String what, Point point) {
    if (!valid) {
      throw new BadInputException(
          what
              + " must be finite with a positive real part, and is not at x = "
              + point.x()
              + ", y = "
              + point.y());
    }
  }
}
