package org.ultraweak.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.job.Command;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.ProblemKind;
import org.ultraweak.cli.job.Result;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.io.LinePlot;
import org.ultraweak.study.json.Json;

/** A problem for testing the command line: plane waves through slabs, by transfer matrices. */
final class Line implements ProblemKind {
  private static final long serialVersionUID = 1;

  static final String CASE =
      """
      unit = "mm"
      frequency = "10 GHz"

      [parameters]
      N = 2

      [[segment]]
      length = 10

      [[segment]]
      length = "7.5*N"
      eps = "2.2 - 0.66*i"

      [[segment]]
      length = 7

      [method]
      order = 3
      """;

  private record Slab(double length, Complex index) {}

  public static void main(String[] args) {
    Main.launch(args, List.of(new Line()));
  }

  static Cli run(Object... args) {
    return Cli.runWith(List.of(new Line()), args);
  }

  @Override
  public String name() {
    return "line";
  }

  @Override
  public Set<Command> commands() {
    return Set.of(Command.SOLVE, Command.MODES);
  }

  @Override
  public List<String> keys() {
    return List.of(
        "segment.length",
        "segment.eps",
        "method.order",
        "method.cells",
        "method.solver",
        "method.steps",
        "test.table",
        "test.label",
        "test.scale",
        "test.second_mode",
        "test.wait_for",
        "test.wait");
  }

  @Override
  public String starter() {
    return CASE;
  }

  @Override
  public Job prepare(Case input, Command command) {
    if (command == Command.MODES) {
      input.root().ignore("segment", "method", "test");
      var mode = Json.object("name", "TEM", "n_eff", new Complex(input.omega()));
      return new Job(new Estimate(1, 1, ""), run -> new Result().put("modes", List.of(mode)));
    }
    List<Slab> slabs =
        input.root().get("segment").tables().stream()
            .map(t ->
                new Slab(
                    t.get("length").positive(),
                    t.get("eps", 1).material(1).get(0, 0).at(new Point(0, 0, 0)).sqrt()))
            .toList();
    Table method = input.table("method");
    int order = method.get("order", 2).integer(1, 20);
    double cells = method.get("cells", 1).positive();
    if (method.get("solver", "direct").word("direct", "iterative").equals("iterative")) {
      method.get("steps").integer(1, 9);
    }
    Table test = input.table("test");
    test.find("table").ifPresent(value -> value.file());
    String label = test.find("label").map(value -> value.text()).orElse("slabs");
    double scale = test.find("scale").map(value -> value.real()).orElse(1.0);
    boolean second = test.find("second_mode").map(value -> value.real() != 0).orElse(false);
    String gate = test.find("wait_for").map(value -> value.text()).orElse("");
    boolean waits = test.find("wait").map(value -> value.real() != 0).orElse(false);
    return new Job(
        new Estimate(cells * order, 1e3 * cells, "method.cells"),
        run -> {
          while (waits && !Files.exists(Path.of(gate))) {
            LockSupport.parkNanos(10_000_000);
          }
          Complex[] forward = scatter(slabs, input.omega(), false);
          var s =
              Json.object(
                  "1:TEM,1:TEM",
                  forward[0],
                  "2:TEM,1:TEM",
                  forward[1],
                  "1:TEM,2:TEM",
                  forward[1],
                  "2:TEM,2:TEM",
                  scatter(slabs, input.omega(), true)[0]);
          if (second) {
            s.add("2:TE1,1:TEM", Json.of("s", Complex.ZERO));
            s.add("2:TE1,2:TE1", Json.of("s", Complex.ZERO));
          }
          double length = slabs.stream().mapToDouble(Slab::length).sum();
          return new Result()
              .put("label", label)
              .put("relative_error", 1e-3 * Math.pow(cells, -order) * length / scale)
              .put("s", s)
              .put(
                  "power",
                  Json.object(
                      "incident",
                      1.0,
                      "reflected",
                      Math.pow(forward[0].abs(), 2),
                      "transmitted",
                      Math.pow(forward[1].abs(), 2)))
              .figure(
                  "wave",
                  () ->
                      new LinePlot(label, "z", "E")
                          .line(
                              label, new double[] {0, length}, new double[] {1, forward[1].abs()}))
              .file("wave.csv", "the transmission", path -> write(path, label, forward[1]))
              .table(
                  "Slabs",
                  List.of("length", "index"),
                  () -> slabs.stream().map(b -> List.of(b.length, b.index)).toList());
        });
  }

  private static void write(Path file, String label, Complex value) throws IOException {
    if (label.equals("disk full")) {
      throw new IOException("No space left on device");
    }
    Files.writeString(file, value.toString());
  }

  /** The reflection and the transmission, found by carrying (E, H) back from the far end. */
  private static Complex[] scatter(List<Slab> slabs, double omega, boolean reversed) {
    Complex e = Complex.ONE;
    Complex h = Complex.ONE;
    for (int k = 0; k < slabs.size(); k++) {
      Slab slab = slabs.get(reversed ? k : slabs.size() - 1 - k);
      Complex phase = slab.index.multiply(omega * slab.length);
      Complex sine = phase.sin().multiply(Complex.I);
      Complex before = e.multiply(phase.cos()).add(h.multiply(sine).divide(slab.index));
      h = h.multiply(phase.cos()).add(e.multiply(sine).multiply(slab.index));
      e = before;
    }
    return new Complex[] {e.subtract(h).divide(e.add(h)), new Complex(2).divide(e.add(h))};
  }
}
