package org.ultraweak.core.assembly;

import java.util.List;
import java.util.Set;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.element.CarrierPhase;
import org.ultraweak.core.element.Formulation;
import org.ultraweak.core.element.PlacedElement;
import org.ultraweak.core.elimination.GraphPartition;
import org.ultraweak.core.elimination.Partition;
import org.ultraweak.core.elimination.PlanePartition;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.topology.ProductEntity;

/**
 * A formulation on a mesh with its boundary conditions: a whole problem, or one layer of a guide.
 *
 * @param scaffold the elements that fix which traces exist. It is larger than the mesh in a layer
 *     with an opening, so that all layers of a guide agree on the planes between them.
 * @param offset the z of the mesh's origin
 * @param phase the carrier's phase there
 */
public record DiscreteProblem(
    Formulation formulation,
    Mesh mesh,
    List<Element> scaffold,
    Boundaries boundaries,
    double offset,
    double phase) {
  /** A whole problem: undeformed, without a carrier, and at the origin. */
  public static DiscreteProblem of(
      FirstOrderSystem system, Mesh mesh, Boundaries boundaries, TestNorm norm, int enrichment) {
    Tensor identity = Tensor.isotropic(system.dimension(), Coefficient.ONE);
    var formulation = new Formulation(system, norm, enrichment, identity, CarrierPhase.of(0));
    return new DiscreteProblem(formulation, mesh, mesh.elements(), boundaries, 0, 0);
  }

  public PlacedElement placement(int element) {
    return new PlacedElement(mesh.cells(), mesh.elements().get(element), offset, phase);
  }

  /** The condition on a face of an element, which inside the mesh is none. */
  public BoundaryCondition condition(Element element, ProductEntity face) {
    String name = mesh.cells().boundary(element, face);
    return name == null ? BoundaryCondition.FREE : boundaries.on(name);
  }

  public List<BoundaryCondition> conditions(Element element) {
    return mesh.cells().faces(element).stream().map(face -> condition(element, face)).toList();
  }

  /** The coordinates across which the mesh may be dissected: Cartesian and polar ones. */
  double[] coordinates(Element element) {
    Point p = mesh.centre(element);
    return new double[] {p.x(), p.y(), p.z(), Math.hypot(p.x(), p.y()), Math.atan2(p.y(), p.x())};
  }

  /** How to dissect the mesh, given the unknowns of each element and those that remain. */
  Partition partition(List<int[]> unknowns, int[] kept) {
    Partition planes =
        new PlanePartition(unknowns, mesh.elements().stream().map(this::coordinates).toList());
    return mesh.isVolume() ? new GraphPartition(unknowns, kept, planes) : planes;
  }

  /** The same domain at another place along the guide. */
  public DiscreteProblem movedTo(double newOffset, double newPhase) {
    return new DiscreteProblem(formulation, mesh, scaffold, boundaries, newOffset, newPhase);
  }

  /** The same domain under other conditions. */
  DiscreteProblem with(Boundaries other) {
    return new DiscreteProblem(formulation, mesh, scaffold, other, offset, phase);
  }

  /** Refuses conditions that would give other unknowns than this problem's do. */
  void requireSameKinds(Boundaries other) {
    if (!Set.copyOf(other.periods()).equals(Set.copyOf(boundaries.periods()))) {
      throw new BadInputException(
          "the periodic boundaries or their phases differ from the factored ones: factor anew");
    }
    for (String name : mesh.boundaries()) {
      BoundaryCondition a = boundaries.on(name);
      BoundaryCondition b = other.on(name);
      if (!a.vanishing().equals(b.vanishing())) {
        throw changed(
            name,
            "which traces are zero. Where data will come, essential(u, Coefficient.ZERO) takes the place of zero(u)");
      }
      Set<Variable> replaced = a.replacements().keySet();
      if (!replaced.equals(b.replacements().keySet())
          || replaced.stream().anyMatch(v -> a.isEssential(v) != b.isEssential(v))
          || a.outgoing().count() != b.outgoing().count()
          || a.incoming().count() != b.incoming().count()) {
        throw changed(name, "its kind");
      }
    }
  }

  static BadInputException changed(String boundary, String what) {
    return new BadInputException(
        "the condition on \""
            + boundary
            + "\" differs from the factored one in "
            + what
            + ". Change only the data, or factor anew");
  }
}
