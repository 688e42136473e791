package dev.edgewise.engine.internal.graph;

import java.util.Arrays;

/**
 * The edge cache: each edge's target and cost. Edges far outnumber states, but most domains have
 * few distinct costs, so an edge takes six bytes: its target, and its cost's code in a {@link
 * CostCodes}. Costs that get no code go to pages of doubles, which are made when first needed.
 */
final class EdgeTable {
  // What stands in place of the target until there is one.
  static final int BLOCKED = -1;
  static final int FAILED = -2;
  static final int PENDING = -3;
  static final int UNKNOWN = -4;

  private static final int PAGE_BITS = 12;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;

  private final IntColumn targets = new IntColumn(UNKNOWN);
  private final CostCodes costCodes = new CostCodes();
  private char[][] codePages = new char[4][];
  private double[][] costPages = new double[4][];
  private int codePageCount;
  private int costPageCount;
  private int size;

  int size() {
    return size;
  }

  long bytes() {
    return targets.bytes()
        + PAGE_SIZE
            * ((long) codePageCount * Character.BYTES + (long) costPageCount * Double.BYTES);
  }

  /** Adds unknown edges until there are at least {@code count}. */
  void growTo(int count) {
    if (count > size) {
      targets.growTo(count - 1);
      while ((count - 1) >>> PAGE_BITS >= codePageCount) {
        addCodePage();
      }
      size = count;
    }
  }

  int target(int edge) {
    return targets.get(edge);
  }

  /** Infinite unless the edge has a target. */
  double cost(int edge) {
    char code = codePages[edge >>> PAGE_BITS][edge & (PAGE_SIZE - 1)];
    return code == CostCodes.NONE
        ? costPages[edge >>> PAGE_BITS][edge & (PAGE_SIZE - 1)]
        : costCodes.cost(code);
  }

  /** Stores where an edge leads, at a finite cost. */
  void set(int edge, int target, double cost) {
    char code = costCodes.codeOf(cost);
    if (code == CostCodes.NONE) {
      costPage(edge >>> PAGE_BITS)[edge & (PAGE_SIZE - 1)] = cost;
    }
    codePages[edge >>> PAGE_BITS][edge & (PAGE_SIZE - 1)] = code;
    targets.set(edge, target);
  }

  /** Stores why an edge has no target. */
  void mark(int edge, int status) {
    codePages[edge >>> PAGE_BITS][edge & (PAGE_SIZE - 1)] = CostCodes.INFINITE;
    targets.set(edge, status);
  }

  private void addCodePage() {
    if (codePageCount == codePages.length) {
      costPages = Arrays.copyOf(costPages, 2 * codePageCount);
      codePages = Arrays.copyOf(codePages, 2 * codePageCount);
    }
    char[] page = new char[PAGE_SIZE];
    codePages[codePageCount++] = page;
  }

  private double[] costPage(int page) {
    if (costPages[page] == null) {
      costPages[page] = new double[PAGE_SIZE];
      costPageCount++;
    }
    return costPages[page];
  }
}
