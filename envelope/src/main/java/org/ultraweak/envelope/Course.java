package org.ultraweak.envelope;

import java.util.List;
import org.ultraweak.core.BadInputException;

/** A piece of the light's way through an open guide. */
public sealed interface Course permits Span, Course.Repeat, Course.Splice {
  /** Copies of a period, such as a grating's. Their cost grows as the logarithm of the count. */
  record Repeat(List<Span> period, long count) implements Course {
    public Repeat {
      period = List.copyOf(period);
      if (period.isEmpty() || count < 1) {
        throw new BadInputException("repeat at least one span at least once");
      }
      if (period.stream().anyMatch(span -> span.taper() != null)) {
        throw new BadInputException("a period cannot taper; list the tapers one by one");
      }
    }

    /** The length of one period. */
    double pitch() {
      return period.stream().mapToDouble(Span::length).sum();
    }
  }

  /**
   * The start of another fibre, whose axis lies at (x, y) on the section before it. The field that
   * arrives is launched into it, so each fibre keeps its own mesh and symmetry. The reflection at
   * the splice is neglected.
   */
  record Splice(OpenSection section, double x, double y) implements Course {
    public Splice {
      if (!Double.isFinite(x + y)) {
        throw new BadInputException("the offset of a splice must be finite");
      }
    }
  }
}
