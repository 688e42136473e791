package dev.edgewise.engine.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.Outcome;
import dev.edgewise.api.PairwiseHeuristic;
import dev.edgewise.api.PluginException;
import dev.edgewise.api.Problem;
import dev.edgewise.spi.planner.SearchGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.eclipse.collections.impl.list.mutable.FastList;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One search's view of a problem. Each state is interned once, and from then on is an index into
 * primitive columns. Owned by one thread at a time.
 *
 * @param <S> the state type
 * @param <A> the action type
 */
public final class ProblemGraph<S, A> implements SearchGraph {
  /** All columns here and in a planner, with room to grow, and a small state object. */
  private static final int BYTES_PER_STATE = 140;

  /** States. Below this, prefetching costs more than it saves. */
  private static final int LARGE = 1 << 18;

  /** The pairwise heuristic is tested on so many edges even if no planner uses it. */
  private static final int EARLY_EDGES = 1 << 15;

  private static final int NONE = -1;

  private final Problem<S, A> problem;
  private final @Nullable PairwiseHeuristic<S> pairwise;
  private final HeuristicAudit audit;
  private boolean auditsPairs;
  private boolean owesPairAudit;
  private Map<Edge<S, A>, Outcome<S>> inherited = Map.of();
  private final IntConsumer evaluateCheapEdges;
  private final StateTable<S> states = new StateTable<>();
  private final FastList<List<A>> actions = new FastList<>();
  private final DoubleArrayList heuristics = new DoubleArrayList();
  private final IntArrayList firstEdges = new IntArrayList();
  private final IntArrayList degrees = new IntArrayList();
  private final BitSet goals = new BitSet();
  private final EdgeTable edges = new EdgeTable();

  private final IntObjectHashMap<PluginException> failures = new IntObjectHashMap<>();

  private final Estimates<S, A> estimates;

  /**
   * Interns the start.
   *
   * @param onViolation told of the first proof that a heuristic is inconsistent
   * @param evaluateCheapEdges does the work of the method of that name
   */
  public ProblemGraph(
      Problem<S, A> problem, AuditListener onViolation, IntConsumer evaluateCheapEdges) {
    this.evaluateCheapEdges = evaluateCheapEdges;
    this.problem = problem;
    this.pairwise = problem.pairwiseHeuristic().orElse(null);
    this.owesPairAudit = pairwise != null;
    this.estimates = new Estimates<>(problem, this);
    this.audit = new HeuristicAudit(onViolation);
    try {
      intern(problem.start());
    } catch (Throwable e) {
      throw Blame.failed("examining the start " + Blame.text(problem.start()), e);
    }
  }

  /** Stops testing the pairwise heuristic, for a planner that cannot depend on it. */
  public void ignorePairwiseHeuristic() {
    owesPairAudit = false;
  }

  public S state(int state) {
    return states.get(state);
  }

  /** The actions of a state whose edges have been numbered. */
  public List<A> actions(int state) {
    return actions.get(state);
  }

  public A action(int edge) {
    int source = edges.source(edge);
    int index = edge - firstEdges.get(source);
    try {
      return actions.get(source).get(index);
    } catch (Throwable e) {
      throw Blame.failed("reading action " + index + " of " + Blame.text(state(source)), e);
    }
  }

  /** Notes that the edge's evaluation was asked for. */
  public void markPending(int edge) {
    if (edge >= edges.size() || isPending(edge)) {
      throw new PluginException("the planner asked for edge " + edge + ", unknown or under way");
    }
    edges.set(edge, EdgeTable.PENDING, Double.POSITIVE_INFINITY);
  }

  /** Whether the edge was never asked for. */
  public boolean isUnknown(int edge) {
    return edges.target(edge) == EdgeTable.UNKNOWN;
  }

  /** Caches an outcome, whose cost is final and finite. */
  public void record(int edge, Outcome<S> outcome) {
    if (!(outcome instanceof Outcome.Reached<S> reached)) {
      edges.set(edge, EdgeTable.BLOCKED, Double.POSITIVE_INFINITY);
      return;
    }
    try {
      int target = intern(reached.state());
      int source = edges.set(edge, target, reached.cost());
      if (audit.isClean()) {
        audit(edge, source, target, reached.cost());
      }
    } catch (Throwable e) {
      throw Blame.failed("examining the end of " + describe(edge), e);
    }
  }

