package org.ultraweak.cli.fibre;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ultraweak.cli.input.Formulas;
import org.ultraweak.cli.input.MeshFile;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.core.sampling.Gain;
import org.ultraweak.core.sampling.MeshSampling;
import org.ultraweak.core.sampling.Sampling;
import org.ultraweak.envelope.Fibre;
import org.ultraweak.envelope.OpenSection;
import org.ultraweak.envelope.Slab;
import org.ultraweak.io.guide.ModeWindow;

/**
 * The table [section] of an open guide, or a splice's.
 *
 * @param regions the names of its rings, layers or physical groups, in their order
 * @param cells the whole section
 * @param table where the case gives it
 */
record IndexedSection(OpenSection section, List<String> regions, Mesh cells, Table table) {
  /** The orders across an open section rise as its modes need, to about this. */
  private static final int ORDER = 10;

  static IndexedSection read(Table table, boolean slab, double omega) {
    if (!slab && table.oneOf("radii", "mesh").equals("mesh")) {
      Section file = MeshFile.read(table);
      List<String> regions = file.regions().stream().sorted().toList();
      Value indices = table.get("indices");
      Map<String, Coefficient> given = indices(indices, regions, "xy");
      for (String region : regions) {
        if (!given.containsKey(region)) {
          throw indices.error(
              "the region \"" + region + "\" has no index. Give one for each of " + regions + ".");
        }
      }
      Coefficient index = Coefficient.byRegion(given, Coefficient.ONE);
      return new IndexedSection(
          table.get("mesh").blame(() -> OpenSection.meshed(file, index)),
          regions,
          Mesh.of(file, 1),
          table);
    }
    Value bounds = table.get(slab ? "edges" : "radii");
    double[] ends = bounds.reals(bounds.list().size());
    List<String> regions =
        IntStream.rangeClosed(1, ends.length - (slab ? 1 : 0))
            .mapToObj(k -> (slab ? "layer " : "ring ") + k)
            .toList();
    if (regions.size() < 2) {
      throw bounds.error(
          "an open guide needs a core and a cladding. Give "
              + (slab ? "edges = [-50, -5, 5, 50]." : "radii = [core, cladding]."));
    }
    List<Coefficient> indices =
        table.get("indices").list(regions.size()).stream()
            .map(v -> index(v, slab ? "x" : "xy"))
            .toList();
    OpenSection section =
        bounds.blame(() -> slab ? Slab.of(ends, indices) : fibre(table, ends, indices));
    return new IndexedSection(
        section, regions, bounds.blame(() -> Mesh.of(section.cells(omega), 1)), table);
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

  /** The permittivity of a segment, if its keys change the section's own. */
  Optional<Coefficient> eps(Table segment) {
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
    Optional<Coefficient> all = segment.permittivity().map(Value::coefficient);
    return changed.isEmpty() ? all : Optional.of(Coefficient.byRegion(changed, all.orElse(own)));
  }

  /** Its cells, with an order along z for layers that have none of their own. */
  MeshSampling sampling(int alongZ) {
    return MeshSampling.of(cells.withOrders(cell -> new Order(ORDER, ORDER, alongZ)));
  }

  /** Warns of gain and of unresolved formulas in its own indices. */
  void check() {
    check(byRegion(table.get("indices"), regions), sampling(1));
  }

  /** The same for the keys of a segment, each in the regions where {@link #eps} takes it. */
  void check(Table segment, Sampling sampling) {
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

  private static Fibre fibre(Table table, double[] radii, List<Coefficient> indices) {
    Fibre fibre = Fibre.of(radii, indices).withAbsorber(table.get("absorber", 0).real(0, 1e30));
    return table.has("cladding") ? fibre.withCladding(table.get("cladding").positive()) : fibre;
  }

  private static Map<String, Coefficient> indices(Value value, List<String> regions, String axes) {
    Map<String, Coefficient> indices = new HashMap<>();
    byRegion(value, regions).forEach((region, entry) -> indices.put(region, index(entry, axes)));
    return indices;
  }

  /** A list for all regions in their order, or a table for some by name. */
  private static Map<String, Value> byRegion(Value value, List<String> regions) {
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
          "a mesh takes its indices by region. Give { name = index, ... } for " + regions + ".");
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
