package org.ultraweak.io.toml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ultraweak.core.BadInputException;

/**
 * A value, a list or a table of a TOML document.
 *
 * @param content a Number, a String, a Boolean, {@link ListContent} or {@link TableContent}
 * @param path the dotted key, with lists counted from 1; empty for the document
 * @param origin the file and line, or the setting, that gave it
 */
public record TomlNode(Object content, String path, String origin) {
  /** The entries of a list, which a {@link Setting} may replace. */
  public record ListContent(List<TomlNode> items) {}

  /** The entries of a table in their order, which a {@link Setting} may replace or add to. */
  public record TableContent(Map<String, TomlNode> entries) {}

  static TomlNode emptyTable(String path, String origin) {
    return new TomlNode(new TableContent(new LinkedHashMap<>()), path, origin);
  }

  /** The entries of a table; none for any other node. */
  public Map<String, TomlNode> entries() {
    return content instanceof TableContent table ? table.entries : Map.of();
  }

  /** The entries of a list; none for any other node. */
  public List<TomlNode> items() {
    return content instanceof ListContent list ? list.items : List.of();
  }

  BadInputException error(String message) {
    return new BadInputException(origin + ": " + path + ": " + message);
  }
}
