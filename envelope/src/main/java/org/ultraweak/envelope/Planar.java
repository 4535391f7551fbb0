package org.ultraweak.envelope;

import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.envelope.section.Exterior;
import org.ultraweak.envelope.section.Fills;
import org.ultraweak.envelope.section.PlanarProfile;

/**
 * A strip or a rib on a wafer: rectangles in a box whose centre is the origin. Its regions are
 * "background", "fill 1", "fill 2", …, and its walls "left", "right", "bottom" and "top". Its modes
 * are named TE00, TM00, TE10, …. A taper changes its width alone.
 *
 * <pre>{@code
 * // 500 by 220 nm of silicon in oxide.
 * Planar strip = Planar.of(3, 2.5, 1.444).withFill(-0.25, 0.25, -0.11, 0.11, 3.476);
 * Complex index = strip.modes(2 * Math.PI / 1.55).guided().get(0).index();
 * }</pre>
 */
public final class Planar extends OpenSection {
  private final PlanarProfile own;

  private Planar(PlanarProfile own) {
    super(own);
    this.own = own;
  }

  /**
   * A box of one refractive index.
   *
   * @throws BadInputException unless all three are positive and finite
   */
  public static Planar of(double width, double height, double index) {
    return of(width, height, Tensor.isotropic(3, Coefficient.of(index)));
  }

  /**
   * A box of any material.
   *
   * @param index the 3 by 3 tensor n whose square is ε. It may be complex, and vary smoothly.
   * @throws BadInputException unless the size and the real parts of n's diagonal are positive
   */
  public static Planar of(double width, double height, Tensor index) {
    return new Planar(new PlanarProfile(Fills.of(width, height, index), Exterior.METAL));
  }

  /**
   * A copy with a rectangle of another index, which covers what lay there. An infinite bound stands
   * for the wall.
   *
   * @throws BadInputException unless the bounds rise and lie in the box, and the index is positive
   */
  public Planar withFill(double left, double right, double bottom, double top, double index) {
    return withFill(left, right, bottom, top, Tensor.isotropic(3, Coefficient.of(index)));
  }

  /**
   * The same with any material, as for the box.
   *
   * @throws BadInputException unless the bounds rise and lie in the box, and the index is positive
   */
  public Planar withFill(double left, double right, double bottom, double top, Tensor index) {
    Fills more = own.fills().with(new double[] {left, right}, new double[] {bottom, top}, index);
    return new Planar(new PlanarProfile(more, own.exterior()));
  }
}
