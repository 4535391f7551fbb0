package org.ultraweak.cli.picture;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Exhibit;
import org.ultraweak.cli.job.Result;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.io.Figure;
import org.ultraweak.io.guide.AxialCut;
import org.ultraweak.io.guide.FieldLayer;
import org.ultraweak.io.guide.GuideField;
import org.ultraweak.io.guide.GuideVtu;
import org.ultraweak.io.guide.Labels;
import org.ultraweak.io.guide.LayerWindow;
import org.ultraweak.io.guide.Lazy;
import org.ultraweak.io.guide.PowerAlong;
import org.ultraweak.io.guide.SectionPictures;
import org.ultraweak.waveguide.DevicePlan;
import org.ultraweak.waveguide.Response;

/**
 * What a report shows of a guide's field: slices and a VTU file in a window of z, and the power
 * along the whole guide.
 *
 * @param from the window's start, counted from the case's inlet
 * @param planes the most at which the power is read
 * @param chosen whether the case gave the window; one that it did not give may end early
 */
public record FieldReport(Labels labels, double from, double to, boolean chosen, int planes) {
  private static final String KEY = "output.window";

  private static final double WAVELENGTHS = 12;
  private static final int MOST_WAVELENGTHS = 200;

  /** The Lagrange nodes after which the default window ends. */
  public static final long NODES = 100_000;

  /** The most that a window given by the case may hold. */
  public static final long MOST_NODES = 3_000_000;

  private static final int PLANES = 33;

  /** Reads the table [output], for a guide of the given length and shortest wavelength. */
  public static FieldReport read(Case input, Labels labels, double length, double wavelength) {
    Optional<OutputWindow> given = OutputWindow.read(input, length, wavelength, MOST_WAVELENGTHS);
    OutputWindow z = given.orElse(new OutputWindow(0, Math.min(length, WAVELENGTHS * wavelength)));
    return new FieldReport(labels, z.from(), z.to(), given.isPresent(), planes(input));
  }

  /** Reads output.planes, which counts both ends. */
  public static int planes(Case input) {
    return planes(input, PLANES);
  }

  /** The same with another default. */
  public static int planes(Case input, int otherwise) {
    return input.table("output").get("planes", otherwise).integer(2, 10_000);
  }

  /** For full elements. Nothing is recovered until the report is written. */
  public void add(Result result, GuideSolution solution) {
    Mesh section = solution.guide().section();
    Run run = solution.guide().run();
    Supplier<LayerWindow> window = Lazy.of(() -> window(solution));
    IntFunction<AxialCut> cut =
        axis ->
            new AxialCut(
                window.get(), section, run, axis, window.get().from(), window.get().to(), labels);
    Supplier<AxialCut> alongX = Lazy.of(() -> cut.apply(0));
    result.figure("layers", () -> alongX.get().layers(window.get().layers()));
    add(
        result,
        alongX,
        section.dimension() == 2 ? () -> cut.apply(1) : null,
        () -> new SectionPictures(section, labels).slice(window.get(), window.get().to()),
        () -> solution.power(planes - 1),
        path -> window.get().write(path, labels));
  }

  /** For a device with reduced parts, whose fields are sampled on the cells of a section. */
  public void add(Result result, Response response, Mesh section, DevicePlan plan) {
    GuideField field = GuideField.ofPlanes(response::plane);
    Run run = plan.guide().run();
    IntFunction<AxialCut> cut = axis -> new AxialCut(field, section, run, axis, from, to, labels);
    double wavenumber = 2 * Math.PI / plan.shortestWavelength();
    add(
        result,
        Lazy.of(() -> cut.apply(0)),
        section.dimension() == 2 ? () -> cut.apply(1) : null,
        () -> new SectionPictures(section, labels).slice(field, to),
        () -> response.netPower(planes - 1),
        path ->
            GuideVtu.write(
                path, List.of(FieldLayer.of(field, section, from, to)), run, wavenumber, labels));
  }

  /** For a symmetric device, whose fields are put together on the cells of the whole guide. */
  public void add(Result result, Response response, Guide whole) {
    GuideField field = GuideField.ofPlanes(response::plane);
    Mesh section = whole.section();
    Supplier<List<FieldLayer>> layers =
        Lazy.of(() ->
            FieldLayer.of(field, section, whole.run(), from, to, chosen ? MOST_NODES : NODES));
    IntFunction<AxialCut> cut =
        axis -> new AxialCut(field, section, whole.run(), axis, from, to, labels);
    Supplier<AxialCut> alongX = Lazy.of(() -> cut.apply(0));
    result.figure("layers", () -> alongX.get().layers(layers.get()));
    add(
        result,
        alongX,
        section.dimension() == 2 ? () -> cut.apply(1) : null,
        () -> new SectionPictures(section, labels).slice(field, to),
        () -> response.netPower(planes - 1),
        path -> GuideVtu.write(path, layers.get(), whole.run(), 0, labels));
  }

  private void add(
      Result result,
      Supplier<AxialCut> alongX,
      @Nullable Supplier<AxialCut> alongY,
      Supplier<Figure> across,
      Supplier<NavigableMap<Double, Double>> net,
      Exhibit.Writer volume) {
    result.figure("field-real", () -> alongX.get().realPart());
    result.figure("field-xz", () -> alongX.get().magnitude());
    if (alongY != null) {
      result.figure("field-yz", () -> alongY.get().magnitude());
      result.figure("field-xy", across);
    }
    addPower(result, net, labels);
    result.file(
        "field.vtu",
        "the fields in the window of the slices, for ParaView; " + KEY + " = [from, to] moves it",
        volume);
  }

  /** The plot and the table of the net power by z. */
  public static void addPower(
      Result result, Supplier<NavigableMap<Double, Double>> net, Labels labels) {
    Supplier<PowerAlong> power = Lazy.of(() -> new PowerAlong(net.get(), labels));
    result.figure("power", () -> power.get().plot());
    result.file("power.csv", "the net power towards the outlet", path -> power.get().write(path));
  }

  private LayerWindow window(GuideSolution solution) {
    LayerWindow window =
        new LayerWindow(
            solution, labels.inlet() + from, labels.inlet() + to, chosen ? MOST_NODES : NODES);
    if (chosen && window.to() < labels.inlet() + to) {
      throw new BadInputException(
          KEY
              + ": the window holds more than "
              + MOST_NODES
              + " nodes. End it before "
              + labels.plane(2, window.to() - labels.inlet())
              + ".");
    }
    return window;
  }
}
