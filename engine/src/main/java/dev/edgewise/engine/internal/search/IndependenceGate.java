package dev.edgewise.engine.internal.search;

import dev.edgewise.engine.internal.graph.Costs;
import dev.edgewise.spi.planner.SearchGraph;
import org.eclipse.collections.impl.list.mutable.FastList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The independence check of PA*SE (Phillips, Likhachev and Koenig, 2014): a state may be expanded
 * if no state with a smaller key, in OPEN or in BE, could still lower its g by more than the slack
 * allows. States with larger keys need no check, as the heuristic is consistent.
 *
 * <p>Only the head of OPEN is ever checked, so everything with a smaller key is held here: the
 * expansions whose edges are all under way, and the states that failed the check. Those wait
 * outside OPEN, each watching the one state that stopped it, and return when that state is done or
 * their own g falls. Both lists are bounded by the thread count, so a check costs the same in a
 * search of any size, and nothing is rescanned after a result that cannot matter.
 */
public final class IndependenceGate {
  /** What {@link #admitHead} decided. */
  public enum Verdict {
    /** The head of OPEN may be expanded. */
    INDEPENDENT,
    /** The head was moved out of OPEN to wait; another state may pass. */
    SET_ASIDE,
    /** The head must wait, and enough states are waiting already. */
    FULL
  }

  private static final int NONE = -1;
  private static final int WAITING_PER_THREAD = 8;

  private final SearchGraph graph;
  private final Frontier frontier;
  private final int maxWaiting;
  private final FastList<Expansion> underWay = new FastList<>();
  private final FastList<Waiting> waiting = new FastList<>();

  public IndependenceGate(SearchGraph graph, Frontier frontier, int threads) {
    this.graph = graph;
    this.frontier = frontier;
    this.maxWaiting = WAITING_PER_THREAD * threads;
  }

  /** Checks the head of OPEN, with slack ε. */
  public Verdict admitHead(double epsilon) {
    int state = frontier.open().peek();
    double key = frontier.open().minKey();
    double g = frontier.g(state);
    int blocker = findBlocker(state, g, key, epsilon);
    if (blocker == NONE) {
      return Verdict.INDEPENDENT;
    }
    if (waiting.size() >= maxWaiting) {
      return Verdict.FULL;
    }
    waiting.add(new Waiting(frontier.open().pop(), g, key, blocker));
    return Verdict.SET_ASIDE;
  }

  /** Holds an expansion that has left OPEN with edges under way. */
  public void hold(Expansion expansion) {
    underWay.add(expansion);
  }

  /** Lets go of a finished expansion. */
  public void release(Expansion expansion) {
    underWay.remove(expansion);
    wakeWatchersOf(expansion.state);
  }

  /** Returns to OPEN the states that waited for one that can no longer lower their g. */
  public void wakeWatchersOf(int state) {
    for (int index = waiting.size() - 1; index >= 0; index--) {
      if (waiting.get(index).blocker == state) {
        frontier.enqueue(removeWaiting(index).state);
      }
    }
  }

  /** Notes that a state is back in OPEN because its g fell. A negative one means none. */
  public void requeued(int state) {
    for (int index = waiting.size() - 1; state >= 0 && index >= 0; index--) {
      if (waiting.get(index).state == state) {
        removeWaiting(index);
        return;
      }
    }
  }

  /** The least key held. A waiting state's key is above its blocker's, so it never counts. */
  public double minKey() {
    double least = Double.POSITIVE_INFINITY;
    for (int index = 0; index < underWay.size(); index++) {
      least = Math.min(least, underWay.get(index).key);
    }
    return least;
  }

  /** All states held. */
  public IntArrayList states() {
    IntArrayList states = new IntArrayList(underWay.size() + waiting.size());
    for (Expansion expansion : underWay) {
      states.add(expansion.state);
    }
    for (Waiting entry : waiting) {
      states.add(entry.state);
    }
    return states;
  }

  /** Follows a change of weight, after which other states have the smaller keys. */
  void rekey() {
    for (Expansion expansion : underWay) {
      expansion.key = frontier.key(expansion.state, expansion.g);
    }
    for (Waiting entry : waiting) {
      frontier.enqueue(entry.state);
    }
    waiting.clear();
  }

  public void clear() {
    underWay.clear();
    waiting.clear();
  }

  private int findBlocker(int state, double g, double key, double epsilon) {
    // Newest first: it is likely to finish last, so the state is woken in vain less often.
    for (int index = underWay.size() - 1; index >= 0; index--) {
      Expansion other = underWay.get(index);
      if (Costs.below(other.key, key) && couldLower(other.state, other.g, state, g, epsilon)) {
        return other.state;
      }
    }
    for (int index = 0; index < waiting.size(); index++) {
      Waiting other = waiting.get(index);
      if (Costs.below(other.key, key) && couldLower(other.state, other.g, state, g, epsilon)) {
        return other.state;
      }
    }
    return NONE;
  }

  private boolean couldLower(int from, double fromG, int to, double toG, double epsilon) {
    return fromG < toG && Costs.below(fromG + epsilon * graph.heuristic(from, to), toG);
  }

  private Waiting removeWaiting(int index) {
    Waiting last = waiting.remove(waiting.size() - 1);
    return index == waiting.size() ? last : waiting.set(index, last);
  }

  private record Waiting(int state, double g, double key, int blocker) {}
}
