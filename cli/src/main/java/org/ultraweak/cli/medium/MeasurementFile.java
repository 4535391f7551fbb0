package org.ultraweak.cli.medium;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;
import org.ultraweak.io.text.Csv;
import org.ultraweak.io.text.CsvTable;
import org.ultraweak.scattering.imaging.Measurement;
import org.ultraweak.scattering.imaging.Measurement.Kind;
import org.ultraweak.scattering.wave.Phasor;

/** Measurements as CSV: a row for each wave and sensor. The sensor's columns tell far from near. */
final class MeasurementFile {
  private static final int MOST_WAVES = 10_000;
  private static final String WAVE = "wave";
  private static final List<String> DIRECTION = List.of("dx", "dy", "dz");
  private static final List<String> POSITION = List.of("x", "y", "z");
  private static final List<String> FIELD =
      List.of("Ex_re", "Ex_im", "Ey_re", "Ey_im", "Ez_re", "Ez_im");

  private MeasurementFile() {}

  static void write(Path file, List<Measurement> waves) {
    List<List<Number>> rows = new ArrayList<>();
    for (int w = 0; w < waves.size(); w++) {
      Measurement wave = waves.get(w);
      for (int s = 0; s < wave.sensors().size(); s++) {
        Vector3D sensor = wave.sensors().get(s);
        List<Number> row = new ArrayList<>(List.of(w + 1));
        row.addAll(List.of(sensor.getX(), sensor.getY(), sensor.getZ()));
        for (Complex c : wave.values().get(s).components()) {
          row.addAll(List.of(c.getReal(), c.getImaginary()));
        }
        rows.add(row);
      }
    }
    List<String> sensor = columns(waves.get(0).kind());
    Csv.write(file, Stream.of(List.of(WAVE), sensor, FIELD).flatMap(List::stream).toList(), rows);
  }

  static List<Measurement> read(Path file) {
    CsvTable table = CsvTable.read(file, FIELD);
    boolean far = DIRECTION.stream().anyMatch(table::has);
    if (far == POSITION.stream().anyMatch(table::has)) {
      throw new BadInputException(
          file + ": give either the columns dx, dy, dz (far field) or x, y, z (near field)");
    }
    Map<Double, List<Integer>> rowsByWave = new LinkedHashMap<>();
    for (int row = 0; row < table.size(); row++) {
      double wave = table.has(WAVE) ? table.number(row, WAVE) : 1;
      rowsByWave.computeIfAbsent(wave, w -> new ArrayList<>()).add(row);
    }
    if (rowsByWave.size() > MOST_WAVES) {
      throw new BadInputException(
          file
              + ": there are over "
              + MOST_WAVES
              + " waves; give all rows of one incident wave the same number");
    }
    Kind kind = far ? Kind.FAR : Kind.NEAR;
    return rowsByWave.values().stream()
        .map(
            rows ->
                new Measurement(
                    kind,
                    rows.stream().map(row -> sensor(table, row, kind)).toList(),
                    rows.stream().map(row -> value(table, row)).toList()))
        .toList();
  }

  private static List<String> columns(Kind kind) {
    return kind == Kind.FAR ? DIRECTION : POSITION;
  }

  private static Vector3D sensor(CsvTable table, int row, Kind kind) {
    Vector3D sensor = new Vector3D(numbers(table, row, columns(kind)));
    if (sensor.getNorm() == 0) {
      throw new BadInputException(
          table.where(row) + ": a sensor cannot be at (0, 0, 0); correct it or delete the row");
    }
    return sensor;
  }

  private static Phasor value(CsvTable table, int row) {
    double[] e = numbers(table, row, FIELD);
    return new Phasor(new Complex(e[0], e[1]), new Complex(e[2], e[3]), new Complex(e[4], e[5]));
  }

  private static double[] numbers(CsvTable table, int row, List<String> columns) {
    return columns.stream().mapToDouble(column -> table.number(row, column)).toArray();
  }
}
