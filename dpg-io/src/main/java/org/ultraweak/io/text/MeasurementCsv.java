package org.ultraweak.io.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;

/** The two tables of measured fields: E around a medium, and readings between two dipoles. */
public final class MeasurementCsv {
  /**
   * The field of one incident wave. In the file, the names of the sensors' columns tell a far field
   * from a near one.
   *
   * @param sensors directions for a far field, and else positions
   * @param values the three components of E at each sensor
   */
  public record WaveRows(boolean far, List<Vector3D> sensors, List<List<Complex>> values) {}

  /** What a sensor reads of a source. Each is a dipole with a position and a real moment. */
  public record ReadingRow(
      Vector3D source,
      Vector3D sourceMoment,
      Vector3D sensor,
      Vector3D sensorMoment,
      Complex value) {}

  private static final int MOST_WAVES = 10_000;
  private static final String WAVE = "wave";
  private static final List<String> DIRECTION = List.of("dx", "dy", "dz");
  private static final List<String> POSITION = List.of("x", "y", "z");
  private static final List<String> FIELD =
      List.of("Ex_re", "Ex_im", "Ey_re", "Ey_im", "Ez_re", "Ez_im");
  private static final List<String> READING =
      List.of("sx", "sy", "sz", "px", "py", "pz", "x", "y", "z", "qx", "qy", "qz", "re", "im");

  private MeasurementCsv() {}

  /** Writes a row for each wave and sensor. The waves must all be far or all near. */
  public static void writeWaves(Path file, List<WaveRows> waves) {
    List<List<Number>> rows = new ArrayList<>();
    for (int w = 0; w < waves.size(); w++) {
      WaveRows wave = waves.get(w);
      for (int s = 0; s < wave.sensors.size(); s++) {
        rows.add(cells(List.of(wave.sensors.get(s)), wave.values.get(s)));
        rows.get(rows.size() - 1).add(0, w + 1);
      }
    }
    List<String> sensor = waves.get(0).far ? DIRECTION : POSITION;
    Csv.write(file, Stream.of(List.of(WAVE), sensor, FIELD).flatMap(List::stream).toList(), rows);
  }

  /** Reads the waves in the order of their first rows. Without a column wave there is one. */
  public static List<WaveRows> readWaves(Path file) {
    CsvTable table = CsvTable.read(file, FIELD);
    boolean far = DIRECTION.stream().anyMatch(table::has);
    if (far == POSITION.stream().anyMatch(table::has)) {
      throw new BadInputException(
          file + ": give either the columns dx, dy, dz (far field) or x, y, z (near field)");
    }
    Map<Double, WaveRows> waves = new LinkedHashMap<>();
    for (int row = 0; row < table.size(); row++) {
      WaveRows wave =
          waves.computeIfAbsent(
              table.has(WAVE) ? table.number(row, WAVE) : 1,
              number -> new WaveRows(far, new ArrayList<>(), new ArrayList<>()));
      if (waves.size() > MOST_WAVES) {
        throw new BadInputException(
            "%s: there are over %s waves; give all rows of one incident wave the same number"
                .formatted(file, MOST_WAVES));
      }
      Vector3D sensor = vector(numbers(table, row, far ? DIRECTION : POSITION), 0);
      if (sensor.getNorm() == 0) {
        throw new BadInputException(
            table.where(row) + ": a sensor cannot be at (0, 0, 0); correct it or delete the row");
      }
      double[] e = numbers(table, row, FIELD);
      wave.sensors.add(sensor);
      wave.values.add(List.of(complex(e, 0), complex(e, 2), complex(e, 4)));
    }
    return List.copyOf(waves.values());
  }

  /** Writes a row for each reading. */
  public static void writeReadings(Path file, List<ReadingRow> readings) {
    Csv.write(
        file,
        READING,
        readings.stream()
            .map(r ->
                cells(
                    List.of(r.source, r.sourceMoment, r.sensor, r.sensorMoment), List.of(r.value)))
            .toList());
  }

  /** Reads and converts each row. A refusal by the conversion gets the file and the row. */
  public static <T> List<T> readReadings(Path file, Function<ReadingRow, T> convert) {
    CsvTable table = CsvTable.read(file, READING);
    List<T> readings = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      double[] v = numbers(table, row, READING);
      try {
        readings.add(
            convert.apply(
                new ReadingRow(
                    vector(v, 0), vector(v, 3), vector(v, 6), vector(v, 9), complex(v, 12))));
      } catch (BadInputException e) {
        throw new BadInputException(table.where(row) + ": " + e.getMessage());
      }
    }
    return readings;
  }

  private static List<Number> cells(List<Vector3D> vectors, List<Complex> values) {
    List<Number> cells = new ArrayList<>();
    vectors.forEach(v -> cells.addAll(List.of(v.getX(), v.getY(), v.getZ())));
    values.forEach(c -> cells.addAll(List.of(c.getReal(), c.getImaginary())));
    return cells;
  }

  private static double[] numbers(CsvTable table, int row, List<String> columns) {
    return columns.stream().mapToDouble(column -> table.number(row, column)).toArray();
  }

  private static Vector3D vector(double[] numbers, int start) {
    return new Vector3D(numbers[start], numbers[start + 1], numbers[start + 2]);
  }

  private static Complex complex(double[] numbers, int start) {
    return new Complex(numbers[start], numbers[start + 1]);
  }
}
