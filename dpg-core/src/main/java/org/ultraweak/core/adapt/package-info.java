/**
 * Refinement by the DPG residual: {@link org.ultraweak.core.adapt.Adaptivity} for a problem, and
 * {@link org.ultraweak.core.adapt.GuideAdaptivity} for a guide.
 */
package org.ultraweak.core.adapt;
