package org.ultraweak.core.galerkin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Period;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;

class GalerkinTest {
  private static final Algebra ALGEBRA = Algebra.standard();

  private static Matrix column(Complex value) {
    Matrix matrix = new Matrix(3, 1);
    matrix.add(0, 0, value);
    return matrix;
  }

  private static Matrix helmholtz(double k) {
    Matrix weight = Matrix.identity(3);
    weight.add(0, 0, -1 - k * k, 0);
    return weight;
  }

  private static Complex wave(double phase) {
    return new Complex(Math.cos(phase), Math.sin(phase));
  }

  @Test
  void aPlaneWaveIsReflectedByAMirrorUnderADenseDtnBlock() {
    double alpha = 1.8;
    double beta = 2.4;
    Mesh coarse = Mesh.of(Sections.rectangle(1, 1, 3, 2), 7);
    Mesh mesh = coarse.refined(e -> coarse.centre(e).x() < 0.3 && coarse.centre(e).y() > 0.5);
    Galerkin galerkin =
        new Galerkin(
            mesh,
            List.of(Unknown.scalar(Set.of("bottom"))),
            List.of(new Period("left", "right", wave(-alpha))),
            ALGEBRA);
    Matrix harmonic = galerkin.boundaryLoad("top", 4, (p, nx, ny) -> column(wave(-alpha * p.x())));
    SparseMatrix dtn = galerkin.outer(Matrices.scaled(new Complex(0, beta), harmonic), harmonic);
    Matrix load = Matrices.scaled(wave(beta).multiply(new Complex(0, 2 * beta)), harmonic);
    Matrix x = galerkin.matrix(p -> helmholtz(3)).plus(dtn).solve(load, ALGEBRA);
    Complex exact = wave(-alpha * 0.2).multiply(new Complex(0, 2 * Math.sin(beta * 0.7)));
    assertEquals(
        0, galerkin.functions(x).at(new Point(0.2, 0.7, 0)).get(0, 0).subtract(exact).abs(), 1e-8);
  }

  @Test
  void robinDataOnACircleGiveBackAPlaneWave() {
    Mesh coarse = Mesh.of(Sections.rings(5, 0, 0.5, 1), 9);
    Mesh mesh = coarse.refined(e -> coarse.centre(e).y() > 0.2);
    Galerkin galerkin = new Galerkin(mesh, List.of(Unknown.scalar(Set.of())), List.of(), ALGEBRA);
    Matrix robin = new Matrix(3, 3);
    robin.add(0, 0, 0, 2);
    Matrix load =
        galerkin.boundaryLoad(
            "outer",
            4,
            (p, nx, ny) -> column(wave(-2 * p.x()).multiply(new Complex(0, 2 - 2 * nx))));
    Matrix x =
        galerkin
            .matrix(p -> helmholtz(2))
            .plus(galerkin.boundaryMatrix("outer", (p, nx, ny) -> robin))
            .factor(ALGEBRA)
            .solve(load);
    Matrix jet = galerkin.functions(x).at(new Point(0.3, -0.6, 0));
    assertEquals(0, jet.get(0, 0).subtract(wave(-0.6)).abs(), 1e-6);
    assertEquals(0, jet.get(1, 0).subtract(wave(-0.6 - Math.PI / 2).multiply(2)).abs(), 1e-5);
  }

  @Test
  void aSourceOnAnIntervalGivesItsParabola() {
    Galerkin galerkin =
        new Galerkin(
            Mesh.of(Sections.interval(0, 0.3, 1), 2),
            List.of(Unknown.scalar(Set.of("left", "right"))),
            List.of(),
            ALGEBRA);
    Matrix x =
        galerkin
            .matrix(p -> helmholtz(0))
            .solve(galerkin.load(p -> column(new Complex(2))), ALGEBRA);
    assertEquals(0.24, galerkin.functions(x).at(new Point(0.6, 0, 0)).real(0, 0), 1e-13);
  }
}
