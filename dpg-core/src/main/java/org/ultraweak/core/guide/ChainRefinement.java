package org.ultraweak.core.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.reduced.ForeignModes;
import org.ultraweak.core.reduced.Mortar;
import org.ultraweak.core.reduced.PrimalForm;
import org.ultraweak.core.reduced.SectionBasis;
import org.ultraweak.core.reduced.SectionMap;
import org.ultraweak.core.reduced.SectionSpace;
import org.ultraweak.core.solve.Solver;

/**
 * Solves a {@link ReducedChain} to its tolerance. On one set of meshes, each solve gives the fields
 * in the joints and along the links, and the bases grow towards them until the S-parameters settle.
 * That is repeated two orders higher until they settle again.
 */
final class ChainRefinement {
  private static final int MOST_SOLVES = 12;
  private static final int MOST_LEVELS = 5;

  /** The shares of the tolerance that the bases may take, and one field that is left out. */
  private static final double BASIS_SHARE = 0.1;

  private static final double FIELD_SHARE = 1e-3;

  /** The share of it that the energy of a neighbour's modes may exceed in an element's tail. */
  private static final double TAIL_SHARE = 0.3;

  /** The solves on one set of meshes, and their error but for that of the meshes. */
  private record Settled(ChainSystem system, double error, List<Warning> warnings) {}

  private final ReducedChain chain;
  private final Solver solver;
  private final double tolerance;
  private final List<ReducedRefinement> links = new ArrayList<>();

  /** For each joint, from the section after it to the one before it. */
  private final List<SectionMap> maps = new ArrayList<>();

  ChainRefinement(ReducedChain chain, Solver solver) {
    this.chain = chain;
    this.solver = solver;
    tolerance = chain.request.tolerance();
    int count = chain.links.size();
    List<ReducedGuide> guides = IntStream.range(0, count).mapToObj(chain::guide).toList();
    for (int k = 1; k < count; k++) {
      double[] before = guides.get(k - 1).stretch(false);
      double[] after = guides.get(k).stretch(true);
      ReducedChain.Link link = chain.links.get(k);
      maps.add(
          new SectionMap(
              after[0] / before[0],
              after[1] / before[1],
              link.x() / before[0],
              link.y() / before[1]));
    }
    for (int k = 0; k < count; k++) {
      Mesh mesh = resolving(resolving(guides.get(k).section, guides, k, -1), guides, k, 1);
      links.add(new ReducedRefinement(guides.get(k).on(mesh), solver));
    }
  }

  ChainSolution solution() {
    int[] first =
        links.stream().mapToInt(link -> link.guide.isUniform() ? 0 : link.firstLevel()).toArray();
    double material = links.stream().mapToDouble(link -> link.material.error()).sum();
    Matrix before = settled(first, 0).system.leaving();
    double lastChange = Double.POSITIVE_INFINITY;
    for (int step = 1; ; step++) {
      Settled settled = settled(first, step);
      Matrix after = settled.system.leaving();
      double change = ReducedRefinement.largest(Matrices.sum(after, new Complex(-1), before));
      // What remains of a geometric series, with a margin where it falls quickly.
      double rate = Math.clamp(change / lastChange, 0.5, 0.8);
      ReducedErrors errors =
          ReducedErrors.ofJoints(settled.error, material).withMesh(change * rate / (1 - rate));
      int next = step + 1;
      if (errors.total() <= tolerance
          || errors.mesh() < Math.max(material, 3 * settled.error)
          || next == MOST_LEVELS
          || IntStream.range(0, first.length)
              .anyMatch(k -> !links.get(k).meshes.affords(first[k] + next))) {
        List<Warning> warnings = new ArrayList<>(errors.warnings(tolerance));
        warnings.addAll(settled.warnings);
        return new ChainSolution(settled.system, errors.total(), warnings);
      }
      before = after;
      lastChange = change + Double.MIN_NORMAL;
    }
  }

  /** A link's mesh, refined for the modes of the nearest link on one side that has any. */
  private Mesh resolving(Mesh mesh, List<ReducedGuide> guides, int link, int direction) {
    SectionMap map = SectionMap.IDENTITY;
    for (int k = link + direction; k >= 0 && k < guides.size(); k += direction) {
      map = map.andThen(direction < 0 ? maps.get(k) : maps.get(k - 1).inverse());
      ReducedGuide other = guides.get(k);
      Waves modes = other.lead(direction > 0).modes().forward();
      Waves light = modes.count() > 0 ? modes : other.request.field();
      if (light.count() > 0) {
        int components = PrimalForm.of(other.inlet.system()).orElseThrow().transverse();
        return new ForeignModes(light, components, other.section, map)
            .resolvedIn(mesh, TAIL_SHARE * tolerance);
      }
    }
    return mesh;
  }

