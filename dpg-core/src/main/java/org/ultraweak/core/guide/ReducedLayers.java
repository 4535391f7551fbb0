package org.ultraweak.core.guide;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.assembly.SolverContext;
import org.ultraweak.core.elimination.Piece;
import org.ultraweak.core.guide.LayerStack.Extent;
import org.ultraweak.core.reduced.AxialElements;
import org.ultraweak.core.reduced.AxialLayer;
import org.ultraweak.core.reduced.ElementBudget;
import org.ultraweak.core.reduced.FormWeight;
import org.ultraweak.core.reduced.Legendre;
import org.ultraweak.core.reduced.PrimalForm;
import org.ultraweak.core.reduced.ReducedPort;

/**
 * Layers of one-dimensional elements on a reduced cross-section. At a port the trace is replaced by
 * the waves that enter and leave, so the port is exact for the reduced equations.
 */
record ReducedLayers(
    Run run,
    PrimalForm form,
    AxialElements elements,
    ReducedPort inlet,
    ReducedPort outlet,
    ElementBudget budget)
    implements LayerModel<ReducedLayers.State> {
  /** The solution u(z) in one layer. */
  record State(AxialLayer layer, Vector traces, double offset, Legendre rule, Algebra algebra) {
    Vector at(double z) {
      return layer.at((z - offset) / layer.thickness(), traces, rule, algebra);
    }
  }

  /** The traces at both ends of the layer are a matrix times its kept unknowns. */
  private record Inside(Site site, AxialLayer layer, Matrix traces, Legendre rule, Algebra algebra)
      implements Interior<State> {
    @Override
    public State solution(Vector kept, Extent place) {
      return new State(layer, traces.times(kept), place.length(), rule, algebra);
    }
  }

  @Override
  public boolean isMovable(Segment segment) {
    return !new FormWeight(form, segment.system(), SmoothMap.straight(form.dimension()).jacobian())
        .variesAlongZ();
  }

  @Override
  public Layers<State> layers(Segment segment, double start, SolverContext context) {
    FormWeight weight = GuideStations.weight(form, segment, start);
    double thickness = segment.length() / (double) segment.layers();
    int n = elements.equations().size();
    Matrix identity = Matrix.identity(4 * n);
    return site -> {
      AxialLayer layer =
          AxialLayer.of(
              elements, weight, site.place().length(), thickness, context.pieces(), budget);
      NavigableMap<Long, Vector> columns = new TreeMap<>();
      addPlane(true, site.neighbours().before() == null, columns);
      addPlane(false, site.neighbours().after() == null, columns);
      boolean inner = columns.lastKey() < UnknownKeys.LEAVING;
      Matrix traces = inner ? identity : Matrices.of(4 * n, List.copyOf(columns.values()));
      return new LayerStack<>(
          inner ? layer.piece() : Piece.of(Matrices.product(layer.piece().rows(), traces)),
          columns.keySet().stream().mapToLong(key -> key).toArray(),
          new Extent(1, thickness, 0, layer.count() * unknownsPerElement() - 2L * n),
          false,
          List.of(),
          new Inside(site, layer, traces, elements.rule(), context.pieces().algebra()));
    };
  }

  /** The same with a budget for halving layers. */
  ReducedLayers with(ElementBudget other) {
    return new ReducedLayers(run, form, elements, inlet, outlet, other);
  }

  /** The fields of an element, and the traces at one of its ends. */
  long unknownsPerElement() {
    return 2L * elements.equations().size() * (AxialElements.ORDER + 1);
  }

  /** Adds the unknowns of one of a layer's planes, each with the traces that it stands for. */
  private void addPlane(boolean start, boolean isPort, Map<Long, Vector> columns) {
    int n = elements.equations().size();
    for (int j = 0; j < 2 * n; j++) {
      Vector traces = new Vector(4 * n);
      int first = start ? 0 : 2 * n;
      if (isPort) {
        ReducedPort port = start ? inlet : outlet;
        boolean ahead = j < n;
        traces.put(first, (ahead ? port.forward() : port.backward()).column(j % n));
        long direction = ahead == start ? UnknownKeys.ENTERING : UnknownKeys.LEAVING;
        columns.put(UnknownKeys.amplitude(direction, start, j % n), traces);
      } else {
        traces.re()[first + j] = 1;
        columns.put((start ? UnknownKeys.START : UnknownKeys.END) | j, traces);
      }
    }
  }
}
