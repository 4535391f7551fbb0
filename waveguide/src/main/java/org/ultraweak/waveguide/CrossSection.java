package org.ultraweak.waveguide;

import java.util.List;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Section;

/**
 * The cross-section of a {@link Device}: its shape, its materials and its walls.
 *
 * <pre>{@code
 * CrossSection half =
 *     CrossSection.rectangle(11.43, 10.16)
 *         .withWall("right", CrossSection.Wall.SYMMETRY)
 *         .withFilling(Filling.dielectric(2.2));
 * }</pre>
 */
public final class CrossSection {
  /** What a boundary of the section is. */
  public enum Wall {
    /** Tangential E vanishes. This is the default for Maxwell's equations. */
    METAL,
    /** Tangential H vanishes. */
    MAGNETIC,
    /** The normal velocity vanishes. This is the default in acoustics. */
    HARD,
    /** The pressure vanishes. */
    SOFT,
    /** A plane about which tangential E, or the pressure, is even. */
    SYMMETRY
  }

  final SectionShape outline;
  final Filling filling;
  final Walls walls;

  private CrossSection(SectionShape outline, Filling filling, Walls walls) {
    this.outline = outline;
    this.filling = filling;
    this.walls = walls;
  }

  private CrossSection(SectionShape outline) {
    this(outline, Filling.NONE, Walls.USUAL);
  }

  /**
   * From x = 0 to a width, for a duct in the plane. Its boundaries are left and right.
   *
   * @throws BadInputException unless the width is positive and finite
   */
  public static CrossSection interval(double width) {
    return new CrossSection(SectionShape.box(Require.positive("width", width), 0));
  }

  /**
   * With a corner at the origin. Its boundaries are left, right, bottom and top.
   *
   * @throws BadInputException unless both sides are positive and finite
   */
  public static CrossSection rectangle(double width, double height) {
    return new CrossSection(
        SectionShape.box(Require.positive("width", width), Require.positive("height", height)));
  }

  /**
   * Around the origin. Its boundary is called outer.
   *
   * @throws BadInputException unless the radius is positive and finite
   */
  public static CrossSection disc(double radius) {
    return new CrossSection(SectionShape.disc(Require.positive("radius", radius)));
  }

  /** Any plane section, such as one from Gmsh. Cells that are too large for the wave are halved. */
  public static CrossSection meshed(Section cells) {
    return new CrossSection(SectionShape.meshed(cells));
  }

  /**
   * With so many cells along x and y, or so many rings and sectors of a disc. The edges of fills
   * and openings add more. 0 leaves a number to the program.
   *
   * @throws BadInputException if they are over 20,000 in all, or the section is a mesh already
   */
  public CrossSection withCells(int first, int second) {
    return new CrossSection(outline.withCells(first, second), filling, walls);
  }

  /** With these materials all along the device, unless a segment covers them. */
  public CrossSection withFilling(Filling materials) {
    return new CrossSection(outline, materials, walls);
  }

  /** With one kind of wall all round, and on the faces of irises and steps. */
  public CrossSection withWalls(Wall kind) {
    return new CrossSection(outline, filling, walls.withAll(kind));
  }

  /** With a kind of wall on a named boundary. */
  public CrossSection withWall(String boundary, Wall kind) {
    return new CrossSection(outline, filling, walls.with(boundary, kind));
  }

  /**
   * With lossy metal walls, as a surface impedance. {@link Device#modes} gives their attenuation.
   * The ports' modes stay those of perfect walls.
   *
   * @param siemensPerMetre the conductivity of the metal
   * @param metresPerUnit the size of the device's unit of length, such as 1e-3 for millimetres
   * @throws BadInputException unless both are positive and finite
   */
  public CrossSection withConductivity(double siemensPerMetre, double metresPerUnit) {
    return new CrossSection(
        outline, filling, walls.withConductivity(siemensPerMetre, metresPerUnit));
  }

  CrossSection withConductivityOf(Walls other) {
    return new CrossSection(outline, filling, new Walls(walls.kinds(), other.conductivity()));
  }

  /** The fewest cells that make up its shape, with their regions and boundaries. */
  public Section cells() {
    return outline.coarsest(List.of());
  }
}
