package org.ultraweak.core.galerkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.basis.TensorProduct;
import org.ultraweak.core.elimination.Embedding;
import org.ultraweak.core.form.Period;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Location;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.space.ConformingSpace;
import org.ultraweak.core.space.Skeleton;

/**
 * The conforming Galerkin method on a plane or interval mesh. A form is given by its weight W(x):
 * a(u, v) = ∫ jet(v)ᴴ W jet(u), where the jets of all {@link Unknown}s stand one below the other.
 * So −Δu − k²u has the weight diag(−k², 1, 1).
 */
public final class Galerkin {
  /** The Gauss points along each axis of an element, beyond its order. */
  public static final int EXTRA_POINTS = 2;

  /** A matrix at a point of a boundary, whose outward unit normal is (nx, ny). */
  @FunctionalInterface
  public interface OnBoundary {
    Matrix at(Point point, double nx, double ny);
  }

  /** An element's unknowns, and the coefficients of its own functions as a matrix on them. */
  private record ElementUnknowns(int[] unknowns, double[] centre, Matrix expansion) {}

  private final GalerkinBasis basis;
  private final Algebra algebra;
  private final List<ElementUnknowns> patches = new ArrayList<>();
  private final int size;
  private final int beforeLast;

  public Galerkin(Mesh mesh, List<Unknown> unknowns, List<Period> periods, Algebra algebra) {
    if (mesh.isLayered()) {
      throw new BadInputException("the Galerkin method needs a cross-section, not a layered mesh");
    }
    this.algebra = algebra;
    basis = new GalerkinBasis(mesh, unknowns);
    Skeleton skeleton = new Skeleton(mesh.topology(), mesh.elements(), periods);
    List<Embedding.RowBuilder> rows =
        mesh.elements().stream().map(element -> new Embedding.RowBuilder()).toList();
    int count = 0;
    int before = 0;
    for (GalerkinBasis.SpaceRows part : basis.parts()) {
      ConformingSpace space =
          new ConformingSpace(
              skeleton, mesh.topology(), part.form(), part.zeroOn()::contains, algebra);
      for (int e = 0; e < rows.size(); e++) {
        Element element = mesh.elements().get(e);
        Embedding own =
            space.embedding(
                element,
                TensorProduct.conforming(
                    mesh.shape(element), Shape.POINT, part.form(), element.order()));
        for (int j = 0; j < own.size(); j++) {
          rows.get(e).add(own, j, count, 1, 0).endRow();
        }
      }
      before = count;
      count += space.unknowns().size();
    }
    size = count;
    beforeLast = before;
    for (int e = 0; e < rows.size(); e++) {
      patches.add(patch(rows.get(e).build(), mesh.centre(mesh.elements().get(e))));
    }
  }

  public Mesh mesh() {
    return basis.mesh();
  }

  /** The number of unknown coefficients. */
  public int size() {
    return size;
  }

  /** The matrix of ∫ jet(v)ᴴ W jet(u) over the mesh. */
  public SparseMatrix matrix(Function<Point, Matrix> weight) {
    return matrices(1, point -> List.of(weight.apply(point))).get(0);
  }

  /** Several such matrices in one pass. */
  public List<SparseMatrix> matrices(int count, Function<Point, List<Matrix>> weights) {
    List<List<SparseMatrix.DenseBlock>> blocks =
        Stream.<List<SparseMatrix.DenseBlock>>generate(ArrayList::new).limit(count).toList();
    for (Quadrature samples : (Iterable<Quadrature>) inside()::iterator) {
      List<List<Matrix>> all = samples.points().stream().map(weights).toList();
      for (int k = 0; k < count; k++) {
        int which = k;
        blocks.get(k).add(block(samples, all.stream().map(w -> w.get(which)).toList()));
      }
    }
    return blocks.stream().map(list -> new SparseMatrix(size, list)).toList();
  }

  /** The matrix of ∫ jet(v)ᴴ W jet(u) over a boundary. */
  public SparseMatrix boundaryMatrix(String boundary, OnBoundary weight) {
    return new SparseMatrix(
        size, sides(boundary, EXTRA_POINTS).stream().map(s -> block(s, on(s, weight))).toList());
  }

  /** The columns ∫ jet(v)ᴴ f over the mesh, one for each column of f. */
  public Matrix load(Function<Point, Matrix> sources) {
    return loads(inside(), samples -> samples.points().stream().map(sources).toList());
  }

  /**
   * The columns ∫ jet(v)ᴴ g over a boundary, one for each column of g.
   *
   * @param extraPoints Gauss points on each side beyond its order; more for a g that oscillates
   */
  public Matrix boundaryLoad(String boundary, int extraPoints, OnBoundary data) {
    return loads(sides(boundary, extraPoints).stream(), samples -> on(samples, data));
  }

