package org.ultraweak.cli.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import org.ultraweak.cli.guide.segment.SegmentTable;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.MeshFile;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.BadInputException;
import org.ultraweak.waveguide.Body;
import org.ultraweak.waveguide.CrossSection;
import org.ultraweak.waveguide.DeviceSegment;
import org.ultraweak.waveguide.Filling;
import org.ultraweak.waveguide.Patch;
import org.ultraweak.waveguide.plan.Cascade;

/**
 * Reads what guides and junctions share: materials, walls and segments.
 *
 * @param dimension of a segment's cross-section
 * @param regions the names in the mesh file, if there is one
 */
record PartReader(Case input, boolean acoustic, int dimension, Set<String> regions) {
  private static final List<String> MATERIAL_KEYS =
      List.of("eps", "tan_delta", "mu", "xi", "zeta", "a", "density", "speed");
  private static final List<String> PATCH_KEYS = List.of("x", "y", "r", "region");
  private static final List<String> SEGMENT_KEYS =
      List.of(
          "length wavelengths layers layers_per_wavelength taper profile bend bend_plane twist_deg repeat parts"
              .split(" "));

  /** The keys of the materials and fills in a table such as "section". */
  static List<String> fillingKeys(String table) {
    List<String> keys = new ArrayList<>();
    MATERIAL_KEYS.forEach(key -> keys.addAll(List.of(table + "." + key, table + ".fill." + key)));
    PATCH_KEYS.forEach(key -> keys.add(table + ".fill." + key));
    keys.addAll(List.of(table + ".impedance", table + ".impedance.*"));
    return keys;
  }

  /** The keys of a list of segments such as "port.segment". */
  static List<String> segmentKeys(String list) {
    List<String> keys = new ArrayList<>();
    for (String table : List.of(list, list + ".parts")) {
      SEGMENT_KEYS.forEach(key -> keys.add(table + "." + key));
      keys.addAll(fillingKeys(table));
      PATCH_KEYS.forEach(key -> keys.add(table + ".opening." + key));
    }
    return keys;
  }

  static boolean isAcoustic(Case input) {
    return input.root().get("physics").word("maxwell", "acoustic").equals("acoustic");
  }

  /** The mesh, the materials and the walls in a table such as [volume]. */
  static Body body(Case input, boolean acoustic, Table table, MeshFile.Cells cells) {
    PartReader parts = new PartReader(input, acoustic, cells.dimension() - 1, cells.regions());
    Body body = cells.<Body>map(Body::of, Body::of).withFilling(parts.filling(table));
    body =
        parts.walls(
            table,
            body,
            Body::withWalls,
            (to, wall) -> to.withWall(wall.getKey(), wall.getValue()));
    OptionalDouble sigma = parts.conductivity(table);
    return sigma.isEmpty()
        ? body
        : body.withConductivity(sigma.getAsDouble(), input.metresPerUnit().orElseThrow());
  }

  /** Gives a section or a body the one kind of wall, or the kinds by name, that a table states. */
  <T> T walls(
      Table table,
      T plain,
      BiFunction<T, CrossSection.Wall, T> all,
      BiFunction<T, Map.Entry<String, CrossSection.Wall>, T> named) {
    Value walls = table.find("walls").orElse(null);
    if (walls == null || !walls.isTable()) {
      return walls == null ? plain : all.apply(plain, wall(walls));
    }
    T walled = plain;
    for (String name : walls.table().keys()) {
      walled = named.apply(walled, Map.entry(name, wall(walls.table().get(name))));
    }
    return walled;
  }

  /** In siemens per metre, if the table gives it. The case then has a unit. */
  OptionalDouble conductivity(Table table) {
    if (acoustic || !table.has("conductivity")) {
      return OptionalDouble.empty();
    }
    Value sigma = table.get("conductivity");
    if (input.metresPerUnit().isEmpty()) {
      throw sigma.error("siemens per metre need a length unit. Add unit = \"mm\" at the top.");
    }
    return OptionalDouble.of(sigma.positive());
  }

  DeviceSegment[] segments(Cascade<SegmentTable> segments) {
    return segments.parts().stream()
        .map(part ->
            part.fold(this::segment, (node, period) -> DeviceSegment.repeat(node.count(), period)))
        .toArray(DeviceSegment[]::new);
  }

  private CrossSection.Wall wall(Value kind) {
    String word =
        acoustic
            ? kind.word("hard", "soft", "symmetry")
            : kind.word("metal", "magnetic", "symmetry");
    return CrossSection.Wall.valueOf(word.toUpperCase(Locale.ROOT));
  }

