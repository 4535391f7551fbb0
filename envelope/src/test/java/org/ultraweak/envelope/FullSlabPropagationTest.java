package org.ultraweak.envelope;

import org.junit.jupiter.api.Tag;
import org.ultraweak.core.guide.SectionModel;

/** The slab's checks again, on full elements. */
@Tag("slow")
class FullSlabPropagationTest extends SlabPropagationTest {
  @Override
  SectionModel model() {
    return SectionModel.FULL;
  }
}
