package dev.edgewise.grid2d.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;

/**
 * A picture of a map, to draw a search on in the paper's colours: start green, goal red, path blue.
 * Earlier paths are orange, evaluated moves pale blue, and blocked ones a stub of pale red. A path
 * that does not reach the goal is purple and dashed, and ends in a cross. Places are in cells, with
 * whole numbers at their centres.
 */
public final class MapCanvas {
  public static final Color FREE = new Color(0xFFFFFF);
  public static final Color OBSTACLE = new Color(0x3A4048);
  public static final Color UNKNOWN = new Color(0xCDD3CF);
  public static final Color PATH = new Color(0x1050E0);
  public static final Color PARTIAL_PATH = new Color(0x9020B0);
  public static final Color START = new Color(0x18A038);
  public static final Color GOAL = new Color(0xDC2020);
  private static final Color EXPLORED = new Color(0xC3D8EE);
  private static final Color REFUSED = new Color(0xEFC0BA);
  private static final Color EARLIER_PATH = new Color(0xF0A030);

  private static final int CROSS_PIXELS = 8;
  private static final int LONG_SIDE = 1200;
  private static final int STUB_PIXELS = 10;

  /** Gives each cell a number from 0 to 1. */
  @FunctionalInterface
  interface Shares {
    double at(int x, int y);
  }

  /** Pixels per cell; whole if it is 1 or more, so that all cells look alike. */
  private final double zoom;

  private final Rectangle view;
  private final boolean yPointsUp;

  private final AffineTransform toPixels = new AffineTransform();
  private final BufferedImage image;
  private final Graphics2D pen;

  /** Paints the cells in {@code view} with the RGB colours that {@code colours} gives them. */
  public MapCanvas(Rectangle view, boolean yPointsUp, IntBinaryOperator colours) {
    this.view = new Rectangle(view);
    this.yPointsUp = yPointsUp;
    double fit = (double) LONG_SIDE / Math.max(view.width, view.height);
    zoom = fit >= 1 ? Math.floor(fit) : fit;
    toPixels.scale(zoom, yPointsUp ? -zoom : zoom);
    toPixels.translate(0.5 - view.x, 0.5 - view.y - (yPointsUp ? view.height : 0));
    int width = Math.max(1, (int) Math.round(view.width * zoom));
    int height = Math.max(1, (int) Math.round(view.height * zoom));
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < height; y++) {
      int row = rowAt(y);
      for (int x = 0; x < width; x++) {
        image.setRGB(x, y, colours.applyAsInt(columnAt(x), row));
      }
    }
    pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  public static Color translucent(Color colour, int alpha) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
  }

  /** The length in cells of so many pixels. */
  public double cells(double pixels) {
    return pixels / zoom;
  }

  public void edge(int x, int y, int dx, int dy, boolean blocked) {
    double share =
        blocked ? Math.min(0.35, cells(STUB_PIXELS) / Math.max(1, Math.hypot(dx, dy))) : 1;
    draw(
        new Line2D.Double(x, y, x + share * dx, y + share * dy),
        blocked ? REFUSED : EXPLORED,
        1.2f);
  }

  /** Mixes a colour into all that is drawn so far, by each cell's share from 0 to 1. */
  void tint(Color colour, Shares shares) {
    BufferedImage layer =
        new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_ARGB);
    for (int y = 0; y < layer.getHeight(); y++) {
      for (int x = 0; x < layer.getWidth(); x++) {
        int alpha = (int) (255 * shares.at(columnAt(x), rowAt(y)));
        layer.setRGB(x, y, translucent(colour, alpha).getRGB());
      }
    }
    pen.drawImage(layer, 0, 0, null);
  }

  public void goalRegion(double x, double y, double tolerance) {
    double radius = Math.min(tolerance, cells(2.0 * LONG_SIDE));
    fill(
        new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius),
        translucent(GOAL, 50));
  }

  /** The best one is last. */
  public void paths(List<Path2D> paths) {
    for (int index = 0; index < paths.size(); index++) {
      boolean best = index == paths.size() - 1;
      draw(paths.get(index), best ? PATH : EARLIER_PATH, best ? 4 : 2);
    }
  }

  /** A path that falls short of the goal. */
  public void partialPath(Path2D path) {
    pen.setColor(PARTIAL_PATH);
    pen.setStroke(
        new BasicStroke(
            4, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {12, 7}, 0));
    pen.draw(toPixels.createTransformedShape(path));
    double x = path.getCurrentPoint().getX();
    double y = path.getCurrentPoint().getY();
    double arm = cells(CROSS_PIXELS);
    Path2D cross = new Path2D.Double(new Line2D.Double(x - arm, y - arm, x + arm, y + arm));
    cross.append(new Line2D.Double(x - arm, y + arm, x + arm, y - arm), /* connect= */ false);
    draw(cross, FREE, 8);
    draw(cross, PARTIAL_PATH, 4);
  }

  public void draw(Shape shape, Color colour, float pixels) {
    pen.setColor(colour);
    pen.setStroke(new BasicStroke(pixels, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    pen.draw(toPixels.createTransformedShape(shape));
  }

  public void fill(Shape shape, Color colour) {
    pen.setColor(colour);
    pen.fill(toPixels.createTransformedShape(shape));
  }

  /** Ends the drawing. */
  public void write(String format, OutputStream out) throws IOException {
    pen.dispose();
    ImageIO.write(image, format, out);
  }

  private int columnAt(int pixel) {
    return view.x + (int) ((pixel + 0.5) / zoom);
  }

  private int rowAt(int pixel) {
    int down = (int) ((pixel + 0.5) / zoom);
    return view.y + (yPointsUp ? view.height - 1 - down : down);
  }
}
