package org.ultraweak.io.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ultraweak.io.Figure;
import org.ultraweak.io.LinePlot;
import org.ultraweak.io.Peers;
import org.ultraweak.io.svg.Frame;
import org.ultraweak.io.svg.PlotAxis;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class FigureTest {
  private static final String NAME = "<i>R&D</i> 100%s \"a\" 'b'";
  private static final double[] X = {1, 2, 2};
  private static final double[] Y = {1, 1, 3};

  private static List<Figure> figures(String name) {
    return List.of(
        new LinePlot(name, name, name).lineWithMarkers(name, X, Y),
        new HeatMap(name, name, name, name)
            .sample(0, 1, 9, 0, 1, 9, Math::hypot)
            .marker(0.5, 0.5, name),
        new MeshPicture(name, name, name).cell(X, Y, name, "<i>"));
  }

  private static Document parse(Figure figure) throws Exception {
    var source = new InputSource(new StringReader(figure.svg()));
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(source);
  }

  private static List<String> ticks(double low, double high, boolean log) {
    var axis = PlotAxis.around("", DoubleStream.of(low, high), log, 0);
    return axis.ticks(5).stream().map(PlotAxis.Tick::text).toList();
  }

  @Test
  void ticksAreRoundAndExact() {
    assertEquals(List.of("−0.1", "0", "0.1", "0.2", "0.3"), ticks(-0.1, 0.3, false));
    assertEquals(List.of("0.99998", "0.99999", "1"), ticks(0.99997, 1.000005, false).subList(1, 4));
    assertEquals(List.of("0", "10⁻⁹", "2×10⁻⁹", "3×10⁻⁹"), ticks(0, 3e-9, false));
    assertEquals(List.of("10⁻⁸", "10⁻⁶", "10⁻⁴", "10⁻²", "1"), ticks(1e-8, 1, true));
    assertEquals(List.of("2", "5", "10", "20"), ticks(2, 32, true));
  }

  @Test
  void namesStayTextInEveryLocale() throws Exception {
    List<String> svgs = figures(NAME).stream().map(Figure::svg).toList();
    Locale before = Locale.getDefault();
    try {
      for (String language : List.of("de", "tr", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(language));
        assertEquals(svgs, figures(NAME).stream().map(Figure::svg).toList());
      }
    } finally {
      Locale.setDefault(before);
    }
    for (Figure figure : figures(NAME + "\1")) {
      Document svg = parse(figure);
      assertEquals(0, svg.getElementsByTagName("i").getLength());
      assertEquals(NAME + "\uFFFD", svg.getElementsByTagName("text").item(0).getTextContent());
    }
  }

  @Property(seed = "1", tries = 200)
  void anyNumbersGiveAValidPlot(@ForAll @Size(max = 4) double[] values, @ForAll boolean log)
      throws Exception {
    double[] y =
        DoubleStream.concat(DoubleStream.of(values), DoubleStream.of(Double.NaN)).toArray();
    var plot = new LinePlot("t", "x", "y").lineWithMarkers("a", y, y);
    parse(log ? plot.logX().logY() : plot);
    assertFalse(plot.svg().contains("NaN") || plot.svg().contains("Infinity"));
  }

  @Test
  void aCurveBreaksWhereItLeavesALogarithmicAxis() {
    var frame = new Frame(new PlotAxis("", 0, 4, false), new PlotAxis("", 1, 100, true), 400, 200);
    assertEquals(
        "M0.0 200.0L100.0 100.0M300.0 0.0",
        frame.path(new double[] {0, 1, 2, 3}, new double[] {1, 10, 0, 100}));
  }

  @Test
  void aHeatMapHasYUpwardsAndIsClearOutsideTheDomain() throws Exception {
    double[][] values = {{-2, 0}, {Double.NaN, 2}};
    Document svg = parse(new HeatMap("", "", "", "").values(0, 1, 0, 1, values).signed());
    String link = ((Element) svg.getElementsByTagName("image").item(0)).getAttribute("xlink:href");
    byte[] png = Base64.getDecoder().decode(link.substring(link.indexOf(',') + 1));
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    assertEquals(0xff2166ac, image.getRGB(0, 1));
    assertEquals(0xfff7f7f7, image.getRGB(0, 0));
    assertEquals(0xffb2182b, image.getRGB(1, 0));
    assertEquals(0, image.getRGB(1, 1) >>> 24);
  }

  @Test
  void chromiumShowsAPageWithWarningsFirst(@TempDir Path folder) throws Exception {
    var page = new Page(NAME).heading(NAME).paragraph(NAME).code(NAME).facts(Map.of(NAME, NAME));
    page.table(List.of(NAME, "error"), List.of(List.of(NAME, 1.23456789e-9))).warning(NAME);
    figures(NAME).forEach(page::figure);
    Path file = folder.resolve("report.html");
    page.write(file);
    String dom =
        Peers.run(
            folder,
            List.of(
                Peers.find("chromium", "google-chrome"),
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-background-networking",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                file.toUri().toString()));
    assertFalse(dom.contains("<i>"));
    assertTrue(dom.contains("<h1>&lt;i&gt;R&amp;D&lt;/i&gt; 100%s"), dom);
    assertTrue(dom.contains(">1.234568e-9<"));
    assertTrue(dom.indexOf("Warning.") < dom.indexOf("<h2>"));
    assertEquals(3, dom.split("<figure><svg", -1).length - 1);
    assertEquals(dom.split("href=", -1).length, dom.split("href=\"data:", -1).length);
  }
}
