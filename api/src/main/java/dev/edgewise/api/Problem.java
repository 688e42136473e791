package dev.edgewise.api;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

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
    // A shared evaluator outlives the search, so the engine must not see that it can be closed.
    @SuppressWarnings("UnnecessaryMethodReference")
    Evaluator<S, A> shared = evaluator instanceof AutoCloseable ? evaluator::evaluate : evaluator;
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
   * A problem from an action set, which can give each worker an evaluator of its own.
   *
   * @param goal whether a state is a goal; called by the search's owner, once per state
   */
  public static <S, A> Problem<S, A> of(S start, ActionSet<S, A> actionSet, Predicate<S> goal) {
    return new Problem<>(start, actionSet, goal, new Parts<>());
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

  /** This problem, with other edges. */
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

  private Problem<S, A> with(Consumer<Parts<S, A>> change) {
    Parts<S, A> copy = parts.copy();
    change.accept(copy);
    return new Problem<>(start, actionSet, goal, copy);
  }

  /** The optional parts. Never changed once a problem holds them. */
  private static final class Parts<S, A> {
    CostFunction<S, A> cost = (from, action, to, baseCost) -> baseCost;
    Heuristic<S> heuristic = state -> 0;
    @Nullable PairwiseHeuristic<S> pairwise;
    CheapActions<S, A> cheap = (state, action) -> false;

    @Nullable EdgeEstimator<S, A> estimator;

    @Nullable Refiner<S, A> refiner;
    @Nullable Smoother<S, A> smoother;
    @Nullable Reversible<S, A> reversible;
    @Nullable AsyncActions<S, A> async;
    @Nullable StatePacker<S> packer;

    Parts<S, A> copy() {
      Parts<S, A> copy = new Parts<>();
      copy.cost = cost;
      copy.heuristic = heuristic;
      copy.pairwise = pairwise;
      copy.cheap = cheap;
      copy.refiner = refiner;
      copy.smoother = smoother;
      copy.reversible = reversible;
      copy.estimator = estimator;
      copy.async = async;
      copy.packer = packer;
      return copy;
    }
  }
}
