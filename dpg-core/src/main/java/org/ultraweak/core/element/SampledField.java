package org.ultraweak.core.element;

/** Values at the points of a grid, with the volume or area per reference measure there. */
public record SampledField(
    QuadratureGrid grid,
    QuadraturePoints points,
    MatrixField values,
    MatrixField measure,
    MatrixField normal) {
  public double weight(int point) {
    return grid.weight(point) * MatrixField.at(measure.re(0, 0), point);
  }
}
