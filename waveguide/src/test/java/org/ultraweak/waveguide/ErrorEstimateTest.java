package org.ultraweak.waveguide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.Warning;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.io.LinePlot;

/** The estimate against the true error, from Airy's formula and from mode matching. */
class ErrorEstimateTest {
  private static final int GUIDES = 200;

  /** A given low order on a long guide takes so many cells that a draw would take minutes. */
  private static final int MOST_CELLS = 20;

  private record Judged(KnownGuide guide, double error, double estimate, List<String> codes) {
    static Judged of(KnownGuide guide) {
      Response response = guide.device().plan().solve(Solver.standard().withThreads(1));
      return new Judged(
          guide,
          guide.error(response.parameters()),
          response.errorEstimate().orElseThrow(),
          response.diagnostics().stream().map(Warning::code).toList());
    }

    boolean isWithin(double factor) {
      return error <= 2 * estimate && estimate <= factor * error;
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT, "%s: error %.1e, estimate %.1e %s%n", guide.name(), error, estimate, codes);
    }
  }

  @Test
  @Tag("slow")
  void itCoversTheErrorOfRandomGuidesAndIsSeldomTenTimesTooLarge() {
    List<Judged> all =
        LongStream.iterate(Long.getLong("seed", 1000), seed -> seed + 1)
            .mapToObj(KnownGuide::draw)
            .filter(
                known -> known.device().plan().guide().section().elements().size() <= MOST_CELLS)
            .limit(GUIDES)
            .toList()
            .parallelStream()
            .map(Judged::of)
            .toList();
    plot(all).write(Path.of("target", "error-estimate.svg"));
    List<Judged> loose = all.stream().filter(judged -> !judged.isWithin(10)).toList();
    System.out.println(loose.size() + " of " + GUIDES + " are not within ten: " + loose);
    assertEquals(
        List.of(), all.stream().filter(judged -> judged.error > 2 * judged.estimate).toList());
    assertTrue(loose.size() <= GUIDES / 10, loose::toString);
    assertEquals(
        List.of(),
        all.stream().filter(j -> j.guide.automatic() && j.error > Method.ACCURACY).toList());
    assertEquals(List.of(), all.stream().filter(j -> j.error > 0.02 && j.codes.isEmpty()).toList());
  }

  @Test
  void aWaveThatFadesIsSeenByItsDissipation() {
    for (double length : new double[] {3e3, 1e5, 1e8}) {
      Judged judged = Judged.of(emptyDuct(length, Method.AUTOMATIC.withOrder(5).withBeta2(1e-2)));
      assertTrue(judged.error > 1e-4 && judged.isWithin(10), judged::toString);
    }
  }

  @Test
  void roundingIsTheErrorOfAVeryLongGuide() {
    Judged judged = Judged.of(emptyDuct(3e10, Method.AUTOMATIC.withTolerance(1e-8)));
    assertTrue(judged.error > 1e-7 && judged.isWithin(30), judged::toString);
    assertEquals(List.of("large-error"), judged.codes);
  }

  @Test
  void aPortTooCloseToAnEdgeIsNamed() {
    KnownGuide near = irisInADuct(0.002, Method.AUTOMATIC);
    Judged judged = Judged.of(near);
    assertTrue(judged.error > 1e-3 && judged.isWithin(10), judged::toString);
    assertTrue(near.device().solve().diagnostics().getFirst().cure().contains("lengthen"));
    assertEquals(List.of(), Judged.of(irisInADuct(0.1, Method.AUTOMATIC)).codes);
  }

  @Test
  @Tag("slow")
  void aToleranceIsMet() {
    Judged judged = Judged.of(irisInADuct(0.5, Method.AUTOMATIC.withOrder(2).withTolerance(1e-5)));
    assertTrue(judged.estimate <= 1e-5 && judged.error <= 1e-5, judged::toString);
  }

  @Test
  void itCanBeTurnedOff() {
    Device device = irisInADuct(0.5, Method.AUTOMATIC.withoutEstimate()).device();
    Solver once = Solver.standard();
    assertTrue(device.plan().solve(once).errorEstimate().isEmpty());
    Solver twice = Solver.standard();
    device.withMethod(Method.AUTOMATIC).plan().solve(twice);
    assertTrue(twice.elementsComputed() > 1.5 * (double) once.elementsComputed());
  }

  private static KnownGuide emptyDuct(double length, Method method) {
    Device duct = Device.acoustic(2, CrossSection.interval(1), DeviceSegment.of(length));
    return new KnownGuide(
        "a duct of " + length,
        duct.withMethod(method),
        Map.of("P0", TwoPort.line(new Complex(2), length)),
        false);
  }

  private static KnownGuide irisInADuct(double lead, Method method) {
    Complex k = new Complex(2);
    Device duct =
        Device.acoustic(
            2,
            CrossSection.interval(1),
            DeviceSegment.of(lead),
            DeviceSegment.of(0.1).withOpening(Patch.x(0.2, 0.65)),
            DeviceSegment.of(1));
    TwoPort answer =
        TwoPort.line(k, lead).then(TwoPort.iris(2, true, 0.2, 0.65, 0.1)).then(TwoPort.line(k, 1));
    return new KnownGuide(
        "an iris after " + lead, duct.withMethod(method), Map.of("P0", answer), false);
  }

  private static LinePlot plot(List<Judged> all) {
    double[] ends = {1e-10, 2};
    LinePlot plot =
        new LinePlot(
                "The error estimate of " + GUIDES + " random guides", "true error of S", "estimate")
            .logX()
            .logY();
    for (String kind : List.of("layers", "irises")) {
      List<Judged> some = all.stream().filter(j -> j.guide.name().contains(kind)).toList();
      plot =
          plot.markers(
              kind,
              some.stream().mapToDouble(Judged::error).toArray(),
              some.stream().mapToDouble(Judged::estimate).toArray());
    }
    return plot.reference("10 × the error", ends, new double[] {10 * ends[0], 10 * ends[1]})
        .reference("half the error", ends, new double[] {ends[0] / 2, ends[1] / 2});
  }
}
