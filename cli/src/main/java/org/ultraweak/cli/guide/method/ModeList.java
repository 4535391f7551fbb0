package org.ultraweak.cli.guide.method;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;

/** What the command {@code modes} reads and reports for any guide. */
public final class ModeList {
  private static final int MOST_MORE = 200;

  private ModeList() {}

  /** Reads the search, with a default tolerance, and accepts the keys that only a solve needs. */
  public static ModeSearch search(Case input, double tolerance) {
    input.root().ignore("inlet", "outlet", "segment", "source", "exact");
    input.table("output").ignore("planes", "window");
    Table method = input.table("method");
    method.ignore("order", "enrichment", "beta2", "envelope", "budget");
    return ModeSearch.standard()
        .withTolerance(method.get("tolerance", tolerance).real(ModeSearch.LEAST_TOLERANCE, 0.1))
        .withMore(input.table("output").get("modes", 4).integer(0, MOST_MORE));
  }

  /** For an eigenproblem that starts from so many cells; a closed form has none. */
  public static Estimate estimate(int cells, String keys) {
    double unknowns = cells == 0 ? 0 : 100.0 * cells + 2000;
    return new Estimate(unknowns, 2e4 * unknowns, keys);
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
