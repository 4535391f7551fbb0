/**
 * The full envelope ansatz u = ũ e^{−ikz}, and light in open guides.
 *
 * <p>{@link org.ultraweak.envelope.Envelope} chooses k and the layers for any guide. A {@link
 * org.ultraweak.envelope.Propagation} does so for light in a fibre or a slab, and gives a {@link
 * org.ultraweak.envelope.Beam}.
 */
package org.ultraweak.envelope;
