package org.ultraweak.core.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.NumericalException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.element.ElementField;
import org.ultraweak.core.element.FieldCoefficient;
import org.ultraweak.core.element.MatrixField;
import org.ultraweak.core.element.PointNumbers;
import org.ultraweak.core.element.QuadratureGrid;
import org.ultraweak.core.element.QuadraturePoints;
import org.ultraweak.core.element.SampledField;
import org.ultraweak.core.elimination.EliminationTree;
import org.ultraweak.core.elimination.Embedding;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.topology.ProductEntity;

/** The values of a domain's unknowns, and from them the fields and traces of each element. */
public final class DiscreteSolution {
  /** Gauss points on a face beyond its order. */
  private static final int MORE_POINTS = 3;

  /**
   * What depends on how the unknowns were solved for.
   *
   * @param coefficients those of an element's fields and traces
   * @param again solves for other values of the given unknowns
   * @param warnings what the solve itself found
   */
  record Recovery(
      IntFunction<Vector> coefficients,
      Supplier<double[]> residuals,
      Function<Vector, DiscreteSolution> again,
      Supplier<PointNumbers> points,
      List<Warning> warnings) {
    /** From the pieces, whose last column is the load. */
    static Recovery fromPieces(
        Assembly assembly,
        DiscreteProblem placed,
        Vector unknowns,
        Function<Vector, DiscreteSolution> again) {
      return new Recovery(
          e -> assembly.coefficients(e, unknowns),
          () ->
              assembly.parts().stream()
                  .map(part -> part.piece().rows().times(part.embedding().gather(unknowns)))
                  .mapToDouble(residual -> Math.sqrt(residual.normSquared()))
                  .toArray(),
          again,
          () ->
              new PointNumbers(
                  IntStream.range(0, assembly.parts().size())
                      .mapToObj(e ->
                          new QuadraturePoints(
                              placed.placement(e), assembly.numbering().reference(e).grid()))
                      .toList()),
          List.of());
    }
  }

  private final Assembly assembly;

  /** Null if another solver found the unknowns. */
  private final @Nullable EliminationTree elimination;

  private final LongSupplier traceCount;
  private final DiscreteProblem domain;
  private final Vector unknowns;
  private final Recovery recovery;
  private final AtomicReferenceArray<ElementField> fields;

  /** Completes {@code unknowns}, which holds the kept values. */
  public DiscreteSolution(
      Assembly assembly, EliminationTree elimination, DiscreteProblem placed, Vector unknowns) {
    this(
        assembly,
        elimination,
        placed,
        completed(unknowns, elimination),
        Recovery.fromPieces(
            assembly,
            placed,
            unknowns,
            changed -> new DiscreteSolution(assembly, elimination, placed, changed)));
  }

  /** From the values of all unknowns. */
  DiscreteSolution(
      Assembly assembly,
      EliminationTree elimination,
      DiscreteProblem placed,
      Vector unknowns,
      Recovery recovery) {
    this(assembly, elimination, elimination::eliminated, placed, unknowns, recovery);
  }

  /** From the values of all unknowns, of which another solver found so many. */
  DiscreteSolution(Assembly assembly, Vector unknowns, int found) {
    this(
        assembly,
        null,
        () -> found,
        assembly.domain(),
        unknowns,
        Recovery.fromPieces(
            assembly,
            assembly.domain(),
            unknowns,
            changed -> {
              throw new BadInputException(
                  "a solution of the linear system has no factors to solve with again: use Problem.solve");
            }));
  }

  private DiscreteSolution(
      Assembly assembly,
      @Nullable EliminationTree elimination,
      LongSupplier traceCount,
      DiscreteProblem placed,
      Vector unknowns,
      Recovery recovery) {
    this.assembly = assembly;
    this.elimination = elimination;
    this.traceCount = traceCount;
    this.domain = placed;
    this.unknowns = unknowns;
    this.recovery = recovery;
    if (!Double.isFinite(unknowns.normSquared())) {
      throw new NumericalException(
          "the solution overflows double precision: rescale the data, or raise beta2");
    }
    fields = new AtomicReferenceArray<>(placed.mesh().elements().size());
  }

  private static Vector completed(Vector unknowns, EliminationTree elimination) {
    elimination.recover(unknowns);
    return unknowns;
  }

  public DiscreteProblem domain() {
    return domain;
  }

  /** The number of field and trace unknowns. */
  public long size() {
    return assembly.fieldCount() + traceCount.getAsLong();
  }

  public double[] residuals() {
    return recovery.residuals.get();
  }

