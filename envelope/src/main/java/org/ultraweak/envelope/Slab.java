package org.ultraweak.envelope;

import java.util.List;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.envelope.section.SlabProfile;

/**
 * A planar guide: layers along x, of which the first and the last are claddings. They are the
 * regions "layer 1", "layer 2", …. Fields do not depend on y, and powers are per unit of it. Its
 * modes are named TE0, TM0, TE1, ….
 *
 * <pre>{@code
 * Slab slab = Slab.stepIndex(new double[] {-30, -3, 3, 30}, new double[] {1.44, 1.45, 1.44});
 * Complex index = slab.modes(2 * Math.PI / 1.55).guided().get(0).index();
 * }</pre>
 */
public final class Slab extends OpenSection {
  private Slab(SlabProfile layers) {
    super(layers);
  }

  /**
   * A slab of uniform layers.
   *
   * @param edges the x of the two walls and of the interfaces between them, rising
   * @param indices the refractive index of each layer
   * @throws BadInputException unless the edges rise, and are one more than the indices
   */
  public static Slab stepIndex(double[] edges, double[] indices) {
    return of(edges, constants(indices));
  }

  /**
   * A slab of layers whose indices may be complex, and may vary smoothly with x.
   *
   * @param edges the x of the two walls and of the interfaces between them, rising
   * @throws BadInputException unless the edges rise, and are one more than the indices
   */
  public static Slab of(double[] edges, List<Coefficient> indices) {
    return new Slab(new SlabProfile(edges, indices));
  }
}
