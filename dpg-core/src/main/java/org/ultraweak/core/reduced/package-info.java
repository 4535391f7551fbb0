/**
 * A guide projected on a few transverse fields: the basis, the equations along z that it gives, and
 * their ultraweak elements.
 */
package org.ultraweak.core.reduced;
