package org.ultraweak.envelope.carrier;

import org.jspecify.annotations.Nullable;
import org.ultraweak.core.guide.SectionModel;

/**
 * What the caller has fixed of a discretisation. Whatever is 0 or null is chosen for accuracy.
 *
 * @param across the order in the section
 * @param along the order along z
 * @param carrier the envelope's k in all spans; 0 solves without an envelope
 * @param pml whether the guide ends in a perfectly matched layer instead of a port
 * @param tolerance on the entries of S
 * @param estimate whether the result has an estimate of its error
 */
public record Choices(
    int across,
    int along,
    int enrichment,
    @Nullable Double carrier,
    double beta2,
    boolean pml,
    SectionModel section,
    double tolerance,
    boolean estimate) {}
