package dev.edgewise.lattice.internal;

import dev.edgewise.api.ActionSet;
import dev.edgewise.api.CheapActions;
import dev.edgewise.api.EdgeEstimator;
import dev.edgewise.api.Evaluator;
import dev.edgewise.api.Heuristic;
import dev.edgewise.api.InputWarnings;
import dev.edgewise.api.MovableEnds;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.PostProcessor;
import dev.edgewise.api.Problem;
import dev.edgewise.api.WorldVersion;
import dev.edgewise.lattice.DrivablePath;
import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.MotionPrimitive;
import dev.edgewise.lattice.internal.heuristic.EuclideanHeuristic;
import dev.edgewise.lattice.internal.heuristic.ObstacleHeuristic;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.lattice.internal.motion.Maneuver;
import dev.edgewise.lattice.internal.motion.PrimitiveSet;
import dev.edgewise.lattice.internal.robot.MoveRule;
import dev.edgewise.lattice.internal.robot.Vehicle;
import dev.edgewise.spi.ActionSetProvider;
import dev.edgewise.spi.Option;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;

/** The action set of {@code lattice}: the primitives of a state's heading. */
public final class LatticeMoves
    implements ActionSet<GridPose, MotionPrimitive>,
        CheapActions<GridPose, MotionPrimitive>,
        EdgeEstimator<GridPose, MotionPrimitive>,
        WorldVersion<GridPose, MotionPrimitive>,
        MovableEnds<GridPose, MotionPrimitive>,
        PostProcessor<GridPose, MotionPrimitive, DrivablePath>,
        InputWarnings {
  private final Vehicle robot;
  private final Query query;
  private final Terrain map;
  private final PrimitiveSet moves;
  private final MoveRule rule;
  private final boolean isBlind;

  @Inject
  public LatticeMoves(Vehicle robot, Query query, Settings settings) {
    this.robot = robot;
    this.query = query;
    this.map = robot.map();
    this.moves = robot.moves();
    this.rule = robot.rule();
    this.isBlind = settings.estimate() == Estimate.BLIND;
  }

  @Override
  public List<MotionPrimitive> actions(GridPose pose) {
    // No copy is made of an immutable list.
    return List.copyOf(moves.from(pose.heading()));
  }

  @Override
  public Evaluator<GridPose, MotionPrimitive> openEvaluator() {
    return (pose, move) -> {
      double cost = rule.cost(pose.x(), pose.y(), (Maneuver) move);
      return cost < Double.POSITIVE_INFINITY
          ? Outcome.reached(move.from(pose), cost)
          : Outcome.blocked();
    };
  }

  @Override
  public boolean isCheap(GridPose pose, MotionPrimitive move) {
    return true;
  }

  @Override
  public Outcome<GridPose> estimate(GridPose pose, MotionPrimitive move) {
    GridPose end = move.from(pose);
    if (isBlind ? !map.contains(end.x(), end.y()) : !rule.mayEndAt(end)) {
      return Outcome.blocked();
    }
    int toll = isBlind ? 1 : Math.max(rule.toll(pose.x(), pose.y()), rule.toll(end.x(), end.y()));
    return Outcome.reached(end, toll * rule.leastCost((Maneuver) move));
  }

  @Override
  public Optional<BiPredicate<GridPose, MotionPrimitive>> edgesChangedSince(
      WorldVersion<?, ?> earlier) {
    return earlier instanceof LatticeMoves other
        ? robot.edgesChangedSince(other.robot)
        : Optional.empty();
  }

  @Override
  public Problem<GridPose, MotionPrimitive> startMoved(Problem<GridPose, MotionPrimitive> problem) {
    query.requireStart(problem.start());
    return problem.heuristic() instanceof ObstacleHeuristic old
        ? problem.withHeuristic(old.from(problem.start()))
        : problem;
  }

  @Override
  public Problem<GridPose, MotionPrimitive> goalMoved(
      Problem<GridPose, MotionPrimitive> problem, GridPose goal) {
    Query moved = query.between(problem.start(), goal);
    // The heuristic is gone by now, but the pairwise one tells which it was.
    Heuristic<GridPose> heuristic =
        problem.pairwiseHeuristic().orElse(null) instanceof ObstacleHeuristic old
            ? old.serving(moved)
            : new EuclideanHeuristic(moved, robot);
    Problem<GridPose, MotionPrimitive> result = problem.withGoal(moved::isGoal, heuristic);
    Object processor = problem.postProcessor().orElse(null);
    return processor instanceof LatticeMoves || processor instanceof Driver
        ? result.withPostProcessor(moved.driver())
        : result;
  }

  @Override
  public DrivablePath process(
      Problem<GridPose, MotionPrimitive> problem,
      List<GridPose> states,
      List<MotionPrimitive> actions,
      BooleanSupplier outOfTime) {
    return query.driver().process(problem, states, actions, outOfTime);
  }

  @Override
  public List<String> warnings() {
    return robot.warnings();
  }

  /** What a lazy planner is told. */
  public enum Estimate {
    END_POSE,
    BLIND
  }

  /** The options of moves. */
  public record Settings(
      @Option(
              help = "What lazy planners know of a move: whether its last pose is free, or nothing",
              defaultValue = "end-pose")
          Estimate estimate) {}

  /** Announces {@code primitives}. */
  public static final class Provider extends ActionSetProvider {
    public Provider() {
      super(
          LatticeDomain.NAME,
          "primitives",
          "Motion primitives, from a file or generated",
          LatticeMoves.class);
    }
  }
}
