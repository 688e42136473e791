package dev.edgewise.api;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.internal.ArrayStates;
import dev.edgewise.api.internal.SharedEdges;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A graph, a start and a goal. The graph is implicit and may be infinite. A problem is immutable,
 * and can be searched any number of times.
 *
 * <pre>{@code
 * Problem<Integer, Integer> problem =
 *     Problem.of(0, n -> List.of(1, 7), (n, hop) -> Outcome.reached(n + hop, 1), n -> n >= 100)
 *         .withHeuristic(n -> (100 - n) / 7.0);
 * }</pre>
 *
 * @param <S> the state type: immutable, with {@code equals} and a well-spread {@code hashCode}
 * @param <A> the action type
 */
public final class Problem<S, A> {
  private final S start;
  private final ActionSet<S, A> actionSet;
  private final Predicate<S> goal;
  private final Parts<S, A> parts;

  private Problem(S start, ActionSet<S, A> actionSet, Predicate<S> goal, Parts<S, A> parts) {
    this.start = requireNonNull(start, "start");
    if (start.getClass().isArray()) {
      throw new InvalidInputException(ArrayStates.refusalOf(start));
    }
    this.actionSet = requireNonNull(actionSet, "actionSet");
    this.goal = requireNonNull(goal, "goal");
    this.parts = parts;
  }

  /**
   * A problem from three functions, with a heuristic of zero.
   *
   * @param actions as {@link ActionSet#actions}
   * @param evaluator shared by all workers, so it must be thread-safe; it is never closed
   * @param goal whether a state is a goal; called by the search's owner, once per state
   */
  public static <S, A> Problem<S, A> of(
      S start, Function<S, List<A>> actions, Evaluator<S, A> evaluator, Predicate<S> goal) {
    requireNonNull(actions, "actions");
    requireNonNull(evaluator, "evaluator");
    // A shared evaluator outlives the search, so the engine must not close or abort it.
    @SuppressWarnings("UnnecessaryMethodReference")
    Evaluator<S, A> shared = Wrapper.isNeededFor(evaluator) ? evaluator::evaluate : evaluator;
    ActionSet<S, A> actionSet =
        new ActionSet<>() {
          @Override
          public List<A> actions(S state) {
            return actions.apply(state);
          }

          @Override
          public Evaluator<S, A> openEvaluator() {
            return shared;
          }
        };
    return of(start, actionSet, goal);
  }

  /**
   * A problem from an action set, which can give each worker an evaluator of its own. The abilities
   * that the {@link ActionSet} implements take effect.
   *
   * @param goal whether a state is a goal; called by the search's owner, once per state
   */
  public static <S, A> Problem<S, A> of(S start, ActionSet<S, A> actionSet, Predicate<S> goal) {
    return new Problem<>(start, actionSet, goal, Parts.abilitiesOf(actionSet));
  }

  /** This problem, guided by a heuristic. */
  public Problem<S, A> withHeuristic(Heuristic<S> heuristic) {
    return with(copy -> copy.heuristic = requireNonNull(heuristic, "heuristic"));
  }

  /** This problem, with the estimate that lets more edges be evaluated at once. */
  public Problem<S, A> withPairwiseHeuristic(PairwiseHeuristic<S> pairwise) {
    return with(copy -> copy.pairwise = requireNonNull(pairwise, "pairwise"));
  }

  /** This problem, with costs raised above the evaluator's base costs. */
  public Problem<S, A> withCost(CostFunction<S, A> cost) {
    return with(copy -> copy.cost = requireNonNull(cost, "cost"));
  }

  /** This problem, with some edges declared too cheap to hand to another thread. */
  public Problem<S, A> withCheapActions(CheapActions<S, A> cheap) {
    return with(copy -> copy.cheap = requireNonNull(cheap, "cheap"));
  }

  /** This problem, with the estimates that lazy planners need. */
  public Problem<S, A> withEstimator(EdgeEstimator<S, A> estimator) {
    return with(copy -> copy.estimator = requireNonNull(estimator, "estimator"));
  }

  /** This problem, as a sequence of ever finer graphs. */
  public Problem<S, A> withRefiner(Refiner<S, A> refiner) {
    return with(copy -> copy.refiner = requireNonNull(refiner, "refiner"));
  }

  /** This problem, with its paths smoothed. */
  public Problem<S, A> withSmoother(Smoother<S, A> smoother) {
    return with(copy -> copy.smoother = requireNonNull(smoother, "smoother"));
  }

