package org.ultraweak.io.plot;

import java.nio.file.Path;
import org.ultraweak.io.text.AtomicFiles;

/** A picture between two axes, that stands alone as an SVG file or goes into a {@link Page}. */
public abstract sealed class Figure permits LinePlot, HeatMap, MeshPicture {
  private final String title;
  final String xLabel;
  final String yLabel;

  Figure(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** The title drawn above the picture. */
  public String title() {
    return title;
  }

  /** One svg element, which refers to nothing outside itself. */
  public abstract String svg();

  /** Writes the SVG file, atomically. */
  public void write(Path file) {
    AtomicFiles.write(file, svg());
  }
}
