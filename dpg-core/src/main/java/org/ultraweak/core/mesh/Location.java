package org.ultraweak.core.mesh;

/**
 * A position as the number of an element in its mesh and reference coordinates in the element.
 *
 * @param element the index in {@link Mesh#elements}
 * @param u the first reference coordinate in the cell, from 0 to 1
 * @param v the second one
 * @param w the reference coordinate along z, or the third one in a volume
 */
public record Location(int element, double u, double v, double w) {}
