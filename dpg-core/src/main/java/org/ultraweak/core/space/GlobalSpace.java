package org.ultraweak.core.space;

import java.util.Collection;
import org.ultraweak.core.basis.TensorProduct;
import org.ultraweak.core.elimination.Embedding;
import org.ultraweak.core.mesh.Element;

/** Conforming forms of one degree, whose global unknowns are numbered as the elements meet them. */
public interface GlobalSpace {
  /** Gives the functions of an element's families, in turn, through the global unknowns. */
  Embedding embedding(Element element, Collection<TensorProduct> families);

  /** The number of unknowns met so far. */
  int size();
}
