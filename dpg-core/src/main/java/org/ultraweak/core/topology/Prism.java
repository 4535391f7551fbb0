package org.ultraweak.core.topology;

/**
 * A cell of the section's forest times an interval of the axis's, or its point in a plane mesh; or
 * a cell of a volume.
 */
public interface Prism {
  int cell();

  int interval();
}
