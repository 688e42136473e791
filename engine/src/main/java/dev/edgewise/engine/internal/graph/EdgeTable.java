package dev.edgewise.engine.internal.graph;

/** The edge cache: each edge's target and cost, in about six bytes. */
final class EdgeTable {
  // What stands in place of the target until there is one.
  static final int BLOCKED = -1;
  static final int FAILED = -2;
  static final int PENDING = -3;
  static final int UNKNOWN = -4;

  private final IntColumn targets = new IntColumn(UNKNOWN);
  private final CostColumn costs = new CostColumn();
  private int size;

  int size() {
    return size;
  }

  long bytes() {
    return targets.bytes() + costs.bytes();
  }

  /** Adds unknown edges until there are at least {@code count}. */
  void growTo(int count) {
    if (count > size) {
      targets.growTo(count - 1);
      costs.growTo(count - 1);
      size = count;
    }
  }

  int target(int edge) {
    return targets.get(edge);
  }

  /** Of an evaluated edge; infinite if it has no target. */
  double cost(int edge) {
    return costs.get(edge);
  }

  /** Stores where an edge leads. */
  void set(int edge, int target, double cost) {
    costs.set(edge, cost);
    targets.set(edge, target);
  }

  /** Stores why an edge has no target. */
  void mark(int edge, int status) {
    set(edge, status, Double.POSITIVE_INFINITY);
  }
}