  /** This problem, with what makes {@link Result#processed} of its best path. */
  public Problem<S, A> withPostProcessor(PostProcessor<S, A, ?> processor) {
    return with(copy -> copy.postProcessor = requireNonNull(processor, "processor"));
  }

  /** This problem, with these warnings about its input in place of any others. */
  public Problem<S, A> withWarnings(List<String> warnings) {
    return with(copy -> copy.warnings = List.copyOf(warnings));
  }

  /** This problem, searched from its goal. */
  public Problem<S, A> withReversible(Reversible<S, A> reversible) {
    return with(copy -> copy.reversible = requireNonNull(reversible, "reversible"));
  }

  /** This problem, with evaluations that hold no thread while they wait. */
  public Problem<S, A> withAsyncActions(AsyncActions<S, A> actions) {
    return with(copy -> copy.async = requireNonNull(actions, "actions"));
  }

  /** This problem, with its states kept as numbers instead of objects. */
  public Problem<S, A> withStatePacker(StatePacker<S> packer) {
    return with(copy -> copy.packer = requireNonNull(packer, "packer"));
  }

  /**
   * This problem, with its edges evaluated in batches of at most {@code size}.
   *
   * @param evaluator shared by all workers, so it must be thread-safe unless the search has one
   *     thread; it is never closed
   * @throws InvalidInputException unless the size is from 1 to 65,536
   */
  public Problem<S, A> withBatchEvaluator(int size, BatchEvaluator<S, A> evaluator) {
    requireNonNull(evaluator, "evaluator");
    return withBatchActions(
        new BatchActions<>() {
          @Override
          public int batchSize() {
            return size;
          }

          @Override
          @SuppressWarnings("UnnecessaryMethodReference") // It hides any close().
          public BatchEvaluator<S, A> openBatchEvaluator() {
            return evaluator::evaluate;
          }
        });
  }

  /**
   * This problem, with a batch evaluator for each worker. Any {@link AsyncActions} take precedence.
   *
   * @throws InvalidInputException unless the size is from 1 to 65,536
   */
  public Problem<S, A> withBatchActions(BatchActions<S, A> batches) {
    return with(copy -> copy.setBatches(batches));
  }

  /**
   * This problem, with one more estimate of the cost that remains, such as a learned one. It may be
   * wrong by any amount: the planner {@code amha} orders its search by guides, and proves its
   * bounds from the heuristic alone.
   */
  public Problem<S, A> withGuide(Heuristic<S> guide) {
    List<Heuristic<S>> guides = new ArrayList<>(parts.guides);
    guides.add(requireNonNull(guide, "guide"));
    return with(copy -> copy.guides = List.copyOf(guides));
  }

  /** This problem, with its evaluations looked up in and added to a cache. */
  public Problem<S, A> withCache(EdgeCache<S, A> cache) {
    if (!(requireNonNull(cache, "cache") instanceof SharedEdges<S, A>)) {
      throw new InvalidInputException("a cache must come from EdgeCache.create");
    }
    return with(copy -> copy.cache = cache);
  }

  /** This problem, telling its cache which world it is in. */
  public Problem<S, A> withWorldVersion(WorldVersion<S, A> version) {
    return with(copy -> copy.version = requireNonNull(version, "version"));
  }

  /**
   * This problem, with a path to try first, such as what is left of the last one. The actions are
   * evaluated from the start. If they reach a goal they are the first solution, and if not they are
   * dropped.
   */
  public Problem<S, A> withInitialPath(List<A> actions) {
    return with(copy -> copy.initialPath = List.copyOf(actions));
  }

  /**
   * This problem, from another start.
   *
   * @throws InvalidInputException if its {@link MovableEnds} refuse the state
   */
  public Problem<S, A> withStart(S start) {
    Problem<S, A> moved = new Problem<>(start, actionSet, goal, parts);
    return parts.ends == null ? moved : parts.ends.startMoved(moved);
  }

  /**
   * This problem, to another goal state. The heuristic spoke of the old goal, so the pairwise one
   * takes its place, or else zero; guides are dropped. A built-in domain keeps its tolerance, and
   * brings its own heuristic for the new goal.
   *
   * @throws InvalidInputException if its {@link MovableEnds} refuse the state
   */
  public Problem<S, A> withGoal(S goal) {
    requireNonNull(goal, "goal");
    PairwiseHeuristic<S> pairwise = parts.pairwise;
    Problem<S, A> moved =
        withGoal(goal::equals, state -> pairwise == null ? 0 : pairwise.between(state, goal));
    if (parts.reversible != null) {
      moved = moved.withReversible(new MovedGoal<>(goal, parts.reversible));
    }
    return parts.ends == null ? moved : parts.ends.goalMoved(moved, goal);
  }

