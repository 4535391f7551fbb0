package org.ultraweak.envelope.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.ReducedSolution;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.envelope.carrier.SpanLayers;
import org.ultraweak.envelope.modes.Overlaps;
import org.ultraweak.envelope.route.Route;
import org.ultraweak.envelope.symmetry.Symmetry;

/** The solved field of one class in one fibre. z counts from the guide's inlet. */
public abstract sealed class ClassField permits FullClassField, ReducedClassField {
  final Excitation feed;
  final ClassGuide guide;
  final Route route;

  ClassField(Excitation feed) {
    this.feed = feed;
    guide = feed.guide();
    route = guide.leg.route;
  }

  /** The solution on full elements. For a reduced section they are solved now. */
  public abstract GuideSolution solution();

  /** The solution on a reduced section, if that is how it was solved. */
  public abstract Optional<ReducedSolution> reduced();

  /** The names of the modes that enter. */
  public List<String> entering() {
    return List.copyOf(feed.guided().keySet());
  }

  public Symmetry symmetry() {
    return guide.leg.symmetry;
  }

  /** That of each segment on full elements. */
  public List<Double> carriers() {
    return guide.full().layerings.stream().map(SpanLayers::carrier).toList();
  }

  /** The field of other light from the same factorisation. */
  abstract ClassField launching(Excitation other);

  /** The S-matrix of its own fibre, if waves that enter by the outlet are resolved. */
  abstract Optional<ScatteringMatrix> scattering();

  /** The estimated largest error of an amplitude that leaves, per unit that enters. */
  abstract double errorEstimate();

  /** By how much the outer wall shifts the phases of the modes that enter. */
  double wallPhase() {
    return WallShift.phase(guide.leg, guide.parity, guide.launched);
  }

  /** Adds the amplitudes of the resolved modes at z to a map, and returns all the power there. */
  abstract double read(double z, Map<String, Complex> amplitudes);

  /** The amplitudes that leave by the outlet, in the modes that are resolved. */
  abstract Map<String, Complex> transmitted();

  /** Those that leave by the inlet; none unless backward waves are resolved. */
  abstract Map<String, Complex> reflected();

  /** The share of the entering power that nothing physical accounts for. */
  abstract double lost();

  /** The doubts about its own discretisation. */
  abstract List<Warning> warnings();

  /** E and H on the solved part, at a z from the start of the fibre; zero outside it. */
  abstract Vector inFibre(Point point);

  /** A quadrature on the solved part that suits its fields, with the inlet's modes. */
  abstract Overlaps overlaps();

  /** E and H anywhere on the section; zero outside it. */
  Vector at(Point point) {
    return guide.parity.unfolded(this::onPart, guide.leg.profile.placed(point));
  }

  /** ‖E − exact‖² and ‖exact‖² summed over sample planes, for modes in a uniform guide. */
  double[] squaredErrorAndNorm() {
    Modes modes = guide.modes(true);
    Overlaps overlaps = overlaps();
    // On a reduced section the error is alike in all planes, so they can share out the points.
    int stride = reduced().isPresent() ? 16 : 1;
    double[] sums = new double[2];
    for (int k = 0; k < GuideSolution.SAMPLES; k++) {
      // The golden ratio keeps the planes from all falling on one place within their layers.
      double z =
          route.length() * (k + (k + 1) * (Math.sqrt(5) - 1) / 2 % 1) / GuideSolution.SAMPLES;
      Vector amplitudes = new Vector(modes.list().size());
      for (int m = 0; m < amplitudes.size(); m++) {
        Mode mode = modes.list().get(m);
        Complex delay = mode.wavenumber().multiply(new Complex(0, -z)).exp();
        amplitudes.set(m, feed.guided().getOrDefault(mode.name(), Complex.ZERO).multiply(delay));
      }
      double[] squares =
          overlaps.squaredErrorAndNorm(p -> inFibre(p.atZ(z)), amplitudes, k % stride, stride);
      Arrays.setAll(sums, j -> sums[j] + squares[j]);
    }
    return sums;
  }

  List<Vector> sampled(Overlaps overlaps, double z) {
    return overlaps.points().stream().map(p -> onPart(p.atZ(z))).toList();
  }

  /** The distance into the fibre of a z of the guide. */
  double local(double z) {
    return Math.max(0, Math.min(z - route.start(), route.length()));
  }

  private Vector onPart(Point point) {
    return inFibre(point.atZ(local(point.z())));
  }
}
