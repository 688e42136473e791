package dev.edgewise.bench.internal.problems;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.PluginException;
import dev.edgewise.bench.internal.Settings;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.spi.ProblemSampler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/**
 * The problems of the default experiment: a domain's samples, and as many more drawn in their
 * worlds as make a mean worth reading.
 */
final class SampleProblems {
  private static final int PER_COST = 16;
  private static final Duration TIME_TO_DRAW = Duration.ofSeconds(10);

  private final Edgewise edgewise;
  private final Settings settings;
  private final Random random;
  private final long deadline = System.nanoTime() + TIME_TO_DRAW.toNanos();

  private SampleProblems(Edgewise edgewise, Settings settings) {
    this.edgewise = edgewise;
    this.settings = settings;
    this.random = new Random(settings.seed);
  }

  /** The samples, then the drawn problems. */
  static List<Row> of(Edgewise edgewise, Settings settings) {
    List<Map<String, String>> samples =
        edgewise.catalog().problems(settings.domain, settings.options);
    List<Row> rows = new ArrayList<>();
    for (Map<String, String> sample : samples) {
      String name = "sample-" + (rows.size() + 1);
      rows.add(new Row(name, "the options", sample, Known.nothing(), Optional.empty()));
    }
    boolean userStatedOne = samples.equals(List.of(settings.options));
    if (!userStatedOne) {
      rows.addAll(new SampleProblems(edgewise, settings).drawBeside(samples));
    }
    return rows;
  }

  /** The costs take turns, so that an experiment which stops early has as many of each. */
  private List<Row> drawBeside(List<Map<String, String>> samples) {
    Collection<List<Map<String, String>>> byCost =
        samples.stream()
            .collect(groupingBy(one -> one.getOrDefault("cost", ""), LinkedHashMap::new, toList()))
            .values();
    List<Row> rows = new ArrayList<>();
    try {
      for (int count = 0; count < PER_COST; count++) {
        for (List<Map<String, String>> ofCost : byCost) {
          if (count >= ofCost.size()) {
            drawLike(ofCost.get(count % ofCost.size()))
                .ifPresent(options -> rows.add(Row.drawn(rows.size() + 1, options)));
          }
        }
      }
    } catch (InvalidInputException e) {
      // The domain draws no problems; or an option is wrong, which loading the samples reports.
      return rows;
    } catch (PluginException e) {
      settings.listener.warning("drawing more problems failed: " + e.getMessage());
    }
    return rows;
  }

  /** A solvable problem in a sample's world, unless the user has fixed what would be drawn. */
  private Optional<Map<String, String>> drawLike(Map<String, String> sample) {
    ProblemSampler sampler = edgewise.sampler(settings.domain, sample);
    while (deadline - System.nanoTime() > 0 && !Thread.currentThread().isInterrupted()) {
      Map<String, String> drawn = sampler.draw(random);
      if (!Collections.disjoint(drawn.keySet(), settings.options.keySet())) {
        break;
      }
      Map<String, String> options = new HashMap<>(sample);
      options.putAll(drawn);
      if (RandomProblems.isSolvable(
          edgewise, settings.domain, options, TIME_TO_DRAW.dividedBy(5))) {
        return Optional.of(options);
      }
    }
    return Optional.empty();
  }
}
