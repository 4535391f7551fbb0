package org.ultraweak.io.guide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.solve.Values;
import org.ultraweak.io.mesh.LagrangeCells;

/** A window of a guide as VTU, in its true shape and with vectors along the axes of space. */
public final class GuideVtu {
  /** Enough for a quarter of a wave's period, or for a layer of a bend. */
  private static final int LEAST_ORDER_ALONG = 4;

  private GuideVtu() {}

  /**
   * Writes the fields in consecutive layers.
   *
   * @param wavenumber the largest that the layers' own order does not resolve, such as that of a
   *     carrier. Layers are cut into cells shorter than a quarter of its period.
   */
  public static void write(
      Path path, List<FieldLayer> layers, Run run, double wavenumber, Labels labels) {
    var cells = new LagrangeCells(labels.variables());
    double start = layers.get(0).from();
    CentreLine centreLine = new CentreLine(run, start, start - labels.inlet());
    for (FieldLayer layer : layers) {
      List<Element> elements = layer.mesh().elements();
      int r =
          elements.stream().mapToInt(e -> e.order().z() - 1).reduce(LEAST_ORDER_ALONG, Math::max);
      int pieces = 1 + (int) (wavenumber * (layer.to() - layer.from()) / (Math.PI / 2));
      double[] ends = Sections.steps(layer.from(), layer.to(), pieces);
      for (int k = 0; k < pieces; k++) {
        double[] z = Sections.steps(ends[k], ends[k + 1], r);
        List<CentreLine.Pose> poses = DoubleStream.of(z).mapToObj(centreLine::at).toList();
        IntStream.range(0, elements.size())
            .forEach(e ->
                cells.add(
                    layer.mesh(),
                    e,
                    r,
                    (u, v) -> inSpace(layer.values().at(e, u, v, z), poses, labels.variables())));
      }
    }
    cells.write(path);
  }

  /** Moves the nodes of each plane to where it stands, and turns their vectors with it. */
  private static List<Values> inSpace(
      List<Values> nodes, List<CentreLine.Pose> poses, List<Variable> variables) {
    List<Values> placed = new ArrayList<>();
    for (Values node : nodes) {
      CentreLine.Pose pose = poses.get(placed.size() / (nodes.size() / poses.size()));
      // A node inside a wall has no components, and gets zeros.
      Vector components = new Vector(variables.stream().mapToInt(Variable::size).sum());
      components.put(0, node.components());
      for (Variable variable : variables) {
        if (variable.size() > 1) {
          rotate(components.re(), variable, pose.frame());
          rotate(components.im(), variable, pose.frame());
        }
      }
      Vector3D place = pose.place(node.point());
      placed.add(new Values(new Point(place.getX(), place.getY(), place.getZ()), components));
    }
    return placed;
  }

  /** A plane guide lies in y = 0, and its vectors have only x and z. */
  private static void rotate(double[] all, Variable vector, Rotation frame) {
    int x = vector.offset();
    int z = x + vector.size() - 1;
    Vector3D turned = frame.applyTo(new Vector3D(all[x], z > x + 1 ? all[x + 1] : 0, all[z]));
    all[x] = turned.getX();
    all[x + 1] = turned.getY();
    all[z] = turned.getZ();
  }
}
