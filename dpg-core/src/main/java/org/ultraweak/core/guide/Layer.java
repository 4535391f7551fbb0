package org.ultraweak.core.guide;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.ultraweak.core.Progress;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.assembly.Assembly;
import org.ultraweak.core.assembly.DiscreteProblem;
import org.ultraweak.core.assembly.DiscreteSolution;
import org.ultraweak.core.assembly.Numbering;
import org.ultraweak.core.assembly.SolverContext;
import org.ultraweak.core.element.Formulation;
import org.ultraweak.core.elimination.EliminationTree;
import org.ultraweak.core.elimination.Embedding;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.guide.LayerModel.Neighbours;
import org.ultraweak.core.guide.LayerModel.Site;
import org.ultraweak.core.guide.Segment.Opening;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Solution;

/** One layer of a guide: the cross-section times an interval, joined into a single piece. */
record Layer(Site site, Assembly assembly, EliminationTree elimination)
    implements LayerModel.Interior<Solution> {
  /** Reduces the layer at a site, given the formulation of its segment. */
  static LayerStack<Solution> reduce(
      Guide guide, Formulation formulation, Site site, SolverContext context) {
    Segment segment = site.segment();
    Neighbours neighbours = site.neighbours();
    LayerStack.Extent place = site.place();
    double thickness = segment.length() / segment.layers();
    Mesh section =
        segment.order() == 0
            ? guide.section()
            : guide.section().withOrders(e -> e.order().with(2, segment.order()));
    Mesh scaffold = section.extruded(0, thickness);
    Mesh mesh = scaffold.without(Section.WALL, centre -> !segment.opening().test(centre));
    Boundaries boundaries = OwnWalls.of(guide, segment);
    for (boolean start : new boolean[] {true, false}) {
      String plane = start ? Mesh.INLET : Mesh.OUTLET;
      Opening beyond = start ? neighbours.before() : neighbours.after();
      End end = start ? guide.inlet() : guide.outlet();
      boundaries =
          boundaries.with(plane, beyond == null ? end.condition(start) : BoundaryCondition.FREE);
      mesh = beyond == null ? mesh : mesh.withBoundary(Section.WALL, plane, beyond.negate());
    }
    DiscreteProblem domain =
        new DiscreteProblem(
            formulation, mesh, scaffold.elements(), boundaries, place.length(), place.phase());
    Assembly assembly = new Assembly(domain, context, Progress.SILENT);
    Map<Long, Integer> wanted = kept(assembly.numbering(), neighbours);
    EliminationTree elimination =
        assembly.reduce(wanted.values().stream().mapToInt(n -> n).toArray());
    Map<Integer, Long> keyOf = new HashMap<>();
    wanted.forEach((key, number) -> keyOf.put(number, key));
    long[] keys =
        Arrays.stream(elimination.kept())
            .mapToLong(n -> Objects.requireNonNull(keyOf.get(n)))
            .toArray();
    var extent =
        new LayerStack.Extent(
            1,
            thickness,
            segment.carrier() * thickness,
            assembly.fieldCount() + elimination.eliminated());
    return new LayerStack<>(
        elimination.piece(),
        keys,
        extent,
        Flux.conserves(domain, assembly.numbering()),
        List.of(),
        new Layer(site, assembly, elimination));
  }

  static double thickness(Solution layer) {
    return layer.mesh().size(layer.mesh().elements().get(0), 2);
  }

  @Override
  public Solution solution(Vector kept, LayerStack.Extent place) {
    Vector unknowns = new Vector(assembly.numbering().load() + 1);
    Embedding.onto(elimination.kept()).scatter(kept, unknowns);
    DiscreteProblem placed = assembly.domain().movedTo(place.length(), place.phase());
    return new Solution(new DiscreteSolution(assembly, elimination, placed, unknowns));
  }

  /** The numbers of the unknowns that other layers share or that the user reads, by their keys. */
  private static Map<Long, Integer> kept(Numbering numbering, Neighbours neighbours) {
    Map<Long, Integer> kept = new TreeMap<>();
    for (boolean start : new boolean[] {true, false}) {
      if ((start ? neighbours.before() : neighbours.after()) != null) {
        numbering
            .onPlane(start ? 0 : 1)
            .forEach(t ->
                kept.put(
                    UnknownKeys.trace(start ? UnknownKeys.START : UnknownKeys.END, t), t.number()));
      }
      int[] leaving = numbering.outgoing(start ? Mesh.INLET : Mesh.OUTLET);
      int[] entering = numbering.incoming(start ? Mesh.INLET : Mesh.OUTLET);
      for (int m = 0; m < entering.length; m++) {
        kept.put(UnknownKeys.amplitude(UnknownKeys.LEAVING, start, m), leaving[m]);
        kept.put(UnknownKeys.amplitude(UnknownKeys.ENTERING, start, m), entering[m]);
      }
    }
    kept.put(UnknownKeys.LOAD, numbering.load());
    return kept;
  }
}
