package org.ultraweak.io.svg;

import static org.ultraweak.io.text.Markup.escape;

import java.util.Base64;
import java.util.List;
import java.util.Locale;

/** An SVG document under construction, in pixels with y downwards. */
public final class Svg {
  public static final String INK = "#1f2933";

  /** Okabe and Ito's palette, without its yellow, which is faint on white. */
  public static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

  private final StringBuilder out = new StringBuilder();

  public Svg(double width, double height, String title) {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'"
            + " width='%1$.0f' height='%2$.0f' viewBox='0 0 %1$.0f %2$.0f' role='img'"
            + " font-family='Helvetica,Arial,sans-serif' font-size='13' fill='%3$s'>"
            + "<title>%4$s</title><rect width='100%%' height='100%%' fill='white'/>",
        width, height, INK, escape(title));
    text(width / 2, 22, "middle", "font-size='15' font-weight='600'", title);
  }

  /** An estimate of a label's width, since no font is at hand. */
  public static double width(String text) {
    return 7.3 * text.length();
  }

  /** Adds markup; user text must be escaped first. */
  @SuppressWarnings("AnnotateFormatMethod")
  public void add(String format, Object... arguments) {
    out.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }

  public void text(double x, double y, String anchor, String style, String text) {
    add("<text x='%.1f' y='%.1f' text-anchor='%s' %s>%s</text>", x, y, anchor, style, escape(text));
  }

  public void verticalText(double x, double y, String text) {
    add(
        "<text transform='translate(%.1f %.1f) rotate(-90)' text-anchor='middle'>%s</text>",
        x, y, escape(text));
  }

  /** A short label on a coloured disc. */
  public void badge(double x, double y, String colour, String label) {
    add(
        "<circle cx='%.1f' cy='%.1f' r='11' fill='%s' stroke='white' stroke-width='2'/>",
        x, y, colour);
    text(x, y + 4.5, "middle", "fill='white' font-weight='600'", label);
  }

  public void line(double x0, double y0, double x1, double y1, String colour) {
    add("<path d='M%.1f %.1fL%.1f %.1f' stroke='%s'/>", x0, y0, x1, y1, colour);
  }

  public void image(double x, double y, double width, double height, byte[] png) {
    add(
        "<image x='%.2f' y='%.2f' width='%.2f' height='%.2f' preserveAspectRatio='none'"
            + " xlink:href='data:image/png;base64,%s'/>",
        x, y, width, height, Base64.getEncoder().encodeToString(png));
  }

  public String finish() {
    return out + "</svg>\n";
  }
}
