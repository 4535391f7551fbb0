package org.ultraweak.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TouchstoneTest {
  private static Complex entry(int i, int j, double hertz) {
    return new Complex(0.1 * i + 0.01 * j, 1e-19 * hertz * (i - 2 * j));
  }

  private static Touchstone network(int n) {
    List<String> ports = IntStream.range(0, n).mapToObj(i -> "1:TE" + i + "0").toList();
    var network =
        new Touchstone(ports).comment("Port impedance of a 3 µm guide\n# GHz Z MA R 75\nGamma 1 2");
    for (double hertz : new double[] {1.25e10, 9e9}) {
      network.add(hertz, (out, in) -> entry(ports.indexOf(out), ports.indexOf(in), hertz));
    }
    return network;
  }

  @Test
  void scikitRfReadsTheRightEntries(@TempDir Path folder) throws Exception {
    int[] sizes = {1, 2, 3, 4, 6};
    Path[] files =
        IntStream.of(sizes).mapToObj(n -> network(n).write(folder, "guide")).toArray(Path[]::new);
    String script =
        """
        for name in sys.argv[1:]:
            net = skrf.Network(name)
            for f, s in zip(net.f, net.s):
                print('=', f, *[part for z in s.flatten() for part in (z.real, z.imag)])
        """;
    List<String> lines =
        Peers.python("import skrf", script, files).stream().filter(s -> s.startsWith("=")).toList();
    assertEquals(2 * sizes.length, lines.size());
    for (int line = 0; line < lines.size(); line++) {
      int n = sizes[line / 2];
      double[] expected = new double[1 + 2 * n * n];
      expected[0] = line % 2 == 0 ? 9e9 : 1.25e10;
      for (int k = 0; k < n * n; k++) {
        expected[1 + 2 * k] = entry(k / n, k % n, expected[0]).getReal();
        expected[2 + 2 * k] = entry(k / n, k % n, expected[0]).getImaginary();
      }
      assertArrayEquals(expected, Peers.numbers(lines.get(line).substring(2)), 0);
    }
  }

  @Test
  void scikitRfFindsTheNamesAndTheImpedances(@TempDir Path folder) throws Exception {
    Touchstone same = network(2);
    Touchstone different = network(2);
    for (String port : same.ports()) {
      same.impedance(9e9, port, new Complex(75.5));
      different.impedance(9e9, port, port.equals("1:TE00") ? new Complex(30, 2) : new Complex(60));
    }
    // Older releases read the comments only when they are asked to.
    String script =
        """
        net = skrf.Network(sys.argv[1])
        print('=', *net.port_names, net.z0[1, 1].real)
        z0 = skrf.io.Touchstone(sys.argv[2]).get_gamma_z0()[1]
        print('=', *skrf.Network(sys.argv[2]).port_names, z0[1, 0].real, z0[1, 0].imag, z0[1, 1].real)
        """;
    assertEquals(
        List.of("= 1:TE00 1:TE10 75.5", "= 1:TE00 1:TE10 30.0 2.0 60.0"),
        Peers.python(
                "import skrf",
                script,
                same.write(folder, "same"),
                different.write(folder, "different"))
            .stream()
            .filter(s -> s.startsWith("="))
            .toList());
  }

  @Test
  void rowsStartALineAndWrapAfterFourPairs() {
    String text = network(6).text();
    List<Integer> counts =
        text.lines()
            .filter(line -> !line.startsWith("!") && !line.startsWith("#"))
            .map(line -> line.strip().split(" ").length)
            .toList();
    assertEquals(List.of(9, 4, 8, 4, 8, 4, 8, 4, 8, 4, 8, 4, 9), counts.subList(0, 13));
    assertTrue(text.contains("3 um guide") && text.contains("! Port[6] = 1:TE50"), text);
  }
}
