package dev.edgewise.bench.internal.report;

import dev.edgewise.bench.internal.Configuration;
import dev.edgewise.bench.internal.ScoredRuns;
import dev.edgewise.bench.internal.Trial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The mean optimality ratio of a configuration over time. A run counts 0 until its first path, and
 * for good if it finds none. Problems proved to have no path are left out.
 *
 * @param times in milliseconds, rising
 * @param ratios the mean from each of those times on
 */
record Curve(List<Double> times, List<Double> ratios) {

  static Curve of(Group group, Configuration configuration) {
    Map<Double, Double> gains = new TreeMap<>();
    int runs = 0;
    for (ScoredRuns problem : group.problems()) {
      if (problem.hasNoPath()) {
        continue;
      }
      for (Trial trial : Group.trials(problem, configuration).toList()) {
        runs++;
        double before = 0;
        for (Trial.Step step : trial.steps()) {
          double ratio = problem.ratio(step.cost());
          gains.merge(step.millis(), ratio - before, Double::sum);
          before = ratio;
        }
      }
    }
    List<Double> ratios = new ArrayList<>();
    double sum = 0;
    for (double gain : gains.values()) {
      sum += gain;
      ratios.add(sum / runs);
    }
    return new Curve(List.copyOf(gains.keySet()), ratios);
  }

  /** When the mean first reaches {@code ratio}; NaN if never. */
  double timeToReach(double ratio) {
    int found = Collections.binarySearch(ratios, ratio - 1e-9);
    int index = found >= 0 ? found : -found - 1;
    return index < times.size() ? times.get(index) : Double.NaN;
  }
}
