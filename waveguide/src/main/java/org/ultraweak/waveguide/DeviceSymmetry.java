package org.ultraweak.waveguide;

/**
 * A symmetry that a plan has found in a {@link Device}. The fields fall into classes that the
 * device does not couple, and each class is solved on a part of the cross-section.
 */
public enum DeviceSymmetry {
  /** All rotations about the axis of a disc. Each azimuthal order is solved on a thin wedge. */
  ROTATION,
  /** The reflection of x about the middle of the section. Each class is solved on a half. */
  MIRROR_X,
  /** The same for y. */
  MIRROR_Y,
  /** Both reflections. Each class is solved on a quarter. */
  MIRROR_XY
}
