package org.ultraweak.core.solve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.NumericalException;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.assembly.Assembly;
import org.ultraweak.core.assembly.Domain;
import org.ultraweak.core.basis.Rule;
import org.ultraweak.core.element.ElementField;
import org.ultraweak.core.element.Grid;
import org.ultraweak.core.element.Sampled;
import org.ultraweak.core.elimination.Elimination;
import org.ultraweak.core.elimination.Embedding;
import org.ultraweak.core.elimination.Part;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Location;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.topology.Affine;
import org.ultraweak.core.topology.Pair;

/**
 * The fields and traces on a mesh, or on one layer of a guide. Values are physical ones: a carrier
 * that was factored out is put back.
 */
public final class Solution {
  private final Assembly assembly;
  private final Elimination elimination;
  private final Domain domain;
  private final Vector unknowns;
  private final AtomicReferenceArray<ElementField> fields;

  /** Completes {@code unknowns}, which holds the kept values. */
  public Solution(Assembly assembly, Elimination elimination, Domain placed, Vector unknowns) {
    this.assembly = assembly;
    this.elimination = elimination;
    this.domain = placed;
    this.unknowns = unknowns;
    elimination.recover(unknowns);
    if (!Double.isFinite(unknowns.normSquared())) {
      throw new NumericalException(
          "the solution overflows double precision: rescale the data, or raise beta2");
    }
    fields = new AtomicReferenceArray<>(mesh().elements().size());
  }

  /** The mesh. That of a guide's layer starts at z = 0, while points count z from the inlet. */
  public Mesh mesh() {
    return domain.mesh();
  }

  /** The z at which the mesh starts: 0, except in a guide's layer. */
  public double offset() {
    return domain.offset();
  }

  /** The number of field and trace unknowns. */
  public long unknowns() {
    return assembly.fieldCount() + elimination.eliminated();
  }

  /** The DPG residual of each element, in the norm dual to the test norm. */
  public double[] residuals() {
    return assembly.parts().stream().mapToDouble(this::residual).toArray();
  }

  /** The root of the summed squares of the elements' residuals. */
  public double residual() {
    return Math.sqrt(Arrays.stream(residuals()).map(r -> r * r).sum());
  }

  /** The amplitudes of the outgoing modes of a transparent boundary. */
  public Vector amplitudes(String boundary) {
    return Embedding.onto(assembly.numbering().outgoing(boundary)).gather(unknowns);
  }

  /**
   * The solution for other amplitudes of a boundary's incoming waves, from the same factorisation.
   */
  public Solution forIncoming(String boundary, Vector amplitudes) {
    int[] incoming = assembly.numbering().incoming(boundary);
    if (amplitudes.size() != incoming.length) {
      throw new BadInputException(
          boundary + " has " + incoming.length + " incoming waves, not " + amplitudes.size());
    }
    Vector changed = unknowns.slice(0, unknowns.size());
    for (int k = 0; k < incoming.length; k++) {
      changed.set(incoming[k], amplitudes.get(k));
    }
    return new Solution(assembly, elimination, domain, changed);
  }

  public Values at(Point point) {
    return at(locate(point));
  }

  public Values at(Location where) {
    return values(field(where.element()).fields(Grid.at(where.u(), where.v(), where.w())), 0);
  }

  /**
   * In one element, at each (u[i], v[i]) and each w, with i fastest. Far cheaper than one by one.
   */
  public List<Values> at(int element, double[] u, double[] v, double[] w) {
    Grid grid =
        new Grid(
            new Rule(u, v, new double[u.length]),
            new Rule(w, new double[w.length], new double[w.length]));
    Sampled sampled = field(element).fields(grid);
    return IntStream.range(0, grid.size()).mapToObj(q -> values(sampled, q)).toList();
  }

  /**
   * The traces on the face nearest to a point. Only the part of a trace that the equations see has
   * a meaning: tangential under a curl, normal under a divergence.
   */
  public Values traceAt(Point point) {
    Location where = locate(point);
    Element element = mesh().elements().get(where.element());
    Shape cell = mesh().shape(element);
    Pair face =
        mesh().topology().faces(element).stream()
            .min(Comparator.comparingDouble(f -> distance(cell, f, where)))
            .orElseThrow();
    return values(traces(where.element(), face, Grid.at(where.u(), where.v(), where.w())), 0);
  }

  /** The integral of a function of the fields over the mesh. */
  public Complex integrate(Function<Values, Complex> integrand) {
    Complex sum = Complex.ZERO;
    for (int e = 0; e < fields.length(); e++) {
      Sampled sampled = field(e).fields(field(e).reference().grid());
      for (int q = 0; q < sampled.grid().size(); q++) {
        sum = sum.add(integrand.apply(values(sampled, q)).multiply(sampled.weight(q)));
      }
    }
    return sum;
  }

