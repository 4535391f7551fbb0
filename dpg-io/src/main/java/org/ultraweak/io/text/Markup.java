package org.ultraweak.io.text;

/** Keeps users' text text in XML, SVG and HTML. */
public final class Markup {
  private Markup() {}

  /** Safe as content and in a quoted attribute. Characters that XML forbids become U+FFFD. */
  public static String escape(String text) {
    var safe = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      boolean control = c < ' ' && c != '\n' && c != '\t';
      if (control || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF) {
        safe.append('\uFFFD');
      } else if ("<>&\"'".indexOf(c) >= 0) {
        safe.append("&#").append(c).append(';');
      } else {
        safe.appendCodePoint(c);
      }
    }
    return safe.toString();
  }
}