  private DeviceSegment segment(SegmentTable keys) {
    Table table = keys.table();
    if (keys.isMeshed()) {
      return meshed(keys);
    }
    if (!keys.countsWavelengths() && table.has("opening") && keys.length().real() == 0) {
      return iris(table);
    }
    double length = keys.length().positive();
    DeviceSegment segment =
        (keys.countsWavelengths() ? DeviceSegment.ofWavelengths(length) : DeviceSegment.of(length))
            .withFilling(filling(table));
    if (table.has("opening")) {
      segment = segment.withOpening(opening(table.get("opening")));
    }
    if (keys.density().isPresent()) {
      segment = segment.withLayersPerWavelength(keys.density().get().positive());
    } else if (keys.layers() > 0) {
      segment = segment.withLayers(keys.layers());
    }
    if (table.has("taper")) {
      double[] factors = keys.taper(dimension).orElseThrow();
      return segment.tapered(factors[0], factors[factors.length - 1], keys.profile());
    }
    if (table.has("bend")) {
      return segment.bent(table.get("bend").real(), keys.bendPlane());
    }
    return table.has("twist_deg")
        ? segment.twisted(Math.toRadians(table.get("twist_deg").real()))
        : segment;
  }

  private DeviceSegment iris(Table table) {
    for (String key : table.keys()) {
      if (!List.of("length", "opening").contains(key)) {
        throw table
            .get(key)
            .error(
                "an iris of no thickness has only an opening. Remove this, or give it a length.");
      }
    }
    return DeviceSegment.iris(opening(table.get("opening")));
  }

  private Patch opening(Value places) {
    return places.tables().stream()
        .map(place -> patch(place, "the opening"))
        .reduce(Patch::or)
        .orElseThrow(() -> places.error("the list is empty. Give one opening or more."));
  }

  private DeviceSegment meshed(SegmentTable keys) {
    Body body = body(input, acoustic, keys.table(), keys.cells(dimension == 2));
    List<Value> faces = keys.faces();
    try {
      return DeviceSegment.meshed(body, faces.get(0).text(), faces.get(1).text());
    } catch (BadInputException e) {
      throw faces.get(e.part().contains("outlet") ? 1 : 0).error(e.reason());
    }
  }

  Filling filling(Table table) {
    Filling filling = lined(material(table), table);
    for (Table fill : table.tables("fill")) {
      filling = filling.withFill(patch(fill, "the fill"), material(fill));
    }
    return filling;
  }

  /** With the one liner, or those by boundary, that a table states. */
  private Filling lined(Filling plain, Table table) {
    Value liners = acoustic ? table.find("impedance").orElse(null) : null;
    if (liners == null || !liners.isTable()) {
      return liners == null ? plain : plain.withLiner(liners.coefficient());
    }
    Filling lined = plain;
    for (String name : liners.table().keys()) {
      lined = lined.withLiner(name, liners.table().get(name).coefficient());
    }
    return lined;
  }

  private Filling material(Table table) {
    Filling all = Filling.NONE;
    if (acoustic) {
      all = table.find("density").map(Value::coefficient).map(all::withDensity).orElse(all);
      all = table.find("speed").map(Value::coefficient).map(all::withSpeed).orElse(all);
      return table
          .find("a")
          .map(v -> v.tensor(v.isList() ? dimension : 1))
          .map(all::withA)
          .orElse(all);
    }
    all = table.permittivity().map(v -> v.tensor(3)).map(all::withEps).orElse(all);
    all = table.find("mu").map(v -> v.tensor(3)).map(all::withMu).orElse(all);
    all = table.find("xi").map(v -> v.tensor(3)).map(all::withXi).orElse(all);
    return table.find("zeta").map(v -> v.tensor(3)).map(all::withZeta).orElse(all);
  }

  private Patch patch(Table table, String what) {
    return PATCH_KEYS.stream()
        .filter(table::has)
        .map(key ->
            key.equals("region") ? region(table.get(key)) : range(key, table.get(key).reals(2)))
        .reduce(Patch::and)
        .orElseThrow(
            () -> table.error(what + " needs a place. Give x = [from, to], y, r or region."));
  }

  private static Patch range(String axis, double[] ends) {
    return switch (axis) {
      case "x" -> Patch.x(ends[0], ends[1]);
      case "y" -> Patch.y(ends[0], ends[1]);
      default -> Patch.r(ends[0], ends[1]);
    };
  }

  private Patch region(Value names) {
    String[] known = regions.stream().filter(r -> !r.isEmpty()).toArray(String[]::new);
    List<String> chosen =
        names.list().stream()
            .map(name -> known.length == 0 ? name.text() : name.word(known))
            .toList();
    return names.blame(() -> Patch.regions(chosen));
  }
}
