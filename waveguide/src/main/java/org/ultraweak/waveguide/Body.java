package org.ultraweak.waveguide;

import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Volume;

/**
 * A meshed solid, or a plane domain for acoustics, with its materials and its walls. It is the
 * inside of a {@link Junction}, or {@linkplain DeviceSegment#meshed one segment} of a device.
 *
 * <pre>{@code
 * double[] steps = Sections.steps(0, 2, 2);
 * Volume cube = Volumes.box(SolidShape.TETRAHEDRON, steps, steps, steps);
 * Body loaded =
 *     Body.of(cube.withRegions(p -> p.z() < 1 ? "glass" : "air"))
 *         .withFilling(Filling.NONE.withFill(Patch.region("glass"), Filling.dielectric(2.2)))
 *         .withWall("right", CrossSection.Wall.SYMMETRY);
 * }</pre>
 */
public final class Body {
  final BodyShape shape;
  final Filling filling;
  final Walls walls;

  private Body(BodyShape shape, Filling filling, Walls walls) {
    this.shape = shape;
    this.filling = filling;
    this.walls = walls;
  }

  /** An empty solid between perfect walls, which are metal or hard. */
  public static Body of(Volume cells) {
    return new Body(BodyShape.of(cells), Filling.NONE, Walls.USUAL);
  }

  /**
   * An empty plane domain between hard walls.
   *
   * @throws BadInputException if the cells are intervals
   */
  public static Body of(Section cells) {
    return new Body(BodyShape.of(cells), Filling.NONE, Walls.USUAL);
  }

  /** With these materials. Coefficients, tensors and patches take the coordinates of the mesh. */
  public Body withFilling(Filling materials) {
    return new Body(shape, materials, walls);
  }

  /** With one kind of wall on all boundaries but the ports. */
  public Body withWalls(CrossSection.Wall kind) {
    return new Body(shape, filling, walls.withAll(kind));
  }

  /** With a kind of wall on a named boundary. */
  public Body withWall(String boundary, CrossSection.Wall kind) {
    return new Body(shape, filling, walls.with(boundary, kind));
  }

  /**
   * With lossy metal walls, as a surface impedance. The ports' modes stay those of perfect walls.
   *
   * @param siemensPerMetre the conductivity of the metal
   * @param metresPerUnit the size of the mesh's unit of length, such as 1e-3 for millimetres
   * @throws BadInputException unless both are positive and finite
   */
  public Body withConductivity(double siemensPerMetre, double metresPerUnit) {
    return new Body(shape, filling, walls.withConductivity(siemensPerMetre, metresPerUnit));
  }

  /** 3 for a solid, and 2 for a plane domain. */
  public int dimension() {
    return shape.mesh().dimension();
  }
}
