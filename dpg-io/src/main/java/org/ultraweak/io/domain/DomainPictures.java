package org.ultraweak.io.domain;

import java.util.List;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Volume;
import org.ultraweak.io.Figure;

/** Pictures of a solid or a plane domain, some of whose boundaries are ports, numbered from 1. */
public sealed interface DomainPictures permits SolidPictures, PlanePictures {
  /** Of a solid. The unit of length may be empty. */
  static DomainPictures of(Volume volume, List<String> ports, String unit) {
    return new SolidPictures(volume, Facet.of(volume), ports, unit);
  }

  /** Of a plane domain. */
  static DomainPictures of(Section section, List<String> ports, String unit) {
    return new PlanePictures(section, ports, unit);
  }

  /** The cells, with the ports and the regions in colours. */
  Figure geometry();

  /** The planes on which a field is worth drawing, the most telling first. */
  List<Slice> slices();
}
