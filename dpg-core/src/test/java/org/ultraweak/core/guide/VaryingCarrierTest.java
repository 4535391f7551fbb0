package org.ultraweak.core.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.guide.Duct.EMPTY;
import static org.ultraweak.core.guide.Duct.OMEGA;
import static org.ultraweak.core.guide.Duct.assertClose;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Coefficient;

/** A carrier e^{−i∫k dz} leaves the solution alone, and saves the layers if k follows a mode. */
class VaryingCarrierTest {
  private static final double LONG = 1e5;
  private static final Segment SLOW =
      Segment.of(Duct.filled(p -> new Complex(Math.pow(index(p.z()), 2))), LONG, 6)
          .withVaryingCarrier(z -> OMEGA * index(z));

  private static double index(double z) {
    return 1 + 0.2 * Math.pow(Math.sin(Math.PI * z / LONG), 2);
  }

  /** The WKB wave of amplitude 1, whose error is of the order of 1/(ωL). */
  private static Complex wave(double z) {
    double path = 1.1 * z - 0.05 * LONG / Math.PI * Math.sin(2 * Math.PI * z / LONG);
    return new Complex(0, -OMEGA * path).exp().multiply(Math.sqrt(2 / index(z)));
  }

  @Test
  void sixLayersCarryAWaveThroughSeventyThousandWavelengths() {
    GuideSolution solution = Duct.between(SLOW).solve().launching(Map.of("1:P0", Complex.ONE));
    assertClose(wave(LONG).divide(wave(0)), solution.scattering().get("2:P0", "1:P0"), 1e-5);
    assertEquals(0, solution.relativeError(Duct.P, p -> Vector.of(wave(p.z()))), 1e-4);
    solution.power(8).values().forEach(power -> assertEquals(1, power, 1e-4));
    assertTrue(solution.scattering().isResolved("2:P0", "1:P0"));
    assertFalse(solution.scattering().isResolved("2:P1", "1:P1"));
    assertEquals(List.of(), solution.warnings());
  }

  @Test
  void anyCarrierGivesTheSameWaveInPartsAndInCopies() {
    Segment odd = Segment.of(EMPTY, 1.5, 4).withVaryingCarrier(z -> 2 + Math.sin(2 * z));
    Run run = Run.of(odd.part(0, 0.4, 1), odd.part(0.4, 1.5, 3), odd.repeated(5));
    GuideSolution ports = Duct.between(run).solve();
    assertClose(Duct.phase(1, 9), ports.scattering().get("2:P1", "1:P1"), 1e-5);
    GuideSolution driven = Duct.guide(run, Duct.prescribed(1), Duct.PORT).solve();
    assertEquals(0, driven.relativeError(Duct.P, Duct.wave(1)), 1e-4);
  }

  @Test
  void aSourceKeepsItsPhase() {
    Coefficient source = p -> Duct.phase(0, p.z());
    Run run =
        Segment.of(Duct.system(Coefficient.ONE, source, source), 3, 4)
            .withVaryingCarrier(z -> OMEGA + Math.cos(z));
    assertEquals(
        0,
        Duct.between(run)
            .solve()
            .relativeError(Duct.P, p -> Vector.of(source.at(p).multiply(p.z()))),
        1e-4);
  }

  @Test
  void copiesKeepTheCarrierUntilAConstantOneReplacesIt()
      throws IOException, ClassNotFoundException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(SLOW.withLayers(3).withOrder(2).withOpening(centre -> centre.x() < 0.5));
    }
    var sent =
        (Segment) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertEquals(1.1 * OMEGA, sent.carrier(), 1e-12);
    assertEquals(OMEGA * index(3e4), sent.part(1e4, 5e4, 1).carrierAt(2e4), 1e-12);
    assertEquals(3, sent.withCarrier(3).carrierAt(2e4));
    assertThrows(BadInputException.class, () -> SLOW.withVaryingCarrier(z -> Math.sqrt(z - 1e3)));
  }
}
