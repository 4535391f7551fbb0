package org.ultraweak.core.eigenmodes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Pattern;

/** Turns eigenvectors into modes: each with a direction, an orientation, a size and a name. */
final class Normalisation {
  /** A mode with less power than this, relative to its size, carries none: a complex wave. */
  private static final double NO_POWER = 1e-9;

  private record DirectedModes(List<Mode> list, ModeProfiles profiles) {}

  private final Eigenmodes raw;
  private final ModeSearch search;
  private final Pattern.Finder finder;

  Normalisation(Eigenmodes raw, ModeSearch search, Pattern.Finder finder) {
    this.raw = raw;
    this.search = search;
    this.finder = finder;
  }

  Modes modes() {
    if (raw.wavenumbers().isEmpty()) {
      int rows = raw.equations().components().power().rows();
      Waves none = new Waves(0, point -> new Matrix(rows, 0));
      return new Modes(List.of(), none, none);
    }
    List<DegenerateModes> clusters = DegenerateModes.of(raw, search);
    Map<Boolean, List<DegenerateModes>> byDirection =
        clusters.stream().collect(Collectors.partitioningBy(this::isForward));
    List<Pattern> patterns = finder.patterns(raw.profiles().waves());
    if (raw.mirrored()) {
      DirectedModes forward = directed(clusters, patterns, true);
      Waves waves = forward.profiles.waves();
      Matrix mirror = raw.equations().components().mirror();
      Waves backward = new Waves(waves.count(), point -> Matrices.product(mirror, waves.at(point)));
      return new Modes(forward.list, waves, backward);
    }
    return paired(
        directed(byDirection.getOrDefault(true, List.of()), patterns, true),
        directed(byDirection.getOrDefault(false, List.of()), patterns, false));
  }

  /** Each forward mode with the backward one of its name, or else with the first one left. */
  private static Modes paired(DirectedModes forward, DirectedModes backward) {
    int count = Math.min(forward.list.size(), backward.list.size());
    List<Mode> list = forward.list.subList(0, count);
    List<String> wanted = list.stream().map(Mode::name).toList();
    List<String> names = backward.list.stream().map(Mode::name).toList();
    int[] spare =
        IntStream.range(0, names.size()).filter(j -> !wanted.contains(names.get(j))).toArray();
    int[] partners = new int[count];
    for (int j = 0, next = 0; j < count; j++) {
      partners[j] = names.contains(wanted.get(j)) ? names.indexOf(wanted.get(j)) : spare[next++];
    }
    return new Modes(
        list,
        forward.profiles.waves().select(IntStream.range(0, count).toArray()),
        backward.profiles.waves().select(partners));
  }

  private DirectedModes directed(
      List<DegenerateModes> clusters, List<Pattern> patterns, boolean forward) {
    PatternMatching matching = new PatternMatching(clusters, patterns);
    List<PatternMatching.Match> matches = matching.matches(search.algebra());
    List<String> names = matching.names(matches);
    List<Mode> list = new ArrayList<>();
    List<Vector> vectors = new ArrayList<>();
    List<Vector> fellows = new ArrayList<>();
    for (int j = 0; j < matches.size(); j++) {
      DegenerateModes cluster = clusters.get(matches.get(j).cluster());
      if (j > 0 && matches.get(j).cluster() != matches.get(j - 1).cluster()) {
        fellows.clear();
      }
      Complex k = cluster.wavenumber();
      boolean propagating =
          carriesPower(cluster)
              && Eigenmodes.square(k).getReal() > Eigenmodes.floor(raw.equations().omega(), search);
      Matrix norm = carriesPower(cluster) ? cluster.power() : cluster.size();
      Vector x = matches.get(j).combination();
      for (Vector fellow : carriesPower(cluster) ? fellows : List.<Vector>of()) {
        x.add(fellow.dot(norm.times(x)).divide(-DegenerateModes.value(norm, fellow)), fellow);
      }
      x = x.times(new Complex(1 / Math.sqrt(Math.abs(DegenerateModes.value(norm, x)))));
      fellows.add(x);
      vectors.add(Matrices.columns(raw.vectors(), cluster.members()).times(x));
      list.add(
          new Mode(names.get(j), (isForward(cluster) == forward) ? k : k.negate(), propagating));
    }
    List<Complex> wavenumbers = list.stream().map(Mode::wavenumber).toList();
    return new DirectedModes(
        list, raw.with(wavenumbers, Matrices.of(raw.vectors().rows(), vectors)).profiles());
  }

  /** Power decides for a wave, which may run against its phase; decay decides for the rest. */
  private boolean isForward(DegenerateModes cluster) {
    return (carriesPower(cluster) || cluster.wavenumber().getImaginary() == 0)
        ? cluster.power().real(0, 0) > 0
        : cluster.wavenumber().getImaginary() < 0;
  }

  private boolean carriesPower(DegenerateModes cluster) {
    double cutOff = Eigenmodes.floor(raw.equations().omega(), search.withCladding(0));
    return Eigenmodes.square(cluster.wavenumber()).getReal() > cutOff
        && Math.abs(cluster.power().real(0, 0)) > NO_POWER * cluster.size().real(0, 0);
  }
}
