package org.ultraweak.waveguide;

import java.util.List;
import java.util.Map;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.ReducedGuide;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.waveguide.plan.GuideCost;
import org.ultraweak.waveguide.symmetry.FieldClass;
import org.ultraweak.waveguide.symmetry.Isometry;
import org.ultraweak.waveguide.symmetry.PortOrbits;

/**
 * A length of a device that is solved as one guide or as one volume, whose z = 0 lies at the
 * device's {@code from}.
 */
sealed interface Block {
  double from();

  GuideCost cost();

  /** On full elements. */
  record Full(double from, Guide guide, GuideCost cost) implements Block {
    Full(double from, Guide guide) {
      this(from, guide, GuideCost.of(guide));
    }
  }

  /**
   * On full elements, with a guide on a part of the section for each class of symmetry.
   *
   * @param whole the same block on the whole section, which is not solved
   * @param channels those of its S-matrix
   */
  record Symmetric(Full whole, DeviceSymmetry kind, List<String> channels, List<ClassBlock> classes)
      implements Block {
    @Override
    public double from() {
      return whole.from();
    }

    @Override
    public GuideCost cost() {
      return classes.stream()
          .map(part -> GuideCost.of(part.guide()))
          .reduce(GuideCost::beside)
          .orElseThrow();
    }
  }

  /**
   * The guide of a class. Its solve serves the class itself, and perhaps its mirror image.
   *
   * @param absorbed by the name of each end that absorbs without being a port, the class's modes
   *     there
   */
  record ClassBlock(
      FieldClass fields, Guide guide, List<ClassImage> images, Map<String, ClassEnd> absorbed) {}

  /** The modes of a class at an end, and the z of that in the class's guide. */
  record ClassEnd(Modes modes, double z) {}

  /**
   * A class as an isometry shows it, with its share in each mode at the ends of the whole guide.
   */
  record ClassImage(Isometry view, List<PortOrbits.ModeWeight> weights) {}

  /** On a reduced cross-section, whose basis is drawn from a mesh of so many cells. */
  record Reduced(double from, ReducedGuide guide, int cells) implements Block {
    @Override
    public GuideCost cost() {
      return GuideCost.ofReduced(cells);
    }
  }

  /** A volume mesh, beside a guide on this mesh of its cross-section. */
  record Meshed(double from, BodyPlan plan, SegmentShape.Meshed shape, Mesh section)
      implements Block {
    @Override
    public GuideCost cost() {
      return GuideCost.ofVolume(plan.unknowns(plan.first.mesh()), plan.first.memory());
    }
  }
}
