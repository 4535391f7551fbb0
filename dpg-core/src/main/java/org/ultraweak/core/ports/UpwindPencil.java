package org.ultraweak.core.ports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.eigenmodes.HermitianSpectrum;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.galerkin.BrokenSpace;
import org.ultraweak.core.galerkin.BrokenSpace.FacePoint;
import org.ultraweak.core.galerkin.BrokenSpace.SidePoint;
import org.ultraweak.core.galerkin.GalerkinFunctions;
import org.ultraweak.core.galerkin.Quadrature;
import org.ultraweak.core.galerkin.SparseMatrix;
import org.ultraweak.core.galerkin.Unknown;
import org.ultraweak.core.mesh.Mesh;

/**
 * The equations of a mode φ e^{−ikz}, by the discontinuous Galerkin method with upwind fluxes:
 *
 * <pre>
 *     Σ_K (Cφ + D_x ∂_x φ + D_y ∂_y φ − ik D_z φ, v) + ⟨F − D_n φ, v⟩_∂K = 0
 * </pre>
 *
 * The flux F takes each characteristic of D_n from the side that it leaves. The method needs no
 * choice of spaces, so it suits any symmetric system, and it damps every field that jumps. Such a
 * field cannot pass for a travelling wave, and {@link #damping} tells it from an evanescent one. A
 * coefficient inside a derivative is integrated by parts, so none is differentiated.
 *
 * <p>The unknowns are the coefficients of each element, component by component, and then the
 * characteristics that cross each quadrature point of a face. Elements share only the latter, which
 * keeps the fronts of the factorisation small.
 */
final class UpwindPencil {
  /**
   * One element's view of a point of a face. Its outward flux is own · u + entering · a.
   *
   * @param exact D_n
   * @param outside its part that stands outside the derivatives
   * @param leaving gives the characteristics that this side passes on
   * @param firstEntering the number of the first of the a, and {@code firstLeaving} of those passed
   */
  private record Crossing(
      SidePoint side,
      double weight,
      Matrix exact,
      Matrix outside,
      Matrix own,
      Matrix entering,
      int firstEntering,
      Matrix leaving,
      int firstLeaving) {
    IntStream unknowns() {
      return IntStream.concat(
          IntStream.range(firstEntering, firstEntering + entering.columns()),
          IntStream.range(firstLeaving, firstLeaving + leaving.rows()));
    }
  }

  /** The orthonormal characteristics that cross a point one way, and the first one's unknown. */
  private record Characteristics(Matrix vectors, int first) {}

  final BrokenSpace space;
  final int size;

  /** The forms ∫ vᴴD_z u and ∫ vᴴu. */
  final SparseMatrix flux;

  final SparseMatrix mass;

  private final SymmetricSystem system;
  private final Algebra algebra;
  private final int n;
  private final List<int[]> fields = new ArrayList<>();
  private final List<List<LocalOperator>> operators = new ArrayList<>();
  private final List<List<Crossing>> crossings = new ArrayList<>();

  UpwindPencil(SymmetricSystem system, Mesh mesh, Boundaries walls, Algebra algebra) {
    this.system = system;
    this.algebra = algebra;
    n = system.size();
    space = new BrokenSpace(mesh);
    int count = 0;
    for (Quadrature cell : space.cells()) {
      fields.add(IntStream.range(count, count + n * space.size(cell.element())).toArray());
      count += n * space.size(cell.element());
      operators.add(cell.points().stream().map(system::at).toList());
      crossings.add(new ArrayList<>());
    }
    for (FacePoint face : space.faces(walls.periods())) {
      count += cross(face, walls, count);
    }
    size = count;
    Matrix identity = Matrix.identity(n);
    flux = volumeForm(a -> List.of(a.along()));
    mass = volumeForm(a -> List.of(identity));
  }

