package org.ultraweak.core.guide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.reduced.FormWeight;
import org.ultraweak.core.reduced.Harmonic;
import org.ultraweak.core.reduced.Legendre;
import org.ultraweak.core.reduced.PrimalForm;
import org.ultraweak.core.reduced.SeparatedWeight;
import org.ultraweak.core.reduced.Station;

/** The cross-sections along a run, as the reduced section samples them. */
final class GuideStations {
  /** The stations at which a separated weight is checked, over all segments that vary. */
  private static final int CHECKS = 2048;

  /** The stations in a segment that varies at which the basis is fitted to the light. */
  private static final int FITS = 6;

  /** Of more segments than this, only so many are looked at for that. */
  private static final int MOST_SEGMENTS = 12;

  /** A stretch of fewer layers, with all its copies, is not searched for harmonics. */
  private static final int FEWEST_GRATING_LAYERS = 8;

  /** The length of a Fourier transform at most. */
  private static final int MOST_SAMPLES = 1 << 19;

  /**
   * A segment where its first copy stands.
   *
   * @param repeats those that it is part of, from the outermost
   */
  private record Leaf(Segment segment, double start, FormWeight weight, List<Run.Repeat> repeats) {
    double totalLength() {
      return repeats.stream()
          .mapToDouble(r -> (double) r.count())
          .reduce(segment.length(), (a, b) -> a * b);
    }
  }

  /** A station that stands for a length of guide. */
  record Place(Station station, double length) {}

  /** A leaf that stands for a length of guide. */
  private record Pick(Leaf leaf, double length) {}

  private final PrimalForm form;
  private final Run run;
  private final List<Leaf> leaves = new ArrayList<>();

  GuideStations(PrimalForm form, Run run) {
    this.form = form;
    this.run = run;
    collect(run, 0, List.of());
  }

  /** The weight of a segment that starts at a given z. */
  static FormWeight weight(PrimalForm form, Segment segment, double start) {
    return new FormWeight(form, segment.system(), segment.shape().from(-start).jacobian());
  }

  /** The number of segments, with those of a period once. */
  int count() {
    return leaves.size();
  }

  /** The guide at z. A plane between two segments belongs to the later one. */
  Station at(double z) {
    Leaf leaf = locate(run, 0, z);
    return new Station(leaf.weight, z);
  }

  /**
   * A straight guide of a system with the size that this guide has at z, as a port continues it.
   */
  Station lead(FirstOrderSystem system, double z) {
    Leaf leaf = locate(run, 0, z);
    Tensor shape = leaf.segment.shape().jacobian();
    Point here = new Point(0, 0, z - leaf.start);
    double[] factors =
        IntStream.range(0, form.dimension() - 1)
            .mapToDouble(i -> shape.get(i, i).at(here).getReal())
            .toArray();
    return new Station(new FormWeight(form, system, SmoothMap.scaled(factors).jacobian()), z);
  }

  /** Stations all over the guide, in an order of which every beginning is spread over it. */
  List<Station> samples(FirstOrderSystem leads) {
    List<Leaf> varying = leaves.stream().filter(leaf -> leaf.weight.variesAlongZ()).toList();
    List<Station> samples = new ArrayList<>();
    for (int k = 0; k < CHECKS && !varying.isEmpty(); k++) {
      Leaf leaf = varying.get(k % varying.size());
      Station station = station(leaf, Legendre.scattered(k / varying.size()), k);
      samples.add(station);
      if (k < FITS * varying.size() && leaf.segment.shape().variesAlongZ()) {
        samples.add(lead(leads, station.z()));
      }
    }
    for (Leaf leaf : leaves) {
      samples.add(station(leaf, 0, 0));
      samples.add(
          leaf.weight.variesAlongZ()
              ? station(leaf, 1, 0)
              : lead(leads, leaf.start + leaf.segment.length() / 2));
    }
    return samples;
  }

  /**
   * Stations spread over each segment, at which the basis is fitted.
   *
   * @param round each gives other stations, so that a basis is not judged where it was fitted
   */
  List<Place> spread(int round) {
    List<Place> places = new ArrayList<>();
    List<Pick> picks = picks(leaves, round);
    for (Pick pick : picks) {
      // The light differs from copy to copy of a period, although the material does not.
      boolean changes = pick.leaf.weight.variesAlongZ() || !pick.leaf.repeats.isEmpty();
      int inside = changes ? Math.max(2, FITS / picks.size()) : 1;
      for (int s = 0; s < inside; s++) {
        double share = (s + Legendre.scattered(s + (long) FITS * round)) / inside;
        int copy = 1 + places.size() + 2 * MOST_SEGMENTS * round;
        places.add(new Place(station(pick.leaf, share, copy), pick.length / inside));
      }
    }
    return places;
  }

  /** Stations at the ends of segments, where a jump sets off other waves. */
  List<Place> ends(int round) {
    return ends(picks(leaves, round), 0);
  }

  /** Stations at the ends of those single layers that vary and are thinner than a bound. */
  List<Place> features(double thickness, int round) {
    List<Leaf> thin =
        leaves.stream()
            .filter(leaf ->
                leaf.weight.variesAlongZ()
                    && leaf.segment.layers() == 1
                    && leaf.segment.length() < thickness)
            .toList();
    return ends(picks(thin, round), 0.5);
  }

