package org.ultraweak.maxwell;

import static org.ultraweak.core.algebra.Matrices.product;
import static org.ultraweak.core.algebra.Matrices.scaled;
import static org.ultraweak.core.algebra.Matrices.sum;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.eigenmodes.ModeEquations;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.galerkin.Unknown;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.outline.Outline;

/**
 * The modes' weak form ∫ (curl F̄ − iω ξᵀF̄)·μ⁻¹(curl E + iωζE) − ω² F̄·εE = 0 with ∂z = −ik, for
 * E_t in H(curl) and Ez in H¹. It is quadratic in k.
 *
 * <p>If the material is its own mirror image in z, the second unknown is φ = ikEz/κ², for a fixed κ
 * that makes the two alike in size, and its equation gives way to div εE = 0. The problem is then
 * linear in k², with no eigenvalue that is not a mode's, and regular at cut-off and as ω → 0.
 */
final class MaxwellEquations implements ModeEquations {
  private static final long serialVersionUID = 1;
  private static final int ROWS = 6;

  private record CachedMaterial(LocalMaterial material, Local local) {}

  private final double omega;
  private final Material material;
  private final Set<String> metal;
  private final boolean mirrored;
  private final double kappaSquared;
  private transient volatile @Nullable CachedMaterial last;

  MaxwellEquations(Mesh section, double omega, Material material, Set<String> magnetic) {
    this.omega = omega;
    this.material = material;
    Outline outline = Outline.of(section);
    outline.require(magnetic);
    metal =
        section.boundaries().stream()
            .filter(name -> !magnetic.contains(name))
            .collect(Collectors.toSet());
    kappaSquared = 30 / Math.pow(outline.diameter(), 2);
    boolean[] all = {true};
    Outline.integrate(
        section, (point, weight) -> all[0] &= LocalMaterial.of(material, point).isMirrored());
    mirrored = all[0];
  }

  @Override
  public double omega() {
    return omega;
  }

  @Override
  public List<Unknown> unknowns() {
    return List.of(Unknown.vector(metal), Unknown.scalar(metal));
  }

  @Override
  public List<Tensor> coefficients() {
    return List.of(material.eps(), material.mu(), material.xi(), material.zeta());
  }

  @Override
  public Components components() {
    Matrix mirror = new Matrix(ROWS, ROWS);
    for (int row = 0; row < ROWS; row++) {
      mirror.add(row, row, row < 2 || row == 5 ? 1 : -1, 0);
    }
    Matrix power = new Matrix(ROWS, ROWS);
    power.add(0, 4, 0.25, 0);
    power.add(4, 0, 0.25, 0);
    power.add(1, 3, -0.25, 0);
    power.add(3, 1, -0.25, 0);
    return new Components(2, mirror, power, List.of(2, 5));
  }

  @Override
  public Local at(Point point) {
    LocalMaterial here = LocalMaterial.of(material, point);
    CachedMaterial known = last;
    if (known == null || !known.material.equals(here)) {
      known = new CachedMaterial(here, mirrored ? linear(here) : quadratic(here));
      last = known;
    }
    return known.local;
  }

  /**
   * With the jets (Ex, Ey, curl E_t, Ez, ∂x Ez, ∂y Ez): E = e · jets, curl E = (c0 + k c1) · jets.
   */
  private Local quadratic(LocalMaterial here) {
    Matrix e = new Matrix(3, ROWS);
    e.add(0, 0, 1, 0);
    e.add(1, 1, 1, 0);
    e.add(2, 3, 1, 0);
    Matrix c0 = new Matrix(3, ROWS);
    c0.add(0, 5, 1, 0);
    c0.add(1, 4, -1, 0);
    c0.add(2, 2, 1, 0);
    Matrix c1 = new Matrix(3, ROWS);
    c1.add(0, 1, 0, 1);
    c1.add(1, 0, 0, -1);
    Complex iOmega = new Complex(0, omega);
    Matrix inverse = here.inverseMu();
    // −iωH = (w0 + k w1) · jets, and the test side is t0 + k c1ᴴ.
    Matrix w0 = product(inverse, sum(c0, iOmega, product(here.tensor(LocalMaterial.ZETA), e)));
    Matrix w1 = product(inverse, c1);
    Matrix t0 =
        sum(c0.adjoint(), iOmega.negate(), product(e.adjoint(), here.tensor(LocalMaterial.XI)));
    Matrix mass = product(e.adjoint(), product(here.tensor(LocalMaterial.EPS), e));
    List<Matrix> pencil =
        List.of(
            sum(product(t0, w0), new Complex(-omega * omega), mass),
            sum(product(t0, w1), Complex.ONE, product(c1.adjoint(), w0)),
            product(c1.adjoint(), w1));
    Complex toH = new Complex(0, 1 / omega);
    List<Matrix> profile =
        List.of(
            new Matrix(ROWS, ROWS),
            Matrices.stacked(List.of(e, scaled(toH, w0))),
            Matrices.stacked(List.of(new Matrix(3, ROWS), scaled(toH, w1))));
    return new Local(pencil, profile, here.indexSquared(), 1, here.isIsotropic());
  }

  /** Substitutes Ez = −iκ²φ/k. */
  private Local linear(LocalMaterial here) {
    Local full = quadratic(here);
    Complex factor = new Complex(0, -kappaSquared);
    Matrix a = new Matrix(ROWS, ROWS);
    a.add(0, 0, Complex.ONE, full.pencil().get(0).block(0, 3, 0, 3));
    a.add(0, 3, factor, full.pencil().get(1).block(0, 3, 3, ROWS));
    Matrix eps = here.tensor(LocalMaterial.EPS);
    a.add(4, 0, new Complex(kappaSquared), eps.block(0, 2, 0, 2));
    a.add(3, 3, eps.get(2, 2).multiply(kappaSquared * kappaSquared));
    Matrix over = new Matrix(ROWS, ROWS);
    over.add(0, 3, factor, full.profile().get(1).block(0, ROWS, 3, ROWS));
    Matrix plain = new Matrix(ROWS, ROWS);
    plain.add(0, 0, Complex.ONE, full.profile().get(1).block(0, ROWS, 0, 3));
    return new Local(
        List.of(a, full.pencil().get(2)),
        List.of(over, plain, full.profile().get(2)),
        full.indexSquared(),
        full.stiffness(),
        full.isotropic());
  }
}
