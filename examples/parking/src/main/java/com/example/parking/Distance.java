package com.example.parking;

import dev.edgewise.api.Heuristic;
import dev.edgewise.api.PairwiseHeuristic;
import dev.edgewise.spi.HeuristicProvider;
import jakarta.inject.Inject;

/** The straight line, to the edge of the goal region. */
public final class Distance implements Heuristic<Pose>, PairwiseHeuristic<Pose> {
  private final Pose bay;

  @Inject
  Distance(Street street) {
    bay = street.bay();
  }

  @Override
  public double toGoal(Pose pose) {
    return Math.max(0, pose.distanceTo(bay) - Parking.TOLERANCE);
  }

  @Override
  public double between(Pose from, Pose to) {
    return from.distanceTo(to);
  }

  /** Announces the heuristic. */
  public static final class Provider extends HeuristicProvider {
    public Provider() {
      super("parking", "distance", "The straight line to the bay", Distance.class);
    }
  }
}
