package dev.edgewise.grid2d;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.CostFunction;
import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.Problem;
import dev.edgewise.grid2d.internal.Bitmap;
import dev.edgewise.grid2d.internal.Factors;
import dev.edgewise.grid2d.internal.FreePoses;
import dev.edgewise.grid2d.internal.GridCells;
import dev.edgewise.grid2d.internal.GridCosts;
import dev.edgewise.grid2d.internal.GridDomain;
import dev.edgewise.grid2d.internal.GridHeuristics;
import dev.edgewise.grid2d.internal.GridMoves;
import dev.edgewise.grid2d.internal.GridSource;
import dev.edgewise.grid2d.internal.GridVersion;
import dev.edgewise.grid2d.internal.MapLimits;
import dev.edgewise.grid2d.internal.MoveChecker;
import dev.edgewise.grid2d.internal.MoveChecker.Check;
import dev.edgewise.grid2d.internal.MoveChecker.Estimate;
import dev.edgewise.grid2d.internal.MoveChecker.Settings;
import dev.edgewise.grid2d.internal.MovingAiMap;
import dev.edgewise.grid2d.internal.Ranges;
import dev.edgewise.grid2d.internal.TerrainTable;
import dev.edgewise.grid2d.internal.ros.Passability;
import dev.edgewise.grid2d.internal.ros.RosMap;
import dev.edgewise.grid2d.internal.ros.Unknown;
import dev.edgewise.spi.io.InputFile;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * A square robot on a map of cells, to make problems from. It is immutable and thread-safe: build
 * it once, and a change gives a new one. The defaults are those of the {@code grid2d} domain.
 *
 * <pre>{@code
 * GridWorld world = GridWorld.ofBlocked(walls).withFootprint(3);
 * Problem<Cell, Move> problem = world.problem(new Cell(1, 1), new Cell(40, 25));
 * }</pre>
 *
 * <p>Its problems keep a cache up to date by themselves, and can be given another start or goal.
 * Every method refuses bad input with an {@link InvalidInputException}.
 */
public final class GridWorld {
  /** The ways that the robot can go. */
  public enum Moves {
    /** Eight directions, cutting no corners. */
    EIGHT,
    /** Eight directions, where a diagonal move may pass the corner of an obstacle. */
    EIGHT_CUT,
    /** Along rows and columns. */
    FOUR
  }

  /** How the heuristic measures the way to the goal. */
  public enum Guidance {
    /** By the shortest way in eight directions. */
    OCTILE,
    /** By the straight line. */
    EUCLIDEAN,
    /** Not at all, as in Dijkstra's algorithm. */
    ZERO
  }

  private final FreePoses poses;
  private final GridMap map;
  private final Settings settings;
  private final Moves moves;
  private final Guidance guidance;

  /** Empty while a move costs its length. */
  private final Optional<Factors> terrain;

  private GridWorld(GridCells cells) {
    this(
        new FreePoses(cells, 1),
        new Settings(1, Check.FAST, Estimate.END_POSE),
        Moves.EIGHT,
        Guidance.OCTILE,
        Optional.empty());
  }

  private GridWorld(
      FreePoses poses,
      Settings settings,
      Moves moves,
      Guidance guidance,
      Optional<Factors> terrain) {
    this.poses = poses;
    this.map = new GridMap(poses.map());
    this.settings = settings;
    this.moves = requireNonNull(moves, "moves");
    this.guidance = requireNonNull(guidance, "guidance");
    this.terrain = terrain;
  }

  /** A world in which cell x, y is an obstacle if {@code blocked[y][x]}. The array is copied. */
  public static GridWorld ofBlocked(boolean[][] blocked) {
    return of(widthOf(blocked), blocked.length, (x, y) -> !blocked[y][x]);
  }

  /** A world in which cell x, y is passable if {@code free[y][x]}. The array is copied. */
  public static GridWorld ofFree(boolean[][] free) {
    return of(widthOf(free), free.length, (x, y) -> free[y][x]);
  }

  /** Reads a MovingAI map, or a ROS map's YAML file. The cells of a ROS map are its pixels. */
  public static GridWorld read(Path map) {
    return new GridWorld(new GridCells(GridSource.of(InputFile.of(map)), Passability.USUAL));
  }

  /** Reads a MovingAI map in which the characters of {@code passable} are free, and not ".GS". */
  public static GridWorld readMovingAi(Path map, String passable) {
    return new GridWorld(MovingAiMap.read(InputFile.of(map), passable, TerrainTable.EMPTY));
  }

