package org.ultraweak.io.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ultraweak.io.Figure;
import org.ultraweak.io.svg.Svg;

/**
 * Heat maps that are shown in turn, for ever, on one colour scale. It is an SVG with SMIL and needs
 * no script. A viewer that cannot animate shows the last frame.
 */
public final class Animation implements Figure {
  private static final double SECONDS_PER_FRAME = 0.1;
  private static final Pattern SIZE = Pattern.compile(" width='(\\d+)' height='(\\d+)'");

  private final String title;
  private final List<HeatMap> frames;

  /** Of one or more frames, whose colour bars it sets to the range of all their values. */
  public Animation(String title, List<HeatMap> frames) {
    this.title = title;
    this.frames = List.copyOf(frames);
    DoubleSummaryStatistics range =
        frames.stream().flatMapToDouble(HeatMap::finiteValues).summaryStatistics();
    frames.forEach(frame -> frame.range(range.getMin(), range.getMax()));
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String svg() {
    List<String> pictures = frames.stream().map(HeatMap::svg).toList();
    MatchResult size = SIZE.matcher(pictures.get(0)).results().findFirst().orElseThrow();
    Svg svg = new Svg(Double.parseDouble(size.group(1)), Double.parseDouble(size.group(2)), title);
    int count = pictures.size();
    for (int k = 0; k < count; k++) {
      List<String> states = new ArrayList<>(Collections.nCopies(count, "none"));
      states.set(k, "inline");
      svg.add(
          "<g display='%s'><animate attributeName='display' values='%s' dur='%.1fs' repeatCount='indefinite'/>%s</g>",
          k == count - 1 ? "inline" : "none",
          String.join(";", states),
          count * SECONDS_PER_FRAME,
          pictures.get(k));
    }
    return svg.finish();
  }
}
