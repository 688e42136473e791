package dev.edgewise.grid2d.internal;

import dev.edgewise.api.Heuristic;
import dev.edgewise.api.PairwiseHeuristic;
import dev.edgewise.grid2d.Cell;
import dev.edgewise.grid2d.GridTask;
import dev.edgewise.spi.HeuristicProvider;
import jakarta.inject.Inject;

/** The heuristics of {@code grid2d}. All measure to the goal region, not to its centre. */
public final class GridHeuristics {
  private GridHeuristics() {}

  static final class Euclidean implements Heuristic<Cell>, PairwiseHeuristic<Cell> {
    private final GridTask task;

    @Inject
    Euclidean(GridTask task) {
      this.task = task;
    }

    @Override
    public double toGoal(Cell cell) {
      return Math.max(0, cell.distanceTo(task.goal()) - task.tolerance());
    }

    @Override
    public double between(Cell from, Cell to) {
      return from.distanceTo(to);
    }
  }

  static final class Octile implements Heuristic<Cell>, PairwiseHeuristic<Cell> {
    private static final double DIAGONAL_EXTRA = Math.sqrt(2) - 1;

    /** The most by which octile distance exceeds the straight line, at 22.5°, rounded up. */
    private static final double MAX_STRETCH = 1.0823922003;

    private final GridTask task;

    @Inject
    Octile(GridTask task) {
      this.task = task;
    }

    @Override
    public double toGoal(Cell cell) {
      double toCentre = between(cell, task.goal());
      if (task.tolerance() == 0) {
        return toCentre;
      }
      // Both are consistent and at most zero in the region, so the greater one is too.
      double octile = toCentre - MAX_STRETCH * task.tolerance();
      return Math.max(0, Math.max(octile, cell.distanceTo(task.goal()) - task.tolerance()));
    }

    @Override
    public double between(Cell from, Cell to) {
      int dx = Math.abs(from.x() - to.x());
      int dy = Math.abs(from.y() - to.y());
      return Math.max(dx, dy) + DIAGONAL_EXTRA * Math.min(dx, dy);
    }
  }

  static final class Zero implements Heuristic<Cell> {
    @Override
    public double toGoal(Cell cell) {
      return 0;
    }
  }

  /** Announces {@code euclidean}. */
  public static final class EuclideanProvider extends HeuristicProvider {
    public EuclideanProvider() {
      super(GridDomain.NAME, "euclidean", "The straight line, as in the paper", Euclidean.class);
    }
  }

  /** Announces {@code octile}. */
  public static final class OctileProvider extends HeuristicProvider {
    public OctileProvider() {
      super(GridDomain.NAME, "octile", "The shortest way in eight directions", Octile.class);
    }
  }

  /** Announces {@code zero}. */
  public static final class ZeroProvider extends HeuristicProvider {
    public ZeroProvider() {
      super(GridDomain.NAME, "zero", "No guidance, as in Dijkstra's algorithm", Zero.class);
    }
  }
}
