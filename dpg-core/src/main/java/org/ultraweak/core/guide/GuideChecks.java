package org.ultraweak.core.guide;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.assembly.Conditioning;
import org.ultraweak.core.assembly.InputChecks;
import org.ultraweak.core.element.CoefficientJumps;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Solution;

/** The checks of a guide as it is stated, and of the channels that its layers can resolve. */
final class GuideChecks {

  /** A guide is singular if its inf-sup constant is this share of what its length suggests. */
  private static final double SINGULAR = 1e-3;

  /** The most unknowns of a guide that is tested for being singular. */
  private static final long MOST_TESTED = 100_000;

  private GuideChecks() {}

  static List<Warning> of(Guide guide) {
    Set<Warning> warnings = new LinkedHashSet<>();
    Map<String, BoundaryCondition> conditions = new TreeMap<>();
    Set<String> walls = guide.section().boundaries();
    for (String name : List.of(Mesh.INLET, Mesh.OUTLET)) {
      if (walls.contains(name)) {
        warnings.add(
            Warning.of(
                "conflicting-conditions",
                "the section's boundary \"%s\" has the name of an end, and gets that end's condition",
                "rename it",
                name));
      }
    }
    List<Segment> segments = guide.run().segments();
    walls.forEach(name -> conditions.put(name, guide.walls().on(name)));
    if (guide.walls().named().containsKey(Section.WALL)) {
      conditions.put(Section.WALL, guide.walls().on(Section.WALL));
    }
    for (String name : new TreeSet<>(guide.walls().named().keySet())) {
      if (!conditions.containsKey(name)) {
        warnings.add(
            Warning.of(
                "unknown-boundary",
                "the section has no boundary \"%s\", so the condition given for it is not used",
                "choose from " + walls,
                name));
      }
    }
    conditions.put(Mesh.INLET, guide.inlet().condition(true));
    conditions.put(Mesh.OUTLET, guide.outlet().condition(false));
    conditions.forEach((name, condition) -> {
      End end = name.equals(Mesh.INLET) ? guide.inlet() : guide.outlet();
      if (Flux.isPlane(name) ? end.hasOwnWaves() : condition.incoming().count() > 0) {
        warnings.add(
            Warning.of(
                "waves-without-port",
                "the condition on \"%s\" has incoming waves, but a guide launches only the modes of its ports",
                "use End.port and GuideSolution.launching, or add the waves as Trace.given data",
                name));
      }
    });
    Stream.of(guide.inlet(), guide.outlet())
        .flatMap(end -> end.computed().stream())
        .forEach(port -> warnings.addAll(port.warnings()));
    Set<String> regions = guide.section().regions();
    segments.stream()
        .map(Segment::system)
        .distinct()
        .forEach(system ->
            warnings.addAll(
                InputChecks.of(
                    system, guide.norm(), conditions, guide.walls().periods(), regions)));
    for (FirstOrderSystem system : segments.stream().map(Segment::system).distinct().toList()) {
      warnings.addAll(InputChecks.orders(system, guide.section()));
      warnings.addAll(CoefficientJumps.ofSection(system, guide.section()));
    }
    return List.copyOf(warnings);
  }

  /**
   * Tests a small guide with closed ends for a resonance or a null vector. The test visits every
   * layer, so it would cost a long guide far more than its solve.
   */
  static List<Warning> singular(Guide guide, JoinTree<Solution> tree) {
    if (!guide.inlet().isClosed()
        || !guide.outlet().isClosed()
        || tree.spread() != null
        || !tree.hasLayers()
        || tree.root().extent().unknowns() > MOST_TESTED) {
      return List.of();
    }
    double gamma = Conditioning.infSup(new GuideInverse(tree.root(), tree.workers()));
    double expected = 1 / Math.hypot(1, Math.sqrt(guide.norm().beta2()) * guide.run().length());
    return gamma < SINGULAR * expected ? List.of(Conditioning.singular(gamma)) : List.of();
  }

  /** Whether the layers under a carrier resolve a mode e^{−ikz} of one of the ports. */
  static boolean resolves(Guide guide, Complex k, boolean inlet) {
    List<Segment> segments = guide.run().segments();
    Segment atPort = segments.get(inlet ? 0 : segments.size() - 1);
    double carrier = atPort.carrierAt(inlet ? 0 : atPort.length());
    int highest =
        guide.section().elements().stream().mapToInt(e -> e.order().z()).max().orElseThrow();
    for (Segment segment : segments) {
      double beat = k.subtract(segment.carrier()).abs();
      boolean sameSection =
          segment.system().equals(atPort.system()) && segment.shape().equals(atPort.shape());
      if ((!sameSection || segment.carrierVaries()) && carrier != 0) {
        // The mode's wavenumber is not known here. The carrier may have been chosen to follow it.
        double atThePort = k.subtract(carrier).abs();
        beat = segment.carrierVaries() ? atThePort : Math.min(beat, atThePort);
      }
      int order = segment.order() > 0 ? segment.order() : highest;
      double error = Resolution.error(order, beat * segment.length() / (double) segment.layers());
      if (segment.carrier() != 0 && error > Resolution.DOUBTFUL) {
        return false;
      }
    }
    return true;
  }
}
