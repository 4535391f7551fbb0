package org.ultraweak.io.domain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.geometry.SolidShape;
import org.ultraweak.core.geometry.Volume;
import org.ultraweak.core.geometry.Volumes;

class DomainPicturesTest {
  private static final List<String> PORTS = List.of("back", "front");

  /** A guide of 3 by 1 by 4. */
  private static Volume guide() {
    return Volumes.box(
        SolidShape.TETRAHEDRON,
        Sections.steps(0, 3, 3),
        Sections.steps(0, 1, 3),
        Sections.steps(0, 4, 2));
  }

  private static double length(Slice slice) {
    return slice.outline().stream().mapToDouble(l -> Math.hypot(l[2] - l[0], l[3] - l[1])).sum();
  }

  @Test
  void aGuideIsSlicedAlongItsSidesHoweverItIsTurned() {
    double[] turn = {0.36, 0.48, -0.8, -0.8, 0.6, 0, 0.48, 0.64, 0.6};
    Volume turned =
        guide()
            .mapped((x, y, z, out) -> {
              for (int i = 0; i < 3; i++) {
                out[i] = turn[3 * i] * x + turn[3 * i + 1] * y + turn[3 * i + 2] * z;
              }
              System.arraycopy(turn, 0, out, 3, 9);
            });
    for (Volume volume : List.of(guide(), turned)) {
      List<Slice> slices = DomainPictures.of(volume, PORTS, "mm").slices();
      assertEquals(2, slices.size());
      assertEquals(2 * (3 + 4), length(slices.get(0)), 1e-9);
      assertEquals(2 * (1 + 4), length(slices.get(1)), 1e-9);
      assertEquals(2, slices.get(0).marks().size());
    }
  }

  @Test
  void aRegionOffThosePlanesGetsASliceAndItsNameStaysText() throws Exception {
    Volume volume = guide().withRegions(p -> p.x() < 1 && p.y() < 1.0 / 3 ? "<a & b>" : "air");
    DomainPictures pictures = DomainPictures.of(volume, PORTS, "mm");
    assertEquals(3, pictures.slices().size());
    assertEquals("at y = 0.1667 mm", pictures.slices().get(2).plane().place());
    String text =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(pictures.geometry().svg().getBytes(UTF_8)))
            .getDocumentElement()
            .getTextContent();
    assertTrue(text.contains("region <a & b>") && text.contains("z from 0 to 4 mm"), text);
  }

  @Test
  void aPlaneDomainIsItsOwnSlice() {
    Slice slice =
        DomainPictures.of(Sections.rectangle(3, 1, 3, 2), List.of("right"), "").slices().get(0);
    assertEquals(8, length(slice), 1e-12);
    assertEquals(List.of(new Slice.Mark(3, 0.5, "port 1")), slice.marks());
  }
}
