package org.ultraweak.envelope.carrier;

import org.jspecify.annotations.Nullable;

/**
 * What the caller has fixed of a discretisation. Whatever is 0 or null is chosen for accuracy.
 *
 * @param across the order in the section
 * @param along the order along z
 * @param carrier the envelope's k in all spans; 0 solves without an envelope
 * @param pml whether the guide ends in a perfectly matched layer instead of a port
 */
public record Choices(
    int across, int along, int enrichment, @Nullable Double carrier, double beta2, boolean pml) {}
