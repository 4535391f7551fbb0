package org.ultraweak.cli.scattering;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.scattering.shape.Curve;
import org.ultraweak.scattering.shape.Obstacle;

/** Reads profiles and obstacles. */
final class ShapeReader {
  private ShapeReader() {}

  /** One period of a grating, from the key profile or points. */
  static Curve profile(Table grating) {
    double period = grating.get("period").positive();
    if (grating.oneOf("profile", "points").equals("points")) {
      Value value = grating.get("points");
      List<double[]> points = points(value);
      return value.blame(() -> Curve.profile(period, points));
    }
    Value value = grating.get("profile");
    Coefficient formula = value.coefficient("x");
    DoubleUnaryOperator height = x -> real(formula.at(new Point(x, 0, 0)));
    return value.blame(() -> Curve.profile(period, height));
  }

  /** An obstacle's cross-section. */
  static Curve outline(Table table) {
    double[] centre = table.get("centre", new double[] {0, 0}).reals(2);
    return centred(table).shifted(centre[0], centre[1]);
  }

  /** An endless obstacle with the key impedance, which is 0 unless given. */
  static Obstacle impenetrable(Table table) {
    Curve outline = outline(table);
    Value value = table.get("impedance", 0);
    Complex impedance = value.complex();
    return value.blame(() -> Obstacle.impenetrable(outline, impedance));
  }

  /** The part between the two heights of the key z. From 0 to the full height it stays endless. */
  static Obstacle part(Obstacle endless, Table table, double height) {
    Value range = table.get("z", new double[] {0, height});
    double[] z = range.reals(2);
    double slack = 1e-9 * height;
    if (z[0] < -slack || z[1] > height + slack || z[1] - z[0] < slack) {
      throw range.error("give [bottom, top] with 0 <= bottom < top <= " + height + ".");
    }
    return z[0] < slack && z[1] > height - slack
        ? endless
        : endless.between(z[0] < slack ? 0 : z[0], z[1] > height - slack ? height : z[1]);
  }

  private static Curve centred(Table table) {
    String shape = table.get("shape").word("disc", "ellipse", "rectangle", "polygon");
    if (shape.equals("disc")) {
      return Curve.circle(table.get("radius").positive());
    }
    if (shape.equals("polygon")) {
      Value value = table.get("points");
      List<double[]> points = points(value);
      return value.blame(() -> Curve.polygon(points));
    }
    List<Value> size = table.get("size").list(2);
    return shape.equals("ellipse")
        ? Curve.ellipse(size.get(0).positive() / 2, size.get(1).positive() / 2)
        : Curve.rectangle(size.get(0).positive(), size.get(1).positive());
  }

  private static List<double[]> points(Value value) {
    return value.list().stream().map(point -> point.reals(2)).toList();
  }

  private static double real(Complex height) {
    if (Math.abs(height.getImaginary()) > 1e-7 * (1 + height.abs())) {
      throw new BadInputException("the profile has complex values; give a real formula");
    }
    return height.getReal();
  }
}
