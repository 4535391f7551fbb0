package org.ultraweak.io.plot;

import java.nio.file.Path;
import org.ultraweak.io.text.AtomicFiles;

/** A picture that stands alone as an SVG file or goes into a {@link Page}. */
public sealed interface Figure permits LinePlot, HeatMap, MeshPicture {
  /** The title drawn above the picture. */
  String title();

  /** One svg element, which refers to nothing outside itself. */
  String svg();

  /** Writes the SVG file, atomically. */
  default void write(Path file) {
    AtomicFiles.write(file, svg());
  }
}
