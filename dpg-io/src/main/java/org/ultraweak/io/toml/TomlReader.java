package org.ultraweak.io.toml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import org.ultraweak.core.BadInputException;

/** Turns TOML into tables that remember their lines, and syntax errors into causes and cures. */
final class TomlReader {
  private final Function<@Nullable TomlPosition, String> origin;

  private TomlReader(Function<@Nullable TomlPosition, String> origin) {
    this.origin = origin;
  }

  /** The document's top-level table. Messages call the document by the name. */
  static TomlNode read(String name, String source) {
    String text = withPlainSpaces(source);
    TomlParseResult toml = Toml.parse(text, TomlParseOptions.sourceless());
    if (toml.hasErrors()) {
      TomlParseError error = toml.errors().get(0);
      int number = error.position().line();
      String line = text.lines().skip(number - 1L).findFirst().orElse("").strip();
      String shown = line.length() > 120 ? line.substring(0, 120) + "..." : line;
      throw new BadInputException(
          name + ", line " + number + ": " + explain(line, error) + "\n    " + shown);
    }
    return new TomlReader(at -> at == null ? name : name + ", line " + at.line())
        .convert(toml, "", null);
  }

  /** A value from the command line, where text needs no quotes. */
  static TomlNode value(String text, String path, String origin) {
    TomlParseResult toml = Toml.parse("v = " + text, TomlParseOptions.sourceless());
    Object parsed =
        toml.hasErrors() || toml.size() != 1 || text.startsWith("#") ? null : toml.get("v");
    if (parsed == null && (text.startsWith("[") || text.startsWith("{"))) {
      throw new BadInputException(
          origin
              + ": this is no TOML list or table. Close every bracket, put formulas in it in double quotes and the whole setting in single ones.");
    }
    return new TomlReader(at -> origin).convert(parsed == null ? text : parsed, path, null);
  }

  /** Text pasted from a web page or a PDF brings spaces and minus signs that TOML refuses. */
  private static String withPlainSpaces(String text) {
    return text.replace("\r\n", "\n")
        .replace('\r', '\n')
        .replace('\u00a0', ' ')
        .replace('\u202f', ' ')
        .replace("\u200b", "")
        .replace("\ufeff", "")
        .replace('−', '-');
  }

  private TomlNode convert(@Nullable Object toml, String path, @Nullable TomlPosition at) {
    Object content;
    if (toml instanceof TomlTable table) {
      Map<String, TomlNode> entries = new LinkedHashMap<>();
      for (String key : table.keySet()) {
        String inner = path.isEmpty() ? key : path + "." + key;
        entries.put(
            key, convert(table.get(List.of(key)), inner, table.inputPositionOf(List.of(key))));
      }
      content = new TomlNode.TableContent(entries);
    } else if (toml instanceof TomlArray array) {
      List<TomlNode> items = new ArrayList<>();
      for (int k = 0; k < array.size(); k++) {
        items.add(convert(array.get(k), path + "." + (k + 1), array.inputPositionOf(k)));
      }
      content = new TomlNode.ListContent(items);
    } else {
      content = toml instanceof Number || toml instanceof Boolean ? toml : String.valueOf(toml);
    }
    return new TomlNode(content, path, origin.apply(at));
  }

  private static String explain(String line, TomlParseError error) {
    String message = String.valueOf(error.getMessage());
    if (has(line, "^[^#\"]*[“”„‘’«»]|^[^#\"]*\"[^\"]*[“”][^\"]*$")) {
      return "curly quotes. Type straight ones (\") in a plain text editor.";
    }
    if (has(line, "^[^\\[#\"]*=\\s*[-+]?\\d+,\\d")) {
      return "a decimal comma. Write a decimal point, as in 0.5; a list goes in [brackets].";
    }
    if (message.contains("previously defined")) {
      return message
          + ". Give each key once; a table that repeats takes double brackets, as in [[segment]].";
    }
    if (has(line, "(?i)=[^\"#]*\\b(nan|inf|infinity)\\b")) {
      return "NaN and infinity are not allowed. Give a finite number.";
    }
    if (has(line, "^[^#]*\"[^\"]*\\\\")) {
      return "a backslash in double quotes. Write paths with / or in 'single quotes'.";
    }
    if (has(line, "^[^#\"]*[=\\[,]\\s*[-+]?(\\.\\d|\\d+\\.(?!\\d))")) {
      return "a decimal point needs a digit on each side. Write 0.5 or 5.0.";
    }
    if (has(line, "=\\s*(True|False|TRUE|FALSE)\\b")) {
      return "write true and false in lower case.";
    }
    if (line.startsWith("```")) {
      return "a fence from Markdown. Delete the lines of backticks.";
    }
    if (has(line, "^(//|;|%)")) {
      return "this is not TOML. Start a comment with #.";
    }
    if (has(line, "^[\\w.]+\\s*=\\s*[^\\s\"'\\[{#]")) {
      return "a word, a formula or a number with a unit needs quotes, as in \"2*pi\" or \"10 GHz\".";
    }
    return message
        + ". Write key = value, close every quote and bracket, and put words and formulas in quotes.";
  }

  private static boolean has(String line, String regex) {
    return Pattern.compile(regex).matcher(line.substring(0, Math.min(line.length(), 500))).find();
  }
}
