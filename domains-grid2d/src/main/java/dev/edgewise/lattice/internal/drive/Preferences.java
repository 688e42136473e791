package dev.edgewise.lattice.internal.drive;

/**
 * What the search's cost function charges for, so that smoothing does not undo what it bought.
 *
 * @param gap the cells within which a wall makes the way dearer
 * @param gapWeight the factor at contact, less 1
 * @param valueWeight how much each unit of a cell's value adds to the factor
 */
public record Preferences(double gap, double gapWeight, double valueWeight) {
  /** Length alone. */
  public static final Preferences NONE = new Preferences(0, 0, 0);
}
