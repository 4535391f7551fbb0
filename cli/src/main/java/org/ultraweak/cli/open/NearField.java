package org.ultraweak.cli.open;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Json;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.Run;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.io.plot.HeatMap;
import org.ultraweak.scattering.Fields;
import org.ultraweak.scattering.cylinder.Enclosure;
import org.ultraweak.scattering.cylinder.ScatteredWave;
import org.ultraweak.scattering.shape.Curve;

/** The probes and pictures of the field around an enclosed obstacle. */
public final class NearField {
  private final Enclosure enclosure;
  private final Pictures pictures;
  private final List<Point> probes;

  /** The check throws a BadInputException for a point that is no place for a probe. */
  public NearField(Case input, Enclosure enclosure, Consumer<Point> check) {
    this.enclosure = enclosure;
    pictures = new Pictures(input);
    List<Value> entries =
        input.table("output").find("probes").map(NearField::points).orElse(List.of());
    probes = entries.stream().map(Shapes::point).toList();
    for (Value entry : entries) {
      Point probe = Shapes.point(entry);
      entry.blame(
          () -> {
            check.accept(probe);
            return probe;
          });
      if (enclosure.excludes(probe)) {
        throw entry.error("this probe is inside the obstacle, where there is no field. Move it.");
      }
    }
  }

  public List<Point> probes() {
    return probes;
  }

  /** Adds the probes' values, and pictures of the plane at a height and of a cut along the axis. */
  public void report(ScatteredWave wave, double height, Run run, Result result) {
    result.put(
        "probes",
        probes.stream()
            .map(
                p -> {
                  Fields field = wave.at(p).orElseThrow(() -> inside(p));
                  return Json.object("point", coordinates(p), "E", field.e(), "H", field.h());
                })
            .toList());
    result.put("unknowns", wave.unknowns()).put("residual", wave.residual());
    result.put(
        "series", Json.object("azimuthal", wave.azimuthalOrders(), "axial", wave.axialOrders()));
    result.figure("field-xy", () -> across(wave, height, run));
    result.figure("field-xz", () -> along(wave, run));
  }

  public static double[] coordinates(Point p) {
    return new double[] {p.x(), p.y(), p.z()};
  }

  private HeatMap across(ScatteredWave wave, double z, Run run) {
    Point axis = enclosure.obstacle().axis();
    double half = 2 * enclosure.radius();
    double[] box = {axis.x() - half, axis.x() + half, axis.y() - half, axis.y() + half};
    String title = "Scattered field at z = " + (float) z;
    HeatMap map = pictures.map(title, "y", "|E|");
    Pictures.fill(map, box, run, (x, y) -> strength(wave, new Point(x, y, z)));
    Pictures.outline(map, enclosure.obstacle().outline());
    Pictures.outline(map, Curve.circle(enclosure.radius()).shifted(axis.x(), axis.y()));
    for (int k = 0; k < probes.size(); k++) {
      Point p = probes.get(k);
      if (Math.max(Math.abs(p.x() - axis.x()), Math.abs(p.y() - axis.y())) < half) {
        map.marker(p.x(), p.y(), "probe " + (k + 1));
      }
    }
    return map;
  }

  private HeatMap along(ScatteredWave wave, Run run) {
    Point axis = enclosure.obstacle().axis();
    double half = 2 * enclosure.radius();
    double[] box = {axis.x() - half, axis.x() + half, 0, enclosure.length()};
    String title = "Scattered field on a cut through the axis";
    return Pictures.fill(
        pictures.map(title, "z", "|E|"),
        box,
        run,
        (x, z) -> strength(wave, new Point(x, axis.y(), z)));
  }

  private static BadInputException inside(Point p) {
    return new BadInputException(
        "output.probes: "
            + Arrays.toString(coordinates(p))
            + " is just inside the obstacle. Move it.");
  }

  private static double strength(ScatteredWave wave, Point point) {
    return wave.at(point).map(Fields::strength).orElse(Double.NaN);
  }

  /** A list of points, or one point without the outer brackets. */
  private static List<Value> points(Value value) {
    return value.list().stream().allMatch(Value::isList) ? value.list() : List.of(value);
  }
}
