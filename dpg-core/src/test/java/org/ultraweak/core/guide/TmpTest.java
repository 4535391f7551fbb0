package org.ultraweak.core.guide;

import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;

class TmpTest {
  static ComputedPort show(String name, java.util.function.Supplier<ComputedPort> s) {
    long t = System.nanoTime();
    ComputedPort p;
    try {
      p = s.get();
    } catch (RuntimeException e) {
      System.out.println("== " + name + " " + e);
      return null;
    }
    System.out.printf(
        "== %s %.2fs n=%d %s err %.1e %s%n",
        name,
        (System.nanoTime() - t) / 1e9,
        p.spectrum().unknowns(),
        p.spectrum().mesh().elements().get(0).order(),
        p.spectrum().error(),
        p.spectrum().warnings());
    for (int m = 0; m < 0; m++) {
      Mode f = p.modes().list().get(m);
      System.out.printf(
          "  %b %.10f %.3e | %.10f %.3e%n",
          f.propagating(),
          f.wavenumber().getReal(),
          f.wavenumber().getImaginary(),
          p.backward().get(m).wavenumber().getReal(),
          p.backward().get(m).wavenumber().getImaginary());
    }
    return p;
  }

  static void run(Mesh s, Boundaries w, FirstOrderSystem sys, ComputedPort p, int layers) {
    long t = System.nanoTime();
    var sol =
        Guide.of(s, w, Segment.of(sys, 4, layers), p.inlet(), p.outlet(), 1e-8)
            .solve()
            .launching(Map.of("1:M1", Complex.ONE));
    var S = sol.scattering();
    int n = S.channels().size() / 2;
    double r = 0, e = 0;
    for (int i = 0; i < 2 * n; i++)
      for (int j = 0; j < 2 * n; j++) {
        if (i / n == j / n) r = Math.max(r, S.matrix().get(i, j).abs());
        else {
          Complex k = (j < n ? p.modes().list() : p.backward()).get(j % n).wavenumber();
          e =
              Math.max(
                  e,
                  S.matrix()
                      .get(i, j)
                      .subtract(
                          i % n == j % n ? k.multiply(new Complex(0, -4)).exp() : Complex.ZERO)
                      .abs());
        }
      }
    System.out.printf(
        "  refl %.1e trans %.1e %s %s %.2fs%n",
        r, e, sol.warnings(), sol.diagnosis(), (System.nanoTime() - t) / 1e9);
  }

  @Test
  void go() {
    Plate pl = new Plate(2.88);
    var p = show("lamb", pl::port);
    System.out.println(pl.roots(6));
    run(Plate.section(4), pl.free(), pl.system(Coefficient.ONE), p, 8);
    run(Plate.section(8), pl.free(), pl.system(Coefficient.ONE), p, 8);
    p = show("displ", () -> ComputedPort.of(pl.withDisplacement(), Plate.section(1), pl.free()));
    if (p != null) run(Plate.section(8), pl.free(), pl.withDisplacement(), p, 8);
    show("low", new Plate(0.01)::port);
    System.out.println(new Plate(.01).roots(6));
    for (double m : new double[] {0, 0.3, 0.8, -0.5, 1.5}) {
      var air = new MovingAir(2, 7, m);
      Mesh s = Mesh.of(Sections.interval(0, 0.5, 1), 9);
      p = show("flow " + m, () -> ComputedPort.of(air.system(), s, air.hard()));
      if (p != null) run(s, air.hard(), air.system(), p, 32);
    }
    var c = new MovingAir(2, Math.PI, 0);
    show(
        "cutoff", () -> ComputedPort.of(c.system(), Mesh.of(Sections.interval(0, 1), 1), c.hard()));
    for (double m : new double[] {}) {
      var air = new MovingAir(3, 3, m);
      show(
          "disc " + m,
          () -> ComputedPort.of(air.system(), Mesh.of(Sections.rings(4, 0, 1), 1), air.hard()));
    }
  }
}
