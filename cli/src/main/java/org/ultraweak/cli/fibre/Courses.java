package org.ultraweak.cli.fibre;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.ultraweak.cli.guide.segment.SegmentTable;
import org.ultraweak.cli.guide.segment.Segments;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.guide.SmoothMap;
import org.ultraweak.envelope.Course;
import org.ultraweak.envelope.Span;

/** Turns the [[segment]] tables of an open guide into its spans, repeats and splices. */
final class Courses {
  private Courses() {}

  static List<Course> read(Case input, IndexedSection first, SegmentTable.Wavelength wavelength) {
    List<Course> courses = new ArrayList<>();
    IndexedSection current = first;
    for (Segments<SegmentTable> segment : Segments.read(input.root(), 1).parts()) {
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
      courses.add(segment.<Course>build(keys -> span(keys, section, wavelength), Course::repeat));
    }
    return courses;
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
