package org.ultraweak.core.mesh;

import java.io.Serializable;
import org.ultraweak.core.topology.Prism;

/**
 * A cell of the section times an interval along z (or a point, in a plane mesh), with its order.
 * The two numbers mean something only to the {@link Mesh} that holds it.
 */
public record Element(int cell, int interval, Order order) implements Prism, Serializable {}
