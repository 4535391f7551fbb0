package org.ultraweak.envelope;

import java.util.Arrays;
import java.util.List;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.Maxwell;

/** A round fibre, solved on a quarter, a half or the disc. */
final class RoundSection extends OpenSection {
  private final Fibre fibre;

  RoundSection(Fibre fibre) {
    this.fibre = fibre;
  }

  @Override
  public Coefficient index() {
    return fibre.index();
  }

  @Override
  public double cladding() {
    return fibre.cladding();
  }

  @Override
  public Section cells(double omega) {
    return fibre.disc(omega);
  }

  @Override
  public OpenModes modes(double omega, ModeSearch search) {
    return fibre.modes(omega, fibre.absorbs() ? search.withAccurate(0) : search).whole();
  }

  @Override
  List<Parity> classes() {
    return Arrays.stream(Mirror.values()).map(Parity::of).toList();
  }

  @Override
  Section part(double omega, Parity parity) {
    return fibre.coarse(omega, 4 / (int) copies(parity));
  }

  @Override
  double copies(Parity parity) {
    return (parity.onX() == Parity.Wall.NONE ? 1 : 2) * (parity.onY() == Parity.Wall.NONE ? 1 : 2);
  }

  /** Both straight sides of a half lie on the x axis. */
  @Override
  Boundaries walls(Parity parity) {
    Parity.Wall end = parity.onY() == Parity.Wall.NONE ? parity.onX() : parity.onY();
    return Boundaries.everywhere(Maxwell.METAL)
        .with("start", parity.onX().condition())
        .with("end", end.condition());
  }

  @Override
  Material material(double omega, Coefficient eps) {
    return fibre.material(omega, eps);
  }

  @Override
  Spectrum guided(double omega, Parity narrowest, double finest, Orders orders, ModeSearch search) {
    Mirror mirror =
        Arrays.stream(Mirror.values())
            .filter(m -> Parity.of(m).equals(narrowest))
            .findFirst()
            .orElseThrow();
    Mesh quarter =
        orders.on(search.tolerance() > 0 ? fibre.quarter(finest) : part(finest, narrowest));
    return picked(fibre.modes(quarter, mirror, omega, search), mode -> true, mirror::unfolded);
  }
}
