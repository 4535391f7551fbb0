package org.ultraweak.core.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.form.Derivatives.curl;
import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.SolidShape;
import org.ultraweak.core.geometry.Volume;
import org.ultraweak.core.geometry.Volumes;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;

/** Waves and polynomials on tetrahedra, prisms and hexahedra, in any orientation. */
class VolumeConvergenceTest {
  private static Volume volume(String name, int n) {
    return switch (name) {
      case "straight" -> Solids.cube(SolidShape.TETRAHEDRON, n);
      case "curved" -> Solids.bent(Solids.cube(SolidShape.TETRAHEDRON, n));
      case "ball" -> Volumes.ball(1, n);
      default -> Solids.bent(Solids.mixed(n));
    };
  }

  private static void assertOptimal(String name, int order, int coarse, int fine) {
    for (Wave wave : List.of(Wave.acoustic(3), Wave.electromagnetic(3))) {
      double gain =
          wave.error(Mesh.of(volume(name, coarse), order))
              / wave.error(Mesh.of(volume(name, fine), order));
      double rate = Math.log(gain) / Math.log((double) fine / coarse);
      assertEquals(order, rate, 0.25, wave.first().name());
    }
  }

  @ParameterizedTest
  @CsvSource({"straight, 1, 2, 4", "straight, 3, 2, 3", "curved, 2, 2, 3", "mixed, 2, 1, 2"})
  void helmholtzAndMaxwellConvergeAtTheOptimalRate(String name, int order, int coarse, int fine) {
    assertOptimal(name, order, coarse, fine);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"straight, 5, 1, 2", "curved, 4, 2, 3", "mixed, 3, 1, 2", "ball, 3, 2, 3"})
  void soTheyDoAtHigherOrders(String name, int order, int coarse, int fine) {
    assertOptimal(name, order, coarse, fine);
  }

  @Tag("slow")
  @Test
  void theErrorFallsExponentiallyUpToOrderEight() {
    Wave wave = Wave.electromagnetic(3);
    Volume cube = Solids.cube(SolidShape.TETRAHEDRON, 1);
    double last = wave.error(Mesh.of(cube, 4));
    for (int order = 6; order <= 8; order += 2) {
      double error = wave.error(Mesh.of(cube, order));
      assertTrue(error < last / 50, error + " at order " + order);
      last = error;
    }
  }

  @Property(tries = 3, seed = "20", edgeCases = EdgeCasesMode.NONE)
  void polynomialsAreReproducedAtAnyOrders(@ForAll long seed) {
    Random random = new Random(seed);
    Mesh mesh =
        Mesh.of(Solids.rebuilt(Solids.mixed(1).cells(), rotation(random), random), 2)
            .withOrders(e -> Order.of(3 + random.nextInt(4) / 3));
    Coefficient[] field = {
      p -> new Complex(p.y() * p.z()),
      p -> new Complex(p.x() * p.x()),
      p -> new Complex(1, p.x() * p.y())
    };
    var maxwell = FirstOrderSystem.inDimension(3);
    var e = maxwell.vector("E");
    var h = maxwell.vector("H");
    maxwell.equation(curl(h).plus(e), field[0], field[1].plus(Coefficient.of(-2)), field[2]);
    maxwell.equation(curl(e).minus(h));
    Solution fields =
        Problem.of(maxwell, mesh, Boundaries.everywhere(BoundaryCondition.essential(e, field)))
            .solve();
    assertEquals(0, fields.relativeError(e, field) + fields.residual(), 1e-9);

    var poisson = FirstOrderSystem.inDimension(3);
    var u = poisson.scalar("u");
    var flux = poisson.vector("flux");
    poisson.equation(div(flux), Coefficient.of(2));
    poisson.equation(flux.minus(grad(u)));
    Coefficient square = p -> new Complex(p.x() * (p.x() - p.z()), p.y() * p.z());
    Solution potential =
        Problem.of(poisson, mesh, Boundaries.everywhere(BoundaryCondition.essential(u, square)))
            .solve();
    assertEquals(0, potential.relativeError(u, square) + potential.residual(), 1e-9);
  }

  /** The data are cubic, so the quadrature is exact while the solution is not. */
  @Property(tries = 3, seed = "21", edgeCases = EdgeCasesMode.NONE)
  void renumberingOrTurningAMeshChangesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    Rotation turn = rotation(random);
    Volume plain = Solids.mixed(1);
    Volume turned = Solids.rebuilt(plain.cells(), turn, random);
    for (Wave wave : List.of(Wave.acoustic(3), Wave.electromagnetic(3))) {
      Solution first = driven(wave, plain, Rotation.IDENTITY);
      Solution second = driven(wave, turned, turn);
      assertTrue(first.residual() > 1e-4);
      assertEquals(1, second.residual() / first.residual(), 1e-8);
      assertEquals(first.unknowns(), second.unknowns());
      Variable vector = wave.system().variables().get(1);
      for (Volume.Cell cell : plain.cells()) {
        Point p = cell.point(0.1, 0.2, 0.3);
        Vector3D q = turn.applyTo(new Vector3D(p.x(), p.y(), p.z()));
        Vector3D expected = turn.applyTo(new Vector3D(first.at(p).vector(vector).im()));
        Vector3D found =
            new Vector3D(second.at(new Point(q.getX(), q.getY(), q.getZ())).vector(vector).im());
        assertEquals(0, found.distance(expected) / expected.getNorm(), 1e-8);
      }
    }
  }

  private static Solution driven(Wave wave, Volume volume, Rotation turn) {
    Function<Point, Vector3D> back = p -> turn.applyInverseTo(new Vector3D(p.x(), p.y(), p.z()));
    Coefficient[] data = new Coefficient[wave.first().size()];
    for (int c = 0; c < data.length; c++) {
      int component = c;
      data[c] =
          p -> {
            Vector3D x = back.apply(p);
            Vector3D value =
                new Vector3D(
                    x.getX() * x.getY() * x.getZ(), Math.pow(x.getX(), 3), x.getY() * x.getY());
            return new Complex(
                (data.length == 1 ? value : turn.applyTo(value)).toArray()[component]);
          };
    }
    Mesh mesh = Mesh.of(volume, 2);
    Mesh graded = mesh.withOrders(e -> Order.of(back.apply(mesh.centre(e)).getX() < 0.3 ? 3 : 2));
    return Problem.of(
            wave.system(),
            graded,
            Boundaries.everywhere(BoundaryCondition.essential(wave.first(), data)))
        .solve();
  }

  private static Rotation rotation(Random random) {
    return new Rotation(
        random.nextGaussian(),
        random.nextGaussian(),
        random.nextGaussian(),
        random.nextGaussian(),
        true);
  }
}
