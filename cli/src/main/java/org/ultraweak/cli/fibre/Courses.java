package org.ultraweak.cli.fibre;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ultraweak.cli.guide.segment.SegmentTable;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.sampling.LayerInterval;
import org.ultraweak.envelope.Beam;
import org.ultraweak.envelope.Course;
import org.ultraweak.envelope.Span;
import org.ultraweak.io.text.Digits;
import org.ultraweak.waveguide.DeviceSegment;
import org.ultraweak.waveguide.plan.Cascade;
import org.ultraweak.waveguide.plan.Layering;

/**
 * The [[segment]] tables of an open guide as its spans, repeats and splices.
 *
 * @param sections that of each segment
 */
record Courses(
    List<Course> list,
    Cascade<SegmentTable> segments,
    Map<SegmentTable, IndexedSection> sections,
    ToDoubleFunction<Value> wavelength) {

  /** Reads them; {@code wavelength} gives the guided one to a key that counts in it. */
  static Courses read(Case input, IndexedSection first, ToDoubleFunction<Value> wavelength) {
    Courses all =
        new Courses(
            new ArrayList<>(), SegmentTable.read(input.root()), new LinkedHashMap<>(), wavelength);
    IndexedSection current = first;
    double[] scale = {1};
    List<Table> tables = input.root().tables("segment");
    for (int k = 0; k < tables.size(); k++) {
      if (tables.get(k).has("splice")) {
        Value splice = tables.get(k).get("splice");
        if (k == 0) {
          throw splice.error(
              "a splice needs a segment before it. To launch off the axis, use inlet.gaussian.");
        }
        if (Stream.of("radii", "edges", "mesh", "indices", "size", "index", "fill")
            .anyMatch(splice.table()::has)) {
          boolean planar = Stream.of("size", "index", "fill").anyMatch(splice.table()::has);
          String shape = first.cells().dimension() == 1 ? "slab" : planar ? "planar" : "fibre";
          current = IndexedSection.read(splice.table(), shape, input.omega());
        }
        double[] offset = current.position(splice.table().find("offset"));
        all.list.add(Course.splice(current.section(), offset[0], offset[1]));
        scale[0] = 1; // No taper has stretched the new fibre.
      }
      IndexedSection section = current;
      all.list.add(
          all.segments
              .parts()
              .get(k)
              .<Course>fold(
                  keys -> all.span(keys, section, scale),
                  (node, period) ->
                      node.path().child("parts").blame(() -> Course.repeat(node.count(), period))));
    }
    return all;
  }

  /** Warns of gain, and of formulas that the layers of a solved beam do not resolve. */
  void check(Beam beam) {
    sections.values().stream().distinct().forEach(IndexedSection::check);
    NavigableMap<Double, Beam.Part> fibres = new TreeMap<>();
    beam.parts().forEach(part -> fibres.put(part.start(), part));
    int alongZ = BeamResult.summary(beam.parts().get(0)).order().z();
    for (var placed : segments.placed(0, this::length, Map::entry).list()) {
      SegmentTable keys = placed.getKey();
      double length = length(keys);
      DoubleFunction<Stream<LayerInterval>> layers =
          z -> {
            var fibre = Objects.requireNonNull(fibres.floorEntry(z + length / 2));
            Beam.Part part = fibre.getValue();
            return part.reduced().isPresent()
                ? LayerInterval.followed(z, length, placed.getValue().copies()).stream()
                : LayerInterval.between(part.solution().guide().run(), part.start(), z, z + length)
                    .stream();
          };
      IndexedSection section = Objects.requireNonNull(sections.get(keys));
      section.check(
          keys.table(),
          section
              .sampling(alongZ)
              .along(
                  () -> placed.getValue().starts().get().mapToObj(layers).flatMap(s -> s).toList(),
                  sections.size()));
    }
  }

  private double length(SegmentTable keys) {
    return keys.length().positive()
        * (keys.countsWavelengths() ? wavelength.applyAsDouble(keys.length()) : 1);
  }

  /**
   * A taper updates the scale, which a case counts from the fibre's start and a span from its own.
   */
  private Span span(SegmentTable keys, IndexedSection section, double[] scale) {
    sections.put(keys, section);
    Table table = keys.table();
    Span plain = Span.of(length(keys));
    Span span = section.eps(table).map(plain::withEps).orElse(plain);
    if (keys.density().isPresent()) {
      Value density = keys.density().get();
      double wavelengths = length(keys) / wavelength.applyAsDouble(density);
      span =
          span.withLayers(
              density.blame(() -> Layering.perWavelength(density.positive(), wavelengths)));
    } else if (keys.layers() > 0) {
      span = span.withLayers(keys.layers());
    }
    if (table.has("envelope") && !table.get("envelope").is("auto")) {
      span = span.withCarrier(table.get("envelope").real());
    }
    if (table.has("bend")) {
      if (keys.bendPlane() != DeviceSegment.BendPlane.XZ) {
        throw table.get("bend_plane").error("this section bends in the plane \"xz\" only.");
      }
      double least = 2 * scale[0] * section.reach();
      if (Math.abs(table.get("bend").real()) <= least) {
        throw table
            .get("bend")
            .error(
                "the bend is too sharp for the section. Give a radius above "
                    + Digits.of(least, 6)
                    + ".");
      }
      return span.bent(table.get("bend").real());
    }
    if (table.has("taper")) {
      double[] factors = keys.taper(section.isPlanar() ? 2 : 1).orElseThrow();
      if (factors.length == 2 && table.get("taper").isList() && factors[1] != 1) {
        throw table.get("taper").error("a planar guide tapers in width alone. Give one factor.");
      }
      double ratio = factors[0] / scale[0];
      scale[0] *= ratio;
      DeviceSegment.Taper profile = keys.profile();
      return span.tapered(share -> 1 + (ratio - 1) * profile.at(share));
    }
    return span;
  }
}
