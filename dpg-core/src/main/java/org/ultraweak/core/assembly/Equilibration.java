package org.ultraweak.core.assembly;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ultraweak.core.form.Expression;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Term;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.geometry.SolidShape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;

/**
 * The sizes that a system's variables have on a mesh, and the default test norm that follows.
 *
 * <p>A change of the unit of length changes the variables unequally. In Poisson's equation on a
 * domain of size L the flux has the size u/L, while in acoustics p and u keep equal sizes. So
 * variable j gets a scale s_j and equation i a scale t_i. They are equal where equation i
 * differentiates variable j. Otherwise they bring each term c u_j as near to cL s_j/t_i = 1 as
 * least squares on the logarithms can.
 */
public final class Equilibration {
  /** Variables whose sizes differ by less than this factor get the same weight. */
  private static final double BALANCED = 4;

  /** On a small domain, a coupling this much weaker than its reverse says nothing of sizes. */
  private static final double NEGLIGIBLE = 1e-2;

  private static final int SAMPLED_ELEMENTS = 16;
  private static final int SWEEPS = 200;

  private final FirstOrderSystem system;
  private final double size;

  /**
   * The logarithms of the variables' scales and then the equations'. The largest variable has 0.
   */
  private final double[] logScales;

  public Equilibration(FirstOrderSystem system, Mesh mesh) {
    this.system = system;
    size = sizeOf(mesh);
    int[] group = groups();
    double[] logs = balanced(couplings(group, mesh));
    double largest =
        IntStream.range(0, variables()).mapToDouble(j -> logs[group[j]]).max().orElse(0);
    logScales = Arrays.stream(group).mapToDouble(g -> logs[g] - largest).toArray();
  }

  /**
   * The side of the square or cube that has the mesh's diameter, taken between the corners of its
   * unrefined elements. It stays the same when the mesh is refined or rotated.
   */
  public static double sizeOf(Mesh mesh) {
    Set<Point> corners = new HashSet<>();
    var z = new DoubleSummaryStatistics();
    for (Element element : mesh.elements()) {
      var root = mesh.cells().root(element);
      Element whole = new Element(root.cell(), root.interval(), element.order());
      Shape shape = mesh.shape(whole);
      if (mesh.isVolume()) {
        SolidShape solid = mesh.solid(whole);
        for (int k = 0; k < solid.corners(); k++) {
          corners.add(
              mesh.point(
                  whole, solid.coordinate(k, 0), solid.coordinate(k, 1), solid.coordinate(k, 2)));
        }
        z.accept(0);
        continue;
      }
      for (int k = 0; k < shape.corners(); k++) {
        // Corners alternate between the two planes of a layer, so that both are seen.
        Point p = mesh.point(whole, shape.coordinate(k, 0), shape.coordinate(k, 1), k % 2);
        corners.add(new Point(p.x(), p.y(), 0));
        z.accept(p.z());
      }
    }
    double diameter = Math.hypot(diameter(corners), z.getMax() - z.getMin());
    // Rounded, so that the unit square has the size 1 however it is cut.
    return BigDecimal.valueOf(diameter / Math.sqrt(mesh.dimension()))
        .round(new MathContext(12))
        .doubleValue();
  }

  /** Only points far from the centre can end a diameter, which spares most of the pairs. */
  private static double diameter(Set<Point> points) {
    Point centre =
        new Point(
            points.stream().mapToDouble(Point::x).average().orElseThrow(),
            points.stream().mapToDouble(Point::y).average().orElseThrow(),
            points.stream().mapToDouble(Point::z).average().orElseThrow());
    List<Point> outermost = new ArrayList<>(points);
    outermost.sort(Comparator.comparingDouble(p -> -distance(p, centre)));
    double diameter = 0;
    for (Point a : outermost) {
      for (Point b : outermost) {
        if (distance(a, centre) + distance(b, centre) <= diameter) {
          break;
        }
        diameter = Math.max(diameter, distance(a, b));
      }
    }
    return diameter;
  }

  private static double distance(Point a, Point b) {
    return Math.sqrt(
        Math.pow(a.x() - b.x(), 2) + Math.pow(a.y() - b.y(), 2) + Math.pow(a.z() - b.z(), 2));
  }

  public double size() {
    return size;
  }

  /** The scale of a variable, by its number, relative to the largest one. */
  double scale(int variable) {
    return Math.exp(logScales[variable]);
  }

