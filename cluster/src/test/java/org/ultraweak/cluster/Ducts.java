package org.ultraweak.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.Diagnosis;
import org.ultraweak.core.guide.End;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.ReducedGuide;
import org.ultraweak.core.guide.ReducedSolution;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.helmholtz.Acoustics;
import org.ultraweak.helmholtz.DuctModes;

/** Acoustic guides of width 1 with two propagating modes, and all that their solutions tell. */
final class Ducts {
  private static final double OMEGA = 4;
  private static final Acoustics AIR = new Acoustics(2, OMEGA);
  private static final Modes MODES = DuctModes.of(1, OMEGA);

  private Ducts() {}

  static Segment filled(Coefficient a, double length, long layers) {
    return Segment.of(AIR.system(a), length, layers);
  }

  /** No two layers are equal. */
  static Segment graded(long layers) {
    return filled(p -> new Complex(1 + 0.3 * p.x() * Math.sin(0.7 * p.z())), 0.3 * layers, layers);
  }

  static Guide of(Run run) {
    End port = End.port(AIR.admittance(Coefficient.ONE), MODES);
    Mesh section = Mesh.of(Sections.interval(0, 0.5, 1), 4);
    return Guide.of(section, Boundaries.everywhere(AIR.hard()), run, port, port, 1e-4);
  }

  static ReducedGuide reduced(Run run) {
    Guide guide = of(run);
    FirstOrderSystem empty = AIR.system(Coefficient.ONE);
    return ReducedGuide.of(guide.section(), guide.walls(), run, MODES, MODES)
        .withLeads(empty, empty);
  }

  static List<Double> readings(ReducedSolution unlit) {
    ReducedSolution solution = unlit.launching(Map.of("1:P0", Complex.ONE, "2:P1", Complex.I));
    List<Double> all =
        new ArrayList<>(List.of((double) solution.layers(), solution.errorEstimate()));
    add(solution.leaving(), all);
    add(solution.at(new Point(0.2, 0, 0.613 * solution.guide().run().length())).components(), all);
    return all;
  }

  static List<Double> readings(GuideSolution unlit) {
    GuideSolution solution = unlit.launching(Map.of("1:P0", Complex.ONE, "2:P1", Complex.I));
    Diagnosis diagnosis = solution.diagnosis();
    List<Double> all = new ArrayList<>();
    all.addAll(List.of((double) solution.layers(), (double) solution.unknowns()));
    all.addAll(List.of(solution.residual(), diagnosis.lost(), diagnosis.bound()));
    add(solution.leaving(), all);
    if (solution.hasFields()) {
      double length = solution.guide().run().length();
      all.add(solution.relativeError(AIR.pressure(), p -> Vector.of(new Complex(1, p.x()))));
      add(solution.at(new Point(0.2, 0, 0.613 * length)).components(), all);
      solution
          .amplitudes(MODES, new double[] {length, 0, 0.317 * length})
          .forEach(a -> add(a, all));
      Point inside = new Point(0.3, 0, 0.871 * length);
      add(solution.layerAt(inside.z()).at(inside).components(), all);
    }
    return all;
  }

  static void assertSame(List<Double> expected, List<Double> actual) {
    assertEquals(expected.size(), actual.size());
    for (int k = 0; k < expected.size(); k++) {
      assertEquals(expected.get(k), actual.get(k), 1e-9, "reading " + k);
    }
  }

  private static void add(Vector vector, List<Double> all) {
    for (int k = 0; k < vector.size(); k++) {
      all.addAll(List.of(vector.re()[k], vector.im()[k]));
    }
  }
}
