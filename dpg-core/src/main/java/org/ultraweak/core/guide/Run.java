package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import org.ultraweak.core.BadInputException;

/** A stretch of guide: a segment, several runs in sequence, or one run repeated. */
public sealed interface Run extends Serializable permits Segment, Run.Sequence, Run.Repeat {
  /** Beyond this a layer's place along z is lost in the rounding of a double. */
  long MOST_LAYERS = 1L << 40;

  static Run of(Run... parts) {
    return new Sequence(List.of(parts));
  }

  double length();

  long layers();

  /** The carrier's phase ∫ k dz over the run. */
  double phase();

  /** The segments in their order; those of a period once. */
  List<Segment> segments();

  /** The same arrangement with each segment replaced. */
  Run map(Function<Segment, Run> change);

  /** So many copies of this run. The cost of solving them grows as the logarithm of the count. */
  default Run repeated(long count) {
    return new Repeat(this, count);
  }

  /** Runs one after another. */
  record Sequence(List<Run> parts) implements Run {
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

  /** Copies of a period. */
  record Repeat(Run period, long count) implements Run {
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