  /** Whether the search has outgrown the processor's caches, so that {@link #expect} pays. */
  public boolean isLarge() {
    return states.size() > LARGE;
  }

  /** A hint that edges to these states are about to be recorded. */
  public void expect(List<S> targets) {
    try {
      states.prefetch(targets);
    } catch (Throwable expected) {
      // Recording meets the same fault, and knows the edge to blame.
    }
  }

  /** Keeps a failure until someone asks where the edge leads. */
  public void recordFailure(int edge, PluginException failure) {
    edges.set(edge, EdgeTable.FAILED, Double.POSITIVE_INFINITY);
    failures.put(edge, failure);
  }

  /** Takes the outcomes of edges from a coarser graph, instead of having them evaluated again. */
  public void inherit(Map<Edge<S, A>, Outcome<S>> outcomes) {
    inherited = outcomes;
  }

  /** Adds the outcomes known here to those that a finer graph will inherit. */
  public void exportOutcomes(Map<Edge<S, A>, Outcome<S>> outcomes) {
    for (int edge = 0; edge < edges.size(); edge++) {
      int target = edges.target(edge);
      if (target >= EdgeTable.BLOCKED) {
        Edge<S, A> key = new Edge<>(state(source(edge)), action(edge));
        try {
          outcomes.put(
              key, target < 0 ? Outcome.blocked() : Outcome.reached(state(target), cost(edge)));
        } catch (Throwable e) {
          throw Blame.failed("comparing " + describe(edge) + " with others", e);
        }
      }
    }
  }

  /** The summed cost of a planner's path, which is checked to be real. */
  public double costOf(int[] path) {
    int at = START;
    double cost = 0;
    for (int edge : path) {
      if (source(edge) != at || target(edge) < 0) {
        throw new PluginException("the planner's path breaks at " + describe(edge));
      }
      at = target(edge);
      cost += cost(edge);
    }
    if (!isGoal(at)) {
      throw new PluginException("the planner's path ends at " + Blame.text(state(at)));
    }
    return cost;
  }

  /** A path in the user's types. */
  public Route<S, A> route(int[] path) {
    List<S> visited = new ArrayList<>(path.length + 1);
    List<A> taken = new ArrayList<>(path.length);
    visited.add(state(START));
    for (int edge : path) {
      visited.add(state(target(edge)));
      taken.add(action(edge));
    }
    return new Route<>(
        Collections.unmodifiableList(visited), Collections.unmodifiableList(taken), costOf(path));
  }

  /** Roughly the heap that the search holds. */
  public long estimatedBytes() {
    return (long) states.size() * BYTES_PER_STATE
        + ((long) edges.size() + estimates.size()) * EdgeTable.BYTES_PER_EDGE;
  }

  @Override
  public int stateCount() {
    return states.size();
  }

  @Override
  public boolean isGoal(int state) {
    return goals.get(state);
  }

  @Override
  public double heuristic(int state) {
    return heuristics.get(state);
  }

  @Override
  public double heuristic(int from, int to) {
    if (pairwise == null) {
      return Math.max(0, heuristic(from) - heuristic(to));
    }
    if (owesPairAudit) {
      beginAuditingPairs();
    }
    return between(from, to);
  }

  private double between(int from, int to) {
    try {
      return Costs.clamped(
          requireNonNull(pairwise).between(state(from), state(to)), "the pairwise heuristic");
    } catch (Throwable e) {
      String pair = Blame.text(state(from)) + " to " + Blame.text(state(to));
      throw Blame.failed("estimating from " + pair, e);
    }
  }

  @Override
  public int firstEdge(int state) {
    int first = firstEdges.get(state);
    return first == NONE ? listActions(state) : first;
  }

  @Override
  public int degree(int state) {
    if (firstEdges.get(state) == NONE) {
      listActions(state);
    }
    return degrees.get(state);
  }

  @Override
  public int source(int edge) {
    return edges.source(edge);
  }

  @Override
  public boolean isCheap(int edge) {
    A action = action(edge);
    try {
      return problem.cheapActions().isCheap(state(source(edge)), action);
    } catch (Throwable e) {
      throw Blame.failed("asking whether " + describe(edge) + " is cheap", e);
    }
  }

