package com.example.clearance;

import dev.edgewise.api.CostFunction;
import dev.edgewise.grid2d.Cell;
import dev.edgewise.grid2d.GridTask;
import dev.edgewise.grid2d.Move;
import dev.edgewise.spi.CostProvider;
import dev.edgewise.spi.Option;
import jakarta.inject.Inject;

/** Makes moves dearer the nearer to a wall they end. */
public final class Clearance implements CostFunction<Cell, Move> {
  private final WallDistances walls;
  private final int halfFootprint;
  private final Settings settings;

  record Settings(
      @Option(
              help = "Walls further away than this cost nothing",
              label = "CELLS",
              defaultValue = "4",
              min = 1)
          int clearance,
      @Option(
              help = "The extra cost of touching a wall, per unit of length",
              defaultValue = "3",
              min = 0)
          double wallPenalty) {}

  @Inject
  Clearance(WallDistances walls, GridTask task, Settings settings) {
    this.walls = walls;
    this.halfFootprint = task.footprint() / 2;
    this.settings = settings;
  }

  @Override
  public double cost(Cell from, Move move, Cell to, double length) {
    double room = Math.max(0, walls.at(to.x(), to.y()) - halfFootprint - 1);
    return length * (1 + settings.wallPenalty() * Math.max(0, 1 - room / settings.clearance()));
  }

  /** The cost is a look-up, so lazy planners may have it exactly. */
  @Override
  public double estimate(Cell from, Move move, Cell to, double length) {
    return cost(from, move, to, length);
  }

  /** Naming grid2d here is what lets this jar see that domain's classes. */
  public static final class Provider extends CostProvider {
    public Provider() {
      super("grid2d", "clearance", "The length, and more near walls", Clearance.class);
    }
  }
}
