package dev.edgewise.cluster.internal.message;

import java.io.Serializable;

/** What came of a {@link Question}. */
public final class Answer implements Serializable {
  private static final long serialVersionUID = 1;

  /** What {@link #text} holds. */
  public enum Kind {
    /** The state reached, as the domain's codec writes it. */
    REACHED,
    /** Nothing. */
    BLOCKED,
    /** What the domain threw. */
    FAILED,
    /** Nothing: the worker does not have the problem, or no longer. */
    UNPREPARED
  }

  public final Kind kind;
  public final String text;
  public final double cost;

  public Answer(Kind kind, String text, double cost) {
    this.kind = kind;
    this.text = text;
    this.cost = cost;
  }
}