  /**
   * The scale rounded to a whole power of the domain's size. This undoes the unit of length and
   * nothing else, so it is 1 on the unit square.
   */
  double weight(int index) {
    double unit = Math.abs(Math.log(size));
    if (unit == 0 || IntStream.range(0, variables()).allMatch(j -> BALANCED * scale(j) > 1)) {
      return 1;
    }
    int most = variables() - 1;
    return Math.exp(unit * Math.max(-most, Math.min(most, Math.rint(logScales[index] / unit))));
  }

  /** Σ ‖s_j (A*v)_j‖² + Σ ‖t_i v_i/L‖², which for equal scales is the graph norm at β = 1/L. */
  public TestNorm norm() {
    double[] weights = IntStream.range(0, logScales.length).mapToDouble(this::weight).toArray();
    if (Arrays.stream(weights).allMatch(weight -> weight == 1)) {
      return TestNorm.graph(1 / (size * size)).asDefault();
    }
    List<Expression> terms = new ArrayList<>();
    system.adjoint().forEach(row -> terms.add(row.times(weights[terms.size()])));
    double least = Arrays.stream(weights).skip(variables()).min().orElseThrow();
    for (int i = 0; i < system.tests().size(); i++) {
      double t = weights[variables() + i];
      terms.add(system.tests().get(i).times(Math.sqrt(t * t - least * least) / size));
    }
    return new TestNorm(TestNorm.Kind.L2, Math.pow(least / size, 2), terms).asDefault();
  }

  private int variables() {
    return system.variables().size();
  }

  /** For each variable and then each equation, a number that all with the same scale share. */
  private int[] groups() {
    int[] group = IntStream.range(0, variables() + system.equations().size()).toArray();
    for (int i = 0; i < system.equations().size(); i++) {
      for (Variable variable : InputChecks.differentiated(system.equations().get(i))) {
        int from = group[variables() + i];
        int to = group[system.variables().indexOf(variable)];
        Arrays.setAll(group, k -> group[k] == from ? to : group[k]);
      }
    }
    return group;
  }

  /** Entry (a, b) is cL for the largest term c u of an equation of group a with u in group b. */
  private double[][] couplings(int[] group, Mesh mesh) {
    double[][] couplings = new double[group.length][group.length];
    for (int i = 0; i < system.equations().size(); i++) {
      for (Term term : system.equations().get(i).terms()) {
        int a = group[variables() + i];
        int b = group[system.variables().indexOf(term.variable())];
        if (a != b && term.derivative() == Term.NO_DERIVATIVE) {
          couplings[a][b] = Math.max(couplings[a][b], size * magnitude(term.factor(), mesh));
        }
      }
    }
    for (int a = 0; a < group.length; a++) {
      for (int b = 0; b < group.length; b++) {
        double reverse = couplings[b][a];
        if (couplings[a][b] < NEGLIGIBLE * reverse && couplings[a][b] * reverse < 1) {
          couplings[a][b] = 0;
        }
      }
    }
    return couplings;
  }

  /** The geometric mean of a tensor's largest entry, over some centres where it is not zero. */
  private static double magnitude(Tensor tensor, Mesh mesh) {
    int elements = mesh.elements().size();
    int count = Math.min(elements, SAMPLED_ELEMENTS);
    return Math.exp(
        IntStream.range(0, count)
            .mapToObj(k -> mesh.centre(mesh.elements().get((int) ((k + 0.5) * elements / count))))
            .mapToDouble(
                p -> tensor.entries().stream().mapToDouble(c -> c.at(p).abs()).max().orElse(0))
            .map(Math::log)
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NEGATIVE_INFINITY));
  }

  /** The x that minimises Σ (log c_ab + x_b − x_a)², by Gauss–Seidel. */
  private static double[] balanced(double[][] c) {
    double[] x = new double[c.length];
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int a = 0; a < x.length; a++) {
        double sum = 0;
        int count = 0;
        for (int b = 0; b < x.length; b++) {
          if (c[a][b] > 0) {
            sum += x[b] + Math.log(c[a][b]);
            count++;
          }
          if (c[b][a] > 0) {
            sum += x[b] - Math.log(c[b][a]);
            count++;
          }
        }
        x[a] = count > 0 ? sum / count : 0;
      }
    }
    return x;
  }
}
