package dev.edgewise.lattice.internal.heuristic;

import dev.edgewise.api.Heuristic;
import dev.edgewise.api.PairwiseHeuristic;
import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.internal.LatticeDomain;
import dev.edgewise.lattice.internal.Query;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.spi.HeuristicProvider;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;

/**
 * The heuristic {@code obstacles}: what searches of the map have found, or the straight line if
 * that is more. Those searches begin at the first question, so they count as the search's time.
 */
public final class ObstacleHeuristic implements Heuristic<GridPose>, PairwiseHeuristic<GridPose> {
  private final Terrain map;
  private final Query query;
  private final EuclideanHeuristic euclidean;
  private final Precomputation precomputation;
  private @Nullable Heuristic<GridPose> searched;

  @Inject
  ObstacleHeuristic(
      Terrain map, Query query, EuclideanHeuristic euclidean, Precomputation precomputation) {
    this.map = map;
    this.query = query;
    this.euclidean = euclidean;
    this.precomputation = precomputation;
  }

  @Override
  public double toGoal(GridPose pose) {
    if (!map.contains(pose.x(), pose.y())) {
      return Double.POSITIVE_INFINITY;
    }
    return query.isGoal(pose) ? 0 : Math.max(euclidean.toGoal(pose), bySearch(pose));
  }

  @Override
  public double between(GridPose from, GridPose to) {
    return euclidean.between(from, to);
  }

  /** Searches of one problem may ask at once. */
  private synchronized double bySearch(GridPose pose) {
    Heuristic<GridPose> known = searched == null ? precomputation.run() : searched;
    // If the heap runs out half-way, the next question must not meet a broken queue.
    searched = null;
    double cost = known.toGoal(pose);
    searched = known;
    return cost;
  }

  /** Announces {@code obstacles}. */
  public static final class Provider extends HeuristicProvider {
    public Provider() {
      super(
          LatticeDomain.NAME,
          "obstacles",
          "Exact costs near the goal, and from elsewhere the way round the obstacles",
          ObstacleHeuristic.class);
    }
  }
}
