package org.ultraweak.io;

import java.nio.file.Path;
import org.ultraweak.io.text.AtomicFiles;

/** A picture that stands alone as an SVG file, such as a {@link LinePlot}. */
public interface Figure {
  /** The title drawn above the picture. */
  String title();

  /** One svg element, which refers to nothing outside itself. */
  String svg();

  /**
   * Writes the SVG file whole or not at all, and makes the folders that are missing.
   *
   * @throws org.ultraweak.core.BadInputException if the place cannot hold a file
   * @throws java.io.UncheckedIOException if writing fails, as on a full disk
   */
  default void write(Path file) {
    AtomicFiles.write(file, svg());
  }
}
