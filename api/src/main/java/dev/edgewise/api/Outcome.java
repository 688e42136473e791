package dev.edgewise.api;

import static java.util.Objects.requireNonNull;

/**
 * What the evaluation of an edge found.
 *
 * @param <S> the state type
 */
public sealed interface Outcome<S> {

  /** The action cannot be taken. */
  @SuppressWarnings("unchecked") // It holds no state of any type.
  static <S> Outcome<S> blocked() {
    return (Outcome<S>) Blocked.INSTANCE;
  }

  /**
   * The action leads to {@code state}. The cost must be finite, and may be zero. The search takes
   * an infinite one for blocked, and ends with an error on a negative one or NaN.
   */
  static <S> Outcome<S> reached(S state, double cost) {
    return new Reached<>(state, cost);
  }

  /**
   * An action that cannot be taken.
   *
   * @param <S> the state type
   */
  record Blocked<S>() implements Outcome<S> {
    private static final Blocked<?> INSTANCE = new Blocked<>();
  }

  /**
   * An action that can be taken.
   *
   * @param state where it leads
   * @param cost its base cost, which a {@link CostFunction} may raise
   * @param <S> the state type
   */
  record Reached<S>(S state, double cost) implements Outcome<S> {
    /** Refuses a null state. */
    public Reached {
      requireNonNull(state, "state");
    }
  }
}
