package org.ultraweak.cli.fibre;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.ultraweak.cli.guide.segment.SegmentTable;
import org.ultraweak.cli.guide.segment.Segments;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.SmoothMap;
import org.ultraweak.core.sampling.Layer;
import org.ultraweak.envelope.Beam;
import org.ultraweak.envelope.Course;
import org.ultraweak.envelope.Span;

/**
 * The [[segment]] tables of an open guide as its spans, repeats and splices.
 *
 * @param sections that of each segment
 */
record Courses(
    List<Course> list,
    Segments<SegmentTable> segments,
    Map<SegmentTable, IndexedSection> sections,
    SegmentTable.Wavelength wavelength) {
  static Courses read(Case input, IndexedSection first, SegmentTable.Wavelength wavelength) {
    List<Course> courses = new ArrayList<>();
    Segments<SegmentTable> segments = Segments.read(input.root(), 1);
    Map<SegmentTable, IndexedSection> sections = new LinkedHashMap<>();
    IndexedSection current = first;
    for (Segments<SegmentTable> segment : segments.parts()) {
      if (segment.table().has("splice")) {
        Value splice = segment.table().get("splice");
        if (courses.isEmpty()) {
          throw splice.error(
              "a splice needs a segment before it. To launch off the axis, use inlet.gaussian.");
        }
        if (Stream.of("radii", "edges", "mesh", "indices").anyMatch(splice.table()::has)) {
          current =
              IndexedSection.read(splice.table(), first.cells().dimension() == 1, input.omega());
        }
        double[] offset = current.position(splice.table().find("offset"));
        courses.add(Course.splice(current.section(), offset[0], offset[1]));
      }
      IndexedSection section = current;
      segment.list().forEach(keys -> sections.put(keys, section));
      courses.add(segment.<Course>build(keys -> span(keys, section, wavelength), Course::repeat));
    }
    return new Courses(courses, segments, sections, wavelength);
  }

  /** Warns of gain, and of formulas that the layers of a solved beam do not resolve. */
  void check(Beam beam) {
    sections.values().stream().distinct().forEach(IndexedSection::check);
    NavigableMap<Double, Guide> fibres = new TreeMap<>();
    beam.parts().forEach(part -> fibres.put(part.start(), part.solution().guide()));
    int alongZ = beam.parts().get(0).solution().guide().section().elements().get(0).order().z();
    segments.place(
        keys -> keys.length(wavelength),
        (keys, starts) -> {
          double length = keys.length(wavelength);
          DoubleFunction<Stream<Layer>> layers =
              z -> {
                var fibre = Objects.requireNonNull(fibres.floorEntry(z + length / 2));
                return Layer.between(fibre.getValue().run(), fibre.getKey(), z, z + length)
                    .stream();
              };
          IndexedSection section = Objects.requireNonNull(sections.get(keys));
          section.check(
              keys.table(),
              section
                  .sampling(alongZ)
                  .along(
                      () -> starts.get().mapToObj(layers).flatMap(s -> s).toList(),
                      sections.size()));
        });
  }

  private static Span span(
      SegmentTable keys, IndexedSection section, SegmentTable.Wavelength wavelength) {
    Table table = keys.table();
    Span span = Span.of(keys.length(wavelength));
    span = section.eps(table).map(span::withEps).orElse(span);
    OptionalLong layers = keys.layers(wavelength);
    if (layers.isPresent()) {
      span = span.withLayers(layers.getAsLong());
    }
    if (table.has("envelope") && !table.get("envelope").is("auto")) {
      span = span.withCarrier(table.get("envelope").real());
    }
    double scale = keys.before()[0];
    if (keys.bends()) {
      keys.bendAxis(1);
      return span.bent(keys.radius(2 * scale * section.reach()));
    }
    if (keys.tapers()) {
      SmoothMap.Profile factor = keys.factor(0);
      return span.tapered(share -> factor.applyAsDouble(share) / scale);
    }
    return span;
  }
}
