package org.ultraweak.envelope;

import java.util.List;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.maxwell.Maxwell;

/** A section of any shape, solved as a whole. */
final class MeshedSection extends OpenSection {
  private final Section section;
  private final Coefficient index;
  private final double cladding;

  MeshedSection(Section section, Coefficient index) {
    if (section.dimension() != 2) {
      throw new BadInputException(
          "a fibre's mesh must be two-dimensional; a planar guide is a slab");
    }
    this.section = section;
    this.index = index;
    Mesh mesh = Mesh.of(section, 1);
    cladding = OpenModes.indexAtWall(mesh, Outline.of(mesh), index);
  }

  @Override
  public Coefficient index() {
    return index;
  }

  @Override
  public double cladding() {
    return cladding;
  }

  @Override
  public Section cells(double omega) {
    return section;
  }

  @Override
  public OpenModes modes(double omega, ModeSearch search) {
    return OpenModes.of(Mesh.of(section, 3), omega, index, search);
  }

  @Override
  List<Parity> classes() {
    return List.of(Parity.ANY);
  }

  @Override
  Section part(double omega, Parity parity) {
    return section;
  }

  @Override
  double copies(Parity parity) {
    return 1;
  }

  @Override
  Boundaries walls(Parity parity) {
    return Boundaries.everywhere(Maxwell.METAL);
  }

  @Override
  Spectrum guided(double omega, Parity narrowest, double finest, Orders orders, ModeSearch search) {
    Mesh mesh = orders.on(section);
    OpenModes all = OpenModes.of(mesh, omega, index, search);
    return picked(
        new Spectrum(all.modes(), mesh, all.unknowns(), all.error(), List.of()),
        mode -> true,
        waves -> waves);
  }
}
