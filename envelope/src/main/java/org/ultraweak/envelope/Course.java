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
   * period holds spans that do not taper, and other repeats.
   */
  public static Course repeat(long count, List<? extends Course> period) {
    if (period.isEmpty() || count < 1) {
      throw new BadInputException("repeat at least one span at least once");
    }
    return new Repeat(new Stretch.Copies(period.stream().map(Course::stretch).toList(), count));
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
