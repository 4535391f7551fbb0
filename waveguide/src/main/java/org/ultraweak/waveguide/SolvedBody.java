package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.core.solve.Solver;

/**
 * A body solved on one mesh, for any waves that enter.
 *
 * @param factored has the factors, and no waves entering
 * @param scattering over the channels of the ports, which are numbered from 1
 */
record SolvedBody(List<BodyPort> ports, Solution factored, ScatteringMatrix scattering) {

  static SolvedBody of(Problem problem, List<BodyPort> ports, Solver solver) {
    Solution quiet = problem.solve(solver);
    List<String> channels = new ArrayList<>();
    for (int k = 0; k < ports.size(); k++) {
      quiet = quiet.forIncoming(ports.get(k).boundary(), new Vector(ports.get(k).channels()));
      channels.addAll(ports.get(k).channels(k + 1));
    }
    Matrix s = new Matrix(channels.size(), channels.size());
    SolvedBody body = new SolvedBody(ports, quiet, new ScatteringMatrix(List.copyOf(channels), s));
    for (int j = 0; j < channels.size(); j++) {
      Solution field = body.launching(Map.of(channels.get(j), Complex.ONE));
      Vector column = new Vector(channels.size());
      int next = 0;
      for (BodyPort port : ports) {
        column.put(next, field.amplitudes(port.boundary()).slice(0, port.channels()));
        next += port.channels();
      }
      s.setColumn(j, column.re(), column.im());
    }
    return body;
  }

  /** The field with these amplitudes entering. */
  Solution launching(Map<String, Complex> amplitudes) {
    Solution field = factored;
    for (int k = 0; k < ports.size(); k++) {
      Vector own = Network.amplitudes(ports.get(k).channels(k + 1), amplitudes);
      field = own.normSquared() > 0 ? field.forIncoming(ports.get(k).boundary(), own) : field;
    }
    return field;
  }
}
