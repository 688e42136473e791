package dev.edgewise.lattice;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.CostFunction;
import dev.edgewise.api.Heuristic;
import dev.edgewise.api.InputWarnings;
import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.PairwiseHeuristic;
import dev.edgewise.api.Problem;
import dev.edgewise.grid2d.internal.Ranges;
import dev.edgewise.grid2d.internal.ros.Passability;
import dev.edgewise.grid2d.internal.ros.Unknown;
import dev.edgewise.lattice.internal.LatticeCosts;
import dev.edgewise.lattice.internal.LatticeDomain;
import dev.edgewise.lattice.internal.LatticeMoves;
import dev.edgewise.lattice.internal.LatticeMoves.Estimate;
import dev.edgewise.lattice.internal.MapOptions;
import dev.edgewise.lattice.internal.PoseCodec;
import dev.edgewise.lattice.internal.Query;
import dev.edgewise.lattice.internal.WorldParts;
import dev.edgewise.lattice.internal.heuristic.EuclideanHeuristic;
import dev.edgewise.lattice.internal.heuristic.ObstacleHeuristic;
import dev.edgewise.lattice.internal.map.Encoding;
import dev.edgewise.lattice.internal.map.Region;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.lattice.internal.robot.Outline;
import dev.edgewise.lattice.internal.robot.Vehicle;
import dev.edgewise.spi.io.InputFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A robot with a shape and a heading on a map, to make problems from. It is immutable and
 * thread-safe: build it once, and derive each later state of the map from it. The defaults are
 * those of the {@code lattice} domain: a point that can turn in place. Lengths are in metres, and
 * angles in radians.
 *
 * <pre>{@code
 * LatticeWorld world = LatticeWorld.read(Path.of("warehouse.yaml")).withRadius(0.3);
 * Solution<GridPose, MotionPrimitive> path =
 *     edgewise.plan(world.problem(start, goal), Duration.ofSeconds(1)).orElseThrow();
 * List<Pose2d> waypoints = world.waypoints(path.states());
 * }</pre>
 *
 * <p>Worlds that derive from one another by changed cells share their primitives, so one's path can
 * be another's initial path, and a cache forgets only what a change touches. While obstacles are
 * only added, they also share what the heuristic has found out about the last few goals.
 *
 * <p>Every method refuses bad input with an {@link InvalidInputException}.
 */
public final class LatticeWorld {
  /** How the heuristic measures the way to the goal. */
  public enum Guidance {
    /** By exact costs near the goal, and from elsewhere by the way round the obstacles. */
    OBSTACLES,
    /** By the straight line, or by the turn if that costs more. */
    EUCLIDEAN
  }

  private static final double MOST_FACTOR = 1e6;

  private final WorldParts parts;
  private final Choices choices;
  private final PoseCodec poses;
  private final CostFunction<GridPose, MotionPrimitive> cost;

  private LatticeWorld(Terrain map, Optional<InputFile> primitives) {
    this(
        WorldParts.of(map, primitives),
        new Choices(
            Guidance.OBSTACLES,
            Estimate.END_POSE,
            OptionalInt.empty(),
            on -> new LatticeCosts.Base(on.map())));
  }

  private LatticeWorld(WorldParts given, Choices choices) {
    this.parts = given.withLethal(choices.lethal);
    this.choices = choices;
    this.poses = new PoseCodec(parts.map(), parts.moves());
    this.cost = choices.cost().apply(parts);
  }

  /**
   * A world from the bytes of a Nav2 {@code Costmap2D} or {@code nav2_msgs/Costmap}: 0 is free, 254
   * an obstacle and 255 unknown. While the robot is a point, 253 blocks it too. Bytes whose highest
   * known value is 100 are refused, as they are {@linkplain #ofOccupancyGrid an occupancy grid's}.
   *
   * @param cells row by row from the origin, so that x, y is at {@code y * width + x}; copied
   * @param resolution the side of a cell
   * @param origin the pose of the outer corner of cell 0, 0
   */
  public static LatticeWorld ofCostmap(
      byte[] cells, int width, int height, double resolution, Pose2d origin) {
    Passability rule = new Passability(Unknown.BLOCKED, Encoding.INSCRIBED);
    return new LatticeWorld(
        new Terrain(Encoding.COSTMAP, cells, width, height, resolution, origin, rule),
        Optional.empty());
  }

