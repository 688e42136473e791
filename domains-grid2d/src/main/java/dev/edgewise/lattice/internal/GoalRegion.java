package dev.edgewise.lattice.internal;

import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.lattice.internal.motion.Headings;
import dev.edgewise.lattice.internal.robot.MoveRule;
import dev.edgewise.lattice.internal.robot.Vehicle;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The states in which a path may end. Immutable. */
final class GoalRegion {
  private static final double ROUNDING = 1e-9;

  private final Terrain map;
  private final GridPose goal;
  private final Point2D centre;
  private final double radius;
  private final boolean[] goalHeadings;

  /** Takes a state that always counts, and the pose in cells that the tolerances are around. */
  GoalRegion(GridPose goal, Pose2d wanted, Query.Ends ends, Vehicle robot) {
    this.map = robot.map();
    this.goal = goal;
    Point2D exact = new Point2D.Double(wanted.x(), wanted.y());
    double tolerance = ends.tolerance() / map.resolution();
    boolean isArea = tolerance > exact.distance(goal.x(), goal.y());
    centre = isArea ? exact : new Point2D.Double(goal.x(), goal.y());
    radius = isArea ? tolerance + ROUNDING : 0;
    Headings headings = robot.moves().headings();
    goalHeadings = new boolean[headings.count()];
    for (int heading = 0; heading < goalHeadings.length; heading++) {
      double miss = Math.abs(Headings.turn(wanted.theta(), headings.angle(heading)));
      goalHeadings[heading] =
          heading == goal.heading() || miss <= ends.headingTolerance() + ROUNDING;
    }
  }

  /** The state that always counts. */
  GridPose goal() {
    return goal;
  }

  Point2D centre() {
    return new Point2D.Double(centre.getX(), centre.getY());
  }

  double radius() {
    return radius;
  }

  boolean isSameAs(GoalRegion other) {
    return centre.equals(other.centre)
        && radius == other.radius
        && Arrays.equals(goalHeadings, other.goalHeadings);
  }

  boolean isOneState() {
    return radius == 0 && countHeadings() == 1;
  }

  double distanceFrom(int x, int y) {
    return Math.max(0, centre.distance(x, y) - radius);
  }

  boolean hasHeading(int heading) {
    return goalHeadings[heading];
  }

  double roughSize() {
    return Math.max(1, Math.PI * radius * radius) * countHeadings();
  }

  /** Whether the robot fits in none of its states. */
  boolean isBlocked(MoveRule rule) {
    List<GridPose> states = new ArrayList<>();
    forEachState((x, y, heading) -> states.add(new GridPose(x, y, heading)));
    return states.stream().noneMatch(rule::fits);
  }

  void forEachCell(Query.CellAction action) {
    int left = (int) Math.max(0, centre.getX() - radius);
    int right = (int) Math.min(map.width() - 1, centre.getX() + radius);
    int bottom = (int) Math.max(0, centre.getY() - radius);
    int top = (int) Math.min(map.height() - 1, centre.getY() + radius);
    for (int y = bottom; y <= top; y++) {
      for (int x = left; x <= right; x++) {
        if (distanceFrom(x, y) == 0) {
          action.accept(x, y);
        }
      }
    }
  }

  void forEachState(Query.StateAction action) {
    forEachCell(
        (x, y) -> {
          for (int heading = 0; heading < goalHeadings.length; heading++) {
            if (goalHeadings[heading]) {
              action.accept(x, y, heading);
            }
          }
        });
  }

  private int countHeadings() {
    int count = 0;
    for (boolean isGoal : goalHeadings) {
      count += isGoal ? 1 : 0;
    }
    return count;
  }
}
