package org.ultraweak.cli.guide;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.mesh.Order;

/**
 * The table [method]: what the case fixes, before the rest is chosen.
 *
 * @param envelope a wavenumber or "auto"
 * @param budget the unknowns in one layer at which refinement stops
 */
record Method(
    Table table,
    Optional<Order> order,
    int enrichment,
    OptionalDouble beta2,
    Optional<Value> envelope,
    OptionalDouble tolerance,
    long budget) {
  static final int HIGHEST_ORDER = 16;
  private static final int MOST_ENRICHMENT = 6;
  private static final int UNKNOWNS_IN_A_LAYER = 60_000;

  static Method read(Table table, int dimension) {
    Value beta2 = table.get("beta2", "auto");
    return new Method(
        table,
        table
            .find("order")
            .filter(value -> !value.is("auto"))
            .map(value -> order(value.spread(dimension))),
        table.get("enrichment", 1).integer(1, MOST_ENRICHMENT),
        beta2.is("auto") ? OptionalDouble.empty() : OptionalDouble.of(beta2.positive()),
        table.find("envelope"),
        table.has("tolerance")
            ? OptionalDouble.of(table.get("tolerance").real(1e-10, 0.1))
            : OptionalDouble.empty(),
        table.has("tolerance")
            ? table.get("budget", UNKNOWNS_IN_A_LAYER).count(1, Integer.MAX_VALUE)
            : 0);
  }

  private static Order order(List<Value> axes) {
    int[] p = axes.stream().mapToInt(value -> value.integer(1, HIGHEST_ORDER)).toArray();
    return new Order(p[0], p[p.length - 2], p[p.length - 1]);
  }
}
