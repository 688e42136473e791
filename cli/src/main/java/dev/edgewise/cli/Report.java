package dev.edgewise.cli;

import dev.edgewise.api.Result;
import dev.edgewise.api.Solution;
import java.time.Duration;
import java.util.Locale;

/** Shows one search as it goes. */
interface Report<S, A> {

  void solution(Solution<S, A> solution);

  void result(Result<S, A> result);

  /** {@code NO_PATH} gives {@code no-path}. */
  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static double millis(Duration time) {
    return (double) time.toNanos() / 1e6;
  }
}
