package dev.edgewise.engine.internal.search;

/**
 * Tries other weights while a search is stalled. On an endless graph any one weight can be lost for
 * good: a high one waits in front of a wall for ever, and a low one roams a plateau of free moves.
 * So the usual weight takes turns with 1, with a greedy weight, and with ever more of those
 * between. Each gets work without end, and OPEN keeps what each has achieved.
 */
final class WeightSweep {
  /** The expansions without an advance after which the turns begin. */
  private static final int LONG_STALL = 4096;

  private static final int SHORTEST_TURN = 128;

  /** A turn lasts until it has paid for keying OPEN again. */
  private static final int OPEN_PER_EXPANSION = 8;

  /** How many times longer the turn of a trusted weight is. */
  private static final int TRUSTED_TURNS = 15;

  private int trials;
  private boolean isOnTrial;
  private double trialWeight;

  /** The stall at which the present turn ends. */
  private long turnEnd = LONG_STALL;

  /** The weight for now: {@code usual}, or one on trial. */
  double weight(double usual, boolean isTrusted, long stall, int openSize) {
    if (stall < LONG_STALL) {
      isOnTrial = false;
      turnEnd = LONG_STALL;
    } else if (stall >= turnEnd) {
      isOnTrial = !isOnTrial;
      long length = Math.max(SHORTEST_TURN, openSize / OPEN_PER_EXPANSION);
      turnEnd = stall + (isTrusted && !isOnTrial ? TRUSTED_TURNS * length : length);
      if (isOnTrial) {
        trialWeight = nextTrial(usual);
      }
    }
    return isOnTrial ? trialWeight : usual;
  }

  /** Whether the last weight given was one on trial, which must be taken exactly. */
  boolean isOnTrial() {
    return isOnTrial;
  }

  private double nextTrial(double usual) {
    int round = trials / 4 + 1;
    return switch (trials++ % 4) {
      case 1 -> StrictMath.pow(usual * round, vanDerCorput(round));
      case 3 -> AdaptiveSchedule.GREEDY;
      default -> 1;
    };
  }

  /** 1/2, 1/4, 3/4, 1/8 and so on: each falls into a widest gap between those before. */
  private static double vanDerCorput(int index) {
    return Math.scalb((double) Integer.toUnsignedLong(Integer.reverse(index)), -Integer.SIZE);
  }
}
