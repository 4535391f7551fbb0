/**
 * Solving a {@link org.ultraweak.core.solve.Problem} on a mesh, and reading its {@link
 * org.ultraweak.core.solve.Solution}.
 */
package org.ultraweak.core.solve;
