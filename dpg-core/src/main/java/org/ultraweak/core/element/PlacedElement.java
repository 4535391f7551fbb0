package org.ultraweak.core.element;

import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.topology.CellComplex;
import org.ultraweak.core.topology.ReferenceCell;

/**
 * An element where it stands. A layer's mesh starts at z = 0 wherever it is used, so that its
 * geometry is the same to the last bit.
 *
 * @param offset the z of the mesh's origin
 * @param phase the carrier's phase ∫ k dz at that origin
 */
public record PlacedElement(CellComplex topology, Element element, double offset, double phase) {
  public ReferenceCell cell() {
    return topology.reference(element);
  }
}
