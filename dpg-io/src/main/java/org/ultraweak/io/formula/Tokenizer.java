package org.ultraweak.io.formula;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a formula into numbers, names and symbols, and respells typographic signs in ASCII. */
final class Tokenizer {
  private static final List<String> PAIRS = List.of("**", "<=", ">=", "==", "!=", "&&", "||");
  private static final Pattern VULGAR = Pattern.compile("[¼-¾⅐-⅞]");

  private final String text;
  private int start;
  private int end;
  private String token = "";

  Tokenizer(String text) {
    this.text =
        VULGAR
            .matcher(text)
            .replaceAll(m -> " " + Normalizer.normalize(m.group(), Normalizer.Form.NFKC))
            .replace('⁄', '/')
            .replace('\u00a0', ' ')
            .replace("°", " deg")
            .replace("″", " in")
            .replaceAll("(?<=\\d)\\s?\"", " in")
            .replace('−', '-')
            .replace('–', '-')
            .replace('×', '*')
            .replace('·', '*')
            .replace("²", "^2")
            .replace("³", "^3")
            .replace("≤", "<=")
            .replace("≥", ">=")
            .replace("≠", "!=");
    advance();
  }

  /** The current token, which is empty at the end. */
  String peek() {
    return token;
  }

  boolean isNumber() {
    return isDigit(start) || (charAt(start) == '.' && isDigit(start + 1));
  }

  boolean isName() {
    return Character.isLetter(charAt(start)) || charAt(start) == '_';
  }

  /** Whether the current token is a comma between two digits. */
  boolean isDecimalComma() {
    return token.equals(",") && isDigit(start - 1) && isDigit(end);
  }

  /** Passes the current token if it is the given one. */
  boolean take(String wanted) {
    boolean found = token.equals(wanted);
    if (found) {
      advance();
    }
    return found;
  }

  /** Passes the current token and returns it. */
  String next() {
    String passed = token;
    advance();
    return passed;
  }

  /** The match of a pattern that starts at the current token. */
  Optional<MatchResult> lookingAt(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(start, text.length());
    return matcher.lookingAt() ? Optional.of(matcher) : Optional.empty();
  }

  /** Whether a match is all of the formula, but for a sign. */
  boolean isAll(MatchResult match) {
    return text.substring(match.end()).isBlank()
        && text.substring(0, match.start()).matches("[-+\\s]*");
  }

  /** Goes on at a position in the text. */
  void skipTo(int position) {
    end = position;
    advance();
  }

  /** The text around the current token. */
  String context() {
    int from = Math.max(0, start - 40);
    int to = Math.min(text.length(), start + 30);
    return (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
  }

  private void advance() {
    while (Character.isWhitespace(charAt(end)) || Character.isSpaceChar(charAt(end))) {
      end++;
    }
    start = end;
    if (isNumber()) {
      skipDigits();
      if (charAt(end) == '.') {
        end++;
        skipDigits();
      }
      int sign = charAt(end + 1) == '-' || charAt(end + 1) == '+' ? 1 : 0;
      if ((charAt(end) == 'e' || charAt(end) == 'E') && isDigit(end + 1 + sign)) {
        end += 1 + sign;
        skipDigits();
      }
    } else if (isName()) {
      while (Character.isLetterOrDigit(charAt(end)) || charAt(end) == '_') {
        end++;
      }
    } else if (end < text.length()) {
      end += PAIRS.contains(text.substring(end, Math.min(end + 2, text.length()))) ? 2 : 1;
    }
    token = text.substring(start, end);
  }

  private void skipDigits() {
    while (isDigit(end)) {
      end++;
    }
  }

  private boolean isDigit(int index) {
    return charAt(index) >= '0' && charAt(index) <= '9';
  }

  private char charAt(int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : '\0';
  }
}
