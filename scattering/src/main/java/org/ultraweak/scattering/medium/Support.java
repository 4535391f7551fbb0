package org.ultraweak.scattering.medium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.Progress;
import org.ultraweak.core.Workers;

/**
 * The cells that hold matter, in rising order, and their susceptibilities. A field on the support
 * holds, cell by cell, E and then H; H is left out if no cell responds to it or produces it.
 */
final class Support {
  private static final int CHUNK = 4096;

  /** The non-zero entries of one cell's χ, each at the place 6 row + column. */
  private record MatterCell(int number, byte[] places, double[] values, boolean cut) {
    void multiply(double[] field, double[] out, int start, int width) {
      Arrays.fill(out, start, start + width, 0);
      for (int e = 0; e < places.length; e++) {
        int to = start + 2 * (places[e] / 6);
        int from = start + 2 * (places[e] % 6);
        out[to] += values[2 * e] * field[from] - values[2 * e + 1] * field[from + 1];
        out[to + 1] += values[2 * e] * field[from + 1] + values[2 * e + 1] * field[from];
      }
    }
  }

  private final PeriodicGrid grid;
  private final Workers workers;
  private final MatterCell[] matter;
  private final int[] cells;
  private final int components;

  Support(Medium medium, PeriodicGrid grid, Workers workers, Progress progress) {
    this.workers = workers;
    this.grid = grid;
    Susceptibility chi = new Susceptibility(medium);
    AtomicInteger done = new AtomicInteger();
    matter =
        workers
            .map(
                grid.side(),
                i -> {
                  List<MatterCell> plane = samplePlane(chi, grid, i);
                  progress.report("Sampling the medium", done.incrementAndGet(), grid.side());
                  return plane;
                })
            .stream()
            .flatMap(List::stream)
            .toArray(MatterCell[]::new);
    cells = Arrays.stream(matter).mapToInt(MatterCell::number).toArray();
    components = Arrays.stream(matter).anyMatch(Support::isMagnetic) ? 6 : 3;
  }

  PeriodicGrid grid() {
    return grid;
  }

  Workers workers() {
    return workers;
  }

  int[] cells() {
    return cells;
  }

  int components() {
    return components;
  }

  /** The number of doubles in a field. */
  int length() {
    return 2 * components * cells.length;
  }

  /** Whether a cell's centre, or a cut cell's, is within so many spacings of a point. */
  boolean isWithin(double spacings, Vector3D point, boolean onlyCut) {
    double reach = spacings * grid.spacing();
    if (point.getNorm() > grid.radius() + grid.spacing() + reach) {
      return false;
    }
    for (MatterCell cell : matter) {
      if ((cell.cut() || !onlyCut) && grid.centre(cell.number()).distance(point) < reach) {
        return true;
      }
    }
    return false;
  }

  /** The greatest √|ε μ| + |ξ| over the cells, from the largest entry of each tensor. */
  double refractiveIndex() {
    double index = 1;
    for (MatterCell cell : matter) {
      double[] largest = {1, 0, 0, 1};
      for (int e = 0; e < cell.places().length && !cell.cut(); e++) {
        int row = cell.places()[e] / 6;
        int column = cell.places()[e] % 6;
        double re = cell.values()[2 * e] + (row == column ? 1 : 0);
        int block = row / 3 * 2 + column / 3;
        largest[block] = Math.max(largest[block], Math.hypot(re, cell.values()[2 * e + 1]));
      }
      index =
          Math.max(index, Math.sqrt(largest[0] * largest[3]) + Math.max(largest[1], largest[2]));
    }
    return index;
  }

  /** Writes χ times a field. */
  void polarise(double[] field, double[] out) {
    workers.forEach(
        (matter.length + CHUNK - 1) / CHUNK,
        chunk -> {
          for (int c = chunk * CHUNK; c < Math.min(matter.length, (chunk + 1) * CHUNK); c++) {
            matter[c].multiply(field, out, 2 * components * c, 2 * components);
          }
        });
  }

  private static List<MatterCell> samplePlane(Susceptibility chi, PeriodicGrid grid, int i) {
    int side = grid.side();
    CellAverage average = new CellAverage(chi, grid.spacing());
    double[][][][] nodes = new double[2][side + 1][side + 1][];
    double[][] corners = new double[8][];
    List<MatterCell> plane = new ArrayList<>();
    for (int j = 0; j < side; j++) {
      for (int k = 0; k < side; k++) {
        Vector3D centre = grid.point(i, j, k);
        if (!grid.touchesBall(centre)) {
          continue;
        }
        for (int c = 0; c < 8; c++) {
          int x = c >> 2;
          int y = j + (c >> 1 & 1);
          int z = k + (c & 1);
          if (nodes[x][y][z] == null) {
            nodes[x][y][z] = chi.at(grid.point(i + x - 0.5, y - 0.5, z - 0.5));
          }
          corners[c] = nodes[x][y][z];
        }
        MatterCell cell = compress((i * side + j) * side + k, average.of(centre, corners));
        if (cell.places().length > 0) {
          plane.add(cell);
        }
      }
    }
    return plane;
  }

  private static MatterCell compress(int number, CellAverage.CellValue value) {
    byte[] places = new byte[36];
    double[] values = new double[72];
    int count = 0;
    for (byte place = 0; place < 36; place++) {
      if (value.chi()[2 * place] != 0 || value.chi()[2 * place + 1] != 0) {
        System.arraycopy(value.chi(), 2 * place, values, 2 * count, 2);
        places[count++] = place;
      }
    }
    return new MatterCell(
        number, Arrays.copyOf(places, count), Arrays.copyOf(values, 2 * count), value.cut());
  }

  private static boolean isMagnetic(MatterCell cell) {
    for (byte place : cell.places()) {
      if (place / 6 >= 3 || place % 6 >= 3) {
        return true;
      }
    }
    return false;
  }
}
