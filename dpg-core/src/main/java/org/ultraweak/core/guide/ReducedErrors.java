package org.ultraweak.core.guide;

import java.util.ArrayList;
import java.util.List;
import org.ultraweak.core.Warning;

/**
 * The parts of the estimated error of a {@link ReducedSolution}, and the warning for the largest.
 *
 * @param basis from the basis and the layers, which are refined together
 * @param mesh from the finite elements of the section
 * @param material from rounding, and from the limit on the terms of the material
 * @param cause what to say if the first part is the largest
 */
record ReducedErrors(double basis, double mesh, double material, Warning cause) {
  /** The basis has stopped growing, and lacks most near z. */
  static ReducedErrors ofBasis(double error, double material, int fields, double z) {
    return new ReducedErrors(
        error,
        0,
        material,
        Warning.of(
            "reduced-basis",
            "a basis of %d fields does not capture the guide near z = %.6g, and leaves an error of about %.1e",
            "solve that part in full layers, or make its change gradual",
            fields,
            z,
            error));
  }

  /** The bases of a chain have stopped growing. */
  static ReducedErrors ofJoints(double error, double material) {
    return new ReducedErrors(
        error,
        0,
        material,
        Warning.of(
            "reduced-basis",
            "the bases do not capture the light that the splices radiate, and leave an error of about %.1e",
            "if that light returns from the outer wall to a later splice, narrow the cladding or give it an absorber",
            error));
  }

  /** The layers that the guide needs near z do not fit into the memory. */
  static ReducedErrors ofLayers(double error, double material, double z) {
    return new ReducedErrors(
        error,
        0,
        material,
        Warning.of(
            "reduced-layers",
            "the guide changes too quickly near z = %.6g for the layers that fit into the memory, which may leave an error of %.1e",
            "check the formula there, state a periodic part as a repeat, or give Java more memory",
            z,
            error));
  }

  ReducedErrors withMesh(double error) {
    return new ReducedErrors(basis, error, material, cause);
  }

  double total() {
    return basis + mesh + material;
  }

  /** None if the total is within a tolerance. Otherwise one for each part that is not small. */
  List<Warning> warnings(double tolerance) {
    List<Warning> warnings = new ArrayList<>();
    double least = total() <= tolerance ? Double.POSITIVE_INFINITY : total() / 3;
    if (!(basis < least)) {
      warnings.add(cause);
    }
    if (mesh >= least) {
      warnings.add(
          Warning.of(
              "reduced-mesh",
              "the mesh of the section leaves an error of about %.1e",
              "let its cells follow every edge of the materials, and use smaller ones at corners",
              mesh));
    }
    if (material >= least) {
      warnings.add(
          Warning.of(
              "reduced-material",
              "over this length, rounding and the sampling of the material leave an error of about %.1e",
              "ask for a larger tolerance; if an edge of the material moves across the section, state that as a taper or use full layers",
              material));
    }
    return warnings;
  }
}