  /** The integral over a boundary of a function of the traces and the outward unit normal. */
  public Complex integrateTraces(String boundary, BiFunction<Values, double[], Complex> integrand) {
    Complex sum = Complex.ZERO;
    for (Sampled sampled : traces(boundary)) {
      for (int q = 0; q < sampled.grid().size(); q++) {
        sum =
            sum.add(
                integrand
                    .apply(values(sampled, q), sampled.normal().at(q).re())
                    .multiply(sampled.weight(q)));
      }
    }
    return sum;
  }

  /** ‖u − exact‖/‖exact‖ in L², for a variable u and a function for each of its components. */
  public double relativeError(Variable variable, Coefficient... exact) {
    if (exact.length != variable.size()) {
      throw new BadInputException(
          variable.name() + " needs " + variable.size() + " exact components, not " + exact.length);
    }
    Complex squares =
        squaredErrorAndNorm(
            variable,
            p -> Vector.of(Arrays.stream(exact).map(f -> f.at(p)).toArray(Complex[]::new)));
    return Math.sqrt(squares.getReal() / squares.getImaginary());
  }

  /** ‖u − exact‖² as the real part and ‖exact‖² as the imaginary one, from a single pass. */
  public Complex squaredErrorAndNorm(Variable variable, Function<Point, Vector> exact) {
    Complex minus = new Complex(-1);
    return integrate(
        values -> {
          Vector known = exact.apply(values.point());
          Vector error = values.vector(variable);
          error.add(minus, known);
          return new Complex(error.normSquared(), known.normSquared());
        });
  }

  /** The solution on one element. */
  public ElementField field(int element) {
    ElementField field = fields.get(element);
    if (field == null) {
      field = assembly.field(element, unknowns, domain);
      fields.set(element, field);
    }
    return field;
  }

  /** The traces at the quadrature points of a boundary. */
  public List<Sampled> traces(String boundary) {
    if (!mesh().boundaries().contains(boundary)) {
      throw new BadInputException(
          "there is no boundary \"" + boundary + "\"; the mesh has " + mesh().boundaries());
    }
    return IntStream.range(0, fields.length())
        .boxed()
        .flatMap(
            e -> {
              Element element = mesh().elements().get(e);
              return mesh().topology().faces(element).stream()
                  .filter(face -> boundary.equals(mesh().topology().boundary(element, face)))
                  .map(
                      face ->
                          traces(
                              e,
                              face,
                              Grid.gauss(
                                  mesh().shape(element),
                                  domain.placement(e).axis(),
                                  face,
                                  element.order(),
                                  3)));
            })
        .toList();
  }

  private Sampled traces(int number, Pair face, Grid grid) {
    Element element = mesh().elements().get(number);
    String boundary = mesh().topology().boundary(element, face);
    int[] modes = boundary == null ? new int[0] : assembly.numbering().amplitudes(boundary);
    double load = unknowns.re()[assembly.numbering().load()];
    return field(number)
        .traces(
            face,
            grid,
            domain.condition(element, face),
            Embedding.onto(modes).gather(unknowns),
            load);
  }

  private double residual(Part part) {
    return Math.sqrt(part.piece().rows().times(part.embedding().gather(unknowns)).normSquared());
  }

  private Location locate(Point point) {
    double z = point.z() - domain.offset();
    if (domain.offset() > 0) {
      // Far along a guide, the rounding of z is more than a thin layer's own tolerance.
      double inside = Math.max(0, Math.min(z, mesh().size(mesh().elements().get(0), 2)));
      z = Math.abs(inside - z) <= 1e-13 * domain.offset() ? inside : z;
    }
    return mesh()
        .locate(point.atZ(z))
        .orElseThrow(
            () ->
                new BadInputException(
                    "the point ("
                        + point.x()
                        + ", "
                        + point.y()
                        + ", "
                        + point.z()
                        + ") lies outside the mesh"));
  }

  private static Values values(Sampled sampled, int point) {
    return new Values(sampled.sampler().point(point), sampled.values().at(point));
  }

  /** From a location to a face, in reference coordinates. */
  private static double distance(Shape cell, Pair face, Location where) {
    if (face.across() == cell.interior()) {
      return Math.abs(where.w() - face.along());
    }
    Affine side = Affine.of(cell, face.across());
    double du = where.u() - side.u0();
    return Math.abs(
        cell == Shape.INTERVAL ? du : du * side.vs() - (where.v() - side.v0()) * side.us());
  }
}
