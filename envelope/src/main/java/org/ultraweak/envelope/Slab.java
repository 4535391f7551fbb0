package org.ultraweak.envelope;

import java.util.List;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.envelope.section.PlanarProfile;

/**
 * A planar guide: layers along x, of which the first and the last are claddings. They are the
 * regions "layer 1", "layer 2", …. Fields do not depend on y, and powers are per unit of it. Its
 * modes are named TE0, TM0, TE1, ….
 */
public final class Slab extends OpenSection {
  private Slab(PlanarProfile layers) {
    super(layers);
  }

  /** Uniform layers between the given x. */
  public static Slab stepIndex(double[] edges, double[] indices) {
    return of(edges, constants(indices));
  }

  /** Layers whose indices may be complex, and vary smoothly with x. */
  public static Slab of(double[] edges, List<Coefficient> indices) {
    return new Slab(new PlanarProfile(edges, indices));
  }
}
