package org.ultraweak.core.sampling;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;

/**
 * Samples the elements of a mesh. Quadrature cannot tell a function from the polynomial that
 * interpolates it at the Gauss points. So a function is unresolved in an element where the two
 * differ by more than a tenth of its variation there: by about half at a jump, and by all of it at
 * a feature between the points.
 *
 * @param elements those of the mesh to sample
 * @param layers by which a section is multiplied. They are asked for only if a function depends on
 *     z, and then a solve visits each of them too.
 * @param motion from the mesh's coordinates to those of the functions
 * @param count the points to share among the elements, each of which gets at least 64
 */
public record MeshSampling(
    Mesh mesh,
    List<Element> elements,
    Supplier<List<LayerInterval>> layers,
    Coefficient.Motion motion,
    int count)
    implements Sampling {
  /** An element of order p has p + 3 Gauss points along an axis, at the usual enrichment. */
  private static final int MORE_POINTS = 3;

  private static final int LEAST_IN_AN_ELEMENT = 64;
  private static final double SHARE_OF_VARIATION = 0.1;

  /** A mesh with layers of its own, or a section in the plane z = 0. */
  public static MeshSampling of(Mesh mesh) {
    return new MeshSampling(
        mesh, mesh.elements(), () -> List.of(LayerInterval.PLANE), p -> p, POINTS);
  }

  /** This section times layers, as one of so many parts of a guide that share the usual count. */
  public MeshSampling along(Supplier<List<LayerInterval>> others, int parts) {
    return new MeshSampling(mesh, elements, others, motion, count / parts);
  }

  public MeshSampling moved(Coefficient.Motion other) {
    return new MeshSampling(mesh, elements, layers, other, count);
  }

  /** Elements are chosen by their centres. */
  @Override
  public MeshSampling where(Predicate<Point> part) {
    List<Element> chosen = elements.stream().filter(e -> part.test(mesh.centre(e))).toList();
    return new MeshSampling(mesh, chosen, layers, motion, count);
  }

  @Override
  public Stream<Point> points(Dependence dependence) {
    List<LayerInterval> all = layersFor(dependence);
    long each = each(all);
    return LongStream.range(0, each * elements.size() * all.size())
        .mapToObj(k ->
            point(
                elements.get((int) (k / each % elements.size())),
                all.get((int) (k / each / elements.size())),
                Sampling.coordinate(k, 0),
                Sampling.coordinate(k, 1),
                Sampling.coordinate(k, 2)));
  }

  @Override
  public Optional<Warning> unresolved(Coefficient function) {
    List<LayerInterval> all = layersFor(function.dependence());
    long each = each(all);
    Map<Integer, GaussNodes> rules = new HashMap<>();
    Range everywhere = new Range();
    PointError worst = PointError.NONE;
    long k = 0;
    for (LayerInterval given : all) {
      LayerInterval layer =
          given.order() == LayerInterval.FOLLOWED
              ? new LayerInterval(
                  given.start() + given.thickness() * Sampling.coordinate(k, 2),
                  0,
                  LayerInterval.FOLLOWED)
              : given;
      for (Element element : elements) {
        GaussNodes[] axes = new GaussNodes[3];
        for (int axis = 0; axis < 3; axis++) {
          int nodes = nodes(element, layer, axis, function.dependence());
          axes[axis] = rules.computeIfAbsent(nodes, GaussNodes::new);
        }
        Interpolant seen =
            new Interpolant(axes, (u, v, w) -> function.at(point(element, layer, u, v, w)));
        PointError here = PointError.NONE;
        for (long end = k + each; k < end; k++) {
          double u = Sampling.coordinate(k, 0);
          double v = Sampling.coordinate(k, 1);
          double w = Sampling.coordinate(k, 2);
          Point point = point(element, layer, u, v, w);
          Complex value = function.at(point);
          seen.range.add(value);
          everywhere.add(value);
          double error = seen.error(u, v, w, value);
          here = error > here.error() ? new PointError(point, error) : here;
        }
        if (here.error() > Math.max(worst.error(), SHARE_OF_VARIATION * seen.range.width())) {
          worst = here;
        }
      }
    }
    return worst.warning(everywhere, function.dependence());
  }

  private List<LayerInterval> layersFor(Dependence dependence) {
    return dependence == Dependence.GENERAL ? layers.get() : List.of(LayerInterval.PLANE);
  }

  private long each(List<LayerInterval> all) {
    return Math.max(LEAST_IN_AN_ELEMENT, count / Math.max(1, (long) all.size() * elements.size()));
  }

  private int nodes(Element element, LayerInterval layer, int axis, Dependence dependence) {
    if (axis < 2) {
      return axis < mesh.shape(element).dimension() ? element.order().along(axis) + MORE_POINTS : 1;
    }
    int order = mesh.isLayered() || layer.order() == 0 ? element.order().z() : layer.order();
    return dependence == Dependence.GENERAL && order != LayerInterval.FOLLOWED
        ? order + MORE_POINTS
        : 1;
  }

  /** The image of a point of the unit cube; a triangle is a square with one side collapsed. */
  private Point point(Element element, LayerInterval layer, double u, double v, double w) {
    Point p = mesh.point(element, mesh.shape(element) == Shape.TRIANGLE ? u * (1 - v) : u, v, w);
    return motion.apply(mesh.isLayered() ? p : p.atZ(layer.start() + w * layer.thickness()));
  }
}
