package org.ultraweak.cli.fibre;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ultraweak.cli.input.MeshFile;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.envelope.Fibre;
import org.ultraweak.envelope.OpenSection;
import org.ultraweak.envelope.Planar;
import org.ultraweak.envelope.Slab;

/**
 * Makes the section that a table states. Its shape is read once, and its indices may be read again
 * at another frequency.
 *
 * @param indices the value that gives the index of each region, in their order
 * @param centre where the section's own origin lies in the case's coordinates
 * @param shape makes the bare section from the coefficients of such values
 */
record OpenSectionReader(
    Table table,
    Map<String, Value> indices,
    Point centre,
    Function<Function<Value, Coefficient>, OpenSection> shape) {
  private static final Point ORIGIN = new Point(0, 0, 0);

  /** Reads the shape "fibre", "slab" or "planar". A fibre may be a mesh. */
  static OpenSectionReader of(Table table, String shape) {
    if (shape.equals("planar")) {
      return planar(table);
    }
    boolean slab = shape.equals("slab");
    return !slab && table.oneOf("radii", "mesh").equals("mesh")
        ? meshed(table)
        : layered(table, slab);
  }

  /** The section, with each formula for an index read by a function. */
  OpenSection section(Function<Value, Coefficient> formulas) {
    OpenSection section = shape.apply(formulas);
    Optional<Value> walls = table.find("walls");
    if (walls.isPresent() && walls.get().isTable()) {
      for (String name : walls.get().table().keys()) {
        section =
            changed(section, walls.get().table().get(name), (s, v) -> s.withWall(name, wall(v)));
      }
    } else if (walls.isPresent()) {
      section = section.withWalls(wall(walls.get()));
    }
    if (table.has("cladding")) {
      section = section.withCladding(table.get("cladding").positive());
    }
    if (!table.has("mesh")) {
      return section.withAbsorber(table.get("absorber", 0).real(0, 1e30));
    }
    String[] regions = indices.keySet().toArray(String[]::new);
    return table.has("absorber")
        ? changed(section, table.get("absorber"), (s, v) -> s.withAbsorber(v.word(regions)))
        : section;
  }

  private static OpenSection changed(
      OpenSection section, Value value, BiFunction<OpenSection, Value, OpenSection> change) {
    return value.blame(() -> change.apply(section, value));
  }

  private static OpenSection.Wall wall(Value kind) {
    return kind.word("metal", "magnetic", "symmetry").equals("metal")
        ? OpenSection.Wall.METAL
        : OpenSection.Wall.MAGNETIC;
  }

  private static OpenSectionReader meshed(Table table) {
    Section file = MeshFile.read(table);
    List<String> regions = file.regions().stream().sorted().toList();
    Map<String, Value> given = IndexedSection.byRegion(table.get("indices"), regions);
    Map<String, Value> indices = new LinkedHashMap<>();
    for (String region : regions) {
      Value index = given.get(region);
      if (index == null) {
        throw table
            .get("indices")
            .error(
                "the region \""
                    + region
                    + "\" has no index. Give one for each of "
                    + regions
                    + ".");
      }
      indices.put(region, index);
    }
    return new OpenSectionReader(
        table,
        indices,
        ORIGIN,
        formulas -> {
          Map<String, Coefficient> all = new HashMap<>();
          indices.forEach((region, value) -> all.put(region, formulas.apply(value)));
          Coefficient index = Coefficient.byRegion(all, Coefficient.ONE);
          return table.get("mesh").blame(() -> OpenSection.meshed(file, index));
        });
  }

  private static OpenSectionReader layered(Table table, boolean slab) {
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
    List<Value> values = table.get("indices").list(regions.size());
    return new OpenSectionReader(
        table,
        IndexedSection.byRegion(table.get("indices"), regions),
        ORIGIN,
        formulas -> {
          List<Coefficient> indices = values.stream().map(formulas).toList();
          return bounds.blame(() -> slab ? Slab.of(ends, indices) : Fibre.of(ends, indices));
        });
  }

  /** The case counts from the box's lower left corner, as for a rectangle of metal. */
  private static OpenSectionReader planar(Table table) {
    double[] size = table.get("size").list(2).stream().mapToDouble(Value::positive).toArray();
    Point centre = new Point(size[0] / 2, size[1] / 2, 0);
    List<Table> fills = table.tables("fill");
    Map<String, Value> indices = new LinkedHashMap<>(Map.of("background", table.get("index")));
    fills.forEach(fill -> indices.put("fill " + indices.size(), fill.get("index")));
    Coefficient.Motion toCase = toCase(centre);
    return new OpenSectionReader(
        table,
        indices,
        centre,
        formulas -> {
          Tensor background = tensor(table.get("index"), formulas).after(toCase);
          Planar planar = table.get("index").blame(() -> Planar.of(size[0], size[1], background));
          for (Table fill : fills) {
            if (!fill.has("x") && !fill.has("y")) {
              throw fill.error("the fill needs a place. Give x = [from, to], y or both.");
            }
            double[] x = range(fill, "x", size[0]);
            double[] y = range(fill, "y", size[1]);
            Tensor index = tensor(fill.get("index"), formulas).after(toCase);
            try {
              planar = planar.withFill(x[0], x[1], y[0], y[1], index);
            } catch (BadInputException e) {
              throw fill.error(e.reason() + ".");
            }
          }
          return planar;
        });
  }

  static Coefficient.Motion toCase(Point centre) {
    return p -> new Point(p.x() + centre.x(), p.y() + centre.y(), p.z(), p.region());
  }

  /** From the centre of the box. Without a range, a fill spans the box. */
  private static double[] range(Table fill, String axis, double size) {
    double[] ends = fill.has(axis) ? fill.get(axis).reals(2) : new double[] {0, size};
    if (Math.min(ends[0], ends[1]) < -1e-12 * size
        || Math.max(ends[0], ends[1]) > size * (1 + 1e-12)) {
      throw fill.get(axis)
          .error(
              "the fill reaches beyond the box, which runs from 0 to "
                  + (float) size
                  + ". Move it, or enlarge the size.");
    }
    return new double[] {ends[0] - size / 2, ends[1] - size / 2};
  }

  /** One index, three along the axes, or the rows of a tensor. */
  private static Tensor tensor(Value index, Function<Value, Coefficient> formulas) {
    if (!index.isList()) {
      return Tensor.isotropic(3, formulas.apply(index));
    }
    List<Value> rows = index.list(3);
    if (rows.stream().noneMatch(Value::isList)) {
      return Tensor.diagonal(rows.stream().map(formulas).toArray(Coefficient[]::new));
    }
    List<Coefficient> entries = new ArrayList<>();
    rows.forEach(row -> row.list(3).forEach(entry -> entries.add(formulas.apply(entry))));
    return new Tensor(3, 3, entries);
  }
}
