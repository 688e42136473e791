package dev.edgewise.engine.internal.loop;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.ActionSet;
import dev.edgewise.api.Problem;
import dev.edgewise.engine.internal.evaluation.Evaluation;
import dev.edgewise.engine.internal.evaluation.Request;
import dev.edgewise.engine.internal.graph.ProblemGraph;
import dev.edgewise.spi.planner.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * The order of a search's stages: the initial path, a planner on one graph, the smoothing of its
 * path, and then the same on a finer graph, for problems that have those. Without a path, the
 * closest one comes last.
 */
final class Stages<S, A> {
  /** Smoothing begins at this share of the time budget, even if the planner has not finished. */
  private static final double SMOOTH_BY = 0.8;

  private final SearchContext<S, A> context;
  private final Problem<S, A> problem;
  private final SearchDirection<S, A> direction;
  private final Incumbent<S, A> incumbent;
  private final ActionSet<S, A> actions;
  private final ClosestPathStages<S, A> closest;
  private final @Nullable RefiningStage<S, A> refining;

  /** Null until a refiner's first graph is ready. */
  private @Nullable PlanningStage<S, A> planning;

  private @Nullable Interlude<S, A> interlude;
  private boolean isLate;

  Stages(SearchContext<S, A> context) {
    this.context = context;
    this.problem = withCheapActionsOf(context.job());
    this.direction = new SearchDirection<>(problem, context.job().followsGuides());
    this.incumbent = new Incumbent<>(context.reporter(), problem.smoother().isPresent());
    this.closest =
        new ClosestPathStages<>(
            problem,
            direction,
            incumbent,
            context.reporter(),
            context.job().planner().needsEstimates());
    if (problem.refiner().isPresent()) {
      context.reporter().enteredScope("no graph yet", true);
      refining = new RefiningStage<>(problem.refiner().get());
      actions = refining.actions(problem.actionSet());
    } else {
      if (problem.smoother().isPresent()) {
        context.reporter().enteredScope("the graph of its actions", false);
      }
      refining = null;
      actions = problem.actionSet();
      planning = new PlanningStage<>(context, actions, direction, incumbent, 0);
    }
    if (problem.initialPath().isEmpty()) {
      beginPlanner();
    } else {
      interlude = replay();
    }
  }

  /** Looks at the clock, which is too slow for every step. */
  void checkTime(Budget budget) {
    isLate = incumbent.hasRoughPath() && budget.hasUsed(SMOOTH_BY);
    closest.checkTime(budget);
  }

  /** Whether the rest of the time belongs to the problem's post-processor. It reads the clock. */
  boolean isTimeToPostProcess(Budget budget) {
    return incumbent.hasPath()
        && problem.postProcessor().isPresent()
        && budget.isPostProcessingDue();
  }

  /** Whether the search may stop at the budget's bound: it is proved, and the path is smoothed. */
  boolean isGoodEnough(Budget budget) {
    return meetsBound(budget) && interlude == null && !incumbent.hasRoughPath();
  }

  /** Takes a step, as {@link Strategy#next} does. */
  int next(Budget budget) {
    PlanningStage<S, A> planner = planning == null || planning.isDone() ? null : planning;
    if (interlude == null) {
      if (incumbent.hasRoughPath() && (planner == null || isLate || meetsBound(budget))) {
        interlude = new SmoothingStage<>(problem, incumbent);
      } else if (planning != null && closest.isApproachDue()) {
        interlude = closest.beginApproach(planning);
      }
    }
    if (interlude != null) {
      return advance(interlude);
    }
    if (planner != null) {
      int step = planner.next();
      return step == Strategy.DONE ? Strategy.AGAIN : step;
    }
    if (refining != null && wantsFiner(refining, budget)) {
      return refine(refining);
    }
    return incumbent.hasPath() ? Strategy.DONE : finishWithoutPath(requireNonNull(planning));
  }

  /** The edge for which {@link #next} has just given this number. */
  Request<S, A> request(int edge) {
    Stage<S, A> asking = interlude != null ? interlude : requireNonNull(planning);
    return asking.request(edge);
  }

