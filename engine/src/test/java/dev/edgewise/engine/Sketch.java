package dev.edgewise.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Heuristic;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A graph written by hand, as edges like {@code "S>A 1"}. It starts at S; goals begin with G. */
final class Sketch {
  interface Hook {
    void run() throws Exception;
  }

  private final List<String> edges;
  private final Map<String, Hook> hooks = new HashMap<>();
  final List<String> evaluated = new CopyOnWriteArrayList<>();

  Sketch(String... edges) {
    this.edges = List.of(edges);
  }

  /** Runs a hook while an edge is evaluated. */
  Sketch during(String edge, Hook hook) {
    hooks.put(edge, hook);
    return this;
  }

  Problem<String, String> problem() {
    return Problem.of(
        "S",
        state -> edges.stream().filter(edge -> edge.startsWith(state + ">")).toList(),
        (state, edge) -> {
          evaluated.add(edge);
          hooks.getOrDefault(edge, () -> {}).run();
          String[] words = edge.split("[> ]", -1);
          return Outcome.reached(words[1], Double.parseDouble(words[2]));
        },
        state -> state.startsWith("G"));
  }

  static Heuristic<String> estimates(Map<String, Double> values) {
    return state -> values.getOrDefault(state, 0.0);
  }

  /** Waits for something that another thread is about to bring about. */
  static void until(BooleanSupplier condition) {
    long deadline = System.nanoTime() + Duration.ofSeconds(30).toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("patience").isPositive();
      LockSupport.parkNanos(200_000);
    }
  }
}
