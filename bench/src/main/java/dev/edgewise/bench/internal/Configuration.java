package dev.edgewise.bench.internal;

/**
 * A planner on a number of threads.
 *
 * @param planner its name
 * @param threads 1 for a serial planner
 */
public record Configuration(String planner, int threads) {

  @Override
  public String toString() {
    return threads == 1 ? planner : planner + " (" + threads + " threads)";
  }
}
