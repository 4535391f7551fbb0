package org.ultraweak.envelope;

import java.util.List;
import org.ultraweak.core.BadInputException;
import org.ultraweak.envelope.route.Stretch;
import org.ultraweak.envelope.section.IndexProfile;

/** A part of the light's way through an open guide: a {@link Span}, a repeat or a splice. */
public abstract sealed class Course permits Span, Course.Repeat, Course.Splice {
  Course() {}

  /**
   * Copies of a period, such as a grating's. Their cost grows as the logarithm of the count. A
   * period holds spans and other repeats, and ends at the size at which it starts.
   */
  public static Course repeat(long count, List<? extends Course> period) {
    if (period.isEmpty() || count < 1) {
      throw new BadInputException("repeat at least one span at least once");
    }
    List<Stretch> parts = period.stream().map(Course::stretch).toList();
    double growth =
        parts.stream().mapToDouble(part -> part.ratio(part.length())).reduce(1, (a, b) -> a * b);
    if (Math.abs(growth - 1) > 1e-12) {
      throw new BadInputException(
          "a period must end at the size at which it starts; add a taper back");
    }
    return new Repeat(new Stretch.Copies(parts, count));
  }

  /**
   * The start of another fibre, whose axis lies at (x, y) on the section before it. The field that
   * arrives is launched into it, so each fibre keeps its own mesh and symmetry. The reflection at
   * the splice is neglected.
   */
  public static Course splice(OpenSection section, double x, double y) {
    if (!Double.isFinite(x + y)) {
      throw new BadInputException("the offset of a splice must be finite");
    }
    return new Splice(section.profile, x, y);
  }

  abstract Stretch stretch();

  static final class Repeat extends Course {
    private final Stretch copies;

    private Repeat(Stretch copies) {
      this.copies = copies;
    }

    @Override
    Stretch stretch() {
      return copies;
    }
  }

  static final class Splice extends Course {
    final IndexProfile profile;
    final double x;
    final double y;

    Splice(IndexProfile profile, double x, double y) {
      this.profile = profile;
      this.x = x;
      this.y = y;
    }

    @Override
    Stretch stretch() {
      throw new BadInputException("a period cannot hold a splice; list the splices one by one");
    }
  }
}
