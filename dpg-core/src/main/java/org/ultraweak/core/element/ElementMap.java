package org.ultraweak.core.element;

import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.topology.AffineMap;
import org.ultraweak.core.topology.ProductEntity;

/**
 * The map J of an element at the points of a grid, and the Piola maps of differential forms.
 *
 * <p>A form's reference components are named by bit masks (1 for du, 2 for dv, 4 for dw), so each
 * Piola map is a matrix with {@link #MASKS} columns.
 */
public final class ElementMap {
  public static final int MASKS = 8;
  static final int ALONG_Z = 4;

  private final PlacedElement placement;
  private final Sampler sampler;
  private final MatrixField jacobian;
  private final MatrixField cofactors;
  private final MatrixField determinant;
  private final MatrixField reciprocal;
  private final int[] bits;

  /** The deformation is the derivative of space by the mesh's coordinates, as in a bend. */
  public ElementMap(PlacedElement placement, QuadratureGrid grid, Tensor deformation) {
    this.placement = placement;
    sampler = new Sampler(placement, grid);
    jacobian = sampler.sample(deformation).times(sampler.jacobian());
    int n = jacobian.rows();
    bits =
        n == 3
            ? new int[] {1, 2, ALONG_Z}
            : new int[] {1, placement.axis() == Shape.POINT ? 2 : ALONG_Z};
    cofactors = new MatrixField(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        cofactors.put(i, j, cofactor(i, j));
      }
    }
    determinant = jacobian.block(0, 0, 1, n).times(cofactors.block(0, 0, 1, n).adjoint());
    for (int q = 0; q < Math.max(1, determinant.length()); q++) {
      if (!(MatrixField.at(determinant.re(0, 0), q) > 0)) {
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
  public MatrixField volume() {
    return determinant;
  }

  /** The area of a plane z = const per reference area. */
  public MatrixField planeArea() {
    MatrixField vector = areaVector(new ProductEntity(placement.cell().interior(), 1));
    return vector.adjoint().times(vector).power(0.5);
  }

  /** The mask of the forms of top degree. */
  int top() {
    return bits[0] | bits[1] | bits[bits.length - 1];
  }

  /** Picks one component as it is. */
  static MatrixField pick(int mask) {
    return new MatrixField(1, MASKS).put(0, mask, MatrixField.of(1));
  }

  /** J⁻ᵀ: the vector of a 1-form. */
  MatrixField covariant() {
    MatrixField pick = new MatrixField(dimension(), MASKS);
    for (int c = 0; c < dimension(); c++) {
      pick.put(c, bits[c], reciprocal);
    }
    return cofactors.times(pick);
  }

  /** J/det J: the flux vector of a form one below the top. */
  MatrixField contravariant() {
    MatrixField pick = new MatrixField(dimension(), MASKS);
    for (int c = 0; c < dimension(); c++) {
      pick.put(c, top() ^ bits[c], reciprocal.scaled(MatrixField.of(c == 1 ? -1 : 1)));
    }
    return jacobian.times(pick);
  }

  /** 1/det J: the density of a form of top degree. */
  MatrixField density() {
    return pick(top()).scaled(reciprocal);
  }

  /** The gradient in space of the mesh's coordinate z. */
  MatrixField gradientOfZ() {
    return covariant()
        .block(0, ALONG_Z, dimension(), 1)
        .scaled(MatrixField.of(sampler.thickness()));
  }

  /** The outward normal of a face times its area per reference area, by Nanson's formula. */
  MatrixField areaVector(ProductEntity face) {
    Shape cell = placement.cell();
    MatrixField normal = new MatrixField(dimension(), 1);
    if (face.across() == cell.interior()) {
      normal.put(dimension() - 1, 0, MatrixField.of(2 * face.along() - 1));
    } else if (cell == Shape.INTERVAL) {
      normal.put(0, 0, MatrixField.of(2 * face.across() - 1));
    } else {
      AffineMap edge = AffineMap.of(cell, face.across());
      double sign =
          Math.signum(
              edge.vs() * (edge.u0() - cell.centre()) - edge.us() * (edge.v0() - cell.centre()));
      normal
          .put(0, 0, MatrixField.of(sign * edge.vs()))
          .put(1, 0, MatrixField.of(-sign * edge.us()));
    }
    return cofactors.times(normal);
  }

  private MatrixField cofactor(int i, int j) {
    if (jacobian.rows() == 2) {
      return jacobian.entry(1 - i, 1 - j).scaled(MatrixField.of(i == j ? 1 : -1));
    }
    MatrixField first =
        jacobian.entry((i + 1) % 3, (j + 1) % 3).times(jacobian.entry((i + 2) % 3, (j + 2) % 3));
    return first.plus(
        -1,
        jacobian.entry((i + 1) % 3, (j + 2) % 3).times(jacobian.entry((i + 2) % 3, (j + 1) % 3)));
  }
}
