package org.ultraweak.cli.guide.method;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.guide.SectionModel;
import org.ultraweak.waveguide.Method;

/**
 * The table [method]: what the case fixes, before the rest is chosen.
 *
 * @param order unless it is "auto"; each kind of guide has its own axes
 * @param envelope a wavenumber or "auto"
 * @param budget the unknowns in one layer at which refinement stops
 * @param estimate whether the error is to be estimated
 */
public record MethodTable(
    Table table,
    SectionModel section,
    Optional<Value> order,
    int enrichment,
    OptionalDouble beta2,
    Optional<Value> envelope,
    OptionalDouble tolerance,
    long budget,
    boolean estimate) {

  private static final int MOST_ENRICHMENT = 6;
  private static final int UNKNOWNS_IN_A_LAYER = 60_000;
  private static final int UNKNOWNS_IN_A_VOLUME = 400_000;
  private static final double TOLERANCE_OF_A_VOLUME = 1e-3;

  /** For a guide, which has its own default for the tolerance. */
  public static MethodTable read(Table table) {
    return read(table, table.has("tolerance"), UNKNOWNS_IN_A_LAYER);
  }

  /**
   * For a case with a volume mesh, which is refined to a tolerance, or else unless the table has an
   * order or turns the estimate off.
   */
  public static MethodTable ofVolume(Table table) {
    boolean fixed =
        table.find("order").filter(value -> !value.is("auto")).isPresent()
            || !table.find("estimate").map(Value::flag).orElse(true);
    return read(table, table.has("tolerance") || !fixed, UNKNOWNS_IN_A_VOLUME);
  }

  private static MethodTable read(Table table, boolean refines, int budget) {
    Value beta2 = table.get("beta2", "auto");
    return new MethodTable(
        table,
        table.get("section", "auto").word(SectionModel.class),
        table.find("order").filter(value -> !value.is("auto")),
        table.get("enrichment", 1).integer(1, MOST_ENRICHMENT),
        beta2.is("auto") ? OptionalDouble.empty() : OptionalDouble.of(beta2.positive()),
        table.find("envelope"),
        refines
            ? OptionalDouble.of(table.get("tolerance", TOLERANCE_OF_A_VOLUME).real(1e-10, 0.1))
            : OptionalDouble.empty(),
        refines || table.has("budget")
            ? table.get("budget", budget).count(1, Integer.MAX_VALUE)
            : 0,
        table.find("estimate").map(Value::flag).orElse(true));
  }

  /** The orders for each of so many axes with z last, or none. */
  public int[] order(int axes) {
    return order.stream()
        .flatMap(value -> value.spread(axes).stream())
        .mapToInt(p -> p.integer(1, Method.HIGHEST_ORDER))
        .toArray();
  }

  /** For a junction or a closed guide, with the orders that were read. */
  public Method forDevice(int[] orders) {
    Method method =
        Method.AUTOMATIC.withOrder(orders).withEnrichment(enrichment).withSection(section);
    method = beta2.isPresent() ? method.withBeta2(beta2.getAsDouble()) : method;
    method = estimate ? method : method.withoutEstimate();
    if (envelope.isPresent()) {
      method =
          envelope.get().is("auto")
              ? method.withEnvelope()
              : method.withEnvelope(envelope.get().real());
    }
    method = budget > 0 ? method.withBudget(budget) : method;
    return tolerance.isPresent() ? method.withTolerance(tolerance.getAsDouble()) : method;
  }

  /** The same with the keys that only a guide has. */
  public Method forGuide(int[] orders) {
    Method method = forDevice(orders);
    if (table.has("mesh_omega")) {
      method = method.withMeshFor(table.get("mesh_omega").positive());
    }
    if (table.has("mesh_level")) {
      method = method.withMeshLevel(table.get("mesh_level").integer(0, Method.HIGHEST_LEVEL));
    }
    return table.find("symmetry").map(Value::flag).orElse(true) ? method : method.withoutSymmetry();
  }
}
