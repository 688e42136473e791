package dev.edgewise.engine.internal.graph;

import java.util.Arrays;

/**
 * A cost for each edge. Most domains have few distinct costs, so beyond the {@linkplain Pages head}
 * a cost takes two bytes: its code in a {@link CostCodes}. Costs that get no code go to pages of
 * doubles, which are made when first needed.
 */
final class CostColumn {
  private final CostCodes codes = new CostCodes();
  private double[] head = new double[0];
  private char[][] codePages = new char[0][];
  private double[][] costPages = new double[0][];
  private int capacity;
  private long bytes;

  long bytes() {
    return bytes;
  }

  void growTo(int edge) {
    while (edge >= capacity) {
      grow();
    }
  }

  double get(int edge) {
    if (edge < head.length) {
      return head[edge];
    }
    char code = codePages[Pages.page(edge)][Pages.offset(edge)];
    return code == CostCodes.NONE
        ? costPages[Pages.page(edge)][Pages.offset(edge)]
        : codes.cost(code);
  }

  void set(int edge, double cost) {
    if (edge < head.length) {
      head[edge] = cost;
      return;
    }
    char code = codes.codeOf(cost);
    if (code == CostCodes.NONE) {
      costPage(edge)[Pages.offset(edge)] = cost;
    }
    codePages[Pages.page(edge)][Pages.offset(edge)] = code;
  }

  private void grow() {
    int larger = Pages.capacityAfter(capacity);
    if (larger <= Pages.HEAD) {
      head = Arrays.copyOf(head, larger);
      bytes = (long) larger * Double.BYTES;
    } else {
      codePages = Pages.with(codePages, capacity, new char[Pages.SIZE]);
      bytes += Pages.SIZE * Character.BYTES;
    }
    capacity = larger;
  }

  private double[] costPage(int edge) {
    if (Pages.page(edge) >= costPages.length || costPages[Pages.page(edge)] == null) {
      costPages = Pages.with(costPages, edge, new double[Pages.SIZE]);
      bytes += Pages.SIZE * Double.BYTES;
    }
    return costPages[Pages.page(edge)];
  }
}
