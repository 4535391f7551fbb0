/**
 * What all packages share: the exceptions, the warnings of results, and parallel loops.
 *
 * <p>To solve an equation of your own, start at {@link org.ultraweak.core.solve.Problem}. For a
 * waveguide, start at {@link org.ultraweak.core.guide.Guide}. The time factor is e^{iωt}
 * throughout.
 */
package org.ultraweak.core;
