package org.ultraweak.core.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.basis.TensorProduct;
import org.ultraweak.core.element.ReferenceElement;
import org.ultraweak.core.element.VariableSlot;
import org.ultraweak.core.elimination.Embedding;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Period;
import org.ultraweak.core.form.TraceSpace;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.space.ConformingSpace;
import org.ultraweak.core.space.GlobalSpace;
import org.ultraweak.core.space.Skeleton;
import org.ultraweak.core.space.VolumeSkeleton;
import org.ultraweak.core.space.VolumeSpace;
import org.ultraweak.core.topology.CellComplex;
import org.ultraweak.core.topology.ProductEntity;
import org.ultraweak.core.topology.ReferenceCell;
import org.ultraweak.core.topology.Topology;
import org.ultraweak.core.topology.VolumeTopology;

/**
 * The global unknowns of a domain: the traces slot by slot; the outgoing and then the incoming
 * amplitudes of each transparent boundary; and last the weight of the loads, whose value is given.
 */
public final class Numbering {
  /** A trace unknown, in terms that are the same in every layer of a guide. */
  public record TraceUnknown(int number, int slot, ConformingSpace.Dof unknown) {}

  private final DiscreteProblem domain;
  private final List<ReferenceElement> references = new ArrayList<>();
  private final List<GlobalSpace> spaces = new ArrayList<>();

  /** For each slot, the embedding of each element in the global unknowns. */
  private final List<List<Embedding>> traces = new ArrayList<>();

  private final int[] firstOfSlot;
  private final Map<String, Integer> firstAmplitude = new TreeMap<>();
  private final int load;

  Numbering(DiscreteProblem domain, SolverContext context) {
    this.domain = domain;
    List<Element> elements = domain.mesh().elements();
    for (int e = 0; e < elements.size(); e++) {
      references.add(context.reference(domain.formulation().key(domain.placement(e))));
    }
    Function<VariableSlot, GlobalSpace> spaceOf = spaces(domain, context.pieces().algebra());
    List<VariableSlot> slots = domain.formulation().traces();
    firstOfSlot = new int[slots.size() + 1];

    for (int s = 0; s < slots.size(); s++) {
      int index = s;
      int first = firstOfSlot[s];
      VariableSlot slot = slots.get(s);
      GlobalSpace space = spaceOf.apply(slot);
      spaces.add(space);
      traces.add(
          IntStream.range(0, elements.size())
              .mapToObj(e ->
                  space
                      .embedding(elements.get(e), references.get(e).traces().get(index))
                      .renumbered(u -> first + u))
              .toList());
      firstOfSlot[s + 1] = firstOfSlot[s] + space.size();
      if (spin(domain, slot) < 0) {
        toCartesian(s - 1);
      }
    }
    int next = traceCount();
    for (String name : domain.mesh().boundaries()) {
      int count = modeCount(domain.boundaries().on(name));
      if (count > 0) {
        firstAmplitude.put(name, next);
        next += count;
      }
    }
    load = next;
  }

  public ReferenceElement reference(int element) {
    return references.get(element);
  }

  public int traceCount() {
    return firstOfSlot[spaces.size()];
  }

  /** The number of the last unknown, the loads' weight. */
  public int load() {
    return load;
  }

  /** The unknowns whose values are given: the incoming amplitudes and the loads' weight. */
  public int[] given() {
    IntStream incoming =
        firstAmplitude.keySet().stream().flatMapToInt(name -> IntStream.of(incoming(name)));
    return IntStream.concat(incoming, IntStream.of(load)).toArray();
  }

  public List<String> transparentBoundaries() {
    return firstAmplitude.keySet().stream().filter(name -> outgoing(name).length > 0).toList();
  }

  public int[] outgoing(String boundary) {
    int first = firstAmplitude.getOrDefault(boundary, 0);
    return IntStream.range(first, first + domain.boundaries().on(boundary).outgoing().count())
        .toArray();
  }

  public int[] incoming(String boundary) {
    int[] all = amplitudes(boundary);
    return IntStream.of(all).skip(outgoing(boundary).length).toArray();
  }

  /** The outgoing and then the incoming amplitudes. */
  public int[] amplitudes(String boundary) {
    int first = firstAmplitude.getOrDefault(boundary, 0);
    return IntStream.range(first, first + modeCount(domain.boundaries().on(boundary))).toArray();
  }

  /** The trace unknowns on the plane through one vertex of a layer's axis. */
  public List<TraceUnknown> onPlane(int vertex) {
    List<TraceUnknown> plane = new ArrayList<>();
    for (int s = 0; s < spaces.size(); s++) {
      List<ConformingSpace.Dof> unknowns = ((ConformingSpace) spaces.get(s)).unknowns();
      for (int k = 0; k < unknowns.size(); k++) {
        if (unknowns.get(k).entity().along() == vertex) {
          plane.add(new TraceUnknown(firstOfSlot[s] + k, s, unknowns.get(k)));
        }
      }
    }
    return plane;
  }

