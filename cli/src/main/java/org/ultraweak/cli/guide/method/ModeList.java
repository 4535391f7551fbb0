package org.ultraweak.cli.guide.method;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Result;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.waveguide.plan.GuideCost;

/** What the command {@code modes} reads and reports for any guide. */
public final class ModeList {
  private static final int MOST_MORE = 200;

  private ModeList() {}

  /** Reads the search, with a default tolerance, and accepts the keys that only a solve needs. */
  public static ModeSearch search(Case input, double tolerance) {
    return search(input, ModeSearch.standard().withTolerance(tolerance));
  }

  /** The same with the defaults of a search. */
  public static ModeSearch search(Case input, ModeSearch usual) {
    acceptSolveKeys(input);
    return usual
        .withTolerance(
            input
                .table("method")
                .get("tolerance", usual.tolerance())
                .real(ModeSearch.LEAST_TOLERANCE, 0.1))
        .withMore(input.table("output").get("modes", usual.more()).integer(0, MOST_MORE));
  }

  /** Accepts the keys that only a solve needs. */
  public static void acceptSolveKeys(Case input) {
    input.root().ignore("inlet", "outlet", "segment", "source", "exact");
    input.table("output").ignore("planes", "window", "normalisation");
    Table method = input.table("method");
    method.ignore("section", "order", "enrichment", "beta2", "envelope", "budget", "estimate");
  }

  /**
   * For an eigenproblem that starts from so many cells, of which a closed form has none, and finds
   * so many modes.
   */
  public static Estimate estimate(int cells, int modes, String keys) {
    GuideCost cost = cells == 0 ? new GuideCost(0, 0, 0, 0) : GuideCost.ofModes(cells, modes);
    return new Estimate(cost.unknowns(), cost.working(), keys);
  }

  /**
   * The result of {@code modes}.
   *
   * @param refined how many of the leading rows the error holds for; the others are marked as rough
   * @param error NaN if it was not estimated, and then every row is rough
   */
  public static Result result(
      List<Map<String, Object>> rows, int refined, int unknowns, double error) {
    boolean estimated = !Double.isNaN(error);
    rows.stream().skip(estimated ? refined : 0).forEach(row -> row.put("rough", true));
    Result result = new Result().put("modes", rows).put("unknowns", unknowns);
    return estimated ? result.put("error_estimate", error) : result;
  }

  /** The entry of a mode in the result, to which a kind of guide may add. */
  public static Map<String, Object> row(Mode mode, double omega) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("name", mode.name());
    row.put("n_eff", mode.wavenumber().divide(omega));
    row.put("propagating", mode.propagating());
    return row;
  }
}