  /**
   * Reads a MovingAI map with a {@linkplain #withTerrain(double[][]) terrain}: a factor for some of
   * the passable characters, as in {@code Map.of('S', 3, 'W', 10)}. The others have 1.
   */
  public static GridWorld readMovingAi(
      Path map, String passable, Map<Character, ? extends Number> terrain) {
    GridCells cells = MovingAiMap.read(InputFile.of(map), passable, TerrainTable.of(terrain));
    return new GridWorld(cells).with(cells.factors());
  }

  /**
   * Reads a ROS map's YAML file with another rule for what is free.
   *
   * @param lethal the least occupancy that blocks, from 1 to the usual 100
   */
  public static GridWorld readRos(Path map, boolean unknownIsFree, int lethal) {
    Ranges.between("lethal", lethal, 1, RosMap.OCCUPIED);
    return new GridWorld(
        GridCells.readRos(
            InputFile.of(map), new Passability(Unknown.freeIf(unknownIsFree), lethal)));
  }

  /**
   * This world with each cell made into {@code scale} × {@code scale}. The footprint and the step
   * keep their numbers, which then count the new cells.
   */
  public GridWorld scaled(int scale) {
    GridCells cells = poses.map().scaled(Ranges.atLeast("scale", scale, 1));
    return new GridWorld(
        new FreePoses(cells, poses.footprint()),
        settings,
        moves,
        guidance,
        terrain.map(factors -> factors.scaled(scale)));
  }

  /** This world with a robot of that side, by default 1. A side of 32 covers x − 16 to x + 15. */
  public GridWorld withFootprint(int side) {
    return with(new FreePoses(poses.map(), Ranges.atLeast("footprint", side, 1)));
  }

  /** This world with moves of so many cells on each axis, by default 1. */
  public GridWorld withStep(int cells) {
    return with(
        new Settings(Ranges.atLeast("step", cells, 1), settings.check(), settings.estimate()));
  }

  /** This world with other moves than {@link Moves#EIGHT}. */
  public GridWorld withMoves(Moves moves) {
    return new GridWorld(poses, settings, moves, guidance, terrain);
  }

  /** This world with another heuristic than {@link Guidance#OCTILE}. */
  public GridWorld withGuidance(Guidance guidance) {
    return new GridWorld(poses, settings, moves, guidance, terrain);
  }

  /** Whether an evaluation reads every cell of the footprint. That changes only its speed. */
  public GridWorld withCellChecks(boolean everyCell) {
    return with(
        new Settings(settings.step(), everyCell ? Check.CELLS : Check.FAST, settings.estimate()));
  }

  /** Whether lazy planners know only the map's edge, and not if a move's last pose is free. */
  public GridWorld withBlindEstimates(boolean blind) {
    return with(
        new Settings(
            settings.step(), settings.check(), blind ? Estimate.BLIND : Estimate.END_POSE));
  }

  /** This world with an obstacle in a cell of the map. */
  public GridWorld withBlocked(Cell cell) {
    return withBlocked(cell, cell);
  }

  /** This world with a rectangle blocked, both corners included. Part of it may be off the map. */
  public GridWorld withBlocked(Cell corner, Cell opposite) {
    return withRegion(corner, opposite, /* isFree= */ false);
  }

  /** This world with a cell of the map made passable. */
  public GridWorld withFree(Cell cell) {
    return withFree(cell, cell);
  }

  /** This world with a rectangle freed, both corners included. Part of it may be off the map. */
  public GridWorld withFree(Cell corner, Cell opposite) {
    return withRegion(corner, opposite, /* isFree= */ true);
  }

  /**
   * This world with a terrain, in place of any other: in cell x, y a move costs {@code
   * factors[y][x]} times its length. Each is at least 1, and only the cells under the robot's
   * centre count. The array is copied.
   */
  public GridWorld withTerrain(double[][] factors) {
    return with(Factors.copyOf(factors, poses.map().width(), poses.map().height()));
  }

  /**
   * This world with one factor in a rectangle, both corners included. Part of it may be off the
   * map.
   */
  public GridWorld withTerrain(Cell corner, Cell opposite, double factor) {
    return with(factors().with(region(corner, opposite), Factors.checked("the factor", factor)));
  }

  /**
   * This world with the terrain of its ROS map, in place of any other: the factor rises from 1 at
   * occupancy 0 to 1 + {@code weight} at 100.
   */
  public GridWorld withOccupancyCost(double weight) {
    return with(poses.map().occupancyFactors(Ranges.between("weight", weight, 0, 1e6)));
  }

  /** The cells. */
  public GridMap map() {
    return map;
  }

  /** What is doubtful about the map's file. Every result in this world has these too. */
  public List<String> warnings() {
    return poses.map().warnings();
  }

  /** Whether the robot may stand there, as a start or a goal must. */
  public boolean fits(Cell cell) {
    return poses.isFree(cell.x(), cell.y());
  }

