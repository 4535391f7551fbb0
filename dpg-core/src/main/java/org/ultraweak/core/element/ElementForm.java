package org.ultraweak.core.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ultraweak.core.NumericalException;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.elimination.Fingerprint;
import org.ultraweak.core.elimination.Piece;
import org.ultraweak.core.elimination.PieceCache;
import org.ultraweak.core.form.BoundaryCondition;

/**
 * The integrands of one element, and the matrices that follow from them and from nothing else: the
 * Gram matrix G of the tests and the stiffness B. The columns of B are the fields, the traces, the
 * amplitudes of the modes of each face, and the load −l if there is one.
 */
public final class ElementForm {
  private final Formulation formulation;
  private final PlacedElement placement;
  private final ReferenceElement reference;
  private final CellValues geometry;
  private final List<MatrixField> normRows;
  private final MatrixField products;
  private final MatrixField fields;
  private final MatrixField testValues;
  private final MatrixField load;
  private final List<FaceForm> faces = new ArrayList<>();
  private final RealScaling realForm;
  private final int amplitudes;
  private final boolean loaded;

  /** Samples the integrands, given a condition for each face: a free one inside the mesh. */
  public ElementForm(
      Formulation formulation,
      PlacedElement placement,
      ReferenceElement reference,
      List<BoundaryCondition> conditions) {
    this.formulation = formulation;
    this.placement = placement;
    this.reference = reference;
    geometry = formulation.geometry(placement, reference.grid());
    QuadraturePoints points = geometry.points();
    List<MatrixField> jets =
        geometry.jets(formulation.tests, formulation.source.rows(), formulation.carrier());
    MatrixField adjoint = formulation.adjoint.applyTo(jets, geometry);
    MatrixField root = geometry.volume().power(0.5);
    normRows =
        formulation.normRows(jets, adjoint, geometry).stream()
            .map(rows -> rows.scaled(root))
            .toList();
    products =
        normRows.stream()
            .map(rows -> rows.adjoint().times(rows))
            .reduce(MatrixField::plus)
            .orElseThrow();
    realForm = RealScaling.of(products, reference.grid());
    fields =
        adjoint
            .adjoint()
            .times(formulation.fieldValues(placement, geometry))
            .scaled(geometry.volume());
    MatrixField source =
        points.sample(formulation.source).scaled(points.demodulation(formulation.carrier()));
    testValues = jets.get(0);
    load = testValues.adjoint().times(source).scaled(geometry.volume().scaled(MatrixField.of(-1)));
    int count = 0;
    for (int f = 0; f < conditions.size(); f++) {
      faces.add(
          new FaceForm(formulation, placement, reference.faces().get(f), conditions.get(f), count));
      count += faces.get(f).modeCount();
    }
    amplitudes = count;
    loaded = load.length() > 0 || faces.stream().anyMatch(face -> face.data().length() > 0);
  }

  /** Whether B ends in a load column. */
  public boolean isLoaded() {
    return loaded;
  }

  /** Whether factors i on the tests make the Gram matrix real, as they do without loss. */
  public boolean isReal() {
    return realForm.suits(products);
  }

  /** Equal for elements with equal matrices, wherever they stand. */
  public Fingerprint fingerprint() {
    ReferenceElement.Signature key = reference.key();
    Fingerprint.Hasher builder =
        new Fingerprint.Hasher()
            .add(key.cell().across().corners())
            .add(key.cell().isTetrahedron() ? -1 : key.cell().along().corners());
    builder.add(key.order().u()).add(key.order().v()).add(key.order().z()).add(key.enrichment());
    key.tests().forEach(builder::add);
    key.traces().forEach(builder::add);
    builder.addExactly(formulation.norm.beta2()).addNearly(products.parts());
    builder.add(loaded ? 1 : 0).addNearly(fields.parts()).addNearly(load.parts());
    for (FaceForm face : faces) {
      builder
          .addNearly(face.traces().parts())
          .addNearly(face.amplitudes().parts())
          .addNearly(face.data().parts());
    }
    return builder.build();
  }

