package dev.edgewise.grid2d.internal;

import dev.edgewise.api.Outcome;
import dev.edgewise.grid2d.Cell;
import dev.edgewise.grid2d.GridTask;
import dev.edgewise.grid2d.Move;
import dev.edgewise.spi.Exploration;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Paints a search on its map. */
final class GridPicture {
  private static final Color DEAREST = new Color(0x8A5A10);
  private static final int LEAST_ROBOT_PIXELS = 12;

  private final GridCells map;
  private final GridTask task;
  private final MapCanvas canvas;

  GridPicture(GridCells map, GridTask task) {
    this.map = map;
    this.task = task;
    this.canvas =
        new MapCanvas(
            new Rectangle(map.width(), map.height()),
            /* yPointsUp= */ false,
            (x, y) -> colourOf(map, x, y).getRGB());
  }

  private static Color colourOf(GridCells map, int x, int y) {
    if (map.isFree(x, y)) {
      return MapCanvas.FREE;
    }
    return map.isUnknown(x, y) ? MapCanvas.UNKNOWN : MapCanvas.OBSTACLE;
  }

  /** How brown a cell is: not at all at the factor 1, and half at 4. */
  private double dearness(int x, int y) {
    return map.isFree(x, y) ? 1 - 1 / Math.sqrt(map.factors().at(x, y)) : 0;
  }

  MapCanvas paint(Exploration<Cell, Move> exploration) {
    for (Exploration.Edge<Cell, Move> edge : exploration.edges()) {
      Cell from = edge.state();
      Move move = edge.action();
      canvas.edge(
          from.x(), from.y(), move.dx(), move.dy(), edge.outcome() instanceof Outcome.Blocked);
    }
    // After the edges, which on a large map would hide it.
    canvas.tint(DEAREST, this::dearness);
    canvas.goalRegion(task.goal().x(), task.goal().y(), task.tolerance());
    canvas.paths(exploration.solutions().stream().map(path -> line(path.states())).toList());
    paintRobot(task.goal(), MapCanvas.GOAL);
    paintRobot(task.start(), MapCanvas.START);
    exploration.partial().ifPresent(path -> canvas.partialPath(line(path.states())));
    return canvas;
  }

  private static Path2D line(List<Cell> cells) {
    Path2D line = new Path2D.Double();
    line.moveTo(cells.get(0).x(), cells.get(0).y());
    cells.forEach(cell -> line.lineTo(cell.x(), cell.y()));
    return line;
  }

  /** At its true size, unless that would be too small to see. */
  private void paintRobot(Cell at, Color colour) {
    double side = Math.max(canvas.cells(LEAST_ROBOT_PIXELS), task.footprint());
    double shift = (task.footprint() % 2 == 0 ? 0.5 : 0) + side / 2;
    canvas.fill(new Rectangle2D.Double(at.x() - shift, at.y() - shift, side, side), colour);
  }
}
