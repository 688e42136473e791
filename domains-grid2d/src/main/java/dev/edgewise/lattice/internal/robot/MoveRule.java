package dev.edgewise.lattice.internal.robot;

import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.internal.motion.Maneuver;

/** Which moves are free on a map, and what they cost. Thread-safe. */
public interface MoveRule {
  /** What a move from a cell costs; infinite if it is blocked. */
  double cost(int x, int y, Maneuver move);

  /** What it costs on the cheapest ground. */
  double leastCost(Maneuver move);

  /** The cells that its origin visits. */
  Trail trail(Maneuver move);

  /**
   * Any free move with this cell on its trail costs at least so many times its least. Zero if there
   * can be no such move, as for a cell off the map.
   */
  int toll(int x, int y);

  /** Whether a cell on the map and all within two columns and rows of it have the toll 1. */
  boolean isAmidCheapest(int x, int y);

  /**
   * About how many cells the robot could go from a cell on the map, facing any way, before it comes
   * near an obstacle. It differs between two cells by no more than their distance.
   */
  double room(int x, int y);

  /** Whether the robot may stand here. */
  boolean fits(GridPose pose);

  /** A quick test that is false only if no free move ends here. */
  boolean mayEndAt(GridPose pose);
}