  /** The trace unknowns of an element that the rows of a transparent boundary involve. */
  int[] onOpenFaces(int number) {
    Element element = domain.mesh().elements().get(number);
    return traces(
            number,
            (face, variable) ->
                domain.condition(element, face).outgoing().count() > 0
                    && domain.condition(element, face).uses(variable))
        .build()
        .target();
  }

  /** Gives an element's traces, and then the loads' weight, through the global unknowns. */
  Embedding tracesAndLoad(int element) {
    Embedding.RowBuilder rows = new Embedding.RowBuilder();
    for (int s = 0; s < spaces.size(); s++) {
      Embedding own = traces.get(s).get(element);
      for (int row = 0; row < own.size(); row++) {
        rows.add(own, row, 0, 1, 0).endRow();
      }
    }
    rows.add(load, 1, 0).endRow();
    return rows.build();
  }

  /** Gives the columns of an element's stiffness after the fields through the global unknowns. */
  Embedding embedding(int number, boolean loaded) {
    Element element = domain.mesh().elements().get(number);
    CellComplex topology = domain.mesh().cells();
    List<ProductEntity> faces = topology.faces(element);
    // A function that lives only on faces where it is replaced has no column.
    Embedding.RowBuilder rows =
        traces(number, (face, variable) -> domain.condition(element, face).uses(variable));
    faces.stream()
        .map(face -> topology.boundary(element, face))
        .filter(Objects::nonNull)
        .flatMapToInt(name -> IntStream.of(amplitudes(name)))
        .forEach(amplitude -> rows.add(amplitude, 1, 0).endRow());
    if (loaded) {
      rows.add(load, 1, 0).endRow();
    }
    return rows.build();
  }

  /**
   * The rows of an element's traces, which are empty unless a function touches a face that passes
   * the test for its variable.
   */
  private Embedding.RowBuilder traces(int number, BiPredicate<ProductEntity, Variable> wanted) {
    ReferenceElement reference = references.get(number);
    ReferenceCell cell = reference.key().cell();
    Embedding.RowBuilder rows = new Embedding.RowBuilder();
    for (int s = 0; s < spaces.size(); s++) {
      Variable variable = domain.formulation().traces().get(s).variable();
      List<ProductEntity> faces =
          cell.faces().stream().filter(face -> wanted.test(face, variable)).toList();
      int row = 0;
      for (TensorProduct family : reference.traces().get(s)) {
        boolean used = faces.stream().anyMatch(face -> cell.touches(face, family.entity()));
        for (int k = 0; k < family.size(); k++, row++) {
          (used ? rows.add(traces.get(s).get(number), row, 0, 1, 0) : rows).endRow();
        }
      }
    }
    return rows;
  }

  /**
   * Turns the embeddings of u_x + i u_y and u_x − i u_y, in a slot and the next, into those of u_x
   * and u_y.
   */
  private void toCartesian(int slot) {
    List<Embedding> xs = new ArrayList<>();
    List<Embedding> ys = new ArrayList<>();
    for (int e = 0; e < references.size(); e++) {
      Embedding plus = traces.get(slot).get(e);
      Embedding minus = traces.get(slot + 1).get(e);
      Embedding.RowBuilder x = new Embedding.RowBuilder();
      Embedding.RowBuilder y = new Embedding.RowBuilder();
      for (int row = 0; row < plus.size(); row++) {
        x.add(plus, row, 0, 0.5, 0).add(minus, row, 0, 0.5, 0).endRow();
        y.add(plus, row, 0, 0, -0.5).add(minus, row, 0, 0, 0.5).endRow();
      }
      xs.add(x.build());
      ys.add(y.build());
    }
    traces.set(slot, xs);
    traces.set(slot + 1, ys);
  }

  private static Function<VariableSlot, GlobalSpace> spaces(
      DiscreteProblem domain, Algebra algebra) {
    List<Period> periods = domain.boundaries().periods();
    Function<VariableSlot, Predicate<String>> vanishes =
        slot -> name -> domain.boundaries().on(name).vanishing().contains(slot.variable());
    if (domain.mesh().cells() instanceof VolumeTopology volume) {
      var skeleton = new VolumeSkeleton(volume, domain.scaffold(), periods);
      return slot ->
          new VolumeSpace(
              skeleton,
              slot.form(),
              slot.traces() != TraceSpace.FACES,
              spin(domain, slot),
              vanishes.apply(slot),
              algebra);
    }
    Topology topology = domain.mesh().topology();
    var skeleton = new Skeleton(topology, domain.scaffold(), periods);
    return slot ->
        new ConformingSpace(
            skeleton,
            topology,
            slot.form(),
            slot.traces() != TraceSpace.FACES,
            spin(domain, slot),
            vanishes.apply(slot),
            algebra);
  }

  private static int spin(DiscreteProblem domain, VariableSlot slot) {
    return domain.boundaries().periods().stream().anyMatch(period -> period.angle() != 0)
        ? slot.spin()
        : 0;
  }

  private static int modeCount(BoundaryCondition condition) {
    return condition.outgoing().count() + condition.incoming().count();
  }
}
