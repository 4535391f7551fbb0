package org.ultraweak.scattering.imaging;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A local maximum of an indicator.
 *
 * @param position refined between the sampling points by a parabola along each axis
 * @param height as a share of the indicator's maximum
 */
public record Peak(Vector3D position, double height) {}
