package org.ultraweak.core.element;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.form.Derivatives.curl;

import java.util.Collections;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ultraweak.core.Workers;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.elimination.Piece;
import org.ultraweak.core.elimination.PieceCache;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;

/** An element taken class by class is the same least-squares problem as taken whole. */
class SymmetryClassesTest {
  private static final int FIELDS = 6 * 27;
  private final Algebra algebra = Algebra.standard();

  /** The slopes of ε along x, y and z each break a mirror, as a carrier does that along z. */
  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, 0, 0, 8",
    "0, 0, 0, 0.1, 0, 8",
    "0, 0, 0, 0, 1.3, 4",
    "0.1, 0, 0, 0, 0, 4",
    "1e-9, 0, 0, 0, 0, 4",
    "0.1, 0, 0.2, 0.1, 0, 2",
    "0.1, 0.3, 0.2, 0, 0, 0"
  })
  void eachMirrorHalvesTheClasses(
      double x, double y, double z, double loss, double carrier, int classes) {
    ElementForm form =
        box(p -> new Complex(1 + x * p.x() + y * p.y() + z * p.z(), -loss), carrier, 1, 1e-6);
    assertEquals(
        classes, SymmetryClasses.parts(form.gram(algebra), form.stiffness(algebra), FIELDS).size());
    assertSameAsWhole(form);
  }

  @Test
  void aClassThatLosesAPivotFallsBackOnTheWholeElement() {
    ElementForm form = box(Coefficient.ONE, 0, 1e-8, 1e-6);
    var parts = SymmetryClasses.parts(form.gram(algebra), form.stiffness(algebra), FIELDS);
    assertTrue(parts.stream().anyMatch(part -> part.rows(algebra).isEmpty()));
    assertSameAsWhole(form);
  }

  private void assertSameAsWhole(ElementForm form) {
    Piece piece = form.piece(form.fingerprint(), new PieceCache(algebra, new Workers(2), false));
    Matrix upper = form.factor(form.gram(algebra), algebra);
    Matrix rows = algebra.solveUpperAdjoint(upper, form.stiffness(algebra));
    Random random = new Random(1);
    int count = rows.columns() - FIELDS;
    Vector kept =
        new Vector(random.doubles(count, -1, 1).toArray(), random.doubles(count, -1, 1).toArray());
    Vector residual = rows.times(piece.recover(kept));
    assertEquals(1, piece.rows().times(kept).normSquared() / residual.normSquared(), 1e-8);
    Vector gradient = rows.adjointTimes(residual);
    for (int j = 0; j < FIELDS; j++) {
      assertEquals(
          0, gradient.get(j).abs(), 1e-8 * rows.columnNorm(j) * Math.sqrt(residual.normSquared()));
    }
  }

  private static ElementForm box(Coefficient eps, double carrier, double size, double beta2) {
    var system = FirstOrderSystem.inDimension(3);
    var e = system.vector("E");
    var h = system.vector("H");
    Coefficient source = p -> new Complex(p.x(), p.y() * p.z());
    system.equation(e.times(eps).times(new Complex(0, 3)).minus(curl(h)), source, source, source);
    system.equation(h.times(new Complex(0, 3)).plus(curl(e)));
    Tensor identity = Tensor.isotropic(3, Coefficient.ONE);
    var formulation =
        new Formulation(system, TestNorm.graph(beta2), 1, identity, CarrierPhase.of(carrier));
    Mesh mesh = Mesh.of(Sections.rectangle(0.5 * size, 0.4 * size, 1, 1), 3).extruded(0, size);
    var placement = new PlacedElement(mesh.topology(), mesh.elements().get(0), 0, 0);
    ReferenceElement reference = ReferenceElement.of(formulation.key(placement));
    var free = Collections.nCopies(reference.faces().size(), BoundaryCondition.FREE);
    return new ElementForm(formulation, placement, reference, free);
  }
}
