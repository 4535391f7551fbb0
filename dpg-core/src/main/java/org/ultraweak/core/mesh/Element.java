package org.ultraweak.core.mesh;

import java.io.Serializable;
import org.ultraweak.core.topology.Prism;

/**
 * An element of a mesh: a cell of the section times an interval along z, or the cell alone in a
 * plane mesh or a volume. Ask the {@link Mesh} that holds it for its shape, centre and size.
 *
 * @param cell the number of the cell, which has a meaning only in that mesh
 * @param interval the number of the interval along z, likewise
 * @param order its polynomial orders
 */
public record Element(int cell, int interval, Order order) implements Prism, Serializable {}
