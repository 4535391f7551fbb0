/**
 * Fibre amplifiers. An {@link org.ultraweak.amplifier.Amplifier} is a fibre with a dopant, a pump
 * and the heat that they make. It has a {@link org.ultraweak.amplifier.SteadyState}, an {@link
 * org.ultraweak.amplifier.Instability} of its higher modes, and a {@link
 * org.ultraweak.amplifier.Transient}. Lengths and wavelengths are in the fibre's own unit, and all
 * else is SI.
 */
package org.ultraweak.amplifier;
