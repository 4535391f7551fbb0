package org.ultraweak.scattering.medium;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Progress;
import org.ultraweak.core.Warning;
import org.ultraweak.core.Workers;
import org.ultraweak.scattering.shape.Solid;
import org.ultraweak.scattering.wave.Dipole;
import org.ultraweak.scattering.wave.Fields;
import org.ultraweak.scattering.wave.Incident;

/**
 * Solves the volume integro-differential equation u − G χ u = uⁱ for the total field u = (E, H) by
 * trigonometric polynomials on a periodic cube. G is diagonal in that basis, and χ is applied on
 * the grid. This is the paper's (35) with H as an unknown in place of curl E, so μ need not be
 * invertible, and only the cells that hold matter carry unknowns.
 *
 * <pre>{@code
 * var glass = Material.dielectric(Coefficient.of(2.25));
 * var medium = Medium.empty(1).with(new Solid.Ball(Vector3D.ZERO, 1), glass);
 * var wave = new PlaneWave(Vector3D.PLUS_K, Phasor.of(1, 0, 0));
 * Phasor echo = new MediumSolver(medium, 2, 64).solve(wave).far(Vector3D.MINUS_K);
 * }</pre>
 */
public final class MediumSolver {
  private final PeriodicGrid grid;
  private final double omega;
  private final Support support;
  private final List<Solid> shapes;

  /**
   * Samples the medium as the other constructor does, on all cores and without reports of progress.
   *
   * @throws BadInputException if ω is not above 0, or the grid size is not allowed or needs more
   *     than the heap
   */
  public MediumSolver(Medium medium, double omega, int gridSize) {
    this(
        medium,
        omega,
        gridSize,
        new Workers(Runtime.getRuntime().availableProcessors()),
        Progress.SILENT);
  }

  /**
   * Samples the medium on a periodic cube, a little over four radii wide.
   *
   * @param gridSize the cells along its edge: even, and from 12 to {@link #largestGrid}
   * @throws BadInputException if ω is not above 0, or the grid size is not allowed or needs more
   *     than the heap
   */
  public MediumSolver(
      Medium medium, double omega, int gridSize, Workers workers, Progress progress) {
    if (!(omega > 0 && Double.isFinite(omega))) {
      throw new BadInputException("omega must be positive, not " + omega);
    }
    this.omega = omega;
    shapes = medium.shapes();
    grid = new PeriodicGrid(gridSize, medium.radius());
    // Twenty basis vectors and the spectra of a ball full of bi-anisotropic matter.
    double needed = 200 * Math.pow(gridSize, 3);
    if (needed > Runtime.getRuntime().maxMemory()) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "a grid of %d needs about %.1f GB and Java has %.1f GB: lower the grid or raise -Xmx",
              gridSize,
              needed / 1e9,
              Runtime.getRuntime().maxMemory() / 1e9));
    }
    support = new Support(medium, grid, workers, progress);
  }

  /** The most cells along an edge of the periodic cube. */
  public static int largestGrid() {
    return PeriodicGrid.LARGEST;
  }

  /** The cells along an edge of the periodic cube. */
  public int gridSize() {
    return grid.size();
  }

  /**
   * The edge of a cell. The cube around the medium's ball, which is centred on the origin, has half
   * as many cells along each axis as the periodic cube.
   */
  public double spacing() {
    return grid.spacing();
  }

  /** The complex unknowns: three for each cell of a dielectric, six for any other medium. */
  public int unknowns() {
    return support.length() / 2;
  }

  /** Cells per wavelength in the optically densest part of the medium. */
  public double cellsPerWavelength() {
    return 2 * Math.PI / (omega * support.refractiveIndex() * grid.spacing());
  }

  /**
   * The reasons to doubt every field on this grid: {@code grid-sees-vacuum} and {@code thin-shape}.
   * The error of the grid shows only beside a second one; see {@link ScatteredField#distance}.
   */
  public List<Warning> diagnostics() {
    List<Warning> all = new ArrayList<>();
    String finer = "Use a finer grid, or a tighter ball.";
    if (unknowns() == 0) {
      all.add(
          Warning.of(
              "grid-sees-vacuum",
              "The grid of %d sees only vacuum.",
              "Check the materials. " + finer,
              gridSize()));
    }
    for (int j = 0; j < shapes.size(); j++) {
      if (shapes.get(j).thickness() < 2 * spacing()) {
        all.add(
            Warning.of(
                "thin-shape",
                "Shape %d is less than two cells thick on the grid of %d.",
                finer,
                j + 1,
                gridSize()));
      }
    }
    return List.copyOf(all);
  }

  /** Whether a point is within two cells of a jump, where the grid smears the field. */
  public boolean isNearJump(Vector3D point) {
    return support.isWithin(2, point, true);
  }

  /**
   * Whether the incident field can be sampled on this grid. That of a dipole in matter, or within a
   * cell of it, cannot.
   */
  public boolean accepts(Incident incident) {
    return !(incident instanceof Dipole dipole && support.isWithin(1, dipole.position(), false));
  }

  /**
   * The field that the medium scatters, by {@link Gmres#DEFAULT}.
   *
   * @throws BadInputException if the incident field is a dipole that this grid does not {@linkplain
   *     #accepts accept}
   */
  public ScatteredField solve(Incident incident) {
    return solve(incident, Gmres.DEFAULT, Progress.SILENT);
  }

  /**
   * The field that the medium scatters. If GMRES stalls, the field is returned all the same, and
   * its {@link ScatteredField#diagnostics} say so.
   *
   * @throws BadInputException if the incident field is a dipole that this grid does not {@linkplain
   *     #accepts accept}
   */
  public ScatteredField solve(Incident incident, Gmres gmres, Progress progress) {
    double[] source = sample(incident);
    double[] total = new double[source.length];
    VolumePotential potential =
        new VolumePotential(grid, omega, support.cells(), support.components(), support.workers());
    GmresOutcome convergence =
        gmres.solve(
            u -> apply(potential, u),
            source,
            total,
            new ComplexVectors(support.workers()),
            progress);
    return new ScatteredField(omega, support, source, total, convergence);
  }

  private double[] apply(VolumePotential potential, double[] field) {
    double[] result = new double[field.length];
    support.polarise(field, result);
    potential.apply(result);
    for (int j = 0; j < result.length; j++) {
      result[j] = field[j] - result[j];
    }
    return result;
  }

  private double[] sample(Incident incident) {
    if (incident instanceof Dipole dipole && !accepts(dipole)) {
      throw new BadInputException(
          "the dipole at "
              + Susceptibility.text(dipole.position())
              + " lies in the medium or within a cell of it: move it away, or raise the grid");
    }
    double[] field = new double[support.length()];
    int width = 2 * support.components();
    support
        .workers()
        .forEach(
            support.cells().length,
            c -> {
              Fields value = incident.at(omega, grid.centre(support.cells()[c]));
              for (int k = 0; k < support.components(); k++) {
                field[c * width + 2 * k] = value.get(k).getReal();
                field[c * width + 2 * k + 1] = value.get(k).getImaginary();
              }
            });
    return field;
  }
}
