package org.ultraweak.core.element;

import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.topology.Affine;
import org.ultraweak.core.topology.Pair;

/**
 * The map J of an element at the points of a grid, and the Piola maps of differential forms.
 *
 * <p>A form's reference components are named by bit masks (1 for du, 2 for dv, 4 for dw), so each
 * Piola map is a matrix with {@link #MASKS} columns.
 */
public final class Geometry {
  public static final int MASKS = 8;
  static final int ALONG_Z = 4;

  private final Placement placement;
  private final Sampler sampler;
  private final Samples jacobian;
  private final Samples cofactors;
  private final Samples determinant;
  private final Samples reciprocal;
  private final int[] bits;

  /** The deformation is the derivative of space by the mesh's coordinates, as in a bend. */
  public Geometry(Placement placement, Grid grid, Tensor deformation) {
    this.placement = placement;
    sampler = new Sampler(placement, grid);
    jacobian = sampler.sample(deformation).times(sampler.jacobian());
    int n = jacobian.rows();
    bits =
        n == 3
            ? new int[] {1, 2, ALONG_Z}
            : new int[] {1, placement.axis() == Shape.POINT ? 2 : ALONG_Z};
    cofactors = new Samples(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        cofactors.put(i, j, cofactor(i, j));
      }
    }
    determinant = jacobian.block(0, 0, 1, n).times(cofactors.block(0, 0, 1, n).adjoint());
    for (int q = 0; q < Math.max(1, determinant.length()); q++) {
      if (!(Samples.at(determinant.re(0, 0), q) > 0)) {
        throw new BadInputException(
            "the element at "
                + Sampler.describe(sampler.point(q))
                + " is inverted or flat: mend the mesh, or bend the guide less sharply");
      }
    }
    reciprocal = determinant.power(-1);
  }

  public Sampler sampler() {
    return sampler;
  }

  public int dimension() {
    return bits.length;
  }

  /** det J. */
  public Samples volume() {
    return determinant;
  }

  /** The area of a plane z = const per reference area. */
  public Samples planeArea() {
    Samples vector = areaVector(new Pair(placement.cell().interior(), 1));
    return vector.adjoint().times(vector).power(0.5);
  }

  /** The mask of the forms of top degree. */
  int top() {
    return bits[0] | bits[1] | bits[bits.length - 1];
  }

  /** Picks one component as it is. */
  static Samples pick(int mask) {
    return new Samples(1, MASKS).put(0, mask, Samples.of(1));
  }

  /** J⁻ᵀ: the vector of a 1-form. */
  Samples covariant() {
    Samples pick = new Samples(dimension(), MASKS);
    for (int c = 0; c < dimension(); c++) {
      pick.put(c, bits[c], reciprocal);
    }
    return cofactors.times(pick);
  }

  /** J/det J: the flux vector of a form one below the top. */
  Samples contravariant() {
    Samples pick = new Samples(dimension(), MASKS);
    for (int c = 0; c < dimension(); c++) {
      pick.put(c, top() ^ bits[c], reciprocal.scaled(Samples.of(c == 1 ? -1 : 1)));
    }
    return jacobian.times(pick);
  }

  /** 1/det J: the density of a form of top degree. */
  Samples density() {
    return pick(top()).scaled(reciprocal);
  }

  /** The gradient in space of the mesh's coordinate z. */
  Samples gradientOfZ() {
    return covariant().block(0, ALONG_Z, dimension(), 1).scaled(Samples.of(sampler.thickness()));
  }

  /** The outward normal of a face times its area per reference area, by Nanson's formula. */
  Samples areaVector(Pair face) {
    Shape cell = placement.cell();
    Samples normal = new Samples(dimension(), 1);
    if (face.across() == cell.interior()) {
      normal.put(dimension() - 1, 0, Samples.of(2 * face.along() - 1));
    } else if (cell == Shape.INTERVAL) {
      normal.put(0, 0, Samples.of(2 * face.across() - 1));
    } else {
      Affine edge = Affine.of(cell, face.across());
      double sign =
          Math.signum(
              edge.vs() * (edge.u0() - cell.centre()) - edge.us() * (edge.v0() - cell.centre()));
      normal.put(0, 0, Samples.of(sign * edge.vs())).put(1, 0, Samples.of(-sign * edge.us()));
    }
    return cofactors.times(normal);
  }

  private Samples cofactor(int i, int j) {
    if (jacobian.rows() == 2) {
      return jacobian.entry(1 - i, 1 - j).scaled(Samples.of(i == j ? 1 : -1));
    }
    Samples first =
        jacobian.entry((i + 1) % 3, (j + 1) % 3).times(jacobian.entry((i + 2) % 3, (j + 2) % 3));
    return first.plus(
        -1,
        jacobian.entry((i + 1) % 3, (j + 2) % 3).times(jacobian.entry((i + 2) % 3, (j + 1) % 3)));
  }
}
