package dev.edgewise.grid2d.internal;

import dev.edgewise.api.Outcome;
import dev.edgewise.api.Solution;
import dev.edgewise.grid2d.Cell;
import dev.edgewise.grid2d.GridMap;
import dev.edgewise.grid2d.GridTask;
import dev.edgewise.grid2d.Move;
import dev.edgewise.spi.Exploration;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;

/**
 * Paints a search on its map, in the paper's colours: start green, goal red, path blue. Earlier
 * paths are orange, evaluated moves pale blue, and blocked ones a stub of pale red.
 */
final class GridPicture {
  private static final int LONG_SIDE = 1200;

  private static final Color FREE = new Color(0xFFFFFF);
  private static final Color OBSTACLE = new Color(0x3A4048);
  private static final Color EXPLORED = new Color(0xC3D8EE);
  private static final Color REFUSED = new Color(0xEFC0BA);
  private static final Color EARLIER_PATH = new Color(0xF0A030);
  private static final Color PATH = new Color(0x1050E0);
  private static final Color START = new Color(0x18A038);
  private static final Color GOAL = new Color(0xDC2020);

  private final GridMap map;
  private final GridTask task;

  /** Pixels per cell; whole if it is 1 or more, so that all cells look alike. */
  private final double zoom;

  GridPicture(GridMap map, GridTask task) {
    this.map = map;
    this.task = task;
    double fit = (double) LONG_SIDE / Math.max(map.width(), map.height());
    this.zoom = fit >= 1 ? Math.floor(fit) : fit;
  }

  BufferedImage paint(Exploration<Cell, Move> exploration) {
    BufferedImage image = paintMap();
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    paintEdges(pen, exploration.edges());
    paintGoalRegion(pen);
    List<Solution<Cell, Move>> solutions = exploration.solutions();
    for (int index = 0; index < solutions.size(); index++) {
      boolean best = index == solutions.size() - 1;
      paintPath(pen, solutions.get(index).states(), best ? PATH : EARLIER_PATH, best ? 4 : 2);
    }
    paintRobot(pen, task.goal(), GOAL);
    paintRobot(pen, task.start(), START);
    pen.dispose();
    return image;
  }

  private BufferedImage paintMap() {
    int width = Math.max(1, (int) Math.round(map.width() * zoom));
    int height = Math.max(1, (int) Math.round(map.height() * zoom));
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        boolean free = map.isFree((int) ((x + 0.5) / zoom), (int) ((y + 0.5) / zoom));
        image.setRGB(x, y, (free ? FREE : OBSTACLE).getRGB());
      }
    }
    return image;
  }

  private void paintEdges(Graphics2D pen, List<Exploration.Edge<Cell, Move>> edges) {
    pen.setStroke(new BasicStroke(1.2f));
    for (Exploration.Edge<Cell, Move> edge : edges) {
      boolean blocked = edge.outcome() instanceof Outcome.Blocked;
      double reach = (blocked ? 0.35 : 1) * zoom;
      double x = centre(edge.state().x());
      double y = centre(edge.state().y());
      pen.setColor(blocked ? REFUSED : EXPLORED);
      pen.draw(
          new Line2D.Double(x, y, x + reach * edge.action().dx(), y + reach * edge.action().dy()));
    }
  }

  private void paintGoalRegion(Graphics2D pen) {
    double radius = Math.min(task.tolerance() * zoom, 2.0 * LONG_SIDE);
    pen.setColor(new Color(GOAL.getRed(), GOAL.getGreen(), GOAL.getBlue(), 50));
    pen.fill(
        new Ellipse2D.Double(
            centre(task.goal().x()) - radius,
            centre(task.goal().y()) - radius,
            2 * radius,
            2 * radius));
  }

  private void paintPath(Graphics2D pen, List<Cell> cells, Color colour, float thickness) {
    Path2D line = new Path2D.Double();
    line.moveTo(centre(cells.get(0).x()), centre(cells.get(0).y()));
    cells.forEach(cell -> line.lineTo(centre(cell.x()), centre(cell.y())));
    pen.setColor(colour);
    pen.setStroke(new BasicStroke(thickness, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    pen.draw(line);
  }

  /** At its true size, unless that would be too small to see. */
  private void paintRobot(Graphics2D pen, Cell at, Color colour) {
    double side = Math.max(12, task.footprint() * zoom);
    double shift = (task.footprint() % 2 == 0 ? zoom / 2 : 0) + side / 2;
    pen.setColor(colour);
    pen.fill(new Rectangle2D.Double(centre(at.x()) - shift, centre(at.y()) - shift, side, side));
  }

  private double centre(int cell) {
    return (cell + 0.5) * zoom;
  }
}
