package dev.edgewise.engine.internal.search.lazy;

import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** For each state, the edges that are believed to lead to it, as linked lists in flat arrays. */
final class InEdges {
  private static final int NONE = OptimisticTree.NONE;

  private final IntArrayList firstByState = new IntArrayList();
  private final IntArrayList nextByEdge = new IntArrayList();
  private final IntArrayList headByEdge = new IntArrayList();

  /** The state that a linked edge leads to; negative if it is blocked. */
  int head(int edge) {
    return headByEdge.get(edge);
  }

  int first(int state) {
    return state < firstByState.size() ? firstByState.get(state) : NONE;
  }

  int next(int edge) {
    return nextByEdge.get(edge);
  }

  void link(int edge, int target) {
    while (headByEdge.size() <= edge) {
      headByEdge.add(NONE);
      nextByEdge.add(NONE);
    }
    headByEdge.set(edge, target);
    if (target >= 0) {
      while (firstByState.size() <= target) {
        firstByState.add(NONE);
      }
      nextByEdge.set(edge, firstByState.set(target, edge));
    }
  }

  void unlink(int edge) {
    int target = head(edge);
    if (target < 0) {
      return;
    }
    int before = first(target);
    if (before == edge) {
      firstByState.set(target, next(edge));
      return;
    }
    while (next(before) != edge) {
      before = next(before);
    }
    nextByEdge.set(before, next(edge));
  }
}
