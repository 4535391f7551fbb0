package org.ultraweak.core.reduced;

import org.ultraweak.core.geometry.Point;

/**
 * Takes the points of one cross-section to those of another in the same plane: p ↦ scale · p +
 * shift along each axis.
 */
public record SectionMap(double scaleX, double scaleY, double shiftX, double shiftY) {
  public static final SectionMap IDENTITY = new SectionMap(1, 1, 0, 0);

  public Point of(Point p) {
    return new Point(scaleX * p.x() + shiftX, scaleY * p.y() + shiftY, 0);
  }

  public SectionMap inverse() {
    return new SectionMap(1 / scaleX, 1 / scaleY, -shiftX / scaleX, -shiftY / scaleY);
  }

  /** This map, and then another. */
  public SectionMap andThen(SectionMap next) {
    Point origin = next.of(new Point(shiftX, shiftY, 0));
    return new SectionMap(scaleX * next.scaleX, scaleY * next.scaleY, origin.x(), origin.y());
  }
}
