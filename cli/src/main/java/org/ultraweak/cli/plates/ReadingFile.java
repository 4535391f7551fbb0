package org.ultraweak.cli.plates;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;
import org.ultraweak.io.text.Csv;
import org.ultraweak.io.text.CsvTable;
import org.ultraweak.scattering.imaging.Reading;
import org.ultraweak.scattering.plates.Plates;
import org.ultraweak.scattering.wave.Dipole;
import org.ultraweak.scattering.wave.Phasor;

/** Readings as CSV: the source's position and real moment, the sensor's, and the value. */
final class ReadingFile {
  private static final List<String> COLUMNS =
      List.of("sx", "sy", "sz", "px", "py", "pz", "x", "y", "z", "qx", "qy", "qz", "re", "im");

  private ReadingFile() {}

  static List<Reading> read(Path file, Plates plates) {
    CsvTable table = CsvTable.read(file, COLUMNS);
    return IntStream.range(0, table.size()).mapToObj(row -> reading(table, row, plates)).toList();
  }

  static void write(Path file, List<Reading> readings) {
    Csv.write(file, COLUMNS, readings.stream().map(ReadingFile::row).toList());
  }

  private static Reading reading(CsvTable table, int row, Plates plates) {
    double[] v = COLUMNS.stream().mapToDouble(column -> table.number(row, column)).toArray();
    try {
      Dipole source = new Dipole(new Vector3D(v[0], v[1], v[2]), Phasor.of(v[3], v[4], v[5]));
      Dipole sensor = new Dipole(new Vector3D(v[6], v[7], v[8]), Phasor.of(v[9], v[10], v[11]));
      plates.requireBetween(source.position());
      plates.requireBetween(sensor.position());
      return new Reading(source, sensor, new Complex(v[12], v[13]));
    } catch (BadInputException e) {
      throw new BadInputException(table.where(row) + ": " + e.getMessage());
    }
  }

  private static List<Double> row(Reading reading) {
    List<Double> row = new ArrayList<>();
    for (Dipole dipole : List.of(reading.source(), reading.sensor())) {
      Arrays.stream(dipole.position().toArray()).forEach(row::add);
      dipole.moment().components().forEach(component -> row.add(component.getReal()));
    }
    row.addAll(List.of(reading.value().getReal(), reading.value().getImaginary()));
    return row;
  }
}
