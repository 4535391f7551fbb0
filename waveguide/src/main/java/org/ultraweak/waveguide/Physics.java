package org.ultraweak.waveguide;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Box;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.waveguide.plan.PartPath;

/** What the parts of a device mean in one physics. */
interface Physics {

  double omega();

  /** The variable that walls and inlets prescribe, E or p, and then its partner, H or u. */
  List<Variable> variables();

  /** The usual wall, and its dual. */
  List<CrossSection.Wall> walls();

  BoundaryCondition wall(boolean dual);

  /** The dual variable is Y times the primary one, as in a wave that leaves. */
  BoundaryCondition admittance(Coefficient admittance);

  default BoundaryCondition admittance(Complex admittance) {
    return admittance(Coefficient.of(admittance));
  }

  /** Y of a wave with these components, times the squared size of its transverse part. */
  Complex flux(Vector wave);

  /** The material of empty space. */
  Map<String, Tensor> vacuum();

  /** Some of the keys of {@link #vacuum}, checked at the points, with what they imply. */
  Map<String, Tensor> material(Map<String, Tensor> given, PartPath path, List<Point> points);

  /** A bound on the local wavenumber over ω. */
  double index(MaterialField filling, Point point);

  /** The admittance of a plane wave. */
  double planeAdmittance(MaterialField filling, Point point);

  /** The keys of the source of each equation. */
  List<String> sourceKeys();

  /** The system with z stretched by a complex factor; an absent source has no components. */
  FirstOrderSystem system(MaterialField filling, Complex stretch, List<Coefficient[]> sources);

  /** The closed-form modes of a box with the usual walls and a uniform isotropic filling. */
  Modes modes(Box box, MaterialField filling, int mostX, int mostY);

  /** About how many modes propagate. Refuses more than the mode solver takes. */
  int expectedModes(Mesh section, MaterialField filling);

  /** Computes the modes; {@code lined} has the admittances of the liners. */
  Spectrum modes(
      Mesh section,
      MaterialField filling,
      Set<String> dualWalls,
      Map<String, Coefficient> lined,
      ModeSearch search);
}