  @Override
  public void evaluateCheapEdges(int state) {
    evaluateCheapEdges.accept(state);
  }

  @Override
  public boolean isPending(int edge) {
    return edges.target(edge) == EdgeTable.PENDING;
  }

  @Override
  public boolean isEvaluated(int edge) {
    return edges.target(edge) >= EdgeTable.FAILED;
  }

  @Override
  public double cost(int edge) {
    return edges.cost(edge);
  }

  @Override
  public int target(int edge) {
    int target = edges.target(edge);
    if (target == EdgeTable.FAILED) {
      throw failures.get(edge);
    }
    return target;
  }

  @Override
  public double optimisticCost(int edge) {
    return bestKnowledge(edge).cost(edge);
  }

  @Override
  public int optimisticTarget(int edge) {
    return bestKnowledge(edge).target(edge);
  }

  private EdgeTable bestKnowledge(int edge) {
    return isEvaluated(edge) ? edges : estimates.including(edge);
  }

  int intern(S state) {
    int id = states.intern(state);
    if (id == heuristics.size()) {
      boolean examined = false;
      try {
        examine(state, id);
        examined = true;
      } finally {
        // A speculative search outlives such a failure, and must meet it again on the next edge
        // here.
        if (!examined) {
          states.forgetLast();
        }
      }
    }
    return id;
  }

  private void examine(S state, int id) {
    double heuristic = Costs.clamped(problem.heuristic().toGoal(state), "the heuristic");
    if (problem.isGoal(state)) {
      goals.set(id);
      audit.checkGoal(state, heuristic);
    }
    heuristics.add(heuristic);
    actions.add(List.of());
    firstEdges.add(NONE);
    degrees.add(0);
  }

  private int listActions(int state) {
    List<A> listed;
    int degree;
    try {
      listed = requireNonNull(problem.actionSet().actions(state(state)), "the list is null");
      degree = listed.size();
      if (degree < 0) {
        throw new IllegalStateException("the list's size is " + degree);
      }
    } catch (Throwable e) {
      throw Blame.failed("listing the actions of " + Blame.text(state(state)), e);
    }
    int first = edges.add(state, degree);
    degrees.set(state, degree);
    actions.set(state, listed);
    firstEdges.set(state, first);
    for (int index = 0; !inherited.isEmpty() && index < degree; index++) {
      Outcome<S> outcome = inheritedOutcome(first + index);
      if (outcome != null) {
        record(first + index, outcome);
      }
    }
    return first;
  }

  private @Nullable Outcome<S> inheritedOutcome(int edge) {
    Edge<S, A> key = new Edge<>(state(source(edge)), action(edge));
    try {
      return inherited.get(key);
    } catch (Throwable e) {
      throw Blame.failed("comparing " + describe(edge) + " with others", e);
    }
  }

  private boolean auditsPairAt(int edge) {
    return auditsPairs || (owesPairAudit && edge < EARLY_EDGES);
  }

  /**
   * Until a planner first asks, no bound rests on the pairwise heuristic, and testing it on a large
   * graph can wait.
   */
  private void beginAuditingPairs() {
    owesPairAudit = false;
    auditsPairs = true;
    for (int edge = EARLY_EDGES; edge < edges.size() && audit.isClean(); edge++) {
      if (edges.target(edge) >= 0) {
        audit(edge, source(edge), edges.target(edge), cost(edge));
      }
    }
  }

  private void audit(int edge, int source, int target, double cost) {
    double before = heuristic(source);
    if (HeuristicAudit.exceeds(before, cost + heuristic(target))) {
      audit.fellTooFar(describe(edge), before, heuristic(target), cost);
    } else if (auditsPairAt(edge) && HeuristicAudit.exceeds(between(source, target), cost)) {
      audit.pairOverestimated(describe(edge), between(source, target), cost);
    } else if (estimates.isRefutedBy(edge, target, cost)) {
      audit.estimateWasWrong(describe(edge), estimates.including(edge).cost(edge), cost);
    }
  }

  /** An edge in a user's terms, even if its action cannot be read. */
  String describe(int edge) {
    S from = state(source(edge));
    try {
      return Blame.edge(from, action(edge));
    } catch (PluginException e) {
      return Blame.edge(from, "action " + (edge - firstEdge(source(edge))));
    }
  }
}
