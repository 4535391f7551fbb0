package org.ultraweak.cli.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.ultraweak.io.Figure;

/** A part of a report. It is computed only when the report is written. */
public sealed interface Exhibit {
  /** A picture, shown in the report and saved as NAME.svg. */
  record Picture(String name, Supplier<? extends Figure> figure) implements Exhibit {}

  /** A table whose cells are numbers, Complex numbers or text. */
  record Listing(
      String title, List<String> header, Supplier<? extends List<? extends List<?>>> rows)
      implements Exhibit {}

  /** A file beside the report, which lists it. */
  record Attachment(String name, String description, Writer writer) implements Exhibit {}

  /** Writes a file whole or not at all, as the writers of {@code org.ultraweak.io} do. */
  @FunctionalInterface
  interface Writer {
    void write(Path file) throws IOException;
  }
}
