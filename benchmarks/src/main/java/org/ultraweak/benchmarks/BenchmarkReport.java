package org.ultraweak.benchmarks;

import java.io.PrintStream;
import java.nio.file.Path;
import org.ultraweak.io.text.AtomicFiles;

/** Prints tables and stores them as they come, so that an interrupted run keeps what it has. */
final class BenchmarkReport {
  private final Path folder;
  private final PrintStream out;
  private final StringBuilder markdown = new StringBuilder();

  BenchmarkReport(Path folder, PrintStream out) {
    this.folder = folder;
    this.out = out;
  }

  void paragraph(String text) {
    String block = text.strip() + "\n\n";
    AtomicFiles.write(folder.resolve("results.md"), markdown.append(block).toString());
    out.print(block);
  }

  void add(Table table) {
    table.writeCsv(folder);
    paragraph(table.markdown());
  }

  void add(PowerLaws laws) {
    if (!laws.exponents.isEmpty()) {
      laws.plot.write(folder.resolve(laws.name + ".svg"));
      add(laws.exponents);
      paragraph("![" + laws.plot.title() + "](" + laws.name + ".svg)");
    }
  }
}
