package org.ultraweak.io;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.io.text.AtomicFiles;
import org.ultraweak.io.text.Digits;

/**
 * S-parameters as a Touchstone 1.1 file, in hertz and real and imaginary parts. Each mode of a
 * guide's port is one Touchstone port. The waves are normalised to power, so the reference of 50
 * ohms is nominal for a port that is given no {@link #impedance}.
 *
 * <pre>{@code
 * var network = new Touchstone(List.of("1:TE10", "2:TE10"));
 * network.add(10e9, (out, in) -> out.equals(in) ? Complex.ZERO : Complex.ONE);
 * Path file = network.write(Path.of("results"), "through"); // results/through.s2p
 * }</pre>
 */
public final class Touchstone {
  private static final int PAIRS_PER_LINE = 4;
  private static final Complex NOMINAL = new Complex(50);

  /** Impedances that differ by less than this share are one reference. */
  private static final double SAME = 1e-5;

  private final List<String> ports;
  private final List<String> comments = new ArrayList<>();
  private final NavigableMap<Double, Complex[][]> matrices = new TreeMap<>();
  private final NavigableMap<Double, Map<String, Complex>> impedances = new TreeMap<>();

  /**
   * A network with one name for each port, such as "1:TE10".
   *
   * @throws BadInputException if there is no port
   */
  public Touchstone(List<String> ports) {
    if (ports.isEmpty()) {
      throw new BadInputException("a Touchstone file needs a port with a propagating mode");
    }
    this.ports = List.copyOf(ports);
  }

  /** The names of the ports, in the order of the file. */
  public List<String> ports() {
    return ports;
  }

  /** Adds comment lines at the head of the file. */
  public Touchstone comment(String text) {
    text.lines().forEach(comments::add);
    return this;
  }

  /**
   * Sets the matrix at a frequency. Frequencies may come in any order.
   *
   * @param s gives what leaves the first of two ports per unit entering the second
   */
  public Touchstone add(double hertz, BiFunction<String, String, Complex> s) {
    matrices.put(
        hertz,
        ports.stream()
            .map(out -> ports.stream().map(in -> s.apply(out, in)).toArray(Complex[]::new))
            .toArray(Complex[][]::new));
    return this;
  }

  /**
   * Sets a port's line impedance at a frequency. A frequency without one takes that of the nearest
   * that has one. Version 1.1 has a single real reference, which is used if it fits all ports.
   * Otherwise a "Port Impedance" comment follows each matrix, as scikit-rf reads it.
   *
   * @throws BadInputException if there is no such port
   */
  public Touchstone impedance(double hertz, String port, Complex ohms) {
    if (!ports.contains(port)) {
      throw new BadInputException("there is no port " + port + "; the ports are " + ports);
    }
    impedances.computeIfAbsent(hertz, _ -> new HashMap<>()).put(port, ohms);
    return this;
  }

  /**
   * Writes NAME.sNp into a folder and returns its path: readers take N from the extension.
   *
   * @throws java.io.UncheckedIOException if writing fails, as on a full disk
   * @throws BadInputException if the folder cannot hold the file
   */
  public Path write(Path folder, String name) {
    Path file = folder.resolve(name + ".s" + ports.size() + "p");
    AtomicFiles.write(file, text());
    return file;
  }

  /** The file's text. */
  public String text() {
    var out = new StringBuilder();
    // The bar keeps readers from taking a comment that starts with "Port" or "Gamma" for data.
    comments.forEach(line -> out.append("! | ").append(ascii(line)).append('\n'));
    List<Complex> all =
        matrices.keySet().stream().flatMap(hertz -> references(hertz).stream()).toList();
    Complex first = all.isEmpty() ? NOMINAL : all.getFirst();
    boolean single =
        all.stream().allMatch(z -> z.subtract(first.getReal()).abs() <= SAME * first.abs());
    out.append("# Hz S RI R ").append(single ? Digits.of(first.getReal(), 8) : "50").append('\n');
    // Older releases of scikit-rf look for the names only after the option line.
    for (int i = 0; i < ports.size(); i++) {
      out.append("! Port[").append(i + 1).append("] = ").append(ascii(ports.get(i))).append('\n');
    }
    matrices.forEach((hertz, s) -> {
      append(out.append(hertz), s);
      if (!single) {
        out.append("! Port Impedance");
        references(hertz)
            .forEach(z -> out.append(' ').append(z.getReal()).append(' ').append(z.getImaginary()));
        out.append('\n');
      }
    });
    return out.toString();
  }

  private List<Complex> references(double hertz) {
    Map<String, Complex> nearest =
        Stream.of(impedances.floorEntry(hertz), impedances.ceilingEntry(hertz))
            .filter(Objects::nonNull)
            .min(Comparator.comparingDouble(entry -> Math.abs(entry.getKey() - hertz)))
            .map(Map.Entry::getValue)
            .orElse(Map.of());
    return ports.stream().map(port -> nearest.getOrDefault(port, NOMINAL)).toList();
  }

  /** Two ports go by columns on one line; others by rows, each row starting a line. */
  private static void append(StringBuilder out, Complex[][] s) {
    int n = s.length;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        if (n != 2 && j % PAIRS_PER_LINE == 0 && i + j > 0) {
          out.append("\n ");
        }
        Complex entry = n == 2 ? s[j][i] : s[i][j];
        out.append(' ').append(entry.getReal()).append(' ').append(entry.getImaginary());
      }
    }
    out.append('\n');
  }

  /** The format allows printable ASCII only. */
  private static String ascii(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .replace('μ', 'u')
        .replaceAll("\\s", " ")
        .replaceAll("[^ -~]", "?");
  }
}
