package org.ultraweak.envelope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;

@Tag("slow")
class FibrePropagationTest extends PropagationChecks {
  private static final Fibre FIBRE =
      Fibre.stepIndex(new double[] {12.7, 100}, new double[] {CORE, CLADDING});

  @Override
  OpenSection section() {
    return FIBRE;
  }

  @Override
  String coreRegion() {
    return "ring 1";
  }

  @Override
  List<String> modes() {
    return List.of("HE11a", "HE12a");
  }

  @Override
  double index(String mode, double core, double omega) {
    return new StepIndex(12.7, core, CLADDING).index(mode, omega);
  }

  @Test
  void modesOfEveryClassCrossAMetre() {
    List<String> names = List.of("HE11b", "TE01", "TM01", "HE21a");
    Beam beam =
        solve(
            Light.modes(
                names.stream().collect(Collectors.toMap(name -> name, name -> Complex.ONE))),
            Span.of(1e6));
    names.forEach(
        name -> assertNear(turn(wavenumber(name) * 1e6), beam.transmitted().get(name), 0.01));
    assertEquals(List.of(), beam.warnings());
  }

  @Test
  void aQuarterAHalfAndTheWholeGiveOneField() {
    Discretisation coarse = Discretisation.AUTOMATIC.withOrders(4, 2);
    Light light = Light.modes(Map.of("HE11a", Complex.ONE, "TE01", Complex.I));
    Point point = new Point(-4, -7, 10);
    List<Coefficient> traces =
        List.of(
            Coefficient.transverse(p -> new Complex(1e-10 * p.y())),
            Coefficient.transverse(p -> new Complex(1e-10 * p.x())),
            Coefficient.ZERO);
    List<Vector> fields = new ArrayList<>();
    for (Coefficient trace : traces) {
      Beam beam = solve(coarse, light, Span.of(10).withLayers(1).withEps(epsWith(trace)));
      assertEquals(fields.size(), beam.parts().get(0).mirrorPlanes());
      fields.add(beam.at(point).components());
    }
    for (Vector part : fields.subList(1, 3)) {
      part.add(new Complex(-1), fields.get(0));
      assertEquals(0, Math.sqrt(part.normSquared() / fields.get(0).normSquared()), 2e-3);
    }
  }

  @Test
  void anAbsorberTakesTheLightThatIsNotGuided() {
    Fibre narrow = Fibre.stepIndex(new double[] {6, 35}, new double[] {CORE, CLADDING});
    Beam beam =
        Propagation.of(
                narrow.withAbsorber(20),
                OMEGA,
                Light.gaussian(4.5, 0, 0, 0),
                List.of(Span.of(2e4)),
                Discretisation.AUTOMATIC.withOrders(5, 3))
            .solve();
    Crossing start = beam.across(0);
    Crossing end = beam.across(2e4);
    assertTrue(start.power() - start.power("HE11a") > 0.1);
    assertEquals(start.power("HE11a"), end.power("HE11a"), 5e-3);
    assertEquals(end.power("HE11a"), end.power(), 5e-3);
  }
}
