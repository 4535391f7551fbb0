package org.ultraweak.core.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.form.TraceSpace;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.geometry.SolidShape;
import org.ultraweak.core.geometry.Volume;
import org.ultraweak.core.geometry.Volumes;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.stability.Stability;

/** What a problem offers on a section and its layers, it offers on a volume. */
class VolumeProblemTest {
  private static final Volume CUBE = Solids.cube(SolidShape.TETRAHEDRON, 2);
  private static final Wave SOUND = Wave.acoustic(3);
  private static final Variable P = SOUND.first();
  private static final Variable U = SOUND.system().variables().get(1);

  @Test
  void aPlaneWaveLeavesByAnImpedanceWithAllItsPower() {
    Boundaries duct =
        Boundaries.everywhere(BoundaryCondition.zero(U))
            .with("left", BoundaryCondition.essential(P, Coefficient.ONE))
            .with("right", BoundaryCondition.replace(U, Trace.of(P).alongNormal(3)));
    Problem problem = Problem.of(SOUND.system(), Mesh.of(CUBE, 3), duct);
    for (TestNorm norm : List.of(problem.norm(), TestNorm.sobolev(), TestNorm.graph(1e-6))) {
      Solution solution = problem.withNorm(norm).solve();
      assertEquals(0, solution.relativeError(P, Wave.plane(1, 0, 0)), 2e-3);
      Complex power =
          solution.integrateTraces(
              "right",
              (v, n) -> v.scalar(P).multiply(v.component(U, 0).conjugate()).multiply(n[0]));
      assertEquals(1, power.getReal(), 1e-4);
      Point onFace = new Point(1, 0.3, 0.4);
      assertEquals(
          0,
          solution.traceAt(onFace).scalar(P).subtract(Wave.plane(1, 0, 0).at(onFace)).abs(),
          1e-3);
      assertEquals(List.of(), solution.warnings());
    }
  }

  @Test
  void congruentElementsAreComputedOnce() {
    Solver solver = Solver.standard();
    SOUND.on(Mesh.of(Solids.cube(SolidShape.TETRAHEDRON, 3), 2)).solve(solver);
    // The six tetrahedra of a cube are three turned copies of one, and three of its mirror image.
    assertEquals(2, solver.elementsComputed());
  }

  @Test
  void alphaIsTheDistanceToTheNearestResonance() {
    // With p = 0 on a cube of side L, the resonances are 0, √3 π/L and higher ones.
    double[] planes = Sections.steps(0, 3, 2);
    Mesh mesh = Mesh.of(Volumes.box(SolidShape.TETRAHEDRON, planes, planes, planes), 4);
    Problem cavity =
        Problem.of(SOUND.system(), mesh, Boundaries.everywhere(BoundaryCondition.zero(P)));
    assertEquals(Math.sqrt(3) * Math.PI / 3 - Wave.OMEGA, Stability.of(cavity).alpha(), 3e-3);
  }

  @Test
  void periodicSidesCarryABlochWave() {
    for (Wave wave : List.of(SOUND, Wave.electromagnetic(3))) {
      Boundaries bloch =
          Boundaries.everywhere(BoundaryCondition.essential(wave.first(), wave.exact()))
              .periodic("left", "right", Wave.plane(2 / 7.0, 0, 0).at(new Point(1, 0, 0)))
              .periodic("top", "bottom", Wave.plane(0, 3 / 7.0, 0).at(new Point(0, -1, 0)));
      Solution solution = Problem.of(wave.system(), Mesh.of(CUBE, 3), bloch).solve();
      assertEquals(
          1,
          solution.relativeError(wave.first(), wave.exact()) / wave.error(Mesh.of(CUBE, 3)),
          0.1);
    }
  }

  @Test
  void sidesThatAreTurnedImagesCarryAVortex() {
    var laplace = FirstOrderSystem.inDimension(3);
    var u = laplace.scalar("u");
    var q = laplace.vector("q");
    laplace.equation(div(q));
    laplace.equation(q.minus(grad(u)));
    Coefficient vortex = p -> new Complex(p.x(), p.y()).multiply(p.z() + 1);
    Boundaries quarter =
        Boundaries.everywhere(BoundaryCondition.essential(u, vortex))
            .periodicByRotation("bottom", "left", Math.PI / 2, Complex.I);
    assertEquals(
        0, Problem.of(laplace, Mesh.of(CUBE, 3), quarter).solve().relativeError(u, vortex), 1e-10);

    Problem unlike =
        Problem.of(laplace, Mesh.of(CUBE, 1), quarter.periodic("back", "right", Complex.ONE));
    assertTrue(
        assertThrows(BadInputException.class, unlike::solve)
            .getMessage()
            .contains("back and right"));
  }

