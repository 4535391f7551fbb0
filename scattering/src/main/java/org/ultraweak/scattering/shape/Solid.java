package org.ultraweak.scattering.shape;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;
import org.ultraweak.scattering.meshing.ArcChain;

/** A bounded part of space, for a medium to fill. */
public interface Solid {
  /** Whether a point lies inside, and not on the surface. */
  boolean contains(Vector3D point);

  /** The greatest distance of any of its points from the origin. */
  double reach();

  /** Its least width, which a grid has to resolve. */
  double thickness();

  /**
   * A solid sphere.
   *
   * @param centre its middle
   * @param radius the distance from there to its surface
   */
  record Ball(Vector3D centre, double radius) implements Solid {
    /**
     * A ball about a centre.
     *
     * @throws BadInputException if the radius is not above 0
     */
    public Ball {
      ArcChain.positive("radius of a ball", radius);
    }

    @Override
    public boolean contains(Vector3D point) {
      return point.distanceSq(centre) < radius * radius;
    }

    @Override
    public double reach() {
      return centre.getNorm() + radius;
    }

    @Override
    public double thickness() {
      return 2 * radius;
    }
  }

  /**
   * A cuboid with its edges along the axes.
   *
   * @param centre its middle
   * @param size the lengths of its edges along x, y and z
   */
  record Box(Vector3D centre, Vector3D size) implements Solid {
    /**
     * A box about a centre.
     *
     * @throws BadInputException if an edge is not above 0
     */
    public Box {
      for (double edge : size.toArray()) {
        ArcChain.positive("size of a box", edge);
      }
    }

    @Override
    public boolean contains(Vector3D point) {
      return 2 * Math.abs(point.getX() - centre.getX()) < size.getX()
          && 2 * Math.abs(point.getY() - centre.getY()) < size.getY()
          && 2 * Math.abs(point.getZ() - centre.getZ()) < size.getZ();
    }

    @Override
    public double reach() {
      return new Vector3D(Math.abs(centre.getX()), Math.abs(centre.getY()), Math.abs(centre.getZ()))
          .add(0.5, size)
          .getNorm();
    }

    @Override
    public double thickness() {
      return Math.min(size.getX(), Math.min(size.getY(), size.getZ()));
    }
  }

  /**
   * A circular cylinder with flat ends.
   *
   * @param centre the middle of its axis
   * @param axis the direction of its axis
   * @param radius that of its ends
   * @param length the distance between its ends
   */
  record Cylinder(Vector3D centre, Vector3D axis, double radius, double length) implements Solid {
    /**
     * A cylinder whose middle is the centre. The axis may have any length.
     *
     * @throws BadInputException if the radius or the length is not above 0, or the axis is zero or
     *     not finite
     */
    public Cylinder {
      ArcChain.positive("radius of a cylinder", radius);
      ArcChain.positive("length of a cylinder", length);
      if (!(axis.getNorm() > 0) || axis.isInfinite()) {
        throw new BadInputException(
            "the axis of a cylinder must be a finite vector other than zero");
      }
      axis = axis.normalize();
    }

    @Override
    public boolean contains(Vector3D point) {
      Vector3D offset = point.subtract(centre);
      double along = offset.dotProduct(axis);
      return 2 * Math.abs(along) < length && offset.getNormSq() - along * along < radius * radius;
    }

    @Override
    public double reach() {
      return Math.hypot(
          Math.abs(centre.dotProduct(axis)) + length / 2,
          centre.crossProduct(axis).getNorm() + radius);
    }

    @Override
    public double thickness() {
      return Math.min(2 * radius, length);
    }
  }
}
