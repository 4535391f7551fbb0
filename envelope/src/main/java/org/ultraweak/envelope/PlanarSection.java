package org.ultraweak.envelope;

import java.util.List;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.maxwell.Maxwell;

/** A slab, solved on a strip one cell high: between metal for TE, and magnetic walls for TM. */
final class PlanarSection extends OpenSection {
  private final Slab slab;

  PlanarSection(Slab slab) {
    this.slab = slab;
  }

  @Override
  public Coefficient index() {
    return slab.index();
  }

  @Override
  public double cladding() {
    return slab.cladding();
  }

  @Override
  public Section cells(double omega) {
    return slab.section(omega);
  }

  @Override
  public OpenModes modes(double omega, ModeSearch search) {
    return slab.modes(omega, search);
  }

  @Override
  public int dimension() {
    return 1;
  }

  @Override
  List<Parity> classes() {
    return List.of(
        new Parity(Parity.Wall.METAL, Parity.Wall.NONE),
        new Parity(Parity.Wall.MAGNETIC, Parity.Wall.NONE));
  }

  @Override
  Parity widened(Parity narrowest, Symmetry symmetry) {
    return narrowest;
  }

  @Override
  Section part(double omega, Parity parity) {
    return slab.strip(omega);
  }

  @Override
  double copies(Parity parity) {
    return 1 / slab.width();
  }

  @Override
  Boundaries walls(Parity parity) {
    BoundaryCondition wall = parity.onX().condition();
    return Boundaries.everywhere(Maxwell.METAL).with("bottom", wall).with("top", wall);
  }

  @Override
  Spectrum guided(double omega, Parity narrowest, double finest, Orders orders, ModeSearch search) {
    String kind = narrowest.onX() == Parity.Wall.METAL ? "TE" : "TM";
    Mesh mesh = orders.on(slab.section(finest));
    OpenModes all = OpenModes.of(mesh, omega, index(), search.withCladding(cladding()));
    return picked(
        new Spectrum(all.modes(), mesh, all.unknowns(), all.error(), List.of()),
        mode -> mode.name().startsWith(kind),
        PlanarSection::alongY);
  }

  @Override
  Point placed(Point point) {
    return new Point(point.x(), 0, point.z(), point.region());
  }

  private static Waves alongY(Waves waves) {
    return new Waves(waves.count(), p -> waves.at(new Point(p.x(), 0, 0)));
  }
}