  @Test
  void tensorsAndTracesOnFacesConvergeOnAShuffledMesh() {
    Mesh mesh =
        Mesh.of(Solids.rebuilt(Solids.mixed(1).cells(), Rotation.IDENTITY, new Random(1)), 3);
    Elastic solid = Elastic.of(3, Elastic.LAMBDA, Elastic.OMEGA);
    Coefficient[][] wave = solid.wave(2 / 7.0, 3 / 7.0, 6 / 7.0);
    Solution elastic =
        Problem.of(
                solid.system(),
                mesh,
                Boundaries.everywhere(BoundaryCondition.essential(solid.v(), wave[0])))
            .solve();
    assertEquals(0, elastic.relativeError(solid.sigma(), wave[1]), 2e-3);

    var advection = FirstOrderSystem.inDimension(3);
    Variable c = advection.scalar("c");
    Tensor flow =
        new Tensor(1, 3, List.of(Coefficient.of(1), Coefficient.of(2), Coefficient.of(4)));
    Coefficient exact = p -> new Complex(p.x() * p.y() + p.z());
    advection.equation(grad(c).times(flow).plus(c), p -> exact.at(p).add(p.y() + 2 * p.x() + 4));
    advection.setTraceSpace(c, TraceSpace.FACES);
    Solution carried =
        Problem.of(advection, mesh, Boundaries.everywhere(BoundaryCondition.essential(c, exact)))
            .solve();
    assertEquals(0, carried.relativeError(c, exact), 1e-9);
  }

  @Test
  void coefficientsVaryInAnyDirectionAndFactorsServeNewSources() {
    var diffusion = FirstOrderSystem.inDimension(3);
    var u = diffusion.scalar("u");
    var q = diffusion.vector("q");
    Coefficient k = Coefficient.transverse(p -> new Complex(1 + p.x()));
    Variable balance = diffusion.equation(div(q));
    diffusion.equation(q.minus(grad(u).times(k)));
    Coefficient exact = p -> new Complex(p.x() + p.z());
    Mesh mesh =
        Mesh.of(Solids.rebuilt(Solids.mixed(1).cells(), Rotation.IDENTITY, new Random(2)), 2);
    Solution solution =
        Problem.of(diffusion, mesh, Boundaries.everywhere(BoundaryCondition.essential(u, exact)))
            .factor()
            .withSource(balance, Coefficient.ONE)
            .solve();
    assertEquals(0, solution.relativeError(u, exact), 1e-8);
    assertEquals(0.9, solution.coefficient(u).at(new Point(0.2, 0.1, 0.7)).getReal(), 1e-8);
    assertEquals(List.of(), solution.warnings());
  }

  @Test
  void aMeshBeyondTheHeapIsRefusedBeforeAnyElementIsComputed() {
    Solver solver = Solver.standard();
    Problem huge = Wave.electromagnetic(3).on(Mesh.of(Solids.cube(SolidShape.TETRAHEDRON, 16), 6));
    assertTrue(
        assertThrows(BadInputException.class, () -> huge.solve(solver))
            .getMessage()
            .contains("24,576 elements need"));
    assertEquals(0, solver.elementsComputed());
  }

  @Test
  void theMemoryOfALongDuctIsThatOfItsParts() {
    double[] across = Sections.steps(0, 1, 2);
    ToDoubleFunction<Integer> memory =
        n -> {
          Volume duct =
              Volumes.box(SolidShape.TETRAHEDRON, across, across, Sections.steps(0, n, 2 * n));
          // Turned, so that no coordinate plane cuts it across.
          Rotation turn = new Rotation(1, 0.3, 0.4, 0.2, true);
          return SOUND.on(Mesh.of(Solids.rebuilt(duct.cells(), turn, new Random(3)), 2)).memory();
        };
    assertEquals(4, memory.applyAsDouble(16) / memory.applyAsDouble(4), 0.5);
  }
}
