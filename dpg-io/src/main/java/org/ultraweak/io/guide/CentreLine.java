package org.ultraweak.io.guide;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.Segment;

/**
 * Follows a guide through space, from the Jacobians F of its segments. A point lies at c + Rq with
 * q = (F_xx x, F_yy y, 0), and the last column of F is affine in x and y: its constant term is
 * Rᵀc′, and its slopes are the rates at which the frame R turns.
 */
final class CentreLine {
  private static final int STEPS = 4;

  /** Where a cross-section stands: the origin c, the frame R and the factors F_xx and F_yy. */
  record Pose(Vector3D origin, Rotation frame, double scaleX, double scaleY) {
    Vector3D place(Point point) {
      return origin.add(frame.applyTo(new Vector3D(scaleX * point.x(), scaleY * point.y(), 0)));
    }
  }

  /** A segment's Jacobian, and the z at which the segment starts and ends. */
  private record MappedSegment(Tensor jacobian, double start, double end) {
    /** Over an interval, y stays as it is. */
    double entry(int row, int column, double x, double y, double z) {
      if (jacobian.rows() == 2 && (row == 1 || column == 1)) {
        return row == column ? 1 : 0;
      }
      int last = jacobian.rows() - 1;
      return jacobian
          .get(Math.min(row, last), Math.min(column, last))
          .at(new Point(x, y, z - start))
          .getReal();
    }
  }

  private final Run run;
  private double z;
  private Vector3D origin;
  private Rotation frame = Rotation.IDENTITY;

  /** Starts at a z of the run, heading along the z axis from the given height. */
  CentreLine(Run run, double z, double height) {
    this.run = run;
    this.z = z;
    origin = new Vector3D(0, 0, height);
  }

  /** Moves on to a z that is not behind the last. */
  Pose at(double target) {
    while (z < target) {
      double ahead = z + Math.max(1e-9 * (target - z), 1e-13 * z);
      MappedSegment segment = segmentAt(run, 0, ahead);
      double end = segment.end > z ? Math.min(segment.end, target) : target;
      double h = (end - z) / STEPS;
      for (int k = 0; k < STEPS; k++) {
        step(segment, z + (k + 0.5) * h, h);
      }
      z = end;
    }
    MappedSegment segment = segmentAt(run, 0, z);
    return new Pose(origin, frame, segment.entry(0, 0, 0, 0, z), segment.entry(1, 1, 0, 0, z));
  }

  /** The midpoint rule, which turns the frame exactly in a bend or a twist. */
  private void step(MappedSegment segment, double at, double h) {
    double[] heading = new double[3];
    Arrays.setAll(heading, row -> segment.entry(row, 2, 0, 0, at));
    double scaleX = segment.entry(0, 0, 0, 0, at);
    Vector3D turn =
        new Vector3D(
            (segment.entry(2, 2, 0, 1, at) - heading[2]) / segment.entry(1, 1, 0, 0, at),
            (heading[2] - segment.entry(2, 2, 1, 0, at)) / scaleX,
            (segment.entry(1, 2, 1, 0, at) - heading[1]) / scaleX);
    Rotation half =
        turn.getNorm() == 0
            ? Rotation.IDENTITY
            : new Rotation(turn, turn.getNorm() * h / 2, RotationConvention.VECTOR_OPERATOR);
    frame = frame.applyTo(half);
    origin = origin.add(h, frame.applyTo(new Vector3D(heading)));
    frame = frame.applyTo(half);
  }

  private static MappedSegment segmentAt(Run run, double start, double z) {
    if (run instanceof Run.Repeat repeat) {
      double period = repeat.period().length();
      double copies = Math.max(0, Math.min(repeat.count() - 1.0, Math.floor((z - start) / period)));
      return segmentAt(repeat.period(), start + copies * period, z);
    }
    if (run instanceof Run.Sequence sequence) {
      List<Run> parts = sequence.parts();
      double from = start;
      int k = 0;
      while (k + 1 < parts.size() && z >= from + parts.get(k).length()) {
        from += parts.get(k++).length();
      }
      return segmentAt(parts.get(k), from, z);
    }
    return new MappedSegment(((Segment) run).shape().jacobian(), start, start + run.length());
  }
}