  private Settled settled(int[] first, int step) {
    solver.context().progress().report("section", step, step + 1);
    List<SectionSpace> spaces =
        solver.workers().map(links.size(), k -> links.get(k).meshes.space(first[k] + step));
    double transverse = spaces.stream().mapToDouble(SectionSpace::transverse).max().orElseThrow();
    int last = links.size() - 1;
    List<ChainLink> parts =
        solver
            .workers()
            .map(
                links.size(),
                k ->
                    new ChainLink(
                        links.get(k),
                        spaces.get(k),
                        k < last && (k > 0 || chain.request.field().count() > 0),
                        transverse));
    List<Mortar> joints =
        solver.workers().map(last, k -> new Mortar(spaces.get(k), spaces.get(k + 1), maps.get(k)));
    seed(parts, joints);
    double power =
        parts.stream()
            .flatMapToDouble(part -> part.section.modePower().stream())
            .findFirst()
            .orElse(1);
    double goal = BASIS_SHARE * tolerance;
    ChainSystem system = solve(parts, joints, power);
    List<Double> changes = new ArrayList<>(List.of(2.0));
    boolean hasSettled = false;
    while (!hasSettled
        && changes.size() < MOST_SOLVES
        && parts.stream().noneMatch(ChainLink::isFull)) {
      int size = size(parts);
      grow(parts, joints, system, changes.size());
      if (size(parts) == size) {
        hasSettled = parts.stream().noneMatch(ChainLink::isFull);
        changes.addAll(hasSettled ? List.of(0.0) : List.of());
        break;
      }
      Matrix before = system.leaving();
      system = solve(parts, joints, power);
      double change =
          ReducedRefinement.largest(Matrices.sum(system.leaving(), new Complex(-1), before));
      hasSettled = change <= goal && changes.getLast() <= 10 * goal;
      changes.add(change);
    }
    // Where the changes have not died out, any one of them may be small by chance.
    double change = changes.reversed().stream().limit(hasSettled ? 1 : 3).mapToDouble(c -> c).sum();
    double foreseen = parts.stream().mapToDouble(ChainLink::foreseenError).sum();
    return new Settled(
        system,
        Math.min(2, change + Math.min(foreseen, goal + 10 * change)),
        parts.stream().flatMap(part -> part.section.portWarnings().stream()).toList());
  }

  /** Gives each link that has no mode the first field of a neighbour. */
  private void seed(List<ChainLink> parts, List<Mortar> joints) {
    for (int pass = 0; pass < 2 * joints.size(); pass++) {
      boolean forward = pass < joints.size();
      int joint = forward ? pass : 2 * joints.size() - 1 - pass;
      SectionBasis source = parts.get(forward ? joint : joint + 1).basis();
      ChainLink target = parts.get(forward ? joint + 1 : joint);
      if (target.basis().size() == 0 && source.size() > 0) {
        Matrix leading = Matrices.columns(Matrix.identity(source.size()), 0);
        target.meet(
            joints.get(joint).loads(forward, source, leading), forward, FIELD_SHARE * tolerance);
      }
    }
    if (parts.stream().anyMatch(part -> part.basis().size() == 0)) {
      throw new BadInputException(
          "no light reaches a part of the guide, whose section lies beside the one before it; check the offset");
    }
  }

  private ChainSystem solve(List<ChainLink> parts, List<Mortar> joints, double power) {
    return ChainSystem.solve(
        chain,
        solver.workers().map(parts.size(), k -> parts.get(k).solve(power, BASIS_SHARE * tolerance)),
        IntStream.range(0, joints.size())
            .mapToObj(k -> joints.get(k).overlaps(parts.get(k).basis(), parts.get(k + 1).basis()))
            .toList(),
        solver.algebra());
  }

  private void grow(List<ChainLink> parts, List<Mortar> joints, ChainSystem system, int round) {
    List<SectionBasis> bases = parts.stream().map(ChainLink::basis).toList();
    double least = FIELD_SHARE * tolerance;
    solver
        .workers()
        .forEach(
            parts.size(),
            k -> {
              ChainLink part = parts.get(k);
              if (k > 0) {
                Matrix fields = fields(system.statesAtEnd(k - 1, false));
                part.meet(joints.get(k - 1).loads(true, bases.get(k - 1), fields), true, least);
              }
              if (k < joints.size()) {
                Matrix fields = fields(system.statesAtEnd(k + 1, true));
                part.meet(joints.get(k).loads(false, bases.get(k + 1), fields), false, least);
              }
              part.follow(
                  system.links().get(k), system.excitations(k), round, BASIS_SHARE * tolerance / 3);
            });
  }

  /** The e of some states, and then their f on the same scale, as amplitudes of the basis. */
  private static Matrix fields(Matrix states) {
    int n = states.rows() / 2;
    Matrix e = states.block(0, n, 0, states.columns());
    Matrix f = states.block(n, 2 * n, 0, states.columns());
    double ratio = length(e) / (length(f) + Double.MIN_NORMAL);
    return Matrices.sideBySide(List.of(e, Matrices.scaled(new Complex(Math.min(ratio, 1e6)), f)));
  }

  private static double length(Matrix a) {
    return IntStream.range(0, a.columns()).mapToDouble(a::columnNorm).reduce(0, Math::hypot);
  }

  private static int size(List<ChainLink> parts) {
    return parts.stream().mapToInt(part -> part.basis().size()).sum();
  }
}
