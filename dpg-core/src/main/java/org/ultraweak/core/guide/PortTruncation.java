package org.ultraweak.core.guide;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.mesh.Mesh;

/**
 * The error from the evanescent modes that a guide's ports leave out. It is the change when they
 * lose the last quarter of those that they have, times the rate at which the amplitudes fall.
 *
 * @param waves solutions of the guide, with their fields
 * @param negligible the squared amplitudes of that quarter below which nothing is solved again
 */
record PortTruncation(Guide guide, List<GuideSolution> waves, double negligible) {
  /** The error, given how much the results change in another guide. */
  double error(ToDoubleFunction<Guide> change) {
    double atInlet = fall(guide.inlet(), true);
    double atOutlet = fall(guide.outlet(), false);
    if (atInlet + atOutlet == 0) {
      return 0;
    }
    Guide truncated =
        new Guide(
            guide.section(),
            guide.walls(),
            guide.run(),
            atInlet > 0 ? shortened(guide.inlet()) : guide.inlet(),
            atOutlet > 0 ? shortened(guide.outlet()) : guide.outlet(),
            guide.norm(),
            guide.enrichment());
    double share = Math.min(1, MeshError.SAFETY * Math.max(atInlet, atOutlet));
    return MeshError.SAFETY * share * change.applyAsDouble(truncated);
  }

  /**
   * The squared amplitudes of the last quarter over those of the one before, or 0 if negligible.
   */
  private double fall(End end, boolean inlet) {
    String plane = inlet ? Mesh.INLET : Mesh.OUTLET;
    double last = 0;
    double before = 0;
    for (GuideSolution wave : end.evanescent() < 2 ? List.<GuideSolution>of() : waves) {
      long[] layer = {inlet ? 0 : wave.layers() - 1};
      Vector all = wave.inLayers(layer, (_, inside) -> inside.amplitudes(plane)).getFirst();
      int third = quarters(end, 3);
      last += all.slice(third, all.size()).normSquared();
      before += all.slice(Math.min(quarters(end, 2), third - 1), third).normSquared();
    }
    return last > negligible ? last / (before + Double.MIN_NORMAL) : 0;
  }

  private static End shortened(End end) {
    return end.withFirstModes(quarters(end, 3));
  }

  /** The number of a port's modes up to so many quarters of the evanescent ones. */
  private static int quarters(End end, int count) {
    return end.propagating().size() + count * end.evanescent() / 4;
  }
}
