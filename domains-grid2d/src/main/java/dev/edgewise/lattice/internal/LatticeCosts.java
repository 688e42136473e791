package dev.edgewise.lattice.internal;

import dev.edgewise.api.CostFunction;
import dev.edgewise.api.InputWarnings;
import dev.edgewise.api.InvalidInputException;
import dev.edgewise.grid2d.Cell;
import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.MotionPrimitive;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.drive.Preferences;
import dev.edgewise.lattice.internal.map.Clearances;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.lattice.internal.motion.Maneuver;
import dev.edgewise.lattice.internal.motion.PrimitiveSet;
import dev.edgewise.lattice.internal.robot.Footprint;
import dev.edgewise.lattice.internal.robot.Trail;
import dev.edgewise.lattice.internal.robot.Vehicle;
import dev.edgewise.spi.CostProvider;
import dev.edgewise.spi.Option;
import jakarta.inject.Inject;
import java.awt.geom.Point2D;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The cost functions of {@code lattice}. */
public final class LatticeCosts {
  private LatticeCosts() {}

  /** What smoothing must keep of a cost. Empty for another's cost, of which nothing is known. */
  static Optional<Preferences> preferencesOf(CostFunction<GridPose, MotionPrimitive> cost) {
    if (cost instanceof Clearance clearance) {
      return Optional.of(new Preferences(clearance.range, clearance.weight, 0));
    }
    if (cost instanceof Occupancy occupancy) {
      return Optional.of(new Preferences(0, 0, occupancy.weight));
    }
    return cost instanceof Base ? Optional.of(Preferences.NONE) : Optional.empty();
  }

  /** The cost {@code base}. */
  public static final class Base implements CostFunction<GridPose, MotionPrimitive>, InputWarnings {
    private final Terrain map;

    @Inject
    public Base(Terrain map) {
      this.map = map;
    }

    @Override
    public List<String> warnings() {
      return map.warningsOfUnpricedMask();
    }

    @Override
    public double cost(GridPose from, MotionPrimitive move, GridPose to, double base) {
      return base;
    }
  }

  /** A factor that is quick enough to be its own estimate. */
  private abstract static class Factor implements CostFunction<GridPose, MotionPrimitive> {
    abstract double factor(GridPose from, Maneuver move);

    @Override
    public final double cost(GridPose from, MotionPrimitive move, GridPose to, double base) {
      return base * factor(from, (Maneuver) move);
    }

    @Override
    public final double estimate(GridPose from, MotionPrimitive move, GridPose to, double base) {
      return cost(from, move, to, base);
    }
  }

  /** Measures from points all round the footprint, half-way along a move and at its end. */
  public static final class Clearance extends Factor implements InputWarnings {
    private static final int POINTS_PER_RANGE = 3;

    private final Terrain map;
    private final Clearances clearances;
    private final double range;
    private final double weight;
    private final List<List<Cell>> probes;

    @Inject
    public Clearance(
        Terrain map,
        Clearances clearances,
        PrimitiveSet moves,
        Footprint footprint,
        Margin margin) {
      this.map = map;
      this.clearances = clearances;
      this.range = Math.min(Clearances.FAR - 1, margin.clearance() / map.resolution());
      this.weight = margin.clearanceWeight();
      this.probes = moves.all().stream().map(move -> probes(move.poses(), footprint)).toList();
    }

    @Override
    double factor(GridPose from, Maneuver move) {
      int least = Integer.MAX_VALUE;
      for (Cell probe : probes.get(move.number())) {
        least = Math.min(least, clearances.squared(from.x() + probe.x(), from.y() + probe.y()));
      }
      double gap = Math.max(0, Math.sqrt(least) - 0.5);
      return gap >= range ? 1 : 1 + weight * (1 - gap / range);
    }

    @Override
    public List<String> warnings() {
      return map.warningsOfUnpricedMask();
    }

    private List<Cell> probes(List<Pose2d> poses, Footprint footprint) {
      double spacing = Math.max(1, range / POINTS_PER_RANGE);
      Set<Cell> cells = new LinkedHashSet<>();
      for (Pose2d pose : List.of(poses.get(poses.size() / 2), poses.get(poses.size() - 1))) {
        List<Point2D> corners = footprint.cornersAt(pose);
        Point2D from = corners.get(corners.size() - 1);
        for (Point2D to : corners) {
          int points = Math.max(1, (int) Math.ceil(from.distance(to) / spacing));
          for (int point = 1; point <= points; point++) {
            cells.add(
                new Cell(
                    (int) Math.round(from.getX() + (to.getX() - from.getX()) * point / points),
                    (int) Math.round(from.getY() + (to.getY() - from.getY()) * point / points)));
          }
          from = to;
        }
      }
      return List.copyOf(cells);
    }
  }

  /** The options of {@code clearance}. */
  public record Margin(
      @Option(
              help = "With --cost clearance, moves cost more within this gap to an obstacle",
              label = "METRES",
              defaultValue = "0.5",
              min = 0)
          double clearance,
      @Option(
              help = "At contact they cost 1 + this times as much",
              defaultValue = "3",
              min = 0,
              max = 1e6)
          double clearanceWeight) {}

  /** Counts the map's value or the mask's, whichever is higher. Unknown cells count as 0. */
  public static final class Occupancy extends Factor {
    private final Terrain map;
    private final double weight;
    private final List<Trail> trails;

    @Inject
    public Occupancy(Terrain map, PrimitiveSet moves, Vehicle robot, Reluctance reluctance) {
      if (map.sbpl().isPresent()) {
        throw InvalidInputException.namingFlags(
            "--cost occupancy is for ROS maps; SBPL's costs count the cells' values already");
      }
      this.map = map;
      this.weight = reluctance.occupancyWeight() / map.encoding().obstacle();
      this.trails = moves.all().stream().map(robot.rule()::trail).toList();
    }

    @Override
    double factor(GridPose from, Maneuver move) {
      Trail trail = trails.get(move.number());
      int worst = 0;
      for (int index = 0; index < trail.size(); index++) {
        worst = Math.max(worst, map.grade(from.x() + trail.x(index), from.y() + trail.y(index)));
      }
      return 1 + weight * worst;
    }
  }

  /** The option of {@code occupancy}. */
  public record Reluctance(
      @Option(
              help =
                  "With --cost occupancy, a move over occupancy 100 would cost 1 + this times as much",
              defaultValue = "3",
              min = 0,
              max = 1e6)
          double occupancyWeight) {}

  /** Announces {@code base}. */
  public static final class BaseProvider extends CostProvider {
    public BaseProvider() {
      super(
          LatticeDomain.NAME,
          "base",
          "Metres on a ROS map, and SBPL's cost with --env",
          Base.class);
    }
  }

  /** Announces {@code clearance}. */
  public static final class ClearanceProvider extends CostProvider {
    public ClearanceProvider() {
      super(
          LatticeDomain.NAME, "clearance", "More where the robot is near a wall", Clearance.class);
    }
  }

  /** Announces {@code occupancy}. */
  public static final class OccupancyProvider extends CostProvider {
    public OccupancyProvider() {
      super(
          LatticeDomain.NAME,
          "occupancy",
          "More on the partly occupied cells of a ROS map",
          Occupancy.class);
    }
  }
}
