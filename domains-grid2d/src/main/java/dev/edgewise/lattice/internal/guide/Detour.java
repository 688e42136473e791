package dev.edgewise.lattice.internal.guide;

import dev.edgewise.api.Heuristic;
import dev.edgewise.api.PairwiseHeuristic;
import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.internal.LatticeDomain;
import dev.edgewise.spi.HeuristicProvider;
import jakarta.inject.Inject;

/** The heuristic {@code obstacles}: the greater of two consistent ones, which is consistent too. */
public final class Detour implements Heuristic<GridPose>, PairwiseHeuristic<GridPose> {
  private final Crow crow;
  private final CostField field;

  @Inject
  Detour(Crow crow, CostField field) {
    this.crow = crow;
    this.field = field;
  }

  @Override
  public double toGoal(GridPose pose) {
    return Math.max(crow.toGoal(pose), field.toGoal(pose.x(), pose.y()));
  }

  @Override
  public double between(GridPose from, GridPose to) {
    return crow.between(from, to);
  }

  /** Announces {@code obstacles}. */
  public static final class Provider extends HeuristicProvider {
    public Provider() {
      super(
          LatticeDomain.NAME,
          "obstacles",
          "The way round the obstacles, from a search without headings",
          Detour.class);
    }
  }
}
