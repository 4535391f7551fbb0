package org.ultraweak.cli.picture;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.core.solve.Values;
import org.ultraweak.io.mesh.VtuFile;

/** A window of a guide as VTU, in its true shape and with vectors along the axes of space. */
final class FieldFile {
  /** Enough for a quarter of a carrier's period, or for a layer of a bend. */
  private static final int LEAST_ORDER_ALONG = 4;

  /** A cell's map may be singular at its very corner. */
  private static final double INWARDS = 1e-9;

  private final List<Variable> variables;
  private final VtuFile file;

  private FieldFile(List<Variable> variables) {
    this.variables = variables;
    file =
        new VtuFile(
            variables.stream()
                .map(v -> new VtuFile.PointArray(v.name(), v.size() == 1 ? 1 : 3))
                .toList());
  }

  static void write(LayerWindow window, Run run, Labels labels, Path path) {
    var writer = new FieldFile(labels.variables());
    CentreLine course = new CentreLine(run, window.from(), window.from() - labels.inlet());
    double carrier =
        run.segments().stream().mapToDouble(s -> Math.abs(s.carrier())).max().orElse(0);
    for (LayerWindow.Part part : window.parts()) {
      int pieces = 1 + (int) (carrier * (part.to() - part.from()) / (Math.PI / 2));
      double[] ends = Sections.steps(part.from(), part.to(), pieces);
      for (int k = 0; k < pieces; k++) {
        writer.add(new LayerWindow.Part(part.layer(), ends[k], ends[k + 1]), course);
      }
    }
    writer.file.write(path);
  }

  private void add(LayerWindow.Part part, CentreLine course) {
    Mesh mesh = part.layer().mesh();
    int r =
        Math.max(
            LEAST_ORDER_ALONG,
            mesh.elements().stream().mapToInt(e -> e.order().z() - 1).max().orElseThrow());
    double[] z = Sections.steps(part.from(), part.to(), r);
    double[] w = DoubleStream.of(z).map(part::w).toArray();
    List<CentreLine.Pose> poses = DoubleStream.of(z).mapToObj(course::at).toList();
    for (int e = 0; e < mesh.elements().size(); e++) {
      add(part.layer(), e, w, poses);
    }
  }

  private void add(Solution layer, int number, double[] w, List<CentreLine.Pose> poses) {
    Element element = layer.mesh().elements().get(number);
    Shape shape = layer.mesh().shape(element);
    boolean flat = shape == Shape.INTERVAL;
    // Order 2 at least, to show a curved cell as curved.
    int p = Math.max(2, element.order().u());
    int q = flat ? 0 : Math.max(2, element.order().v());
    int r = w.length - 1;
    double[] u = new double[(p + 1) * (q + 1)];
    double[] v = new double[u.length];
    for (int k = 0; k < u.length; k++) {
      double t = flat ? 0 : (double) Math.floorDiv(k, p + 1) / q;
      double s = Math.min((double) (k % (p + 1)) / p, shape == Shape.TRIANGLE ? 1 - t : 1);
      u[k] = s + INWARDS * (shape.centre() - s);
      v[k] = flat ? 0 : t + INWARDS * (shape.centre() - t);
    }
    List<Values> nodes = layer.at(number, u, v, w);
    file.cell(
        flat
            ? VtuFile.CellType.QUADRILATERAL
            : shape == Shape.TRIANGLE ? VtuFile.CellType.WEDGE : VtuFile.CellType.HEXAHEDRON,
        flat ? new int[] {p, r} : new int[] {p, q, r},
        (reference, position, components) -> {
          int k = (int) Math.round(reference[reference.length - 1] * r);
          Values node =
              nodes.get(
                  (int) (Math.round(reference[0] * p) + (p + 1) * Math.round(reference[1] * q))
                      + u.length * k);
          System.arraycopy(poses.get(k).place(node.point()).toArray(), 0, position, 0, 3);
          fill(node, poses.get(k), components);
        });
  }

  private void fill(Values node, CentreLine.Pose pose, Complex[] components) {
    int next = 0;
    for (Variable variable : variables) {
      Vector own = node.vector(variable);
      if (own.size() == 1) {
        components[next++] = own.get(0);
      } else {
        double[] re = pose.frame().applyTo(spatial(own.re())).toArray();
        double[] im = pose.frame().applyTo(spatial(own.im())).toArray();
        for (int c = 0; c < 3; c++) {
          components[next++] = new Complex(re[c], im[c]);
        }
      }
    }
  }

  /** A plane guide lies in y = 0. */
  private static Vector3D spatial(double[] v) {
    return v.length == 2 ? new Vector3D(v[0], 0, v[1]) : new Vector3D(v);
  }
}
