package dev.edgewise.testkit.internal;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Assertions that need no library, as the kit must not choose one for its users. */
public final class Checks {
  private static final double ROUNDING = 1e-9;

  /** Thrown by a check that has nothing to test. */
  public static final class Skipped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Skipped(String why) {
      super(why);
    }
  }

  private Checks() {}

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for every user.
  public static void require(boolean holds, String otherwise, @Nullable Object... values) {
    if (!holds) {
      throw new AssertionError(String.format(Locale.ROOT, otherwise, values));
    }
  }

  /** Whether {@code a} is at most {@code b}, but for rounding. */
  public static boolean atMost(double a, double b) {
    return a <= b || a <= b + ROUNDING * Math.abs(b);
  }
}