  /** The harmonics of each stretch of many layers, and of each period. */
  List<Harmonic> harmonics(SeparatedWeight separated) {
    List<Harmonic> all = new ArrayList<>();
    for (int from = 0, to = 0; from < leaves.size(); from = to) {
      while (to < leaves.size() && leaves.get(to).repeats.equals(leaves.get(from).repeats)) {
        to++;
      }
      all.addAll(harmonics(leaves.subList(from, to), separated));
    }
    return all;
  }

  /** The middle of the segment that has the most layers. */
  double busiestPlace() {
    Leaf leaf = Collections.max(leaves, Comparator.comparingLong(each -> each.segment.layers()));
    return leaf.start + leaf.segment.length() / 2;
  }

  private static List<Harmonic> harmonics(List<Leaf> stretch, SeparatedWeight separated) {
    Leaf first = stretch.get(0);
    double length = stretch.stream().mapToDouble(leaf -> leaf.segment.length()).sum();
    double copies = first.totalLength() / first.segment.length();
    long layers = stretch.stream().mapToLong(leaf -> leaf.segment.layers()).sum();
    if (copies * (double) layers < FEWEST_GRATING_LAYERS) {
      return List.of();
    }
    int count = (int) Long.highestOneBit(Math.min(MOST_SAMPLES, 256 + 16 * layers));
    List<double[]> samples = new ArrayList<>();
    for (Leaf leaf : stretch) {
      DoubleSupplier z = () -> first.start + (samples.size() + 0.5) * length / count;
      while (samples.size() < count && z.getAsDouble() < leaf.start + leaf.segment.length()) {
        samples.add(separated.factors(new Station(leaf.weight, z.getAsDouble())));
      }
    }
    return Harmonic.of(samples, first.start, length, copies);
  }

  /** All leaves, or of too many one from each group of neighbours. */
  private static List<Pick> picks(List<Leaf> leaves, int round) {
    int count = Math.min(MOST_SEGMENTS, leaves.size());
    List<Pick> picks = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      List<Leaf> group = leaves.subList(k * leaves.size() / count, (k + 1) * leaves.size() / count);
      Leaf leaf = group.get((int) (Legendre.scattered(k + (long) count * round) * group.size()));
      picks.add(new Pick(leaf, group.stream().mapToDouble(Leaf::totalLength).sum()));
    }
    return picks;
  }

  private List<Place> ends(List<Pick> picks, double share) {
    return picks.stream()
        .flatMap(pick ->
            Stream.of(0, 1).map(end -> new Place(station(pick.leaf, end, 0), share * pick.length)))
        .toList();
  }

  /** The run with each segment replaced, given a station at the start of its first copy. */
  Run map(BiFunction<Segment, Station, Run> change) {
    Iterator<Leaf> next = leaves.iterator();
    return run.map(segment -> {
      Leaf leaf = next.next();
      return change.apply(segment, new Station(leaf.weight, leaf.start));
    });
  }

  /** At a share of a segment's length, in the first copy or in one that a number picks. */
  private Station station(Leaf leaf, double share, int pick) {
    double start = leaf.start;
    for (Run.Repeat repeat : leaf.repeats) {
      start +=
          pick == 0
              ? 0
              : repeat.period().length()
                  * Math.floor(Legendre.scattered(7L * pick) * (double) repeat.count());
    }
    FormWeight weight =
        start == leaf.start || !leaf.segment.shape().variesAlongZ()
            ? leaf.weight
            : weight(form, leaf.segment, start);
    // A formula may jump at the very end of its segment.
    double inside = Math.max(1e-12, Math.min(1 - 1e-12, share));
    return new Station(weight, start + inside * leaf.segment.length());
  }

  private void collect(Run part, double start, List<Run.Repeat> repeats) {
    if (part instanceof Segment segment) {
      leaves.add(new Leaf(segment, start, weight(form, segment, start), repeats));
    } else if (part instanceof Run.Repeat repeat) {
      collect(repeat.period(), start, Stream.concat(repeats.stream(), Stream.of(repeat)).toList());
    } else {
      double z = start;
      for (Run each : ((Run.Sequence) part).parts()) {
        collect(each, z, repeats);
        z += each.length();
      }
    }
  }

  private Leaf locate(Run part, double start, double z) {
    if (part instanceof Segment segment) {
      return new Leaf(segment, start, weight(form, segment, start), List.of());
    }
    if (part instanceof Run.Repeat repeat) {
      double pitch = repeat.period().length();
      double copy = Math.max(0, Math.min(repeat.count() - 1.0, Math.floor((z - start) / pitch)));
      return locate(repeat.period(), start + copy * pitch, z);
    }
    List<Run> parts = ((Run.Sequence) part).parts();
    double at = start;
    int k = 0;
    for (; k < parts.size() - 1 && z >= at + parts.get(k).length(); k++) {
      at += parts.get(k).length();
    }
    return locate(parts.get(k), at, z);
  }
}
