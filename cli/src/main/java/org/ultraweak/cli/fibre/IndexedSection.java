package org.ultraweak.cli.fibre;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Detuning;
import org.ultraweak.cli.input.Formulas;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.core.sampling.Gain;
import org.ultraweak.core.sampling.MeshSampling;
import org.ultraweak.core.sampling.Sampling;
import org.ultraweak.envelope.OpenSection;
import org.ultraweak.io.guide.ModeWindow;

/**
 * The table [section] of an open guide, or a splice's.
 *
 * @param whole the whole section, about its own origin
 * @param cells the same as a mesh
 */
record IndexedSection(OpenSection section, OpenSectionReader reader, Section whole, Mesh cells) {
  /** The orders across an open section rise as its modes need, to about this. */
  private static final int ORDER = 10;

  static IndexedSection read(Table table, String shape, double omega) {
    OpenSectionReader reader = OpenSectionReader.of(table, shape);
    reader.indices().values().stream().filter(v -> !v.isList()).forEach(v -> index(v, "xyz"));
    OpenSection section = reader.section(v -> v.coefficient(shape.equals("slab") ? "x" : "xy"));
    String key =
        Stream.of("radii", "edges", "size", "mesh").filter(table::has).findFirst().orElseThrow();
    Section whole = table.get(key).blame(() -> section.cells(omega));
    return new IndexedSection(section, reader, whole, Mesh.of(whole, 1));
  }

  /** Where the case gives it. */
  Table table() {
    return reader.table();
  }

  /** The names of its rings, layers, fills or physical groups, in their order. */
  List<String> regions() {
    return List.copyOf(reader.indices().keySet());
  }

  boolean isPlanar() {
    return reader.centre().x() > 0;
  }

  /** The same shape, with the indices that their formulas give at another frequency. */
  OpenSection at(Case input, double omega) {
    return reader.section(new Detuning(input, omega)::coefficient);
  }

  /** A function of the case's coordinates, as one of the section's own. */
  Coefficient own(Coefficient function) {
    return isPlanar() ? function.after(OpenSectionReader.toCase(reader.centre())) : function;
  }

  /** The section's own coordinates of a point of the case. */
  Point own(Point p) {
    return new Point(p.x() - reader.centre().x(), p.y() - reader.centre().y(), p.z(), p.region());
  }

  /** Modes in the case's coordinates. */
  Modes shown(Modes modes) {
    return new Modes(
        modes.list(), modes.forward().after(this::own), modes.backward().after(this::own));
  }

  /** A mesh in the case's coordinates. For a planar section, its own cells at that mesh's order. */
  Mesh shown(Mesh mesh) {
    Point centre = reader.centre();
    return isPlanar()
        ? Mesh.of(whole.moved(centre.x(), centre.y()), mesh.elements().getFirst().order().u())
        : mesh;
  }

  /** A box of twice the size of the core, which is where the index lies above the cladding's. */
  Mesh core() {
    return ModeWindow.around(cells, p -> section.index().at(p).getReal() > section.cladding(), 0.5)
        .mesh();
  }

  /** The greatest |x| of the section. */
  double reach() {
    Outline outline = Outline.of(cells);
    return Math.max(-outline.start(0), outline.start(0) + outline.extent(0));
  }

  /** [x, y], or for a slab x alone; by default the origin. */
  double[] position(Optional<Value> value) {
    return Arrays.copyOf(value.map(v -> v.reals(cells.dimension())).orElse(new double[0]), 2);
  }

  /** The same for a point of the case, from the section's own origin. */
  double[] point(Optional<Value> value) {
    double[] at = position(value);
    Point own = value.isPresent() ? own(new Point(at[0], at[1], 0)) : new Point(0, 0, 0);
    return new double[] {own.x(), own.y()};
  }

  /** The permittivity of a segment, if its keys change the section's own. */
  Optional<Coefficient> eps(Table segment) {
    List<String> regions = regions();
    Coefficient own = section.index().times(section.index());
    Map<String, Coefficient> changed = new HashMap<>();
    segment
        .find("indices")
        .ifPresent(v ->
            indices(v, regions, "xyz").forEach((region, n) -> changed.put(region, n.times(n))));
    for (Table fill : segment.tables("fill")) {
      changed.put(
          fill.get("region").word(regions.toArray(String[]::new)),
          fill.permittivity().orElseGet(() -> fill.get("eps")).coefficient());
    }
    changed.replaceAll((_, eps) -> own(eps));
    Optional<Coefficient> all = segment.permittivity().map(v -> own(v.coefficient()));
    return changed.isEmpty() ? all : Optional.of(Coefficient.byRegion(changed, all.orElse(own)));
  }

  /** Its cells, with an order along z for layers that have none of their own. */
  MeshSampling sampling(int alongZ) {
    return MeshSampling.of(shown(cells).withOrders(cell -> new Order(ORDER, ORDER, alongZ)));
  }

  /** Warns of gain and of unresolved formulas in its own indices. */
  void check() {
    check(reader.indices(), sampling(1));
  }

  /** The same for the keys of a segment, each in the regions where {@link #eps} takes it. */
  void check(Table segment, Sampling sampling) {
    List<String> regions = regions();
    Map<String, Value> changed = new LinkedHashMap<>();
    segment.find("indices").ifPresent(indices -> changed.putAll(byRegion(indices, regions)));
    for (Table fill : segment.tables("fill")) {
      changed.put(
          fill.get("region").word(regions.toArray(String[]::new)),
          fill.permittivity().orElseThrow());
    }
    check(changed, sampling);
    Formulas.checkMaterial(segment, "eps", sampling.where(p -> !changed.containsKey(p.region())));
  }

  private static void check(Map<String, Value> byRegion, Sampling sampling) {
    byRegion.forEach((region, value) ->
        Formulas.checkPassive(value, sampling.where(p -> p.region().equals(region))));
  }

  private static Map<String, Coefficient> indices(Value value, List<String> regions, String axes) {
    Map<String, Coefficient> indices = new HashMap<>();
    byRegion(value, regions).forEach((region, entry) -> indices.put(region, index(entry, axes)));
    return indices;
  }

  /** A list for all regions in their order, or a table for some by name. */
  static Map<String, Value> byRegion(Value value, List<String> regions) {
    Map<String, Value> indices = new LinkedHashMap<>();
    if (value.isTable()) {
      for (String name : value.table().keys()) {
        Value entry = value.table().get(name);
        String region =
            regions.stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() ->
                    entry.error("the section has no such region. Choose from " + regions + "."));
        indices.put(region, entry);
      }
    } else if (regions.get(0).matches("(ring|layer) 1")) {
      List<Value> list = value.list(regions.size());
      IntStream.range(0, list.size()).forEach(k -> indices.put(regions.get(k), list.get(k)));
    } else {
      throw value.error(
          "this section takes its indices by region. Give { name = index, ... } for "
              + regions
              + ".");
    }
    return indices;
  }

  private static Coefficient index(Value value, String axes) {
    Coefficient index = value.coefficient(axes);
    if (index.dependence() == Dependence.CONSTANT && !(value.complex().getReal() > 0)) {
      throw value.error("a refractive index needs a positive real part.");
    }
    Gain.ofConstant(Tensor.column(index)).ifPresent(value::warnOnce);
    return index;
  }
}
