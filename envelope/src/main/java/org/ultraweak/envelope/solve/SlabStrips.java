package org.ultraweak.envelope.solve;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.envelope.symmetry.Parity;
import org.ultraweak.envelope.symmetry.Symmetry;

/** The strips on which spliced slabs are solved, and the mirror plane that they may share. */
record SlabStrips(List<SplicedFibres.Link> links) {
  /** Cell ends that lie closer than this share of the width are taken as one. */
  private static final double COINCIDENT = 1e-7;

  private static final double ROUNDING = 1e-11;

  /** Whether every slab is its own mirror image about x = 0, and each mode even or odd. */
  boolean areMirrored() {
    return IntStream.range(0, links.size()).allMatch(this::isMirrored);
  }

  /**
   * The cells of a slab, cut wherever those of a neighbour end, since the field bends there. An
   * even or odd class gets the half x ≥ 0.
   */
  Section cells(int number, Parity parity, double height) {
    FibreModel leg = links.get(number).leg();
    double[] own = ends(number);
    double least = COINCIDENT * (own[own.length - 1] - own[0]);
    TreeSet<Double> ends =
        new TreeSet<>(List.of(parity.onY() == Parity.Wall.NONE ? own[0] : 0, own[own.length - 1]));
    DoubleStream before =
        number == 0
            ? DoubleStream.empty()
            : DoubleStream.of(ends(number - 1))
                .map(x -> x * scale(number - 1) - links.get(number).x());
    DoubleStream after =
        number == links.size() - 1
            ? DoubleStream.empty()
            : DoubleStream.of(ends(number + 1))
                .map(x -> (x + links.get(number + 1).x()) / scale(number));
    for (double x :
        DoubleStream.concat(DoubleStream.of(own), DoubleStream.concat(before, after)).toArray()) {
      if (x > ends.getFirst()
          && x < ends.getLast()
          && ends.subSet(x - least, x + least).isEmpty()) {
        ends.add(x);
      }
    }
    List<Section.Cell> cells = leg.modes.part(parity).cells();
    Mesh mesh = Mesh.of(leg.modes.part(parity), 1);
    return Sections.rectangle(ends.stream().mapToDouble(x -> x).toArray(), new double[] {0, height})
        .withRegions(
            p -> cells.get(mesh.locate(leg.profile.placed(p)).orElseThrow().element()).region());
  }

  /** The walls of those cells. */
  Boundaries walls(int number, Parity parity) {
    Boundaries whole = links.get(number).leg().profile.walls(parity);
    return parity.onY() == Parity.Wall.NONE ? whole : whole.with("left", parity.onY().condition());
  }

  private boolean isMirrored(int number) {
    FibreModel leg = links.get(number).leg();
    double[] ends = ends(number);
    double rounding = ROUNDING * (ends[ends.length - 1] - ends[0]);
    return links.get(number).x() == 0
        && leg.route.pieces().stream()
            .allMatch(p -> p.piece().eps() == null && p.piece().curvature() == 0)
        && IntStream.range(0, ends.length)
            .allMatch(k -> Math.abs(ends[k] + ends[ends.length - 1 - k]) < rounding)
        && Symmetry.of(leg.profile.eps(), mesh(number), new double[1]) == Symmetry.QUARTER
        && leg.modes.areEvenOrOdd(1)
        && leg.modes.areEvenOrOdd(scale(number));
  }

  private double[] ends(int number) {
    Mesh mesh = mesh(number);
    return DoubleStream.concat(
            mesh.elements().stream().mapToDouble(e -> mesh.point(e, 0, 0, 0).x()),
            DoubleStream.of(mesh.point(mesh.elements().getLast(), 1, 0, 0).x()))
        .toArray();
  }

  private Mesh mesh(int number) {
    return Mesh.of(links.get(number).leg().modes.part(Parity.ANY), 1);
  }

  private double scale(int number) {
    return links.get(number).leg().route.lastScale();
  }
}