  /**
   * A world from the bytes of a {@code nav_msgs/OccupancyGrid}: 0 is free, 100 an obstacle and −1
   * unknown. The parameters are those of {@link #ofCostmap}.
   */
  public static LatticeWorld ofOccupancyGrid(
      byte[] cells, int width, int height, double resolution, Pose2d origin) {
    return new LatticeWorld(
        new Terrain(
            Encoding.OCCUPANCY, cells, width, height, resolution, origin, Passability.USUAL),
        Optional.empty());
  }

  /** Reads a ROS map's YAML file, as an occupancy grid. */
  public static LatticeWorld read(Path map) {
    return new LatticeWorld(
        new Terrain(MapOptions.ros(InputFile.of(map)), Passability.USUAL), Optional.empty());
  }

  /**
   * Reads an SBPL environment and its primitives. Moves are checked and priced as in SBPL. The
   * file's own start and goal are not used.
   */
  public static LatticeWorld readSbpl(Path environment, Path primitives) {
    MapOptions file = MapOptions.sbpl(InputFile.of(environment));
    return new LatticeWorld(
        new Terrain(file, Passability.USUAL), Optional.of(InputFile.of(primitives)));
  }

  /** This world with a robot of that outline: an x, forwards, and a y for each corner in turn. */
  public LatticeWorld withPolygon(double[][] corners) {
    return with(parts.with(parts.footprint().shape().withPolygon(Outline.of(corners))));
  }

  /** This world with a round robot. */
  public LatticeWorld withRadius(double radius) {
    Ranges.atLeast("radius", radius, 0);
    return with(parts.with(parts.footprint().shape().withRadius(radius)));
  }

  /**
   * This world with a robot that keeps so far from obstacles, keep-out zones and the map's edge.
   */
  public LatticeWorld withPadding(double metres) {
    Ranges.atLeast("padding", metres, 0);
    return with(parts.with(parts.footprint().shape().withPadding(metres)));
  }

  /**
   * This world under a Nav2 keep-out mask, in place of any other. The mask has its own origin and
   * resolution, and stays through later changes of the cells.
   */
  public LatticeWorld withKeepOut(Path mask) {
    return on(parts.map().withKeepOut(InputFile.of(mask)));
  }

  /** As {@link #withKeepOut(Path)}, for a mask in the form that {@link #ofOccupancyGrid} takes. */
  public LatticeWorld withKeepOut(
      byte[] cells, int width, int height, double resolution, Pose2d origin) {
    return on(parts.map().withKeepOut(cells, width, height, resolution, origin));
  }

  /** This world with the primitives of an SBPL {@code .mprim} or a Nav2 {@code .json} file. */
  public LatticeWorld withPrimitives(Path file) {
    return with(parts.withMoves(Optional.of(InputFile.of(file)), Optional.empty()));
  }

  /** This world with primitives generated for a car, in place of any others. */
  public LatticeWorld withTurningRadius(double radius) {
    Ranges.atLeast("turning radius", radius, 0);
    return with(parts.withMoves(Optional.empty(), Optional.of(radius)));
  }

  /** This world with reversing added to primitives that have none, or else taken away. */
  public LatticeWorld withReverse(boolean reverse) {
    return withReversing(Optional.of(reverse), parts.moves().source().reverseCost());
  }

  /** This world with added or generated reversing so many times dearer, by default 2. */
  public LatticeWorld withReverseCost(double factor) {
    return withReversing(
        parts.moves().source().reverse(), Ranges.between("reverse cost", factor, 1, MOST_FACTOR));
  }

  /** This world with the least cost of a radian of turning, by default 0.5 m. Not for SBPL. */
  public LatticeWorld withTurnCost(double metres) {
    parts.requireRos("a turn cost", "it gives the time to turn");
    return with(
        parts.with(new Vehicle.Turning(Ranges.between("turn cost", metres, 0, MOST_FACTOR))));
  }