  /** The matrix L Rᴴ, dense on the unknowns that the two reach: a DtN map from boundary loads. */
  public SparseMatrix outer(Matrix left, Matrix right) {
    BitSet reached = new BitSet();
    for (Matrix factor : List.of(left, right)) {
      for (int j = 0; j < factor.columns(); j++) {
        double noise = 1e-14 * factor.columnNorm(j);
        for (int i = 0; i < factor.height(j); i++) {
          if (Math.abs(factor.real(i, j)) + Math.abs(factor.imaginary(i, j)) > noise) {
            reached.set(i);
          }
        }
      }
    }
    int[] unknowns = reached.stream().toArray();
    Matrix dense =
        algebra.multiply(Matrices.rows(left, unknowns), Matrices.rows(right, unknowns).adjoint());
    return new SparseMatrix(
        size,
        patches.stream()
            .filter(patch -> Arrays.stream(patch.unknowns).anyMatch(reached::get))
            .limit(1)
            .map(patch -> new SparseMatrix.DenseBlock(unknowns, patch.centre, dense))
            .toList());
  }

  /** All functions at all quadrature points, for callers that form many products with them. */
  public SampledSpace sampled() {
    return new SampledSpace(
        size, inside().toList(), patches.stream().map(ElementUnknowns::unknowns).toList(), algebra);
  }

  /** The numbers of the coefficients whose functions do not vanish in an element. */
  public int[] unknownsOf(int element) {
    return patches.get(element).unknowns;
  }

  /** The jets of those functions at some places in one element, stored as in a quadrature. */
  public Matrix jets(List<Location> places) {
    return Matrices.product(basis.at(places), patches.get(places.getFirst().element()).expansion);
  }

  /** The number of coefficients before those of the last unknown function. */
  public int beforeLast() {
    return beforeLast;
  }

  /** The functions whose coefficients are the columns. */
  public GalerkinFunctions functions(Matrix coefficients) {
    return new GalerkinFunctions(
        basis,
        patches.stream()
            .map(p -> Matrices.product(p.expansion, Matrices.rows(coefficients, p.unknowns)))
            .toList());
  }

  private static ElementUnknowns patch(Embedding embedding, Point centre) {
    int[] unknowns = Arrays.stream(embedding.target()).sorted().distinct().toArray();
    Matrix expansion = new Matrix(embedding.size(), unknowns.length);
    for (int j = 0; j < embedding.size(); j++) {
      for (int k = embedding.start()[j]; k < embedding.start()[j + 1]; k++) {
        int column = Arrays.binarySearch(unknowns, embedding.target()[k]);
        expansion.add(j, column, embedding.re()[k], embedding.im()[k]);
      }
    }
    return new ElementUnknowns(unknowns, new double[] {centre.x(), centre.y()}, expansion);
  }

  private Stream<Quadrature> inside() {
    return basis.inside().map(this::expanded);
  }

  private Quadrature expanded(Quadrature own) {
    return own.with(Matrices.product(own.values(), patches.get(own.element()).expansion));
  }

  private SparseMatrix.DenseBlock block(Quadrature samples, List<Matrix> weights) {
    ElementUnknowns patch = patches.get(samples.element());
    return new SparseMatrix.DenseBlock(
        patch.unknowns, patch.centre, samples.form(weights, algebra));
  }

  private List<Quadrature> sides(String boundary, int extraPoints) {
    if (!mesh().boundaries().contains(boundary)) {
      throw new BadInputException(
          "there is no boundary " + boundary + "; the boundaries are " + mesh().boundaries());
    }
    return basis.sides(boundary, extraPoints).stream().map(this::expanded).toList();
  }

  private static List<Matrix> on(Quadrature side, OnBoundary function) {
    return IntStream.range(0, side.points().size())
        .mapToObj(k ->
            function.at(side.points().get(k), side.normals().get(k)[0], side.normals().get(k)[1]))
        .toList();
  }

  private Matrix loads(Stream<Quadrature> pieces, Function<Quadrature, List<Matrix>> data) {
    Matrix loads = new Matrix(size, 0);
    for (Quadrature samples : (Iterable<Quadrature>) pieces::iterator) {
      List<Matrix> values = data.apply(samples);
      int n = values.size();
      Matrix weighted = new Matrix(basis.components() * n, values.get(0).columns());
      for (int k = 0; k < n; k++) {
        int point = k;
        int[] rows = IntStream.range(0, basis.components()).map(c -> c * n + point).toArray();
        Matrices.addRows(weighted, rows, samples.weights()[k], values.get(k));
      }
      loads = loads.columns() == 0 ? new Matrix(size, weighted.columns()) : loads;
      Matrix own = algebra.multiplyAdjoint(samples.values(), weighted);
      Matrices.addRows(loads, patches.get(samples.element()).unknowns, 1, own);
    }
    return loads;
  }
}
