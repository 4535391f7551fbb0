package org.ultraweak.cli.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ultraweak.cli.input.Table;
import org.ultraweak.core.guide.Run;

/** The [[segment]] tables as a tree: a stretch, or parts that are repeated. */
record Layout(Table table, @Nullable Stretch stretch, List<Layout> parts, long count) {
  private static final int MOST_SEGMENTS = 10_000;

  static Layout read(Table root, Physics physics, CrossSection section) {
    List<Table> tables = root.tables("segment");
    if (tables.isEmpty() || tables.size() > MOST_SEGMENTS) {
      throw root.error(
          "a guide needs 1 to "
              + MOST_SEGMENTS
              + " segments. Add [[segment]] with a length, or use repeat.");
    }
    return new Layout(
        root, null, read(tables, "segment ", new double[] {1, 1}, physics, section), 1);
  }

  /** The stretches in their order; those of a period once. */
  List<Stretch> stretches() {
    return stretch != null
        ? List.of(stretch)
        : parts.stream().flatMap(part -> part.stretches().stream()).toList();
  }

  Stretch end(boolean start) {
    return stretch != null ? stretch : parts.get(start ? 0 : parts.size() - 1).end(start);
  }

  /** The sum of a quantity over all stretches and their copies. */
  double total(ToDoubleFunction<Stretch> quantity) {
    return stretch != null
        ? quantity.applyAsDouble(stretch)
        : count * parts.stream().mapToDouble(part -> part.total(quantity)).sum();
  }

  Run run(Function<Stretch, Run> leaf) {
    if (stretch != null) {
      return leaf.apply(stretch);
    }
    Run period = new Run.Sequence(parts.stream().map(part -> part.run(leaf)).toList());
    return count == 1 ? period : table.get("repeat").blame(() -> period.repeated(count));
  }

  private static List<Layout> read(
      List<Table> tables, String prefix, double[] start, Physics physics, CrossSection section) {
    List<Layout> layouts = new ArrayList<>();
    double[] scale = start;
    for (Table table : tables) {
      String name = prefix + (layouts.size() + 1);
      Layout layout;
      if (table.has("repeat") || table.has("parts")) {
        List<Table> parts = table.get("parts").tables();
        if (parts.isEmpty()) {
          throw table.get("parts").error("a period needs a part. Give parts = [{ length = ... }].");
        }
        layout =
            new Layout(
                table,
                null,
                read(parts, name + ", part ", scale, physics, section),
                table.get("repeat").count(1, Run.MOST_LAYERS));
        if (!Arrays.equals(scale, layout.end(false).after())) {
          throw table
              .get("parts")
              .error("a period must end at the size at which it starts. Add a taper back.");
        }
      } else {
        layout =
            new Layout(table, Stretch.read(table, name, scale, physics, section), List.of(), 1);
      }
      scale = layout.end(false).after();
      layouts.add(layout);
    }
    return layouts;
  }
}