  /** The least-squares rows U⁻ᴴB, where G = UᴴU, with the fields eliminated. */
  public Piece piece(Fingerprint identity, PieceCache pieces) {
    Algebra algebra = pieces.algebra();
    Matrix gram = gram(algebra);
    Matrix b = stiffness(algebra);
    List<SymmetryClasses.SymmetryBlock> parts =
        SymmetryClasses.parts(gram, b, reference.fieldCount());
    if (parts.isEmpty()) {
      return whole(identity, gram, b, algebra);
    }
    List<int[]> own = parts.stream().map(SymmetryClasses.SymmetryBlock::fields).toList();
    List<Matrix> rows =
        pieces.workers().map(parts.size(), c -> parts.get(c).rows(algebra)).stream()
            .flatMap(Optional::stream)
            .toList();
    // A lost pivot is rare, so the matrices are made again rather than held until now.
    return rows.size() == own.size()
        ? Piece.of(identity, rows, own, algebra)
        : whole(identity, gram(algebra), stiffness(algebra), algebra);
  }

  private Piece whole(Fingerprint identity, Matrix gram, Matrix b, Algebra algebra) {
    int inner = reference.fieldCount();
    return Piece.of(
        identity, algebra.triangularise(factor(gram, algebra), b, inner), inner, algebra);
  }

  /** The rows U⁻ᴴB as they are, with nothing eliminated. */
  public ElementLoad.Rows rows(Algebra algebra) {
    Matrix upper = factor(gram(algebra), algebra);
    return new ElementLoad.Rows(
        algebra.solveUpperAdjoint(upper, stiffness(algebra)), upper, realForm, reference);
  }

  /** What it takes to load this element anew, given the rows of an equal one. */
  public ElementLoad load(ElementLoad.Rows rows) {
    Map<Integer, FaceForm> replacing = new TreeMap<>();
    IntStream.range(0, faces.size())
        .filter(f -> faces.get(f).replaces())
        .forEach(f -> replacing.put(f, faces.get(f)));
    MatrixField scale =
        geometry.volume().scaled(geometry.points().demodulation(formulation.carrier()));
    return new ElementLoad(rows, geometry.points(), testValues.adjoint().scaled(scale), replacing);
  }

  public int fieldCount() {
    return reference.fieldCount();
  }

  /** The upper triangle of G, real wherever factors i on the tests can make it so. */
  public Matrix gram(Algebra algebra) {
    return new SumFactorisation(reference.grid(), algebra, reference.integrals())
        .gram(realForm.turn(reference.tests()), products, reference.testCount());
  }

  /** The upper triangular U with G = UᴴU. */
  public Matrix factor(Matrix matrix, Algebra algebra) {
    List<ShapeTable> tests = realForm.turn(reference.tests());
    return GramFactor.ofGram(matrix, algebra)
        .or(() ->
            GramFactor.ofSamples(normRows, tests, reference.testCount(), reference.grid(), algebra))
        .orElseThrow(this::singular);
  }

  public Matrix stiffness(Algebra algebra) {
    int firstTrace = reference.fieldCount();
    int firstAmplitude = firstTrace + reference.traceCount();
    int last = firstAmplitude + amplitudes;
    Matrix b = new Matrix(reference.testCount(), last + (loaded ? 1 : 0));
    SumFactorisation volume =
        new SumFactorisation(reference.grid(), algebra, reference.integrals());
    List<ShapeTable> tests = realForm.turn(reference.tests());
    volume.add(tests, fields, reference.fields(), b);
    volume.add(tests, load, units(last, 1, reference.grid()), b);
    for (FaceForm form : faces) {
      QuadratureGrid grid = form.face.grid();
      SumFactorisation surface = new SumFactorisation(grid, algebra, reference.integrals());
      List<ShapeTable> onFace = realForm.turn(form.face.tests());
      surface.add(
          onFace,
          form.traces(),
          form.face.traces().stream().map(t -> t.movedBy(firstTrace)).toList(),
          b);
      surface.add(
          onFace,
          form.amplitudes(),
          units(firstAmplitude + form.firstAmplitude, form.modeCount(), grid),
          b);
      surface.add(onFace, form.data(), units(last, 1, grid), b);
    }
    return b;
  }

