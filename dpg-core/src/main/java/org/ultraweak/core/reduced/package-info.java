/**
 * A guide projected on a few transverse fields.
 *
 * <ul>
 *   <li>The material: {@link PrimalForm} and {@link FormWeight} state the weak form, and {@link
 *       WeightSeparation} writes its weight as a short sum of products.
 *   <li>The section: {@link SectionSpace} holds the finite elements, {@link SectionBasis} the few
 *       fields drawn from them, and {@link BasisGrowth} adds to those.
 *   <li>The line: {@link AxialEquations} are the projected equations, {@link AxialPartition} cuts
 *       the layers, and {@link AxialElements} and {@link AxialLayer} turn them into rows.
 * </ul>
 */
package org.ultraweak.core.reduced;
