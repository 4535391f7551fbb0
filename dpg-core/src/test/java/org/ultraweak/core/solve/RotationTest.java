package org.ultraweak.core.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.form.Coefficient.real;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;

/** A sector that is periodic under a rotation must give what the whole disc gives. */
class RotationTest {
  private static final int SECTORS = 6;
  private static final double ANGLE = 2 * Math.PI / 3;

  /** Data that a rotation by θ turns and multiplies by e^{imθ}. */
  private static Coefficient[] rim(Variable variable, int m) {
    Coefficient wave = p -> new Complex(0, m * Math.atan2(p.y(), p.x())).exp();
    return variable.size() == 1
        ? new Coefficient[] {wave}
        : new Coefficient[] {
          wave.times(real(p -> p.x() - 2 * p.y())), wave.times(real(p -> p.y() + 2 * p.x()))
        };
  }

  private static Boundaries sector(BoundaryCondition rim, int m, double angle) {
    return Boundaries.everywhere(rim)
        .periodicByRotation("start", "end", angle, new Complex(0, m * angle).exp());
  }

  /** At the centre a scalar is free for m = 0, a vector for m = ±1, and otherwise they are zero. */
  @ParameterizedTest
  @CsvSource({
    "acoustic,0",
    "acoustic,1",
    "electromagnetic,1",
    "elastic,0",
    "elastic,1",
    "elastic,-1"
  })
  void aSectorEqualsTheDisc(String physics, int m) {
    FirstOrderSystem system =
        switch (physics) {
          case "acoustic" -> Wave.acoustic(2).system();
          case "electromagnetic" -> Wave.electromagnetic(2).system();
          default -> Elastic.of(2, Elastic.LAMBDA, Elastic.OMEGA).system();
        };
    Variable first = system.variables().get(0);
    var rim = BoundaryCondition.essential(first, rim(first, m));
    TestNorm norm = TestNorm.graph(1);
    Solution disc =
        new Problem(
                system,
                Mesh.of(Sections.rings(SECTORS, 0, 0.5, 1), 2),
                Boundaries.everywhere(rim),
                norm,
                1)
            .solve();
    Solution sector =
        new Problem(
                system,
                Mesh.of(Sections.wedge(ANGLE, SECTORS / 3, 0, 0.5, 1), 2),
                sector(rim, m, ANGLE),
                norm,
                1)
            .solve();
    assertEquals(0, sector.relativeError(first, disc.coefficients(first)), 1e-10);
  }

  /** On the axis the components across and along it have different factors. */
  @Test
  @Tag("slow")
  void aSectorOfASolidRodEqualsTheRod() {
    Elastic solid = Elastic.of(3, Elastic.LAMBDA, Elastic.OMEGA);
    Coefficient[] across = rim(solid.v(), 1);
    var rim =
        BoundaryCondition.essential(
            solid.v(), across[0], across[1], p -> new Complex(p.x(), p.y()));
    var ends = BoundaryCondition.zero(solid.sigma());
    TestNorm norm = TestNorm.graph(1);
    Solution rod =
        new Problem(
                solid.system(),
                Mesh.of(Sections.rings(SECTORS, 0, 1), 2).extruded(0, 1),
                Boundaries.everywhere(rim).with(Mesh.INLET, ends).with(Mesh.OUTLET, ends),
                norm,
                1)
            .solve();
    Solution sector =
        new Problem(
                solid.system(),
                Mesh.of(Sections.wedge(ANGLE, SECTORS / 3, 0, 1), 2).extruded(0, 1),
                sector(rim, 1, ANGLE).with(Mesh.INLET, ends).with(Mesh.OUTLET, ends),
                norm,
                1)
            .solve();
    assertEquals(0, sector.relativeError(solid.sigma(), rod.coefficients(solid.sigma())), 1e-9);
  }

  @Test
  void aWrongAngleIsRefused() {
    Wave wave = Wave.acoustic(2);
    Mesh mesh = Mesh.of(Sections.wedge(ANGLE, 2, 0.5, 1), 1);
    Problem problem =
        Problem.of(wave.system(), mesh, sector(BoundaryCondition.zero(wave.first()), 0, -ANGLE));
    assertTrue(
        assertThrows(BadInputException.class, problem::solve)
            .getMessage()
            .contains("counter-clockwise"));
  }

  @Test
  void theAngleSurvivesBeingSentToAnotherProcess() throws Exception {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(sector(BoundaryCondition.FREE, 1, ANGLE));
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertEquals(ANGLE, ((Boundaries) in.readObject()).periods().get(0).angle());
    }
  }
}
