package org.ultraweak.envelope;

import java.util.List;
import java.util.Optional;
import org.ultraweak.core.BadInputException;
import org.ultraweak.envelope.route.FibreSegment;
import org.ultraweak.envelope.section.IndexProfile;
import org.ultraweak.waveguide.plan.Cascade;

/**
 * A part of the light's way through an open guide: a {@link Span}, a repeat or a splice.
 *
 * <pre>{@code
 * Slab slab = Slab.stepIndex(new double[] {-30, -3, 3, 30}, new double[] {1.44, 1.45, 1.44});
 * Course zigzag = Course.repeat(100, List.of(Span.of(200).bent(1e5), Span.of(200).bent(-1e5)));
 * Course offset = Course.splice(slab, 0.5, 0);
 * Propagation.of(slab, 2 * Math.PI / 1.55, Light.mode("TE0"), zigzag, offset, Span.of(1e3));
 * }</pre>
 */
public abstract sealed class Course permits Span, Course.Repeat, Course.Splice {
  Course() {}

  /**
   * Copies of a period, such as a grating's. Their cost grows as the logarithm of the count. A
   * period holds spans and other repeats, and ends at the size at which it starts.
   *
   * @throws BadInputException if the count is below 1, or the period is empty, holds a splice or
   *     ends at another size
   */
  public static Course repeat(long count, List<? extends Course> period) {
    if (period.isEmpty() || count < 1) {
      throw new BadInputException("repeat at least one span at least once");
    }
    Cascade<FibreSegment> copies =
        Cascade.repeat(count, period.stream().map(Course::segments).toList());
    double growth =
        copies.list().stream().mapToDouble(part -> part.ratio(1)).reduce(1, (a, b) -> a * b);
    if (Math.abs(growth - 1) > 1e-12) {
      throw new BadInputException(
          "a period must end at the size at which it starts; add a taper back");
    }
    return new Repeat(copies);
  }

  /**
   * The start of another fibre, whose axis lies at (x, y) on the section before it. The fields of
   * both are matched there, so the splice reflects and radiates. A guide with a splice is solved on
   * reduced sections.
   *
   * @throws BadInputException if x or y is not finite
   */
  public static Course splice(OpenSection section, double x, double y) {
    if (!Double.isFinite(x + y)) {
      throw new BadInputException("the offset of a splice must be finite");
    }
    return new Splice(section.profile, x, y);
  }

  /** The pieces of this course, or nothing for a splice. Not API: their type is not exported. */
  public final Optional<Cascade<FibreSegment>> pieces() {
    return this instanceof Splice ? Optional.empty() : Optional.of(segments());
  }

  abstract Cascade<FibreSegment> segments();

  static final class Repeat extends Course {
    private final Cascade<FibreSegment> copies;

    private Repeat(Cascade<FibreSegment> copies) {
      this.copies = copies;
    }

    @Override
    Cascade<FibreSegment> segments() {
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
    Cascade<FibreSegment> segments() {
      throw new BadInputException("a period cannot hold a splice; list the splices one by one");
    }
  }
}
