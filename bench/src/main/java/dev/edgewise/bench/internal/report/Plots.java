package dev.edgewise.bench.internal.report;

import dev.edgewise.bench.internal.Configuration;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.data.xy.XYSeries;

/** The plots of one group. A planner has the same look in all of them. */
final class Plots {
  private static final int POINTS = 200;

  private final Group group;
  private final List<String> planners;

  /** The paper's plots compare at one thread count: the highest. */
  private final Configuration subject;

  Plots(Group group) {
    this.group = group;
    this.planners = group.configurations().stream().map(Configuration::planner).distinct().toList();
    this.subject =
        Collections.max(group.subjects(), Comparator.comparingInt(Configuration::threads));
  }

  List<Figure> draw() {
    return Stream.of(
            ratioOverTime(0),
            ratioOverTime(0.95),
            slowdown(0),
            slowdown(0.95),
            byThreads(
                Measure.T_TERM,
                "mean t_term (ms)",
                "Time against threads, beside the limit where it is known."),
            byThreads(Measure.EVALUATIONS, "mean evaluations", "Evaluations against threads."))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Figure> ratioOverTime(double from) {
    Plot plot = new Plot(Plot.logarithmic("time (ms)"), Plot.ratio(from, 1 + (1 - from) / 50));
    Map<Configuration, Curve> curves = new LinkedHashMap<>();
    Stream.concat(group.baselinesOf(subject).stream(), Stream.of(subject))
        .forEach(who -> curves.put(who, Curve.of(group, who)));
    double end =
        curves.values().stream().flatMap(curve -> curve.times().stream()).reduce(0.0, Math::max);
    curves.forEach(
        (who, curve) -> {
          XYSeries line = plot.line(who.toString(), style(who), false);
          double before = 0;
          for (int index = 0; index < curve.times().size(); index++) {
            if (curve.ratios().get(index) >= from) {
              double time = curve.times().get(index);
              line.add(time, before);
              line.add(time, curve.ratios().get(index));
            }
            before = curve.ratios().get(index);
          }
          if (!line.isEmpty()) {
            line.add(end, before);
          }
        });
    return plot.figure(
        from == 0
            ? "Optimum / cost over time. A run counts 0 until its first path."
            : "The same from 0.95 to 1.");
  }

  private Optional<Figure> slowdown(double from) {
    Plot plot = new Plot(Plot.ratio(from, 1), Plot.logarithmic("times slower"));
    Curve own = Curve.of(group, subject);
    for (Configuration baseline : group.baselinesOf(subject)) {
      XYSeries line = plot.line(baseline.toString(), style(baseline), false);
      Curve other = Curve.of(group, baseline);
      for (int point = 1; point <= POINTS; point++) {
        double ratio = from + (1 - from) * point / POINTS;
        double slowdown = other.timeToReach(ratio) / own.timeToReach(ratio);
        if (Double.isFinite(slowdown)) {
          line.add(ratio, slowdown);
        }
      }
    }
    return plot.figure(
        from == 0
            ? "How many times slower than " + subject + " each planner reaches a ratio."
            : "The slowdown from 0.95 to 1.");
  }

  private Optional<Figure> byThreads(Measure measure, String label, String caption) {
    NumberAxis threads = Plot.logarithmic("threads");
    Plot plot = new Plot(threads, Plot.logarithmic(label));
    List<Configuration> configurations =
        group.configurations().stream()
            .sorted(Comparator.comparingInt(Configuration::threads))
            .toList();
    threads.setRange(
        0.9, Math.max(10, 1.2 * configurations.get(configurations.size() - 1).threads()));
    for (String planner : planners) {
      XYSeries line = plot.line(planner, planners.indexOf(planner), true);
      configurations.stream()
          .filter(who -> who.planner().equals(planner))
          .forEach(who -> addPoint(line, who, measure));
    }
    if (measure.equals(Measure.T_TERM) && group.mean(subject, Measure.LIMIT).count() > 0) {
      XYSeries line = plot.line("the limit", 13, true);
      configurations.stream()
          .filter(who -> group.subjects().contains(who) || who.equals(configurations.get(0)))
          .forEach(who -> addPoint(line, who, Measure.LIMIT));
    }
    return plot.figure(caption);
  }

  /** A mean that lacks some problems would not compare with the others, so it gets no point. */
  private void addPoint(XYSeries line, Configuration who, Measure measure) {
    Mean mean = group.mean(who, measure);
    if (mean.count() == mean.outOf() && mean.value() > 0) {
      line.add(who.threads(), mean.value());
    }
  }

  private int style(Configuration who) {
    return planners.indexOf(who.planner());
  }
}