  /** Whether unknown cells are free. By default they block. Not for SBPL. */
  public LatticeWorld withUnknownFree(boolean isFree) {
    parts.requireRos("a rule for unknown cells", "it has none");
    int lethal = parts.map().passability().lethal();
    return on(parts.map().with(new Passability(Unknown.freeIf(isFree), lethal)));
  }

  /**
   * This world with the least value that is an obstacle: up to 100 on an occupancy grid, and up to
   * 254 on a costmap. Not for SBPL.
   */
  public LatticeWorld withLethal(int value) {
    parts.requireRos("a lethal value", "it has its own thresholds");
    Ranges.between("lethal", value, 1, parts.map().encoding().obstacle());
    return with(
        new Choices(choices.guidance, choices.estimate, OptionalInt.of(value), choices.cost));
  }

  /**
   * This world with moves dearer near obstacles, in place of any other cost: by a factor that rises
   * from 1 at that gap to 1 + {@code weight} at contact.
   */
  public LatticeWorld withClearanceCost(double gap, double weight) {
    LatticeCosts.Margin margin =
        new LatticeCosts.Margin(
            Ranges.atLeast("gap", gap, 0), Ranges.between("weight", weight, 0, MOST_FACTOR));
    return withCost(
        on ->
            new LatticeCosts.Clearance(
                on.map(), on.clearances(), on.moves(), on.footprint(), margin));
  }

  /**
   * This world with moves dearer on cells of higher value, in place of any other cost: by a factor
   * that rises from 1 at 0 to 1 + {@code weight} at an obstacle's value. Not for SBPL.
   */
  public LatticeWorld withOccupancyCost(double weight) {
    LatticeCosts.Reluctance reluctance =
        new LatticeCosts.Reluctance(Ranges.between("weight", weight, 0, MOST_FACTOR));
    return withCost(on -> new LatticeCosts.Occupancy(on.map(), on.moves(), on.robot(), reluctance));
  }

  /** This world with another heuristic than {@link Guidance#OBSTACLES}. */
  public LatticeWorld withGuidance(Guidance guidance) {
    requireNonNull(guidance, "guidance");
    return with(new Choices(guidance, choices.estimate, choices.lethal, choices.cost));
  }

  /** Whether lazy planners know only the map's edge, and not if a move's last pose is free. */
  public LatticeWorld withBlindEstimates(boolean blind) {
    Estimate estimate = blind ? Estimate.BLIND : Estimate.END_POSE;
    return with(new Choices(choices.guidance, estimate, choices.lethal, choices.cost));
  }

  /**
   * This world with an obstacle in every cell that a rectangle overlaps. It is given by two
   * opposite corners in the map's frame, and part of it may be off the map. Nothing is inflated.
   * Not for SBPL.
   */
  public LatticeWorld withBlocked(double x0, double y0, double x1, double y1) {
    return withRegion(new Region(parts.map(), x0, y0, x1, y1), parts.map().encoding().obstacle());
  }

  /** This world with the value 0 in the cells that {@link #withBlocked} would block. */
  public LatticeWorld withFree(double x0, double y0, double x1, double y1) {
    return withRegion(new Region(parts.map(), x0, y0, x1, y1), 0);
  }

  /**
   * This world with all its cells replaced by the next frame of a live map. The bytes are copied,
   * and have the size and the meaning of those that the world was made from.
   */
  public LatticeWorld withFrame(byte[] cells) {
    return withFrame(cells, parts.map().origin());
  }

  /**
   * As {@link #withFrame(byte[])}, for a rolling window whose origin has moved. States count cells
   * from the origin, so those of the earlier world mean other poses in this one.
   */
  public LatticeWorld withFrame(byte[] cells, Pose2d origin) {
    return on(parts.map().withCells(cells, origin));
  }

  /** What is doubtful about the map and the mask. Every result in this world has these too. */
  public List<String> warnings() {
    List<String> ofCost = cost instanceof InputWarnings input ? input.warnings() : List.of();
    return Stream.concat(parts.robot().warnings().stream(), ofCost.stream()).toList();
  }

  /** The cells, and the conversion between states and poses. */
  public Lattice lattice() {
    return new Lattice(parts.map(), poses);
  }

  /**
   * Whether a pose may be a start: the robot fits in the nearest state, or fits there and can get
   * to another.
   */
  public boolean fits(Pose2d pose) {
    return poses.isOnMap(pose)
        && Query.startFor(pose, poses, parts.robot(), parts.clearances()).isPresent();
  }

