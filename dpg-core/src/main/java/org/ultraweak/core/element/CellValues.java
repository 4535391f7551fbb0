package org.ultraweak.core.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.TraceSpace;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.topology.ProductEntity;

/**
 * The values and derivatives of an element's shape functions in space, at the points of a grid.
 * Both DPG and the Galerkin method map their shape functions through this class.
 *
 * <p>No function is stored. Each method gives a Piola map of the element's Jacobian J: a matrix at
 * each point that acts on a function's reference components, so that sum factorisation can keep
 * those apart. A reference component is named by a bit mask (1 for du, 2 for dv, 4 for dw), and
 * column {@link #MASKS} · s + m takes the component with mask m of slot s, or of its exterior
 * derivative.
 */
public final class CellValues {
  public static final int MASKS = 8;
  static final int ALONG_Z = 4;

  private final PlacedElement placement;
  private final QuadraturePoints points;
  private final MatrixField jacobian;
  private final MatrixField cofactors;
  private final MatrixField determinant;
  private final MatrixField reciprocal;
  private final int[] bits;

  /**
   * The deformation, if any, is the derivative of space by the mesh's coordinates, as in a bend.
   */
  public CellValues(PlacedElement placement, QuadratureGrid grid, @Nullable Tensor deformation) {
    this.placement = placement;
    points = new QuadraturePoints(placement, grid);
    jacobian =
        deformation == null
            ? points.jacobian()
            : points.sample(deformation).times(points.jacobian());
    int n = jacobian.rows();
    bits =
        Arrays.copyOf(
            new int[] {1, placement.cell().across() == Shape.INTERVAL ? ALONG_Z : 2, ALONG_Z}, n);
    cofactors = new MatrixField(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        cofactors.put(i, j, cofactor(i, j));
      }
    }
    determinant = jacobian.block(0, 0, 1, n).times(cofactors.block(0, 0, 1, n).adjoint());
    reciprocal = determinant.power(-1);
  }

  /** Refuses an element whose det J is not positive at every point. */
  CellValues requirePositive() {
    for (int q = 0; q < Math.max(1, determinant.length()); q++) {
      if (!(MatrixField.at(determinant.re(0, 0), q) > 0)) {
        throw new BadInputException(
            "the element at "
                + QuadraturePoints.describe(points.point(q))
                + " is inverted or flat: mend the mesh, or bend the guide less sharply");
      }
    }
    return this;
  }

  public QuadraturePoints points() {
    return points;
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
    MatrixField vector = areaVector(new ProductEntity(placement.cell().across().interior(), 1));
    return vector.adjoint().times(vector).power(0.5);
  }

  /** The value of a function in one space. */
  public MatrixField value(SobolevSpace space) {
    return switch (space) {
      case H1 -> pick(0);
      case H_CURL -> covariant();
      case H_DIV -> contravariant();
      case L2 -> pick(top());
    };
  }

  /** Its gradient, curl or divergence. */
  public MatrixField exteriorDerivative(SobolevSpace space) {
    return switch (space) {
      case H1 -> covariant();
      case H_CURL -> dimension() == 3 ? contravariant() : density();
      case H_DIV -> density();
      case L2 -> new MatrixField(1, MASKS);
    };
  }

  /** The values of all components of several slots. */
  MatrixField values(List<VariableSlot> slots, int components) {
    return stacked(slots, components, this::value);
  }

  /** The traces of all components of several slots on a face with this unit normal. */
  MatrixField traces(
      List<VariableSlot> slots, int components, ProductEntity face, MatrixField normal) {
    MatrixField all = new MatrixField(components, MASKS * slots.size());
    for (int s = 0; s < slots.size(); s++) {
      VariableSlot slot = slots.get(s);
      MatrixField value = value(slot.space());
      if (slot.traces() == TraceSpace.FACES) {
        MatrixField density = normal.adjoint().times(value);
        all.put(
            slot.row(),
            MASKS * s,
            density.scaled(MatrixField.of(placement.cell().orientation(face))));
      } else if (slot.isVector() && slot.variable().isSymmetricTensor()) {
        MatrixField traction = normal.adjoint().times(value);
        all.put(slot.variable().offset(), MASKS * s, withTraction(slot, normal).times(traction));
      } else {
        all.put(slot.row(), MASKS * s, value);
      }
    }
    return all;
  }

  /** The symmetric tensor e ⊗ n + n ⊗ e − (e · n) n ⊗ n, whose traction is the slot's axis e. */
  private MatrixField withTraction(VariableSlot slot, MatrixField normal) {
    MatrixField tensor = new MatrixField(slot.variable().size(), 1);
    for (int i = 0; i < dimension(); i++) {
      for (int j = 0; j <= i; j++) {
        MatrixField cubic =
            normal.entry(slot.part(), 0).times(normal.entry(i, 0)).times(normal.entry(j, 0));
        MatrixField entry = new MatrixField(1, 1).plus(-1, cubic);
        entry = i == slot.part() ? entry.plus(normal.entry(j, 0)) : entry;
        entry = j == slot.part() ? entry.plus(normal.entry(i, 0)) : entry;
        tensor.put(slot.variable().index(i, j), 0, entry);
      }
    }
    return tensor;
  }

  /** The exterior derivative of each slot, three rows apart. */
  MatrixField exteriorDerivatives(List<VariableSlot> slots) {
    MatrixField all = new MatrixField(3 * slots.size(), MASKS * slots.size());
    for (int s = 0; s < slots.size(); s++) {
      all.put(3 * s, MASKS * s, exteriorDerivative(slots.get(s).space()));
    }
    return all;
  }

  /**
   * The values of all components, and then their derivatives along each axis. Under the ansatz u =
   * ũ e^{−i∫k dz}, each ∂ becomes ∂ − ik∇z, in A and in A* alike.
   */
  List<MatrixField> jets(List<VariableSlot> slots, int components, CarrierPhase carrier) {
    MatrixField factor = points.wavenumber(carrier).scaled(MatrixField.complex(0, -1));
    MatrixField value = values(slots, components);
    MatrixField gradientOfZ = factor.length() > 0 ? gradientOfZ() : new MatrixField(dimension(), 1);
    List<MatrixField> jets = new ArrayList<>(List.of(value));
    for (int d = 0; d < dimension(); d++) {
      int axis = d;
      MatrixField partial = stacked(slots, components, space -> partial(space, axis));
      if (factor.length() > 0) {
        MatrixField shift = gradientOfZ.entry(d, 0).scaled(factor);
        partial = partial.plus(value.scaled(shift));
      }
      jets.add(partial);
    }
    return jets;
  }

  /** Σ ∂_d T_d in space, for a matrix of coefficients T_d along each axis. */
  MatrixField divergence(List<Tensor> tensors) {
    MatrixField sum = new MatrixField(tensors.get(0).rows(), tensors.get(0).columns());
    for (int d = 0; d < tensors.size(); d++) {
      if (tensors.get(d).dependence() != Dependence.CONSTANT) {
        for (int bit : bits) {
          MatrixField factor = covariant().entry(d, bit);
          if (factor.length() > 0) {
            sum =
                sum.plus(
                    points
                        .slope(tensors.get(d), Integer.numberOfTrailingZeros(bit))
                        .scaled(factor));
          }
        }
      }
    }
    return sum;
  }

  /** The mask of the forms of top degree. */
  int top() {
    return bits[0] | bits[bits.length / 2] | bits[bits.length - 1];
  }

  /** Picks one component as it is. */
  static MatrixField pick(int mask) {
    return new MatrixField(1, MASKS).put(0, mask, MatrixField.of(1));
  }

  /** J⁻ᵀ: the vector of a 1-form. */
  private MatrixField covariant() {
    MatrixField pick = new MatrixField(dimension(), MASKS);
    for (int c = 0; c < dimension(); c++) {
      pick.put(c, bits[c], reciprocal);
    }
    return cofactors.times(pick);
  }

  /** J/det J: the flux vector of a form one below the top. */
  private MatrixField contravariant() {
    MatrixField pick = new MatrixField(dimension(), MASKS);
    for (int c = 0; c < dimension(); c++) {
      pick.put(c, top() ^ bits[c], reciprocal.scaled(MatrixField.of(c == 1 ? -1 : 1)));
    }
    return jacobian.times(pick);
  }

  /** 1/det J: the density of a form of top degree. */
  private MatrixField density() {
    return pick(top()).scaled(reciprocal);
  }

  /** The gradient in space of a layer's coordinate z. */
  private MatrixField gradientOfZ() {
    int last = dimension() - 1;
    return covariant()
        .block(0, ALONG_Z, dimension(), 1)
        .scaled(points.jacobian().entry(last, last));
  }

  /** The outward normal of a face times its area per reference area, by Nanson's formula. */
  public MatrixField areaVector(ProductEntity face) {
    double sign = placement.cell().orientation(face);
    double[] own = placement.cell().normal(face);
    MatrixField normal = new MatrixField(dimension(), 1);
    for (int c = 0; c < dimension(); c++) {
      normal.put(c, 0, MatrixField.of(sign * own[Integer.numberOfTrailingZeros(bits[c])]));
    }
    return cofactors.times(normal);
  }

  /**
   * The part of the derivative along an axis that a space controls: all of it in H¹, the
   * antisymmetric part in H(curl), and the trace part in H(div).
   */
  private MatrixField partial(SobolevSpace space, int d) {
    int n = dimension();
    MatrixField spread =
        switch (space) {
          case H1 -> new MatrixField(1, n).put(0, d, MatrixField.of(1));
          case H_DIV -> new MatrixField(n, 1).put(d, 0, MatrixField.of(1.0 / n));
          case L2 -> MatrixField.identity(1);
          case H_CURL ->
              n == 2
                  ? new MatrixField(2, 1).put(1 - d, 0, MatrixField.of(0.5 - d))
                  : new MatrixField(3, 3)
                      .put((d + 1) % 3, (d + 2) % 3, MatrixField.of(0.5))
                      .put((d + 2) % 3, (d + 1) % 3, MatrixField.of(-0.5));
        };
    return spread.times(exteriorDerivative(space));
  }

  private static MatrixField stacked(
      List<VariableSlot> slots, int components, Function<SobolevSpace, MatrixField> map) {
    MatrixField all = new MatrixField(components, MASKS * slots.size());
    for (int s = 0; s < slots.size(); s++) {
      all.put(slots.get(s).row(), MASKS * s, map.apply(slots.get(s).space()));
    }
    return all;
  }

  private MatrixField cofactor(int i, int j) {
    if (jacobian.rows() == 1) {
      return MatrixField.of(1);
    }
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