  /** What the solve itself found doubtful. */
  public List<Warning> warnings() {
    return recovery.warnings;
  }

  /** Each component of a variable as a coefficient. */
  public Coefficient[] coefficients(Variable variable) {
    requireField(variable);
    List<ElementField> all = IntStream.range(0, fields.length()).mapToObj(this::field).toList();
    PointNumbers points = recovery.points.get();
    return IntStream.range(0, variable.size())
        .mapToObj(c -> new FieldCoefficient(domain.mesh(), all, variable.offset() + c, points))
        .toArray(Coefficient[]::new);
  }

  /** The inverse that the stored factors give, with a weight for each component. */
  MeshInverse inverse(double[] weights) {
    return new MeshInverse(assembly, Objects.requireNonNull(elimination), weights);
  }

  public Vector outgoing(String boundary) {
    return Embedding.onto(assembly.numbering().outgoing(boundary)).gather(unknowns);
  }

  public DiscreteSolution forIncoming(String boundary, Vector amplitudes) {
    int[] incoming = assembly.numbering().incoming(boundary);
    if (amplitudes.size() != incoming.length) {
      throw new BadInputException(
          boundary + " has " + incoming.length + " incoming waves, not " + amplitudes.size());
    }
    Vector changed = unknowns.slice(0, unknowns.size());
    for (int k = 0; k < incoming.length; k++) {
      changed.set(incoming[k], amplitudes.get(k));
    }
    return recovery.again.apply(changed);
  }

  public ElementField field(int element) {
    ElementField field = fields.get(element);
    if (field == null) {
      field = assembly.field(element, recovery.coefficients.apply(element), domain);
      fields.set(element, field);
    }
    return field;
  }

  /** The fields at the quadrature points of each element in turn. */
  public Iterable<SampledField> fields() {
    return () ->
        IntStream.range(0, fields.length())
            .mapToObj(e -> field(e).fields(field(e).reference().grid()))
            .iterator();
  }

  /** The traces at the quadrature points of each face on a boundary. */
  public List<SampledField> traces(String boundary) {
    Mesh mesh = domain.mesh();
    List<SampledField> traces = new ArrayList<>();
    for (int e = 0; e < fields.length(); e++) {
      Element element = mesh.elements().get(e);
      for (ProductEntity face : mesh.cells().faces(element)) {
        if (boundary.equals(mesh.cells().boundary(element, face))) {

          traces.add(
              traces(
                  e,
                  face,
                  QuadratureGrid.gauss(
                      mesh.cells().reference(element), face, element.order(), MORE_POINTS)));
        }
      }
    }
    return traces;
  }

  /** The traces at points of one face of an element. */
  public SampledField traces(int number, ProductEntity face, QuadratureGrid grid) {
    Element element = domain.mesh().elements().get(number);
    String boundary = domain.mesh().cells().boundary(element, face);
    int[] modes = boundary == null ? new int[0] : assembly.numbering().amplitudes(boundary);
    Vector amplitudes = Embedding.onto(modes).gather(unknowns);
    double load = unknowns.re()[assembly.numbering().load()];
    return field(number).traces(face, grid, domain.condition(element, face), amplitudes, load);
  }

  /** ‖u − exact‖² and ‖exact‖² in L², for one variable u. */
  public double[] squaredErrorAndNorm(Variable variable, Function<Point, Vector> exact) {
    requireField(variable);
    double[] squares = new double[2];
    for (SampledField u : fields()) {
      for (int q = 0; q < u.grid().size(); q++) {
        Vector known = exact.apply(u.points().point(q));
        if (known.size() != variable.size()) {
          throw new BadInputException(
              variable.name()
                  + " needs "
                  + variable.size()
                  + " exact components, not "
                  + known.size());
        }
        for (int c = 0; c < known.size(); c++) {
          boolean twice = variable.isSymmetricTensor() && c >= variable.dimension();
          double weight = (twice ? 2 : 1) * u.weight(q);
          double re = MatrixField.at(u.values().re(variable.offset() + c, 0), q) - known.re()[c];
          double im = MatrixField.at(u.values().im(variable.offset() + c, 0), q) - known.im()[c];
          squares[0] += weight * (re * re + im * im);
          squares[1] += weight * (known.re()[c] * known.re()[c] + known.im()[c] * known.im()[c]);
        }
      }
    }
    return squares;
  }

  private void requireField(Variable variable) {
    if (!domain.formulation().hasField(variable)) {
      throw new BadInputException(variable.name() + " is no unknown of the system that was solved");
    }
  }
}
