package org.ultraweak.cli.fibre;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Result;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.envelope.Beam;
import org.ultraweak.envelope.Crossing;
import org.ultraweak.io.Figure;
import org.ultraweak.io.LinePlot;
import org.ultraweak.io.guide.BoxVtu;
import org.ultraweak.io.guide.GuideField;
import org.ultraweak.io.guide.Labels;
import org.ultraweak.io.guide.Lazy;
import org.ultraweak.io.guide.ModePictures;
import org.ultraweak.io.guide.ModeWindow;
import org.ultraweak.io.guide.SectionPictures;
import org.ultraweak.io.plot.HeatMap;
import org.ultraweak.io.text.Csv;
import org.ultraweak.maxwell.Maxwell;

/** The figures and files of an open guide, cropped to where its guided modes are. */
final class BeamReport {

  /** A mode with less than this share of the greatest power gets no curve. */
  private static final double DARK = 1e-5;

  private static final int PIXELS = 60;

  /** What a plane of the guide shows: its powers, and the irradiance along x. */
  private record Sample(Crossing crossing, double[] irradiance) {}

  private final Case input;
  private final IndexedSection profile;
  private final Labels labels;
  private final Modes modes;
  private final Mesh window;
  private final ModeWindow box;

  BeamReport(Case input, IndexedSection profile, Modes modes) {
    this(input, profile, modes, modes.select(modes.propagating()));
  }

  /** Cropped to where some of the modes are. */
  BeamReport(Case input, IndexedSection profile, Modes modes, Modes bright) {
    this.input = input;
    this.profile = profile;
    this.modes = profile.shown(modes);
    labels = new Labels(input.unit().orElse(""), List.of(Maxwell.E, Maxwell.H), 0);
    box = ModeWindow.of(profile.shown(profile.cells()), profile.shown(bright));
    window = box.mesh();
  }

  void addModes(Result result) {
    new ModePictures(window, labels).figures(modes, input.omega()).forEach(result::figure);
  }

  /** A slab is solved on a strip, whose height means nothing. */
  Figure mesh(Mesh cells) {
    if (cells.dimension() > window.dimension()) {
      DoubleStream starts = cells.elements().stream().mapToDouble(e -> cells.point(e, 0, 0, 0).x());
      Element last = cells.elements().get(cells.elements().size() - 1);
      double[] ends =
          DoubleStream.concat(starts, DoubleStream.of(cells.point(last, 1, 0, 0).x())).toArray();
      return mesh(Mesh.of(Sections.interval(ends), last.order().u()));
    }
    return new SectionPictures(profile.shown(cells), labels).mesh();
  }

  void addBeam(Result result, Beam beam, double[] z) {
    Supplier<List<Sample>> samples =
        Lazy.of(() -> DoubleStream.of(z).mapToObj(at -> sample(beam, at)).toList());
    result.figure("power", () -> plot(samples.get(), z));
    result.file(
        "power.csv",
        "each mode's power along z, and the total",
        path -> write(samples.get(), path));
    result.figure("irradiance", () -> irradiance(samples.get(), z));
    if (window.dimension() == 2) {
      GuideField field = GuideField.of(window, point -> beam.at(profile.own(point)).components());
      result.figure(
          "field-xy", () -> new SectionPictures(window, labels).slice(field, z[z.length - 1]));
    }
  }

  void addVolume(Result result, Beam beam, BoxVtu volume) {

    result.file(
        "field.vtu",
        "E and H around the core, in a window of z",
        path -> volume.write(point -> beam.at(profile.own(point)).components(), box, path));
  }

  private Sample sample(Beam beam, double z) {
    double[] x = box.x();
    double y = box.middle();
    return new Sample(
        beam.across(z),
        IntStream.range(0, PIXELS)
            .mapToDouble(i ->
                beam.irradiance(
                    profile.own(new Point(x[0] + (x[1] - x[0]) * (i + 0.5) / PIXELS, y, z))))
            .toArray());
  }

  private HeatMap irradiance(List<Sample> samples, double[] z) {
    double half = z[1] / 2;
    return new HeatMap(
            "Irradiance along the guide", labels.axis(2), labels.axis(0), "power per area")
        .values(
            -half,
            z[z.length - 1] + half,
            box.x()[0],
            box.x()[1],
            samples.stream().map(Sample::irradiance).toArray(double[][]::new));
  }

  private LinePlot plot(List<Sample> samples, double[] z) {
    double[] total = samples.stream().mapToDouble(s -> s.crossing.power()).toArray();
    double top = DoubleStream.of(total).max().orElse(0);
    LinePlot plot = new LinePlot("Power along the guide", labels.axis(2), "power");
    for (String name : names(samples)) {
      double[] power = samples.stream().mapToDouble(s -> s.crossing.power(name)).toArray();
      if (DoubleStream.of(power).anyMatch(p -> p > DARK * top)) {
        plot.line(name, z, power);
      }
    }
    plot.reference("all light", z, total);
    return top > 0 ? plot.yRange(0, 1.1 * top) : plot;
  }

  /** A mode that is not guided or not resolved at some z leaves its cell empty. */
  private static void write(List<Sample> samples, Path path) {
    List<String> names = names(samples);
    List<List<Object>> rows = new ArrayList<>();
    for (Sample sample : samples) {
      List<Object> row = new ArrayList<>(List.of(sample.crossing.z(), sample.crossing.power()));
      names.stream().map(sample.crossing::power).forEach(p -> row.add(p.isNaN() ? "" : p));
      rows.add(row);
    }
    Csv.write(path, Stream.concat(Stream.of("z", "total"), names.stream()).toList(), rows);
  }

  private static List<String> names(List<Sample> samples) {
    return samples.stream()
        .flatMap(s -> s.crossing.amplitudes().keySet().stream())
        .distinct()
        .toList();
  }
}
