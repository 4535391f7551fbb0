package org.ultraweak.core.element;

/** Values at the points of a grid, with the volume or area per reference measure there. */
public record Sampled(Grid grid, Sampler sampler, Samples values, Samples measure, Samples normal) {
  public double weight(int point) {
    return grid.weight(point) * Samples.at(measure.re(0, 0), point);
  }
}
