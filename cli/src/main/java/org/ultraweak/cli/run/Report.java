package org.ultraweak.cli.run;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.job.Exhibit;
import org.ultraweak.io.Figure;
import org.ultraweak.io.plot.Page;
import org.ultraweak.study.journal.Journal;
import org.ultraweak.study.json.Json;
import org.ultraweak.study.json.JsonValues;

/** What a command leaves in its output directory: result.json, report.html, pictures and files. */
public record Report(
    String command,
    String caseName,
    JsonObject resolved,
    JsonObject values,
    List<Sheet> sheets,
    List<Exhibit> exhibits) {
  /** The program's version. */
  public static final String VERSION = Journal.VERSION;

  /** Writes everything in the place of the folder's earlier results. */
  public void write(OutputFolder folder) {
    List<String> files = new ArrayList<>(List.of(OutputFolder.PAGE));
    for (Exhibit exhibit : exhibits) {
      if (exhibit instanceof Exhibit.Picture picture) {
        files.add(picture.name() + ".svg");
      } else if (exhibit instanceof Exhibit.Attachment attachment) {
        files.add(attachment.name());
      }
    }
    JsonObject stored =
        Json.object("format", Journal.FORMAT, "version", VERSION, "command", command);
    stored.asMap().putAll(values.asMap());
    stored.add("case", resolved);
    folder.replace(stored, files, this::writePage);
  }

  private void writePage(Path directory) {
    Page page = new Page(Path.of(caseName).toFile().getName() + ": " + command);
    JsonValues.warnings(values).forEach(page::warning);
    sheets.stream().filter(sheet -> !sheet.isDetail()).forEach(sheet -> add(page, sheet));
    try {
      addExhibits(page, directory);
    } catch (RuntimeException e) {
      page.warning("The report is incomplete: " + Failure.of(e).message());
      throw e;
    } finally {
      sheets.stream().filter(Sheet::isDetail).forEach(sheet -> add(page, sheet));
      page.heading("Resolved case").code(CaseText.of(resolved)).paragraph("ultraweak " + VERSION);
      page.write(directory.resolve(OutputFolder.PAGE));
    }
  }

  private void addExhibits(Page page, Path directory) {
    Map<String, String> files =
        new LinkedHashMap<>(Map.of("result.json", "every value, and the resolved case"));
    boolean amongPictures = false;
    for (Exhibit exhibit : exhibits) {
      if (exhibit instanceof Exhibit.Picture picture) {
        if (!amongPictures) {
          page.heading("Pictures");
        }
        amongPictures = true;
        Figure figure = picture.figure().get();
        figure.write(directory.resolve(picture.name() + ".svg"));
        page.figure(figure);
        files.put(picture.name() + ".svg", figure.title());
      } else if (exhibit instanceof Exhibit.Listing listing) {
        amongPictures = false;
        page.heading(listing.title())
            .table(listing.header(), listing.rows().get().stream().map(Report::cells).toList());
      } else if (exhibit instanceof Exhibit.Attachment attachment) {
        try {
          attachment.writer().write(directory.resolve(attachment.name()));
        } catch (IOException e) {
          throw new UncheckedIOException(
              "cannot write " + attachment.name() + ": " + e.getMessage(), e);
        }
        files.put(attachment.name(), attachment.description());
      }
    }
    page.heading("Files").facts(files);
  }

  private static List<Object> cells(List<?> row) {
    return row.stream()
        .<Object>map(
            cell -> cell instanceof Complex c ? JsonValues.show(Json.of("a table", c), 7) : cell)
        .toList();
  }

  private static void add(Page page, Sheet sheet) {
    String title = sheet.title().isEmpty() ? "result" : sheet.title();
    page.heading(Character.toUpperCase(title.charAt(0)) + title.substring(1));
    if (sheet.header().isEmpty()) {
      Map<String, String> facts = new LinkedHashMap<>();
      sheet.rows().forEach(row -> facts.put(row.get(0), row.get(1)));
      page.facts(facts);
    } else {
      page.table(sheet.header(), sheet.rows());
    }
  }
}