  void apply(Evaluation<S, A> evaluation) {
    Request<S, A> request = evaluation.request();
    if (interlude != null && interlude.askedFor(request)) {
      interlude.apply(evaluation);
    } else if (requireNonNull(request.origin()).graphNumber()
        == requireNonNull(planning).graphNumber()) {
      planning.apply(evaluation);
    } else if (!context.job().planner().isSpeculative()) {
      // It was a coarser graph's, and the cache has it now. Only a failure still matters.
      evaluation.outcome();
    }
  }

  /** Reports the planner's closest path, if that has changed and there is no other. */
  void reportClosest() {
    if (planning != null && !direction.isBackward()) {
      incumbent.offerClosestOf(planning.graph());
    }
  }

  /** The distinct states that the planner has met. */
  int states() {
    if (planning == null) {
      return 0;
    }
    return refining == null
        ? planning.graph().stateCount()
        : refining.countStates(planning.graph());
  }

  /** Roughly the heap that the search holds. */
  long estimatedBytes() {
    return (planning == null ? 0 : planning.graph().estimatedBytes())
        + (context.cache() == null ? 0 : context.cache().estimatedBytes());
  }

  /** Where no edge can be evaluated in place, only a planner that groups cheap ones may see any. */
  private static <S, A> Problem<S, A> withCheapActionsOf(Job<S, A> job) {
    return job.mayEvaluateInPlace() || job.planner().schedulesCheapEdges()
        ? job.problem()
        : job.problem().withCheapActions((state, action) -> false);
  }

  /** A planner with its proof is about to finish, which is the better reason to stop. */
  private boolean meetsBound(Budget budget) {
    return budget.hasBound()
        && planning != null
        && planning.lacksProof()
        && budget.accepts(context.reporter().bound());
  }

  /** The actions of a path that was refined or smoothed need be in no graph. */
  private Interlude<S, A> replay() {
    if (context.job().outlivesOneGraph()) {
      return new Walk<>(
          problem, problem.initialPath(), Double.POSITIVE_INFINITY, incumbent::planned);
    }
    ProblemGraph<S, A> graph =
        direction.isBackward()
            ? ForwardEdges.unauditedGraph(problem)
            : requireNonNull(planning).graph();
    return new ReplayStage<>(problem, graph, incumbent, context.reporter()::warn);
  }

  private void beginPlanner() {
    if (planning != null && !planning.hasBegun()) {
      planning.begin();
    }
  }

  private int finishWithoutPath(PlanningStage<S, A> planner) {
    if (closest.needsApproach(planner)) {
      if (context.underWay().getAsInt() > 0) {
        return Strategy.WAIT;
      }
      interlude = closest.beginApproach(planner);
      return Strategy.AGAIN;
    }
    return closest.shorten(planner) ? Strategy.AGAIN : Strategy.DONE;
  }

  private int advance(Interlude<S, A> stage) {
    int step = stage.next();
    if (step != Strategy.DONE) {
      return step;
    }
    interlude = null;
    beginPlanner();
    context.reporter().publish();
    return Strategy.AGAIN;
  }

  private boolean wantsFiner(RefiningStage<S, A> graphs, Budget budget) {
    return graphs.isGrowing()
        || (requireNonNull(planning).canBeBeaten()
            && (!incumbent.hasPath() || budget.isMeantToBeUsedUp())
            && graphs.hasFiner());
  }

  private int refine(RefiningStage<S, A> graphs) {
    // An asynchronous evaluator may follow the graphs in another process, and so cannot go back.
    if (problem.asyncActions().isPresent() && context.underWay().getAsInt() > 0) {
      return Strategy.WAIT;
    }
    if (graphs.grow()) {
      context.reporter().enteredScope(graphs.describe(), true);
      direction.enterGraph(graphs::goals);
      planning = new PlanningStage<>(context, actions, direction, incumbent, graphs.graphNumber());
      planning.begin();
    }
    return Strategy.AGAIN;
  }
}