  /** The poses of a path's states, in the map's frame. A primitive leads from each to the next. */
  public List<Pose2d> waypoints(List<GridPose> states) {
    return states.stream().map(state -> poses.toMap(poses.require(state, "a state"))).toList();
  }

  /**
   * The problem of going between the states nearest to two poses, in which the robot must
   * {@linkplain #fits fit}. Its result has a {@link DrivablePath} between the poses themselves.
   */
  public Problem<GridPose, MotionPrimitive> problem(Pose2d start, Pose2d goal) {
    return problem(start, goal, 0, 0);
  }

  /**
   * The problem of coming within a distance and an angle of a pose. If that leaves several states
   * to end in, the goal itself may be blocked.
   */
  public Problem<GridPose, MotionPrimitive> problem(
      Pose2d start, Pose2d goal, double tolerance, double headingTolerance) {
    Vehicle robot = parts.robot();
    Query.Ends ends =
        new Query.Ends(
            Optional.of(requireNonNull(start, "start")),
            Optional.of(requireNonNull(goal, "goal")),
            Ranges.between("tolerance", tolerance, 0, 1e9),
            Ranges.atLeast("heading tolerance", headingTolerance, 0));
    Query query = new Query(ends, poses, robot, parts.clearances());
    LatticeMoves moves =
        new LatticeMoves(robot, query, new LatticeMoves.Settings(choices.estimate));
    Problem<GridPose, MotionPrimitive> problem =
        Problem.of(query.start(), moves, query::isGoal)
            .withStatePacker(new LatticeDomain(query, poses, robot, parts.footprint()))
            .withCost(cost)
            .withWarnings(warnings());
    return switch (choices.guidance) {
      case OBSTACLES ->
          guided(problem, new ObstacleHeuristic(robot, parts.neighbours(), query, parts.recent()));
      case EUCLIDEAN -> guided(problem, new EuclideanHeuristic(query, robot));
    };
  }

  /**
   * Tells the moves that a change touches, for example to see whether a path still holds. They are
   * those that pass over a cell which is free in only one of the two worlds or, in SBPL, has
   * another value. Unless the worlds derive from one another by changed cells alone, they are all
   * moves.
   */
  public BiPredicate<GridPose, MotionPrimitive> edgesChangedSince(LatticeWorld earlier) {
    return parts.robot().edgesChangedSince(earlier.parts.robot()).orElse((state, move) -> true);
  }

  @Override
  public String toString() {
    Terrain map = parts.map();
    return "LatticeWorld[%s x %s cells of %s m, origin %s]"
        .formatted(map.width(), map.height(), map.resolution(), map.origin());
  }

  private static <H extends Heuristic<GridPose> & PairwiseHeuristic<GridPose>>
      Problem<GridPose, MotionPrimitive> guided(
          Problem<GridPose, MotionPrimitive> problem, H heuristic) {
    return problem.withHeuristic(heuristic).withPairwiseHeuristic(heuristic);
  }

  private LatticeWorld withRegion(Region region, int value) {
    parts.requireRos(
        "a region", "its cells are inflated for the robot, so give them all to withFrame");
    return on(parts.map().with(region, value));
  }

  private LatticeWorld withReversing(Optional<Boolean> reverse, double factor) {
    return with(parts.with(parts.moves().withReversing(reverse, factor, parts.map())));
  }

  private LatticeWorld withCost(
      Function<WorldParts, CostFunction<GridPose, MotionPrimitive>> other) {
    return with(new Choices(choices.guidance, choices.estimate, choices.lethal, other));
  }

  private LatticeWorld on(Terrain next) {
    return with(parts.on(next));
  }

  private LatticeWorld with(WorldParts other) {
    return new LatticeWorld(other, choices);
  }

  private LatticeWorld with(Choices other) {
    return new LatticeWorld(parts, other);
  }

  /** What was asked for and is not held by a costly part. */
  private record Choices(
      Guidance guidance,
      Estimate estimate,
      OptionalInt lethal,
      Function<WorldParts, CostFunction<GridPose, MotionPrimitive>> cost) {}
}
