package org.ultraweak.amplifier;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.zip.CRC32;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.amplifier.signal.WaveFrame;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;

/**
 * The state of a transient after a step. As bytes it is the format's number, then each matrix as
 * its rows, its columns and its entries by columns, real parts before imaginary ones, and last a
 * CRC-32 of all that. Numbers are big-endian.
 *
 * @param outputs the amplitudes of the outlet's modes, a column for each time from 0 on
 * @param shapes the thermal modes in the heat's finite elements. They are kept because another run
 *     may find any rotation of two modes with the same time.
 * @param temperatures their amplitudes, a column for each Gauss point along z
 * @param roughness the sums from which the error of the step is estimated
 */
record Checkpoint(Matrix outputs, Matrix shapes, Matrix temperatures, Matrix roughness) {
  private static final int FORMAT = 1;

  /** A name that differs between runs that differ in more than their duration. */
  static String name(Transient run, March march) {
    Amplifier amplifier = run.amplifier;
    Dopant dopant = amplifier.dopant;
    DoubleStream.Builder numbers = DoubleStream.builder();
    DoubleStream.of(
            run.step(),
            amplifier.unit,
            amplifier.fibre.omega(),
            amplifier.tolerance,
            amplifier.rates.pumpArea,
            amplifier.pump.wavelength(),
            amplifier.pump.forward(),
            amplifier.pump.backward(),
            amplifier.heat.conductivity(),
            amplifier.heat.capacity(),
            amplifier.heat.thermoOptic(),
            dopant.density(),
            dopant.lifetime(),
            dopant.signal().absorption(),
            dopant.signal().emission(),
            dopant.pump().absorption(),
            dopant.pump().emission())
        .forEach(numbers);
    StringBuilder words = new StringBuilder(new TreeSet<>(dopant.regions()).toString());
    new TreeMap<>(amplifier.seed)
        .forEach((mode, a) -> {
          words.append(mode);
          numbers.add(a.getReal()).add(a.getImaginary());
        });
    for (Disturbance.Tone tone : run.disturbance.tones) {
      words.append(tone.mode());
      numbers
          .add(tone.amplitude().getReal())
          .add(tone.amplitude().getImaginary())
          .add(tone.offset());
    }
    // The fibre is known by samples of its shape and its permittivity.
    List<Point> points = march.model().conduction.points();
    for (AxialMesh.Subdivision subdivision : march.mesh().subdivisions()) {
      WaveFrame frame = subdivision.frame();
      double z = frame.start() + frame.length() / Math.E;
      numbers
          .add(subdivision.count())
          .add(z)
          .add(frame.scale(z))
          .add(frame.piece().piece().curvature());
      for (int q = 0; q < points.size(); q += 7) {
        Complex eps = amplifier.fibre.eps(frame.piece()).at(points.get(q).atZ(z));
        numbers.add(points.get(q).x()).add(eps.getReal() - 1).add(eps.getImaginary());
      }
    }
    numbers.build().forEach(number -> words.append(String.format(Locale.ROOT, " %.9e", number)));
    return "transient-"
        + UUID.nameUUIDFromBytes(words.toString().getBytes(StandardCharsets.UTF_8))
        + ".checkpoint";
  }

  /**
   * Reads one.
   *
   * @throws BadInputException if the bytes are damaged or of a later format
   */
  static Checkpoint of(String name, byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    int end = bytes.length - Long.BYTES;
    if (end < Integer.BYTES || in.getLong(end) != checksum(bytes, end)) {
      throw new BadInputException(
          "the checkpoint " + name + " is damaged. Remove it to start the run anew.");
    }
    if (in.getInt() != FORMAT) {
      throw new BadInputException(
          "the checkpoint " + name + " is of a later version. Resume with that, or remove it.");
    }
    return new Checkpoint(read(in), read(in), read(in), read(in));
  }

  byte[] bytes() {
    List<Matrix> all = List.of(outputs, shapes, temperatures, roughness);
    int size = all.stream().mapToInt(m -> 8 + 16 * m.rows() * m.columns()).sum();
    ByteBuffer out = ByteBuffer.allocate(Integer.BYTES + size + Long.BYTES).putInt(FORMAT);
    for (Matrix matrix : all) {
      out.putInt(matrix.rows()).putInt(matrix.columns());
      for (int j = 0; j < matrix.columns(); j++) {
        Vector column = matrix.column(j);
        DoubleStream.concat(DoubleStream.of(column.re()), DoubleStream.of(column.im()))
            .forEach(out::putDouble);
      }
    }
    return out.putLong(checksum(out.array(), out.position())).array();
  }

  private static Matrix read(ByteBuffer in) {
    int rows = in.getInt();
    Supplier<double[]> part = () -> DoubleStream.generate(in::getDouble).limit(rows).toArray();
    return Matrices.of(rows, in.getInt(), j -> new Vector(part.get(), part.get()));
  }

  private static long checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return crc.getValue();
  }
}
