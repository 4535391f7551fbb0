package org.ultraweak.core.modes;

import java.io.Serializable;
import java.util.List;
import org.ultraweak.core.Warning;
import org.ultraweak.core.mesh.Mesh;

/**
 * Computed modes, and how far to trust them.
 *
 * @param modes the names, wavenumbers and profiles
 * @param mesh the mesh that they were computed on
 * @param unknowns the size of the last eigenproblem
 * @param error the estimated largest error of n_eff in the modes that the tolerance holds for; NaN
 *     if there is none, or on a mesh that was taken as it is
 * @param warnings each says why the modes are doubtful and what to change
 */
public record Spectrum(Modes modes, Mesh mesh, int unknowns, double error, List<String> warnings)
    implements Serializable {
  /** Copies the warnings, and keeps their codes. */
  public Spectrum {
    warnings = Warning.texts(Warning.from(warnings));
  }

  /** The warnings with their codes. */
  public List<Warning> diagnostics() {
    return Warning.from(warnings);
  }
}
