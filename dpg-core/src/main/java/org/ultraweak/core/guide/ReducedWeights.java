package org.ultraweak.core.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.LongPredicate;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.core.reduced.AxialElements;
import org.ultraweak.core.reduced.AxialPartition;
import org.ultraweak.core.reduced.AxialSampling;
import org.ultraweak.core.reduced.Harmonic;
import org.ultraweak.core.reduced.PlaneLight;
import org.ultraweak.core.reduced.PrimalForm;
import org.ultraweak.core.reduced.SeparatedWeight;
import org.ultraweak.core.reduced.Station;
import org.ultraweak.core.reduced.WeightSeparation;

/**
 * What a {@link ReducedGuide} is made of, whatever the basis: its weight as a sum of a few terms,
 * and the layers that this weight needs.
 */
final class ReducedWeights {
  /** The points on the section from which the weight is separated. */
  private static final int POINTS = 400;

  /** The shares of the tolerance that separating the weight, and sampling it along z, may take. */
  private static final double SEPARATION_SHARE = 1e-3;

  private static final double SAMPLING_SHARE = 0.03;

  /** How often the layers may bring new features of the material to light. */
  private static final int MOST_ROUNDS = 3;

  /** The stations of the separated weight's terms at which the basis is fitted too. */
  private static final int EXTREMES = 6;

  /** The error of a phase per radian that double precision leaves. */
  private static final double ROUNDING = 2e-15;

  /** Of the mean over a fine grating. The samples are a prime number, so no phase recurs. */
  private static final int MEAN_PERIODS = 6;

  private static final int MEAN_SAMPLES = 101;

  final PrimalForm form;
  final AxialSampling sampling;

  /** On the segments as they were given. */
  final GuideStations stations;

  /** On the segments cut into layers. */
  final GuideStations layered;

  final List<Harmonic> harmonics;

  private final double length;

  /** That of the leading mode, or else of the slowest plane wave. */
  final double wavenumber;

  ReducedWeights(ReducedGuide guide) {
    form = PrimalForm.of(guide.inlet.system()).orElseThrow();
    stations = new GuideStations(form, guide.run);
    length = guide.run.length();
    wavenumber =
        guide.inlet.modes().list().isEmpty()
            ? Math.sqrt(
                points(guide.section).stream()
                    .mapToDouble(p -> stations.lead(guide.inlet.system(), 0).mediumSquared(form, p))
                    .max()
                    .orElseThrow())
            : guide.inlet.modes().list().getFirst().wavenumber().getReal();
    double perRadian = guide.request.tolerance() / (1 + wavenumber * length);
    List<Station> samples = new ArrayList<>();
    samples.add(stations.lead(guide.inlet.system(), 0));
    samples.add(stations.lead(guide.outlet.system(), length));
    samples.addAll(stations.samples(guide.inlet.system()));
    WeightSeparation separation =
        new WeightSeparation(
            samples.get(0), points(guide.section), Math.max(2e-14, SEPARATION_SHARE * perRadian));
    SeparatedWeight separated = separation.including(samples);
    AxialSampling tried;
    GuideStations cut;
    int rounds = 0;
    do {
      tried = AxialSampling.of(separated, SAMPLING_SHARE * perRadian, length);
      cut = new GuideStations(form, partitioned(tried));
      // A narrow feature that the layers have found is now sampled as closely as the whole was.
      separated =
          cut.count() > stations.count()
              ? separation.including(cut.samples(guide.inlet.system()))
              : separated;
    } while (separated.terms().size() > tried.separated().terms().size() && ++rounds < MOST_ROUNDS);
    sampling = AxialSampling.of(separated, SAMPLING_SHARE * perRadian, length);
    layered = cut;
    harmonics = cut.harmonics(separated);
  }

  SeparatedWeight separated() {
    return sampling.separated();
  }

  /** The error of a phase that rounding and the limit on the weight's terms leave. */
  double error() {
    return (ROUNDING + separated().error()) * wavenumber * length;
  }

  /**
   * The places at which the basis is fitted, by rising z.
   *
   * @param round counts the solves so far. Before the first, no light is known at jumps.
   * @param beat the length over which modes beat
   */
  List<PlaneLight> places(int round, double beat) {
    List<GuideStations.Place> places = new ArrayList<>(stations.spread(round));
    places.addAll(layered.features(length / 16, round));
    places.addAll(round > 0 ? stations.ends(round) : List.of());
    separated().stations().stream()
        .limit(EXTREMES)
        .forEach(station -> places.add(new GuideStations.Place(station, 0)));
    return places.stream()
        .map(place ->
            PlaneLight.unknown(place.station().z(), factors(place.station(), beat), place.length()))
        .sorted(Comparator.comparingDouble(PlaneLight::z))
        .toList();
  }

  /**
   * The material that the light follows at a station. In a grating far finer than a beat that is
   * the mean over some periods, and what the ripple adds is left to the sidebands.
   */
  private double[] factors(Station station, double beat) {
    OptionalDouble wavenumber =
        harmonics.stream()
            .filter(h -> h.isFinerThan(beat, station.z()))
            .mapToDouble(Harmonic::wavenumber)
            .min();
    if (wavenumber.isEmpty()) {
      return separated().factors(station);
    }
    double window = Math.min(length, MEAN_PERIODS * 2 * Math.PI / wavenumber.getAsDouble());
    double from = Math.max(0, Math.min(length - window, station.z() - window / 2));
    double[] mean = new double[separated().terms().size()];
    for (int k = 0; k < MEAN_SAMPLES; k++) {
      double share = (k + 0.5) / MEAN_SAMPLES;
      double hann = (1 - Math.cos(2 * Math.PI * share)) / MEAN_SAMPLES;
      double[] theta = separated().factors(stations.at(from + share * window));
      Arrays.setAll(mean, r -> mean[r] + hann * theta[r]);
    }
    return mean;
  }

  /** The layers, with more of them in an oscillating stretch where the waves ask for that. */
  Run layers(AxialElements elements, Algebra algebra) {
    return layered.map((segment, start) -> {
      long count = segment.layers();
      double middle = start.z() + segment.length() / 2;
      LongPredicate enough =
          n -> elements.suffices(start.weight(), middle, segment.length() / (double) n, algebra);
      while (count > 1 && count < 2 * segment.layers() && !enough.test(count)) {
        count = (long) Math.ceil(AxialPartition.GROWTH * (double) count);
      }
      // With a margin, since a layer that halves itself costs three times as much.
      return count == 1
          ? segment
          : segment.withLayers(Math.round(AxialPartition.GROWTH * (double) count));
    });
  }

  private Run partitioned(AxialSampling tried) {
    return stations.map((segment, start) ->
        new Run.Sequence(
            new AxialPartition(tried, start.weight(), start.z(), segment.length())
                .intervals().stream()
                    .<Run>map(
                        part -> segment.withCarrier(0).part(part.from(), part.to(), part.layers()))
                    .toList()));
  }

  private static List<Point> points(Mesh section) {
    List<Point> points = new ArrayList<>();
    int perAxis =
        (int) Math.pow((double) POINTS / section.elements().size(), 1.0 / section.dimension());
    Outline.integrate(
        section, Math.max(2, Math.min(perAxis, 32)), (point, weight) -> points.add(point));
    return points;
  }
}
