/**
 * Dense complex vectors and matrices, and their factorisations by {@link
 * org.ultraweak.core.algebra.Algebra}.
 */
package org.ultraweak.core.algebra;
