package org.ultraweak.cli.guide.section;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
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

/** What the keys of a guide mean in one physics. */
public interface Physics {
  static Physics read(Case input) {
    Table section = input.table("section");
    boolean flat = section.has("shape") && section.get("shape").is("interval");
    if (input.root().get("physics").word("maxwell", "acoustic").equals("acoustic")) {
      return new AcousticPhysics(flat ? 2 : 3, input.omega());
    }
    if (flat) {
      throw section
          .get("shape")
          .error(
              "a metal guide needs a plane section. Use shape = \"rectangle\", or \"slab\" for a dielectric one.");
    }
    return new MaxwellPhysics(input.omega());
  }

  double omega();

  /** The variable that walls and inlets prescribe, E or p, and then its partner, H or u. */
  List<Variable> variables();

  /** The names of the usual wall and of its dual. */
  List<String> walls();

  BoundaryCondition wall(boolean dual);

  /** The dual variable is Y times the primary one, as in a wave that leaves. */
  BoundaryCondition admittance(Complex admittance);

  /** Y of a wave with these components, times the squared size of its transverse part. */
  Complex flux(Vector wave);

  /** The material of empty space. */
  Map<String, Tensor> vacuum();

  /** The material keys that a table gives, checked at the points. */
  Map<String, Tensor> material(Table table, List<Point> points);

  /** A bound on the local wavenumber over ω. */
  double index(Filling filling, Point point);

  /** The admittance of a plane wave. */
  double planeAdmittance(Filling filling, Point point);

  /** The keys of the source of each equation. */
  List<String> sourceKeys();

  /** The system with z stretched by a complex factor; an absent source has no components. */
  FirstOrderSystem system(Filling filling, Complex stretch, List<Coefficient[]> sources);

  /** The closed-form modes of a box with the usual walls and a uniform isotropic filling. */
  Modes modes(Box box, Filling filling, int mostX, int mostY);

  /** About how many modes propagate. Refuses more than the mode solver takes. */
  int expectedModes(Mesh section, Filling filling);

  Spectrum modes(Mesh section, Filling filling, Set<String> dualWalls, ModeSearch search);
}
