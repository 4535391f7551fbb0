package org.ultraweak.core.guide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.reduced.AxialElements;
import org.ultraweak.core.reduced.AxialPartition;
import org.ultraweak.core.reduced.BasisGrowth.Light;
import org.ultraweak.core.reduced.FormWeight;
import org.ultraweak.core.reduced.Legendre;
import org.ultraweak.core.reduced.PrimalForm;
import org.ultraweak.core.reduced.Station;

/** The cross-sections along a run, as the reduced section samples them. */
final class GuideStations {
  /** The stations at which a separated weight is checked, over all segments that vary. */
  private static final int CHECKS = 2048;

  /** The stations in a segment that varies at which the basis is fitted to the light. */
  private static final int FITS = 6;

  /** Of more segments than this, only so many are looked at for that. */
  private static final int MOST_SEGMENTS = 12;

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
   * The stations at which the basis is fitted, by rising z and without their light.
   *
   * @param extremes further ones
   * @param ends whether to include the ends of segments, where a jump sets off other waves
   */
  List<Light> fits(List<Station> extremes, boolean ends) {
    List<Light> places = new ArrayList<>();
    Matrix none = new Matrix(0, 0);
    int count = Math.min(MOST_SEGMENTS, leaves.size());
    for (int k = 0; k < count; k++) {
      List<Leaf> group = leaves.subList(k * leaves.size() / count, (k + 1) * leaves.size() / count);
      Leaf leaf = group.get((int) (Legendre.scattered(k) * group.size()));
      double length = group.stream().mapToDouble(Leaf::totalLength).sum();
      int inside = leaf.weight.variesAlongZ() ? Math.max(2, FITS / count) : 1;
      for (int s = 0; s < inside; s++) {
        places.add(
            new Light(
                station(leaf, (s + Legendre.scattered(s)) / inside, s), length / inside, none));
      }
      for (int end = 0; end < 2 && ends; end++) {
        places.add(new Light(station(leaf, end, 0), 0, none));
      }
    }
    extremes.stream().limit(FITS).forEach(station -> places.add(new Light(station, 0, none)));
    places.sort(Comparator.comparingDouble(light -> light.station().z()));
    return places;
  }

  /** The run with each segment cut into the layers that its material needs. */
  Run partitioned(AxialElements elements, double wavenumber, Algebra algebra) {
    Iterator<Leaf> next = leaves.iterator();
    return run.map(
        segment -> {
          Leaf leaf = next.next();
          return new Run.Sequence(
              new AxialPartition(elements, leaf.weight, wavenumber, algebra)
                  .of(leaf.start, leaf.start + segment.length()).stream()
                      .<Run>map(
                          s ->
                              segment
                                  .withCarrier(0)
                                  .part(
                                      s.from() * segment.length(),
                                      s.to() * segment.length(),
                                      s.layers()))
                      .toList());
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
    return new Station(weight, start + share * leaf.segment.length());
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
