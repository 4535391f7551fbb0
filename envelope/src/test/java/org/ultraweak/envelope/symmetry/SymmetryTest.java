package org.ultraweak.envelope.symmetry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;

class SymmetryTest {
  private static Symmetry of(Coefficient function) {
    return Symmetry.of(
        function, Mesh.of(Sections.rings(8, new double[] {0, 1, 2}), 1), new double[] {0, 1});
  }

  @Test
  void samplesTellWhichMirrorPlanesAFunctionKeeps() {
    assertEquals(Symmetry.QUARTER, of(p -> new Complex(p.x() * p.x(), p.z())));
    assertEquals(Symmetry.HALF, of(p -> new Complex(1, 1e-9 * p.x() * p.z())));
    assertEquals(Symmetry.NONE, of(p -> new Complex(p.x() * p.y() * p.z())));
  }
}
