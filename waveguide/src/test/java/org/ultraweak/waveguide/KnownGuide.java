package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Coefficient;

/**
 * A device drawn at random whose S-matrix is known, with a method that may suit it or not.
 *
 * @param answers by mode; no mode feeds another
 * @param automatic whether the method leaves everything to the program
 */
record KnownGuide(String name, Device device, Map<String, TwoPort> answers, boolean automatic) {
  private record Drawn(String name, List<DeviceSegment> segments, Map<String, TwoPort> answers) {}

  static KnownGuide draw(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean duct = random.nextBoolean();
    boolean irises = random.nextInt(3) == 0;
    double omega =
        Math.PI
            * (irises
                ? duct ? random.nextDouble(0.2, 0.9) : random.nextDouble(1.2, 1.9)
                : random.nextDouble(1.1, duct ? 1.9 : 2.4));
    double wavelengths = Math.pow(10, random.nextDouble(random.nextBoolean() ? 3 : 9));
    double length = wavelengths * 2 * Math.PI / omega;
    Drawn drawn = irises ? irises(random, omega, duct, length) : stack(random, omega, duct, length);
    DeviceSegment[] segments = drawn.segments.toArray(DeviceSegment[]::new);
    Device device =
        duct
            ? Device.acoustic(omega, CrossSection.interval(1), segments)
            : Device.maxwell(omega, CrossSection.rectangle(1, 0.4), segments);
    String name =
        String.format(
            Locale.ROOT,
            "%d: %s in a %s, %.1e wavelengths",
            seed,
            drawn.name,
            duct ? "duct" : "guide",
            wavelengths);
    Method method = Method.AUTOMATIC;
    boolean automatic = random.nextInt(3) == 0;
    if (!automatic) {
      int order = random.nextInt(2, irises ? 7 : 10);
      method = duct ? method.withOrder(order) : method.withOrder(order, 1, order);
      name += ", order " + order;
      if (random.nextBoolean()) {
        int exponent = random.nextInt(-11, 0);
        method = method.withBeta2(omega * omega * Math.pow(10, exponent));
        name += ", beta2 1e" + exponent;
      }
    }
    return new KnownGuide(name, device.withMethod(method), drawn.answers, automatic);
  }

  /** The largest error among S-parameters by their names. */
  double error(Map<String, Complex> parameters) {
    double error = 0;
    for (Map.Entry<String, Complex> entry : parameters.entrySet()) {
      String[] names = entry.getKey().split("[:,]");
      TwoPort known = answers.get(names[3]);
      Complex exact =
          !names[1].equals(names[3])
              ? Complex.ZERO
              : !names[0].equals(names[2])
                  ? known.s21()
                  : names[0].equals("1") ? known.s11() : known.s22();
      error = Math.max(error, entry.getValue().subtract(exact).abs());
    }
    return error;
  }

  /** Up to three layers, some of them lossy, and then a long empty guide. */
  private static Drawn stack(SplittableRandom random, double omega, boolean duct, double length) {
    List<DeviceSegment> segments = new ArrayList<>();
    Map<String, TwoPort> answers = new HashMap<>();
    int first = duct ? 0 : 1;
    IntFunction<String> mode = m -> duct ? "P" + m : "TE" + m + "0";
    IntFunction<Complex> empty = m -> wavenumber(omega, duct, m, Complex.ONE);
    int layers = random.nextInt(4);
    segments.add(DeviceSegment.of(0.5));
    for (int m = first; m * Math.PI < omega; m++) {
      answers.put(mode.apply(m), TwoPort.line(empty.apply(m), 0.5));
    }
    for (int layer = 0; layer < layers; layer++) {
      double loss = random.nextInt(3) == 0 ? random.nextDouble(0.1) : 0;
      Complex material =
          new Complex(
              duct ? random.nextDouble(0.3, 2) : random.nextDouble(1, 6), duct ? loss : -loss);
      double thickness = random.nextDouble(0.1, 3);
      Coefficient value = Coefficient.of(material);
      segments.add(
          DeviceSegment.of(thickness)
              .withFilling(duct ? Filling.NONE.withA(value) : Filling.dielectric(value)));
      for (int m = first; m * Math.PI < omega; m++) {
        TwoPort next =
            TwoPort.layer(empty.apply(m), wavenumber(omega, duct, m, material), thickness);
        answers.merge(mode.apply(m), next, TwoPort::then);
      }
    }
    segments.add(DeviceSegment.of(length));
    for (int m = first; m * Math.PI < omega; m++) {
      answers.merge(mode.apply(m), TwoPort.line(empty.apply(m), length), TwoPort::then);
    }
    return new Drawn(layers + " layers", segments, answers);
  }

  /** One iris, or two that are so far apart that only the propagating mode links them. */
  private static Drawn irises(SplittableRandom random, double omega, boolean duct, double length) {
    Complex k = wavenumber(omega, duct, duct ? 0 : 1, Complex.ONE);
    double lead = random.nextDouble(0.1, 1);
    List<DeviceSegment> segments = new ArrayList<>(List.of(DeviceSegment.of(lead)));
    TwoPort answer = TwoPort.line(k, lead);
    int count = random.nextInt(1, 3);
    double width = random.nextDouble(0.35, 0.8);
    double from = (1 - width) * (random.nextBoolean() ? 0.5 : random.nextDouble(0.2, 0.8));
    double thickness = random.nextDouble(0.03, 0.3);
    TwoPort iris = TwoPort.iris(omega, duct, from, from + width, thickness);
    for (int n = 0; n < count; n++) {
      double gap = n == count - 1 ? length : random.nextDouble(12, 14);
      segments.add(DeviceSegment.of(thickness).withOpening(Patch.x(from, from + width)));
      segments.add(DeviceSegment.of(gap));
      answer = answer.then(iris).then(TwoPort.line(k, gap));
    }
    return new Drawn(count + " irises", segments, Map.of(duct ? "P0" : "TE10", answer));
  }

  /** k² is εω² − (mπ)² in a metal guide, and ω² − a(mπ)² in a duct. */
  private static Complex wavenumber(double omega, boolean duct, int m, Complex material) {
    double across = m * m * Math.PI * Math.PI;
    return TwoPort.wavenumber(
        duct
            ? material.multiply(-across).add(omega * omega)
            : material.multiply(omega * omega).subtract(across));
  }
}
