package dev.edgewise.lattice.internal.robot;

import dev.edgewise.grid2d.Cell;
import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.map.Clearances;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.lattice.internal.motion.Maneuver;
import dev.edgewise.lattice.internal.motion.PrimitiveSet;
import java.util.ArrayList;
import java.util.List;

/** The rule on ROS maps: all that the robot sweeps must be free, and costs are in metres. */
final class SweptRule implements MoveRule {
  private static final int TRAIL_SAMPLES_PER_CELL = 4;

  private final Terrain map;
  private final List<Maneuver> all;
  private final Footprint footprint;
  private final Clearances clearances;
  private final double[] costs;
  private final ExactSweeps sweeps;
  private final Trail[] trails;
  private final Passages passages;
  private final double reach;

  SweptRule(
      Terrain map,
      PrimitiveSet moves,
      Footprint footprint,
      Clearances clearances,
      double turnCost) {
    this.map = map;
    this.clearances = clearances;
    this.sweeps = new ExactSweeps(moves, footprint, map.resolution());
    this.footprint = footprint;
    this.all = moves.all();
    costs = new double[all.size()];
    for (Maneuver move : all) {
      double turning = turnCost * moves.headings().between(move.startHeading(), move.endHeading());
      costs[move.number()] =
          move.costFactor() * Math.max(Maneuver.length(sweeps.track(move)), turning);
    }
    trails = all.stream().map(this::sampleTrail).toArray(Trail[]::new);
    passages =
        new Passages(map, clearances, all, this, footprint.inscribedRadius() + footprint.padding());
    reach = footprint.reach() + footprint.padding() + 1;
  }

  private SweptRule(SweptRule old, Terrain map, Clearances clearances) {
    this.map = map;
    this.clearances = clearances;
    this.footprint = old.footprint;
    this.all = old.all;
    this.costs = old.costs;
    this.sweeps = old.sweeps;
    this.trails = old.trails;
    this.passages =
        new Passages(map, clearances, all, this, footprint.inscribedRadius() + footprint.padding());
    this.reach = old.reach;
  }

  @Override
  public MoveRule on(Terrain next, Clearances measured) {
    return new SweptRule(this, next, measured);
  }

  @Override
  public Spans sweep(Maneuver move) {
    return sweeps.of(move);
  }

  @Override
  public double cost(int x, int y, Maneuver move) {
    return areFree(sweep(move), x, y) ? leastCost(move) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double leastCost(Maneuver move) {
    return costs[move.number()];
  }

  @Override
  public Trail trail(Maneuver move) {
    return trails[move.number()];
  }

  @Override
  public int toll(int x, int y) {
    return passages.isOpen(x, y) ? 1 : 0;
  }

  @Override
  public boolean isAmidCheapest(int x, int y) {
    return passages.isAmidOpen(x, y);
  }

  @Override
  public double room(int x, int y) {
    return Math.sqrt(clearances.squared(x, y)) - reach;
  }

  @Override
  public boolean fits(GridPose pose) {
    return areFree(sweeps.at(pose.heading()), pose.x(), pose.y());
  }

  @Override
  public boolean mayEndAt(GridPose pose) {
    return fits(pose);
  }

  private boolean areFree(Spans cells, int x, int y) {
    return clearances.squared(x, y) > cells.squaredReach || cells.areFree(map, x, y);
  }

  private Trail sampleTrail(Maneuver move) {
    List<Pose2d> track = sweeps.track(move);
    List<Cell> cells = new ArrayList<>();
    for (int index = 1; index < track.size(); index++) {
      double x = track.get(index - 1).x() / map.resolution();
      double y = track.get(index - 1).y() / map.resolution();
      double dx = track.get(index).x() / map.resolution() - x;
      double dy = track.get(index).y() / map.resolution() - y;
      int samples = (int) Math.ceil(TRAIL_SAMPLES_PER_CELL * Math.hypot(dx, dy));
      for (int sample = 1; sample <= samples; sample++) {
        cells.add(
            new Cell(
                (int) Math.round(x + dx * sample / samples),
                (int) Math.round(y + dy * sample / samples)));
      }
    }
    return new Trail(move, cells.stream());
  }
}
