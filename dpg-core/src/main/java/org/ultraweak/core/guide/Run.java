package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import org.ultraweak.core.BadInputException;

/**
 * A length of guide: a {@link Segment}, several runs in sequence, or one run repeated.
 *
 * <pre>{@code
 * Acoustics air = new Acoustics(2, 4);
 * Segment slow = Segment.of(air.system(Coefficient.of(0.8)), 0.4, 1);
 * Segment fast = Segment.of(air.system(Coefficient.ONE), 0.4, 1);
 * Run grating = Run.of(fast, Run.of(slow, fast).repeated(1_000_000));
 * }</pre>
 */
public sealed interface Run extends Serializable permits Segment, Run.Sequence, Run.Repeat {
  /**
   * The most layers of a run, 2^40. With more, a layer's place along z is lost in the rounding of a
   * double.
   */
  long MOST_LAYERS = 1L << 40;

  /**
   * The parts one after another, from the inlet on.
   *
   * @throws BadInputException if there is none
   */
  static Run of(Run... parts) {
    return new Sequence(List.of(parts));
  }

  /** The length along z. */
  double length();

  /** The number of layers, with every copy of a period counted. */
  long layers();

  /** The carrier's phase ∫ k dz over the run. */
  double phase();

  /** The segments from the inlet on. Those of a repeated period are listed only once. */
  List<Segment> segments();

  /** A copy in which each segment is replaced by what the function gives for it. */
  Run map(Function<Segment, Run> change);

  /**
   * So many copies of this run. The cost of solving them grows as the logarithm of the count.
   *
   * @throws BadInputException if the count is below 1, or gives more than {@link #MOST_LAYERS}
   *     layers
   */
  default Run repeated(long count) {
    return new Repeat(this, count);
  }

  /**
   * Runs one after another.
   *
   * @param parts from the inlet on
   */
  record Sequence(List<Run> parts) implements Run {
    /**
     * Copies the list.
     *
     * @throws BadInputException if it is empty
     */
    public Sequence {
      if (parts.isEmpty()) {
        throw new BadInputException("a guide needs at least one segment");
      }
      parts = List.copyOf(parts);
    }

    @Override
    public double length() {
      return parts.stream().mapToDouble(Run::length).sum();
    }

    @Override
    public long layers() {
      return parts.stream().mapToLong(Run::layers).sum();
    }

    @Override
    public double phase() {
      return parts.stream().mapToDouble(Run::phase).sum();
    }

    @Override
    public List<Segment> segments() {
      return parts.stream().flatMap(part -> part.segments().stream()).toList();
    }

    @Override
    public Run map(Function<Segment, Run> change) {
      return new Sequence(parts.stream().map(part -> part.map(change)).toList());
    }
  }

  /**
   * Copies of a period.
   *
   * @param period the run that is repeated
   * @param count the number of copies
   */
  record Repeat(Run period, long count) implements Run {
    /**
     * Checks the count.
     *
     * @throws BadInputException if it is below 1, or gives more than {@link Run#MOST_LAYERS} layers
     */
    public Repeat {
      if (count < 1 || count > MOST_LAYERS / period.layers()) {
        throw new BadInputException("repeat a period at least once, and to at most 2^40 layers");
      }
    }

    @Override
    public double length() {
      return count * period.length();
    }

    @Override
    public long layers() {
      return count * period.layers();
    }

    @Override
    public double phase() {
      return count * period.phase();
    }

    @Override
    public List<Segment> segments() {
      return period.segments();
    }

    @Override
    public Run map(Function<Segment, Run> change) {
      return new Repeat(period.map(change), count);
    }
  }
}
