package org.ultraweak.core.guide;

import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.reduced.SectionSpace;

/** The finite elements on the section of a {@link ReducedGuide}, at rising orders. */
record ReducedMeshes(ReducedGuide guide, ReducedWeights material, Algebra algebra) {
  private static final int HIGHEST_ORDER = 17;
  private static final int MOST_UNKNOWNS = 80_000;

  /** Of the values of all functions at the quadrature points, which a space keeps. */
  private static final double MOST_TABLE_BYTES = 250e6;

  /** Assembles and factors a level. Level 0 lies one order below the given mesh. */
  SectionSpace space(int level) {
    Variable primary = guide.inlet.system().variables().get(0);
    Set<String> zeroOn =
        guide.section.boundaries().stream()
            .filter(name -> guide.walls.on(name).vanishing().contains(primary))
            .collect(Collectors.toSet());
    return new SectionSpace(
        material.form,
        mesh(level),
        zeroOn,
        material.separated(),
        material.stations.lead(guide.inlet.system(), 0),
        material.wavenumber,
        algebra);
  }

  /** Whether a level stays within the limits on orders and memory. */
  boolean affords(int level) {
    Mesh mesh = mesh(level);
    int components = material.form.primary();
    double unknowns = 0;
    double bytes = 0;
    for (Element element : mesh.elements()) {
      int u = element.order().u();
      int v = mesh.dimension() == 1 ? 1 : element.order().v();
      if (Math.max(u, v) > HIGHEST_ORDER) {
        return false;
      }
      unknowns += components * u * v;
      bytes += 8.0 * components * (u + 1) * (v + 1) * (components + 3) * (u + 2) * (v + 2);
    }
    return unknowns <= MOST_UNKNOWNS && bytes <= MOST_TABLE_BYTES;
  }

  /** The orders rise by two at a time, since a symmetric mode may gain nothing from one. */
  private Mesh mesh(int level) {
    Mesh mesh = guide.section;
    return mesh.withOrders(e -> {
      boolean oneWay = mesh.shape(e).corners() == 4 && (e.order().u() > 1 || e.order().v() > 1);
      IntUnaryOperator raised = p -> p == 1 && oneWay ? 1 : Math.max(3, p) - 1 + 2 * level;
      return new Order(raised.applyAsInt(e.order().u()), raised.applyAsInt(e.order().v()), 1);
    });
  }
}
