package org.ultraweak.core.guide;

import java.util.List;
import java.util.stream.DoubleStream;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.reduced.UniformWaves;

/** The reduced equations solved along z, for every excitation of a {@link ReducedSystem}. */
sealed interface AxialSolution {
  /** The amplitudes of all waves that leave by the inlet, and then of those of the outlet. */
  Vector leaving(Vector excitation);

  /** The state u at each z. */
  List<Vector> statesAt(Vector excitation, double... z);

  /** The number of field and trace unknowns. */
  long unknowns();

  /** The DPG residual. */
  double residual(Vector excitation);

  /** By ultraweak elements. */
  record Joined(JoinTree<ReducedLayers.State> tree) implements AxialSolution {
    @Override
    public Vector leaving(Vector excitation) {
      return tree.root().piece().recover(excitation);
    }

    @Override
    public List<Vector> statesAt(Vector excitation, double... z) {
      List<Descent.Target> targets =
          DoubleStream.of(z).<Descent.Target>mapToObj(at -> end -> at < end.length()).toList();
      return tree.read(excitation, targets, (k, arrival) -> arrival.solution().at(z[k]));
    }

    @Override
    public long unknowns() {
      return tree.root().extent().unknowns();
    }

    @Override
    public double residual(Vector excitation) {
      return Math.sqrt(tree.root().piece().rows().times(excitation).normSquared());
    }
  }

  /** Wave by wave, which lets a uniform link of a chain have a far larger basis. */
  record Uniform(UniformWaves waves) implements AxialSolution {
    @Override
    public Vector leaving(Vector excitation) {
      return waves.leaving(excitation);
    }

    @Override
    public List<Vector> statesAt(Vector excitation, double... z) {
      return DoubleStream.of(z).mapToObj(at -> waves.at(excitation, at)).toList();
    }

    @Override
    public long unknowns() {
      return waves.exponents().size();
    }

    @Override
    public double residual(Vector excitation) {
      return 0;
    }
  }
}
