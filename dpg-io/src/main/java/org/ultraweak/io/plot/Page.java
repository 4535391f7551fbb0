package org.ultraweak.io.plot;

import static org.ultraweak.io.text.Markup.escape;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ultraweak.io.Figure;
import org.ultraweak.io.text.AtomicFiles;
import org.ultraweak.io.text.Digits;

/**
 * An HTML page in one file, with no script and no use of the network. Every string is shown as
 * text. Warnings stand at the top; the rest follows in the order of the calls.
 */
public final class Page {
  private static final String STYLE =
      """
      body{font:15px/1.5 system-ui,sans-serif;color:#1f2933;background:#fff;max-width:1400px;\
      margin:0 auto;padding:24px 24px 64px;overflow-wrap:break-word}
      h1{font-size:26px;margin:8px 0 16px}
      h2{font-size:19px;margin:32px 0 12px;padding-bottom:4px;border-bottom:1px solid #d9dde2}
      .warning{background:#fff6e0;border-left:4px solid #e69f00;padding:8px 14px;margin:8px 0}
      .table{overflow:auto;max-height:36em;margin:12px 0}
      table{border-collapse:collapse;font-variant-numeric:tabular-nums}
      th,td{padding:4px 14px;text-align:left;border-bottom:1px solid #e4e7eb}
      thead th{background:#f0f3f6;position:sticky;top:0}
      tbody th{font-weight:400;color:#52606d}
      .number{text-align:right;white-space:nowrap}
      figure{display:inline-block;vertical-align:top;max-width:100%;margin:10px 16px 10px 0}
      figure>svg{max-width:100%;height:auto}
      pre{background:#f5f7fa;padding:12px 14px;overflow:auto;font-size:13px}
      @media print{.table{max-height:none}figure{break-inside:avoid}}
      """;

  private final String title;
  private final StringBuilder warnings = new StringBuilder();
  private final StringBuilder body = new StringBuilder();

  /** An empty page. */
  public Page(String title) {
    this.title = title;
  }

  /** Adds a warning below the title. */
  public Page warning(String text) {
    warnings.append("<p class='warning'><b>Warning.</b> ").append(escape(text)).append("</p>\n");
    return this;
  }

  /** Starts a section. */
  public Page heading(String text) {
    return element("h2", "", text);
  }

  /** Adds a paragraph. */
  public Page paragraph(String text) {
    return element("p", "", text);
  }

  /** Adds text with its spaces and lines kept, such as a case file. */
  public Page code(String text) {
    return element("pre", "", text);
  }

  /** Adds a table of names and values, in the map's order. */
  public Page facts(Map<String, ?> facts) {
    body.append("<div class='table'><table><tbody>");
    facts.forEach((name, value) -> {
      body.append("<tr>");
      element("th", "", name).element("td", "", show(value));
      body.append("</tr>");
    });
    body.append("</tbody></table></div>\n");
    return this;
  }

  /** Adds a table. A Double shows seven digits, and null an empty cell. */
  public Page table(List<String> header, List<? extends List<?>> rows) {
    String[] alignment = new String[header.size()];
    body.append("<div class='table'><table><thead><tr>");
    for (int i = 0; i < header.size(); i++) {
      int column = i;
      boolean numbers =
          rows.stream().anyMatch(row -> column < row.size() && row.get(column) instanceof Number);
      alignment[i] = numbers ? " class='number'" : "";
      element("th", alignment[i], header.get(i));
    }
    body.append("</tr></thead><tbody>");
    for (List<?> row : rows) {
      body.append("<tr>");
      for (int i = 0; i < row.size(); i++) {
        element("td", i < alignment.length ? alignment[i] : "", show(row.get(i)));
      }
      body.append("</tr>");
    }
    body.append("</tbody></table></div>\n");
    return this;
  }

  /** Adds a figure. Figures stand side by side where they fit. */
  public Page figure(Figure figure) {
    body.append("<figure>").append(figure.svg()).append("</figure>\n");
    return this;
  }

  /** The whole page. */
  public String html() {
    return """
    <!DOCTYPE html>
    <html lang="en"><head><meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="icon" href="data:,">
    <title>%1$s</title>
    <style>%2$s</style></head>
    <body><h1>%1$s</h1>
    %3$s%4$s</body></html>
    """
        .formatted(escape(title), STYLE, warnings, body);
  }

  /** Writes the page, atomically. */
  public void write(Path file) {
    AtomicFiles.write(file, html());
  }

  private Page element(String tag, String attributes, String text) {
    body.append('<').append(tag).append(attributes).append('>').append(escape(text));
    body.append("</").append(tag).append(">\n");
    return this;
  }

  private static String show(@Nullable Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      return Digits.of(number, 7);
    }
    return value == null ? "" : value.toString();
  }
}
