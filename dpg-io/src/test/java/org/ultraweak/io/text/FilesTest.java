package org.ultraweak.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.ultraweak.io.Refusals.assertRefused;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
  @TempDir Path folder;

  @Test
  void everyEncodingAndLineEndGivesTheSameText() throws IOException {
    String text = "unit = \"µm\"\n# café “x”\n";
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
      for (String mark : charset.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
        for (String end : List.of("\n", "\r\n", "\r")) {
          byte[] bytes = (mark + text.replace("\n", end)).getBytes(charset);
          assertEquals(text, TextFiles.read(Files.write(folder.resolve("a b"), bytes), 1), charset);
        }
      }
    }
  }

  @Test
  void unusableFilesAreNamedWithTheCause() throws IOException {
    assertRefused(() -> TextFiles.read(folder.resolve("gone.toml"), 1), "gone.toml", "no such");
    assertRefused(() -> TextFiles.read(folder, 1), "folder");
    Path large = Files.write(folder.resolve("large"), new byte[1_000_001]);
    assertRefused(() -> TextFiles.read(large, 1), "1 MB");
    assertRefused(() -> TextFiles.read(large, 2), "not a text file");
    Path workbook = Files.writeString(folder.resolve("a.xlsx"), "PK\3\4 and so on");
    assertRefused(() -> TextFiles.read(workbook, 1), "workbook");
    assertRefused(() -> AtomicFiles.write(large.resolve("x"), ""), "choose a folder");
    assertRefused(() -> AtomicFiles.write(large.resolve("x/y/z"), ""), "choose a folder");
  }

  @Test
  void aFailedWriteKeepsTheOldFileAndLeavesNothingBehind() throws IOException {
    Path file = folder.resolve("new/result.csv");
    AtomicFiles.write(file, "older");
    AtomicFiles.write(file, "old");
    AtomicFiles.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    assertThrows(UncheckedIOException.class, () -> AtomicFiles.write(file, failing));
    assertEquals("old", Files.readString(file));
    try (var files = Files.list(file.getParent())) {
      assertEquals(List.of(file), files.toList());
    }
  }
}
