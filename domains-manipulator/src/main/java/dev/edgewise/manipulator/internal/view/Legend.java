package dev.edgewise.manipulator.internal.view;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.math.BigDecimal;
import java.util.Map;

/** Draws what explains a still: its banner, the meaning of its colours, and the axes. */
final class Legend {
  private static final int BANNER = 44;
  private static final int ROW = 24;
  private static final int MARGIN = 16;
  private static final int LONGEST_AXIS = 90;
  private static final int[] AXIS_COLOURS = {0xC02020, 0x108010, 0x2040C0};

  private final Graphics2D pen;
  private final Camera camera;

  Legend(Graphics2D pen, Camera camera) {
    this.pen = pen;
    this.camera = camera;
  }

  void banner(String text) {
    pen.setColor(Palette.PARTIAL.color());
    pen.fillRect(0, 0, camera.side(), BANNER);
    pen.setColor(Color.BLACK);
    // A bold letter is about 0.6 as wide as its size, and names can make the text long.
    int size = (int) Math.min(20, (camera.side() - 2 * MARGIN) / (0.6 * text.length()));
    write(text, Font.BOLD, Math.max(10, size), MARGIN, BANNER - 15);
  }

  void colours(Map<Palette, String> meanings) {
    int top = camera.side() - MARGIN - ROW * meanings.size();
    for (Map.Entry<Palette, String> entry : meanings.entrySet()) {
      pen.setColor(Color.WHITE);
      pen.fillRect(MARGIN, top, 18, 18);
      int alpha = (int) (255 * Math.min(1, 2 * entry.getKey().opacity));
      pen.setColor(new Color(alpha << 24 | entry.getKey().rgb, true));
      pen.fillRect(MARGIN, top, 18, 18);
      pen.setColor(Color.BLACK);
      write(entry.getValue(), Font.PLAIN, 15, MARGIN + 26, top + 14);
      top += ROW;
    }
  }

  /** The directions of the root frame, at a round length that gives the scale. */
  void axes() {
    double most = LONGEST_AXIS / camera.scale();
    int exponent = (int) Math.floor(Math.log10(most));
    double leading = most / Math.pow(10, exponent);
    BigDecimal metres =
        BigDecimal.valueOf(leading >= 5 ? 5 : leading >= 2 ? 2 : 1).scaleByPowerOfTen(exponent);
    int x = camera.side() - LONGEST_AXIS - 2 * MARGIN;
    int y = camera.side() - 4 * MARGIN;
    pen.setStroke(new BasicStroke(2));
    for (int axis = 0; axis < 3; axis++) {
      double[] along = new double[3];
      along[axis] = metres.doubleValue();
      double[] tip = camera.turned(along[0], along[1], along[2]);
      pen.setColor(new Color(AXIS_COLOURS[axis]));
      pen.draw(new Line2D.Double(x, y, x + tip[0], y + tip[1]));
      double beyond = 1 + 10 / Math.hypot(tip[0], tip[1]);
      write(
          "xyz".substring(axis, axis + 1),
          Font.BOLD,
          15,
          x + (int) (beyond * tip[0]) - 4,
          y + (int) (beyond * tip[1]) + 5);
    }
    pen.setColor(Color.BLACK);
    write("axes of " + metres.toPlainString() + " m", Font.PLAIN, 15, x - 40, y + 2 * ROW - 6);
  }

  private void write(String text, int style, int size, int x, int y) {
    try {
      pen.setFont(new Font(Font.SANS_SERIF, style, size));
      pen.drawString(text, x, y);
    } catch (RuntimeException | LinkageError | InternalError noFonts) {
      // Many containers have no fonts, and the picture is of use without its words.
    }
  }
}
