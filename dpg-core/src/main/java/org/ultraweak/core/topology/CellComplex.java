package org.ultraweak.core.topology;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an element needs to know of the cells of its mesh, be that a product or a volume. */
public sealed interface CellComplex extends Serializable permits Topology, VolumeTopology {
  ReferenceCell reference(Prism element);

  /** The local numbers of an element's faces. */
  default List<ProductEntity> faces(Prism element) {
    return reference(element).faces();
  }

  /** The unrefined element that an element is part of. */
  Prism root(Prism element);

  /** The name of the boundary that a face of an element lies on, if it does. */
  @Nullable String boundary(Prism element, ProductEntity face);

  /** The names of the boundaries, by the unrefined faces. */
  Map<ProductEntity, String> boundary();

  /** The key of a face of an unrefined element in {@link #boundary()}. */
  ProductEntity part(Prism element, ProductEntity local);

  /** The same cells with other names for the faces on the boundary. */
  CellComplex withBoundary(Map<ProductEntity, String> names);

  /** The same cells, of which only those of some elements are used. */
  CellComplex restricted(List<? extends Prism> elements, String newBoundary);

  String region(Prism element);

  /** The names of the regions of all unrefined cells. */
  Stream<String> regions();

  /**
   * Writes a point and the Jacobian as a {@link org.ultraweak.core.geometry.VolumeMap} does, with
   * zeros for the axes that the element lacks.
   */
  void evaluate(Prism element, double u, double v, double w, double[] out);
}
