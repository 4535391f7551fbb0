package org.ultraweak.waveguide;

import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.ReducedGuide;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.waveguide.plan.GuideCost;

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
