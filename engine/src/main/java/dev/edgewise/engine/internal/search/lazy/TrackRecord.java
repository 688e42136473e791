package dev.edgewise.engine.internal.search.lazy;

import org.eclipse.collections.impl.list.mutable.primitive.ByteArrayList;

/** How well the estimates have served so far, and so how far the search should trust them. */
final class TrackRecord {
  /** How often a state may be cut and still be expanded on trust, while repairs are few. */
  private static final int CUTS_AT_FIRST = 120;

  private static final int CUTS_LATER = 2;

  /** About a tenth of a second of repairs, which saving a few slow evaluations repays. */
  private static final int FEW_REPAIRS = 300_000;

  /**
   * With fewer disappointments than this share, the best candidate is all that needs evaluating.
   */
  private static final double DOUBT = 0.1;

  private final ByteArrayList cuts = new ByteArrayList();
  private long repairs;
  private long evaluations;
  private long disappointments;

  long evaluations() {
    return evaluations;
  }

  void countEvaluation(boolean disappointed) {
    evaluations++;
    disappointments += disappointed ? 1 : 0;
  }

  /** Notes that the expansion of a state was in vain. */
  void countCut(int state) {
    while (cuts.size() <= state) {
      cuts.add((byte) 0);
    }
    cuts.set(state, (byte) Math.min(CUTS_AT_FIRST, cuts.get(state) + 1));
    repairs++;
  }

  /** Whether a state may be expanded before the way to it is confirmed. */
  boolean trusts(int state) {
    return state >= cuts.size()
        || cuts.get(state) < (repairs < FEW_REPAIRS ? CUTS_AT_FIRST : CUTS_LATER);
  }

  /** Whether the next best candidates are likely to be needed. */
  boolean expectsDisappointment() {
    return (double) disappointments > DOUBT * (double) evaluations;
  }
}