  /**
   * A face's share of the moments of Tû − Σ c Tφ against its outgoing modes: a row for each mode,
   * on the columns of B that follow the fields. Adds the modes' squared norms to {@code norms}.
   */
  public Matrix moments(int face, double[] norms, Algebra algebra) {
    FaceForm form = faces.get(face);
    QuadratureGrid grid = form.face.grid();
    MatrixField functionals = form.moments();
    Matrix moments =
        new Matrix(norms.length, reference.traceCount() + amplitudes + (loaded ? 1 : 0));
    new SumFactorisation(grid, algebra, reference.integrals())
        .add(
            units(0, norms.length, grid),
            functionals.times(form.substitutedTraces()),
            form.face.traces(),
            moments);
    MatrixField modal = functionals.times(form.substitutedModes());
    MatrixField outgoing = form.outgoing();
    int n = outgoing.rows();
    for (int k = 0; k < norms.length; k++) {
      norms[k] +=
          grid.integral(functionals.block(k, 0, 1, n).times(outgoing.block(0, k, n, 1)).re(0, 0));
      for (int j = 0; j < modal.columns(); j++) {
        moments.add(
            k,
            reference.traceCount() + form.firstAmplitude + j,
            grid.integral(modal.re(k, j)),
            grid.integral(modal.im(k, j)));
      }
    }
    return moments;
  }

  /**
   * Rows whose norm is the L² distance on a face between the traces and their essential data: a
   * column for each trace, and a last one for the data.
   */
  public static Matrix misfit(
      Formulation formulation,
      PlacedElement placement,
      ReferenceElement reference,
      int face,
      BoundaryCondition condition) {
    ReferenceElement.Face tables = reference.faces().get(face);
    MatrixField misfit = new FaceForm(formulation, placement, tables, condition, 0).misfit();
    List<ShapeTable> blocks = new ArrayList<>(tables.traces());
    blocks.add(ShapeTable.unit(reference.traceCount(), misfit.columns() - 1, tables.grid()));
    return ShapeTable.sample(List.of(misfit), blocks, reference.traceCount() + 1, tables.grid());
  }

  /** The components of a test function, given by its coefficients, at the points of a grid. */
  public MatrixField test(Vector coefficients, QuadratureGrid points) {
    QuadratureGrid grid = points.on(placement.cell());
    MatrixField values =
        formulation.geometry(placement, grid).values(formulation.tests, formulation.source.rows());
    return values.times(
        ShapeTable.combine(
            realForm.turn(reference.key().testBlocks(grid)), coefficients, values.columns(), grid));
  }

  private static List<ShapeTable> units(int first, int count, QuadratureGrid grid) {
    return IntStream.range(0, count).mapToObj(k -> ShapeTable.unit(first + k, k, grid)).toList();
  }

  private NumericalException singular() {
    double size =
        Math.pow(reference.grid().integral(geometry.volume().re(0, 0)), 1.0 / geometry.dimension());
    double beta2 = Math.max(1e-8 / (size * size), 1e6 * formulation.norm.beta2());
    return new NumericalException(
        String.format(
            Locale.ROOT,
            "the Gram matrix of the element at %s, of size %.2g, is singular in double precision with beta2 = %.2g: try beta2 = %.0e",
            QuadraturePoints.describe(geometry.points().point(reference.grid().size() / 2)),
            size,
            formulation.norm.beta2(),
            beta2));
  }
}
