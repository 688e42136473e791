package dev.edgewise.manipulator.internal.goal;

/**
 * How much of a goal's tolerances a solution may use.
 *
 * @param share of each tolerance, from 0 to 1
 * @param usesFine whether even a fine tolerance counts. Such a one allows for a controller's error,
 *     and is not there to shorten the path
 */
record Leeway(double share, boolean usesFine) {
  /** What decides whether a goal is met. */
  static final Leeway ALL = new Leeway(1, true);

  /** Short of the edge, so that a solution still meets its goal after rounding. */
  static final double MOST = 0.999;

  static final Leeway USUAL = new Leeway(MOST, false);

  double of(double tolerance, double fine) {
    return usesFine || tolerance > fine ? share * tolerance : 0;
  }
}