  /** The matrix of the equations at one k. */
  SparseMatrix at(Complex wavenumber) {
    Complex factor = wavenumber.multiply(new Complex(0, -1));
    List<int[]> unknowns = new ArrayList<>();
    List<Matrix> blocks = new ArrayList<>();
    for (int e = 0; e < fields.size(); e++) {
      int[] own =
          IntStream.concat(
                  IntStream.of(fields.get(e)),
                  crossings.get(e).stream().flatMapToInt(Crossing::unknowns))
              .sorted()
              .distinct()
              .toArray();
      Matrix block =
          volume(
              e,
              own.length,
              a ->
                  List.of(
                      Matrices.sum(a.zeroth(), factor, a.along()),
                      a.insideAcross(-1, 0),
                      a.insideAcross(0, -1),
                      a.outsideAcross(1, 0),
                      a.outsideAcross(0, 1)));
      crossings.get(e).forEach(crossing -> addFace(crossing, own, block));
      unknowns.add(own);
      blocks.add(block);
    }
    return space.matrix(size, unknowns, blocks);
  }

  /**
   * For each column, the rate at which its jumps are damped, relative to C. It is about 1 or more
   * for an artefact of the method, and falls with the square of the error for a mode.
   */
  double[] damping(Matrix vectors) {
    double[] sums = new double[vectors.columns()];
    for (int e = 0; e < fields.size(); e++) {
      Matrix coefficients = byComponent(e, vectors);
      for (Crossing c : crossings.get(e)) {
        Vector values =
            coefficients.adjointTimes(
                new Vector(c.side.values(), new double[c.side.values().length]));
        Matrix field = new Matrix(n, sums.length);
        for (int k = 0; k < values.size(); k++) {
          field.add(k % n, k / n, values.re()[k], -values.im()[k]);
        }
        Matrix jump =
            Matrices.sum(
                Matrices.product(Matrices.sum(c.own, new Complex(-1), c.exact), field),
                Complex.ONE,
                Matrices.product(
                    c.entering,
                    vectors.block(
                        c.firstEntering, c.firstEntering + c.entering.columns(), 0, sums.length)));
        double weight = c.weight / (SmallMatrices.norm(c.exact) + Double.MIN_NORMAL);
        Arrays.setAll(sums, j -> sums[j] + weight * Math.pow(jump.columnNorm(j), 2));
      }
    }
    Matrix weighted = mass.times(vectors);
    Arrays.setAll(sums, j -> sums[j] / vectors.column(j).dot(weighted.column(j)).getReal());
    return sums;
  }

  /** The columns as fields in the variables as they were declared; zero outside the section. */
  Waves waves(Matrix vectors) {
    GalerkinFunctions functions =
        space.functions(
            IntStream.range(0, fields.size()).mapToObj(e -> byComponent(e, vectors)).toList());
    Matrix units = system.units();
    int components = n;
    int count = vectors.columns();
    return new Waves(
        count,
        point -> {
          Matrix jets = functions.at(point.atZ(0));
          Matrix values = new Matrix(components, count);
          for (int k = 0; k < jets.columns(); k++) {
            values.add(k % components, k / components, jets.real(0, k), jets.imaginary(0, k));
          }
          return Matrices.product(units, values);
        });
  }

  /** An element's coefficients, with component c of vector j in column j · n + c. */
  private Matrix byComponent(int element, Matrix vectors) {
    int count = space.size(element);
    int first = fields.get(element)[0];
    return Matrices.sideBySide(
        IntStream.range(0, n * vectors.columns())
            .mapToObj(k ->
                vectors.block(first + k % n * count, first + (k % n + 1) * count, k / n, k / n + 1))
            .toList());
  }

  /** Records the crossings of a point, and returns the number of its unknowns. */
  private int cross(FacePoint face, Boundaries walls, int first) {
    SidePoint inner = face.inner();
    SidePoint outer = face.outer();
    double[] normal = face.normal();
    LocalOperator a = system.at(inner.point());
    if (outer == null) {
      Matrix own = WallFlux.at(system, walls.on(face.wall()), face);
      crossings
          .get(inner.element())
          .add(
              new Crossing(
                  inner,
                  face.weight(),
                  a.across(normal),
                  a.outsideAcross(normal),
                  own,
                  new Matrix(n, 0),
                  0,
                  new Matrix(0, n),
                  0));
      return 0;
    }
    Matrix sum =
        Matrices.sum(a.across(normal), Complex.ONE, system.at(outer.point()).across(normal));
    HermitianSpectrum speeds = HermitianSpectrum.of(sum);
    Characteristics out = new Characteristics(speeds.withSign(1), first);
    Characteristics in = new Characteristics(speeds.withSign(-1), first + out.vectors.columns());
    cross(inner, face.weight(), normal, face.phase(), in, out);
    cross(
        outer,
        face.weight(),
        new double[] {-normal[0], -normal[1]},
        face.phase().reciprocal(),
        out,
        in);
    return out.vectors.columns() + in.vectors.columns();
  }

