package dev.edgewise.bench.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogarithmicAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A line chart. Lines differ in dash as well as colour, so that it reads in black and white. */
final class Plot {
  private static final int WIDTH = 520;
  private static final int HEIGHT = 340;
  private static final int PIXELS_PER_POINT = 2;

  /** Okabe and Ito's colours, which suit colour-blind readers. */
  private static final int[] COLOURS = {
    0xD55E00, 0x009E73, 0xCC79A7, 0x0072B2, 0xE69F00, 0x56B4E9, 0x222222
  };

  private static final float[][] DASHES = {{7, 4}, {2, 3}, {9, 3, 2, 3}, {1, 0}};

  private final XYSeriesCollection lines = new XYSeriesCollection();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
  private final NumberAxis x;
  private final NumberAxis y;

  Plot(NumberAxis x, NumberAxis y) {
    this.x = x;
    this.y = y;
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-14, 0, 14, 0));
  }

  static NumberAxis ratio(double from, double to) {
    NumberAxis axis = new NumberAxis("mean optimality ratio");
    axis.setRange(from, to);
    axis.setTickUnit(new NumberTickUnit(from == 0 ? 0.1 : 0.01));
    return styled(axis);
  }

  static NumberAxis logarithmic(String label) {
    LogarithmicAxis axis = new LogarithmicAxis(label);
    axis.setStrictValuesFlag(false);
    axis.setAutoRangeNextLogFlag(true);
    return styled(axis);
  }

  /** A line to add points to; {@code style} picks its look. */
  XYSeries line(String name, int style, boolean marked) {
    XYSeries series = new XYSeries(name, false);
    int index = lines.getSeriesCount();
    lines.addSeries(series);
    renderer.setSeriesPaint(index, new Color(COLOURS[style % COLOURS.length]));
    renderer.setSeriesShapesVisible(index, marked);
    renderer.setSeriesStroke(
        index,
        new BasicStroke(
            2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES[style % DASHES.length], 0));
    return series;
  }

  /** Empty if there is nothing to show. */
  Optional<Figure> figure(String caption) {
    if (IntStream.range(0, lines.getSeriesCount())
        .allMatch(line -> lines.getItemCount(line) == 0)) {
      return Optional.empty();
    }
    XYPlot plot = new XYPlot(lines, x, y, renderer);
    plot.setDomainGridlinePaint(new Color(0xDDDDDD));
    plot.setRangeGridlinePaint(new Color(0xDDDDDD));
    plot.setInsets(new RectangleInsets(8, 4, 4, 28));
    JFreeChart chart = new JFreeChart(plot);
    chart.setBackgroundPaint(Color.WHITE);
    chart.getLegend().setItemFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
    try {
      return Optional.of(
          Figure.of(
              caption,
              ChartUtils.encodeAsPNG(
                  chart.createBufferedImage(
                      PIXELS_PER_POINT * WIDTH, PIXELS_PER_POINT * HEIGHT, WIDTH, HEIGHT, null))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static NumberAxis styled(NumberAxis axis) {
    axis.setLabelFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
    axis.setTickLabelFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
    axis.setNumberFormatOverride(
        new DecimalFormat("0.####", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    return axis;
  }
}