  /**
   * This problem, to other goal states, with the heuristic for those. Guides and any {@link
   * Reversible} spoke of the old goal, and are dropped.
   */
  public Problem<S, A> withGoal(Predicate<S> goal, Heuristic<S> heuristic) {
    Parts<S, A> copy = parts.copy();
    copy.heuristic = requireNonNull(heuristic, "heuristic");
    copy.guides = List.of();
    copy.reversible = null;
    return new Problem<>(start, actionSet, goal, copy);
  }

  /** This problem, with what adapts it to another start or goal. */
  public Problem<S, A> withMovableEnds(MovableEnds<S, A> ends) {
    return with(copy -> copy.ends = requireNonNull(ends, "ends"));
  }

  /** This problem, with other edges. Its other parts stay, whatever the action set implements. */
  public Problem<S, A> withActionSet(ActionSet<S, A> actionSet) {
    return new Problem<>(start, actionSet, goal, parts);
  }

  /** Where every path begins. */
  public S start() {
    return start;
  }

  /** Whether a path may end in {@code state}. */
  public boolean isGoal(S state) {
    return goal.test(state);
  }

  /** The edges. */
  public ActionSet<S, A> actionSet() {
    return actionSet;
  }

  /** The cost function; by default the base cost. */
  public CostFunction<S, A> cost() {
    return parts.cost;
  }

  /** The heuristic; by default zero. */
  public Heuristic<S> heuristic() {
    return parts.heuristic;
  }

  /** The pairwise heuristic, if there is one. */
  public Optional<PairwiseHeuristic<S>> pairwiseHeuristic() {
    return Optional.ofNullable(parts.pairwise);
  }

  /** Which edges are declared cheap; by default none. */
  public CheapActions<S, A> cheapActions() {
    return parts.cheap;
  }

  /** The estimates of edges, if there are any. */
  public Optional<EdgeEstimator<S, A>> estimator() {
    return Optional.ofNullable(parts.estimator);
  }

  /** The sequence of graphs, if the problem is one. */
  public Optional<Refiner<S, A>> refiner() {
    return Optional.ofNullable(parts.refiner);
  }

  /** The smoother, if there is one. */
  public Optional<Smoother<S, A>> smoother() {
    return Optional.ofNullable(parts.smoother);
  }

  /** The post-processor, if there is one. */
  public Optional<PostProcessor<S, A, ?>> postProcessor() {
    return Optional.ofNullable(parts.postProcessor);
  }

  /** The warnings about its input, which every result repeats. */
  public List<String> warnings() {
    return parts.warnings;
  }

  /** The way to search from the goal, if there is one. */
  public Optional<Reversible<S, A>> reversible() {
    return Optional.ofNullable(parts.reversible);
  }

  /** The asynchronous evaluation, if there is one. */
  public Optional<AsyncActions<S, A>> asyncActions() {
    return Optional.ofNullable(parts.async);
  }

  /** The way to keep states as numbers, if there is one. */
  public Optional<StatePacker<S>> statePacker() {
    return Optional.ofNullable(parts.packer);
  }

  /** The evaluation in batches, if there is one. */
  public Optional<BatchActions<S, A>> batchActions() {
    return Optional.ofNullable(parts.batches);
  }

  /** The guides, in the order in which they were added. */
  public List<Heuristic<S>> guides() {
    return parts.guides;
  }

  /** The cache, if there is one. */
  public Optional<EdgeCache<S, A>> cache() {
    return Optional.ofNullable(parts.cache);
  }

  /** The world that a cache is told of, if there is one. */
  public Optional<WorldVersion<S, A>> worldVersion() {
    return Optional.ofNullable(parts.version);
  }

  /** The actions to try first; by default none. */
  public List<A> initialPath() {
    return parts.initialPath;
  }

  /** What adapts the problem to another start or goal, if anything does. */
  public Optional<MovableEnds<S, A>> movableEnds() {
    return Optional.ofNullable(parts.ends);
  }

  private Problem<S, A> with(Consumer<Parts<S, A>> change) {
    Parts<S, A> copy = parts.copy();
    change.accept(copy);
    return new Problem<>(start, actionSet, goal, copy);
  }

  private record MovedGoal<S, A>(S goal, Reversible<S, A> edges) implements Reversible<S, A> {
    MovedGoal {
      // A goal that moves for hours must not build a chain.
      edges = edges instanceof MovedGoal<S, A> moved ? moved.edges : edges;
    }

    @Override
    public A reverse(S from, A action, S to) {
      return edges.reverse(from, action, to);
    }
  }
}