  /** The problem of going from one cell to another. The robot must fit in both. */
  public Problem<Cell, Move> problem(Cell start, Cell goal) {
    return problem(start, goal, 0);
  }

  /**
   * The problem of coming within a distance of a cell. With a tolerance of 1 or more, that cell may
   * be blocked.
   */
  public Problem<Cell, Move> problem(Cell start, Cell goal, double tolerance) {
    GridTask task =
        new GridTask(
            new GridTask.Ends(
                requireNonNull(start, "start"),
                requireNonNull(goal, "goal"),
                Ranges.atLeast("tolerance", tolerance, 0)),
            poses);
    MoveChecker checker = new MoveChecker(poses, settings);
    GridMoves actions =
        switch (moves) {
          case EIGHT -> new GridMoves.Eight(checker, task);
          case EIGHT_CUT -> new GridMoves.EightCut(checker, task);
          case FOUR -> new GridMoves.Four(checker, task);
        };
    Problem<Cell, Move> plain =
        Problem.of(start, actions, task::isGoal)
            .withStatePacker(new GridDomain(poses.map(), task))
            .withWarnings(warnings());
    Problem<Cell, Move> problem =
        terrain.map(GridCosts.Terrain::new).map(plain::withCost).orElse(plain);
    return switch (guidance) {
      case OCTILE -> new GridHeuristics.Octile(task).guide(problem);
      case EUCLIDEAN -> new GridHeuristics.Euclidean(task).guide(problem);
      case ZERO -> problem.withHeuristic(new GridHeuristics.Zero());
    };
  }

  /**
   * The domain's {@code random} cost, for {@link Problem#withCost}: a move's length times a factor
   * in [1, 100) of the cell that it leaves.
   */
  public static CostFunction<Cell, Move> randomCost(long seed) {
    return new GridCosts.RandomFactor(seed);
  }

  /**
   * Tells the moves that a change touches, for example to see whether a path still holds. They are
   * those that pass a pose where the robot fits in only one of the two worlds, or whose terrain has
   * another factor. If the worlds differ in size, footprint, step or the cutting of corners, they
   * are all moves.
   */
  public BiPredicate<Cell, Move> edgesChangedSince(GridWorld earlier) {
    Factors now = factors();
    Factors before = earlier.factors();
    return version()
        .edgesChangedSince(earlier.version())
        .orElse((cell, move) -> true)
        .or((cell, move) -> now.differAlong(before, cell, move));
  }

  @Override
  public String toString() {
    return "GridWorld[%s x %s cells, footprint %s, step %s, %s]"
        .formatted(map().width(), map().height(), poses.footprint(), settings.step(), moves);
  }

  private GridVersion version() {
    return new GridVersion(poses, settings.step(), moves == Moves.EIGHT_CUT);
  }

  private GridWorld with(FreePoses other) {
    return new GridWorld(other, settings, moves, guidance, terrain);
  }

  private GridWorld with(Settings other) {
    return new GridWorld(poses, other, moves, guidance, terrain);
  }

  private GridWorld with(Factors other) {
    return new GridWorld(poses, settings, moves, guidance, Optional.of(other));
  }

  private Factors factors() {
    return terrain.orElseGet(() -> Factors.even(map.width(), map.height()));
  }

  private GridWorld withRegion(Cell corner, Cell opposite, boolean isFree) {
    Rectangle region = region(corner, opposite);
    return with(poses.on(poses.map().with(region, isFree), region));
  }

  private Rectangle region(Cell corner, Cell opposite) {
    int left = Math.max(0, Math.min(corner.x(), opposite.x()));
    int top = Math.max(0, Math.min(corner.y(), opposite.y()));
    int right = Math.min(map().width() - 1, Math.max(corner.x(), opposite.x()));
    int bottom = Math.min(map().height() - 1, Math.max(corner.y(), opposite.y()));
    if (left > right || top > bottom) {
      throw poses.offTheMap(
          corner.equals(opposite)
              ? "the cell " + corner
              : "all from " + corner + " to " + opposite);
    }
    return new Rectangle(left, top, right - left + 1, bottom - top + 1);
  }

  private static GridWorld of(int width, int height, Bitmap.CellTest isFree) {
    return new GridWorld(new GridCells(Bitmap.of(width, height, isFree)));
  }

  private static int widthOf(boolean[][] rows) {
    int width = rows.length == 0 ? 0 : requireNonNull(rows[0], "row 0").length;
    for (int y = 0; y < rows.length; y++) {
      if (requireNonNull(rows[y], "row " + y).length != width) {
        throw new InvalidInputException(
            "row %s has %s cells, but row 0 has %s".formatted(y, rows[y].length, width));
      }
    }
    MapLimits.requireSides(width, rows.length, InvalidInputException::new);
    return width;
  }
}
