package org.ultraweak.core.mesh;

/** A position as the number of an element in its mesh and reference coordinates in the element. */
public record Location(int element, double u, double v, double w) {}
