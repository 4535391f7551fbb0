package org.ultraweak.core.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.NumericalException;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.element.ElementField;
import org.ultraweak.core.element.MatrixField;
import org.ultraweak.core.element.QuadratureGrid;
import org.ultraweak.core.element.SampledField;
import org.ultraweak.core.elimination.EliminationTree;
import org.ultraweak.core.elimination.Embedding;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.topology.ProductEntity;

/** The values of a domain's unknowns, and from them the fields and traces of each element. */
public final class DiscreteSolution {
  /** Gauss points on a face beyond its order. */
  private static final int MORE_POINTS = 3;

  private final Assembly assembly;
  private final EliminationTree elimination;
  private final DiscreteProblem domain;
  private final Vector unknowns;
  private final AtomicReferenceArray<ElementField> fields;

  /** Completes {@code unknowns}, which holds the kept values. */
  public DiscreteSolution(
      Assembly assembly, EliminationTree elimination, DiscreteProblem placed, Vector unknowns) {
    this.assembly = assembly;
    this.elimination = elimination;
    this.domain = placed;
    this.unknowns = unknowns;
    elimination.recover(unknowns);
    if (!Double.isFinite(unknowns.normSquared())) {
      throw new NumericalException(
          "the solution overflows double precision: rescale the data, or raise beta2");
    }
    fields = new AtomicReferenceArray<>(placed.mesh().elements().size());
  }

  public DiscreteProblem domain() {
    return domain;
  }

  /** The number of field and trace unknowns. */
  public long size() {
    return assembly.fieldCount() + elimination.eliminated();
  }

  public double[] residuals() {
    return assembly.parts().stream()
        .map(part -> part.piece().rows().times(part.embedding().gather(unknowns)))
        .mapToDouble(residual -> Math.sqrt(residual.normSquared()))
        .toArray();
  }

  /** The inverse that the stored factors give, with a weight for each component. */
  MeshInverse inverse(double[] weights) {
    return new MeshInverse(assembly, elimination, weights);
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
    return new DiscreteSolution(assembly, elimination, domain, changed);
  }

  public ElementField field(int element) {
    ElementField field = fields.get(element);
    if (field == null) {
      field = assembly.field(element, unknowns, domain);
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
      for (ProductEntity face : mesh.topology().faces(element)) {
        if (boundary.equals(mesh.topology().boundary(element, face))) {
          Shape axis = domain.placement(e).axis();
          traces.add(
              traces(
                  e,
                  face,
                  QuadratureGrid.gauss(
                      mesh.shape(element), axis, face, element.order(), MORE_POINTS)));
        }
      }
    }
    return traces;
  }

  /** The traces at points of one face of an element. */
  public SampledField traces(int number, ProductEntity face, QuadratureGrid grid) {
    Element element = domain.mesh().elements().get(number);
    String boundary = domain.mesh().topology().boundary(element, face);
    int[] modes = boundary == null ? new int[0] : assembly.numbering().amplitudes(boundary);
    Vector amplitudes = Embedding.onto(modes).gather(unknowns);
    double load = unknowns.re()[assembly.numbering().load()];
    return field(number).traces(face, grid, domain.condition(element, face), amplitudes, load);
  }

  /** ‖u − exact‖² and ‖exact‖² in L², for one variable u. */
  public double[] squaredErrorAndNorm(Variable variable, Function<Point, Vector> exact) {
    if (!domain.formulation().hasField(variable)) {
      throw new BadInputException(variable.name() + " is no unknown of the system that was solved");
    }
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
}