  /** The side's flux is D_n times its own field, with the entering characteristics replaced. */
  private void cross(
      SidePoint side,
      double weight,
      double[] normal,
      Complex phase,
      Characteristics entering,
      Characteristics leaving) {
    LocalOperator a = system.at(side.point());
    Matrix exact = a.across(normal);
    Matrix replaced = Matrices.product(exact, entering.vectors);
    Matrix own =
        Matrices.sum(
            exact, new Complex(-1), Matrices.product(replaced, entering.vectors.adjoint()));
    crossings
        .get(side.element())
        .add(
            new Crossing(
                side,
                weight,
                exact,
                a.outsideAcross(normal),
                own,
                Matrices.scaled(phase, replaced),
                entering.first,
                leaving.vectors.adjoint(),
                leaving.first));
  }

  private void addFace(Crossing c, int[] unknowns, Matrix block) {
    double[] values = c.side.values();
    int count = values.length;
    Matrix own = Matrices.sum(c.own, new Complex(-1), c.outside);
    int[] present = IntStream.range(0, count).filter(a -> Math.abs(values[a]) > 1e-15).toArray();
    int entering = Arrays.binarySearch(unknowns, c.firstEntering);
    int leaving = Arrays.binarySearch(unknowns, c.firstLeaving);
    for (int m = 0; m < c.leaving.rows(); m++) {
      block.add(leaving + m, leaving + m, 1, 0);
    }
    for (int i = 0; i < n; i++) {
      for (int a : present) {
        int row = i * count + a;
        double test = c.weight * values[a];
        for (int m = 0; m < c.entering.columns(); m++) {
          block.add(
              row, entering + m, test * c.entering.real(i, m), test * c.entering.imaginary(i, m));
        }
        for (int m = 0; m < c.leaving.rows(); m++) {
          block.add(
              leaving + m,
              row,
              -values[a] * c.leaving.real(m, i),
              -values[a] * c.leaving.imaginary(m, i));
        }
        for (int j = 0; j < n; j++) {
          for (int b : present) {
            block.add(
                row,
                j * count + b,
                test * values[b] * own.real(i, j),
                test * values[b] * own.imaginary(i, j));
          }
        }
      }
    }
  }

  private SparseMatrix volumeForm(Function<LocalOperator, List<Matrix>> weights) {
    return space.matrix(
        size,
        fields,
        IntStream.range(0, fields.size())
            .mapToObj(e -> volume(e, fields.get(e).length, weights))
            .toList());
  }

  /**
   * An element's integral, in the leading part of a square matrix. The weights are those of vᴴu,
   * ∂_x vᴴu, ∂_y vᴴu, vᴴ∂_x u and vᴴ∂_y u, or the first of these.
   */
  private Matrix volume(int element, int rows, Function<LocalOperator, List<Matrix>> weights) {
    Quadrature cell = space.cells().get(element);
    List<List<Matrix>> all = operators.get(element).stream().map(weights).toList();
    int count = space.size(element);
    Matrix block = new Matrix(rows, rows);
    for (int k = 0; k < n * n; k++) {
      List<Matrix> factors = new ArrayList<>();
      for (List<Matrix> here : all) {
        Matrix factor = new Matrix(Unknown.JET, Unknown.JET);
        for (int d = 0; d < here.size(); d++) {
          factor.add(
              d < Unknown.JET ? d : 0, d < Unknown.JET ? 0 : d - 2, here.get(d).get(k / n, k % n));
        }
        factors.add(factor);
      }
      if (factors.stream().anyMatch(factor -> SmallMatrices.norm(factor) > 0)) {
        block.add(k / n * count, k % n * count, Complex.ONE, cell.form(factors, algebra));
      }
    }
    return block;
  }
}
