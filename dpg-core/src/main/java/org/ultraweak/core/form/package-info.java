/**
 * The statement of a problem: a {@link org.ultraweak.core.form.FirstOrderSystem} with its
 * coefficients, its boundary conditions and its test norm.
 */
package org.ultraweak.core.form;
