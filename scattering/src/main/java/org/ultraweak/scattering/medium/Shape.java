package org.ultraweak.scattering.medium;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;

/** A bounded solid. */
public interface Shape {
  boolean contains(Vector3D point);

  /** The greatest distance of any of its points from the origin. */
  double reach();

  /** Its least width, which a grid has to resolve. */
  double thickness();

  private static void requirePositive(String what, double length) {
    if (!(length > 0 && Double.isFinite(length))) {
      throw new BadInputException("the " + what + " must be positive, not " + length);
    }
  }

  /** A solid sphere. */
  record Ball(Vector3D centre, double radius) implements Shape {
    public Ball {
      requirePositive("radius of a ball", radius);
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

  /** A cuboid with edges of the given lengths along the axes. */
  record Box(Vector3D centre, Vector3D size) implements Shape {
    public Box {
      for (double edge : size.toArray()) {
        requirePositive("size of a box", edge);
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

  /** A circular cylinder with flat ends. */
  record Cylinder(Vector3D centre, Vector3D axis, double radius, double length) implements Shape {
    public Cylinder {
      requirePositive("radius of a cylinder", radius);
      requirePositive("length of a cylinder", length);
      axis = Sphere.unit(axis, "the axis of a cylinder");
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
