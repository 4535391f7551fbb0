package org.ultraweak.helmholtz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.ComputedPort;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;

/** The solver for any system, against the one for acoustics. */
class AcousticComputedPortTest {
  @Test
  void bothFindTheSameModesOfALayeredDuct() {
    Acoustics air = new Acoustics(2, 6);
    Coefficient a = Coefficient.transverse(p -> new Complex(p.x() < 0.4 ? 0.3 : 1 + p.x()));
    Mesh section = Mesh.of(Sections.interval(0, 0.4, 1), 2);
    Modes special =
        AcousticModes.of(section, 6, a, Set.of("right"), ModeSearch.standard().withTolerance(1e-10))
            .modes();
    Modes general =
        ComputedPort.of(
                air.system(a), section, Boundaries.everywhere(air.hard()).with("right", air.soft()))
            .modes();
    assertEquals(special.list().size(), general.list().size());
    for (int m = 0; m < special.list().size(); m++) {
      Mode mode = special.list().get(m);
      assertEquals(mode.propagating(), general.list().get(m).propagating());
      assertEquals(0, mode.wavenumber().subtract(general.list().get(m).wavenumber()).abs(), 1e-7);
    }
    for (double x : new double[] {0.1, 0.7}) {
      Point point = new Point(x, 0, 0);
      Matrix forward =
          Matrices.sum(special.forward().at(point), new Complex(-1), general.forward().at(point));
      Matrix backward =
          Matrices.sum(special.backward().at(point), new Complex(-1), general.backward().at(point));
      for (int m : special.propagating()) {
        assertEquals(0, forward.columnNorm(m) + backward.columnNorm(m), 1e-6);
      }
    }
  }
}
