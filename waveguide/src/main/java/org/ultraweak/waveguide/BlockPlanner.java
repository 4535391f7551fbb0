package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.ReducedGuide;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.SectionModel;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.waveguide.plan.GuideCost;
import org.ultraweak.waveguide.plan.PartPath;
import org.ultraweak.waveguide.plan.SectionChoices;

/**
 * Divides a device into blocks of full elements and blocks on a reduced cross-section.
 *
 * @param whole the device on full elements
 * @param layers cuts parts of it, without an envelope
 */
record BlockPlanner(DeviceModel device, Method method, Block.Full whole, DeviceLayers layers) {
  /** The accuracy that the mesher aims at on full elements too. */
  static final double TOLERANCE = 1e-4;

  /** The relative error of the fields that a reduced section's first mesh is made for. */
  private static final double FIRST_ERROR = 1e-2;

  /** So many different layers of a wedge take about as long as a reduced solve of a disc. */
  private static final double CHEAP_WEDGES = 100;

  /** The size of a reduced section's cells at sharp corners, as a share of its width. */
  private static final double AT_CORNERS = 1e-3;

  /** The blocks in their order. Choices that cannot be followed are added to the warnings. */
  List<Block> blocks(Set<Warning> warnings) {
    if (device.hasVolume()) {
      return new MeshedBlocks(this).blocks(warnings);
    }
    boolean forced = method.section == SectionModel.REDUCED;
    Optional<String> obstacle = ReducibleParts.obstacle(device);
    if (forced && obstacle.isPresent()) {
      throw device
          .root
          .child("method")
          .child("section")
          .error(
              "a reduced section cannot be used, since "
                  + obstacle.get()
                  + ". Use \"auto\" or \"full\".");
    }
    Optional<String> fixed = fixedForFullElements();
    if (!forced
        && (method.section == SectionModel.FULL || obstacle.isPresent() || fixed.isPresent())) {
      return List.of(allFull());
    }
    ReducibleParts parts = new ReducibleParts(device, forced);
    if (forced) {
      fixed.map(SectionChoices::unused).ifPresent(warnings::add);
      parts.firstStep().map(BlockPlanner::step).ifPresent(warnings::add);
    }
    List<Block> blocks = new ArrayList<>();
    GuideEnd before = device.inlet;
    double z = 0;
    List<ReducibleParts.Interval> found = parts.find(this::bytesOfFullLayers);
    if (!forced && !found.isEmpty() && isCheapOnWedges()) {
      return List.of(allFull());
    }
    for (ReducibleParts.Interval part : found) {
      GuideEnd start = part.from() == 0 ? device.inlet : port(part.from(), true);
      GuideEnd end = part.to() == device.length ? device.outlet : port(part.to(), false);
      // Blocks are joined by propagating modes alone.
      if (start.modes().propagating().length > 0
          && (part.to() == device.length || end.modes().propagating().length > 0)) {
        if (part.from() > z) {
          blocks.add(full(z, part.from(), before, start));
        }
        blocks.add(reduced(part, start, end));
        Stream.of(start, end)
            .forEach(port -> warnings.addAll(Warning.from(port.spectrum().warnings())));
        before = end;
        z = part.to();
      }
    }
    if (z < device.length) {
      blocks.add(z == 0 ? allFull() : full(z, device.length, before, device.outlet));
    }
    return blocks;
  }

  /** A reduced section knows no symmetry, so a short round horn is quicker on full elements. */
  private boolean isCheapOnWedges() {
    return device.section.outline().kind() == SectionShape.Family.DISC
        && whole.cost().distinctLayers() <= CHEAP_WEDGES
        && allFull() instanceof Block.Symmetric split
        && split.kind() == DeviceSymmetry.ROTATION;
  }

  /** What the method or the segments fix that only full elements use, in words. */
  private Optional<String> fixedForFullElements() {
    return SectionChoices.fixed(
        method.order.length > 0,
        device.segments.list().stream().anyMatch(s -> s.stated().layers().value() > 0),
        method.carrier.isPresent(),
        method.beta2.isPresent() || method.enrichment > 1);
  }

  private static Warning step(FilledSegment segment) {
    PartPath path =
        segment.opening().equals(Patch.WHOLE) ? segment.path() : segment.path().child("opening");
    return new Warning(
            "reduced-obstacle",
            "a reduced section cannot capture this abrupt change of the opening, so full layers solve the guide around it",
            "set method.section to \"auto\"")
        .at(String.join(".", path.steps()));
  }

  private double bytesOfFullLayers(ReducibleParts.Interval part) {
    return GuideCost.of(whole.guide().withRun(layers.between(part.from(), part.to()))).kept();
  }

  /**
   * A plane between two blocks, with the cross-section of the reduced one. Both share its modes.
   */
  private GuideEnd port(double z, boolean atStart) {
    EndModes modes = new EndModes(device.slice(z, atStart), true, true);
    Spectrum found =
        modes.find(
            modes.halfPeriods(device.features, Double.MAX_VALUE, method),
            device.root.child("omega"));
    return new GuideEnd(
        Termination.EndKind.PORT,
        atStart,
        modes.slice(),
        found,
        Map.of(),
        List.of(),
        Optional.empty(),
        0);
  }

  /** The whole device on full elements, divided by its symmetry. */
  Block allFull() {
    return divided(whole, device.inlet, device.outlet);
  }

  Block full(double from, double to, GuideEnd inlet, GuideEnd outlet) {
    Guide all = whole.guide();
    double beta2 =
        method.beta2.orElse(
            Guide.automaticBeta2(device.physics.omega(), device.wavenumber(), to - from));
    Guide guide =
        new Guide(
            all.section(),
            all.walls(),
            layers.between(from, to),
            inlet.end(inlet),
            outlet.end(outlet),
            TestNorm.graph(beta2),
            all.enrichment());
    return divided(new Block.Full(from, guide), inlet, outlet);
  }

  private Block divided(Block.Full block, GuideEnd inlet, GuideEnd outlet) {
    return new SymmetryPlanner(device, layers.mesher(), block, List.of(inlet, outlet))
        .block(method);
  }

  private Block reduced(ReducibleParts.Interval part, GuideEnd inlet, GuideEnd outlet) {
    List<FilledSegment> segments = new ArrayList<>();
    Run run =
        device.run(
            part.from(),
            part.to(),
            -part.from(),
            (segment, plain) -> {
              segments.add(segment);
              return plain;
            });
    Features features =
        Features.of(
            segments, device.physics, device.section, device.length, false, Method.AUTOMATIC);
    double[] rates =
        Rates.across(device, features, segments, List.of(inlet.slice(), outlet.slice()));
    Mesh section =
        new Mesher(device.section.outline(), features, layers.mesher().given(), FIRST_ERROR, rates)
            .section(segments.get(0).opening(), AT_CORNERS * device.section.outline().extent(0));
    ReducedGuide guide =
        ReducedGuide.of(section, device.section.walls(), run, inlet.modes(), outlet.modes())
            .withTolerance(method.tolerance.orElse(TOLERANCE));
    return new Block.Reduced(part.from(), guide, section.elements().size());
  }
}
