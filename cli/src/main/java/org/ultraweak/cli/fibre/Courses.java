package org.ultraweak.cli.fibre;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.envelope.Course;
import org.ultraweak.envelope.Span;

/** Reads the [[segment]] tables of an open guide. */
final class Courses {
  private static final int MOST_SEGMENTS = 10_000;

  /** The planes on which a formula is searched for its symmetry. */
  private static final int PLANES = 101;

  final List<Course> list = new ArrayList<>();

  private final double omega;
  private Profile profile;
  private double z;
  private double scale = 1;

  Courses(Case input, Profile first) {
    omega = input.omega();
    profile = first;
    List<Table> tables = input.root().tables("segment");
    if (tables.isEmpty() || tables.size() > MOST_SEGMENTS) {
      throw input
          .root()
          .error(
              "a guide needs 1 to "
                  + MOST_SEGMENTS
                  + " segments. Add [[segment]] with a length, or use repeat.");
    }
    for (Table table : tables) {
      if (table.has("splice")) {
        splice(table.get("splice"));
      }
      if (table.has("repeat") || table.has("parts")) {
        long count = table.get("repeat").count(1, 1L << 30);
        List<Table> parts = table.get("parts").tables();
        double length =
            count * parts.stream().mapToDouble(part -> part.get("length").positive()).sum();
        List<Span> period = parts.stream().map(part -> span(part, length)).toList();
        list.add(table.get("parts").blame(() -> Course.repeat(count, period)));
        z += length;
      } else {
        double length = table.get("length").positive();
        list.add(span(table, length));
        z += length;
      }
    }
  }

  private void splice(Value value) {
    if (list.isEmpty()) {
      throw value.error(
          "a splice needs a segment before it. To launch off the axis, use inlet.gaussian.");
    }
    Table table = value.table();
    int dimension = profile.cells().dimension();
    if (Stream.of("radii", "edges", "mesh", "indices").anyMatch(table::has)) {
      profile = Profile.read(table, dimension == 1, omega);
    }
    double[] offset = position(table.find("offset"), dimension);
    list.add(Course.splice(profile.section(), offset[0], offset[1]));
    scale = 1;
  }

  /** [x, y], or for a slab x alone. */
  static double[] position(Optional<Value> value, int dimension) {
    return Arrays.copyOf(value.map(v -> v.reals(dimension)).orElse(new double[0]), 2);
  }

  /** A span whose copies lie within the given length from here. */
  private Span span(Table table, double within) {
    Span span = Span.of(table.get("length").positive());
    Optional<Coefficient> eps = profile.eps(table);
    if (eps.isPresent()) {
      span = span.withEps(eps.get());
    }
    if (table.has("layers")) {
      span = span.withLayers(table.get("layers").count(1, 1L << 40));
    }
    if (table.has("envelope") && !table.get("envelope").is("auto")) {
      span = span.withCarrier(table.get("envelope").real());
    }
    if (table.has("bend")) {
      if (table.has("taper")) {
        throw table
            .get("bend")
            .error("taper is given too. A segment has one shape: split it in two.");
      }
      Span straight = span;
      double radius = table.get("bend").real();
      span = table.get("bend").blame(() -> straight.bent(radius));
    }
    if (table.has("taper")) {
      double end = table.get("taper").real(1e-3, 1e3);
      double change = end / scale - 1;
      boolean linear = table.get("profile", "linear").word("linear", "cosine").equals("linear");
      span =
          span.tapered(
              share -> 1 + change * (linear ? share : (1 - Math.cos(Math.PI * share)) / 2));
      scale = end;
    }
    return span;
  }
}
