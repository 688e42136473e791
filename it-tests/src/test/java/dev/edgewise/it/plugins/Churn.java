package dev.edgewise.it.plugins;

import dev.edgewise.api.Limits;
import dev.edgewise.api.Problem;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.engine.Edgewise;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Runs searches that end in every way, closes the engine, and says what is left. */
final class Churn {
  private static final long SLACK_BYTES = 300_000;

  private Churn() {}

  public static void main(String[] arguments) throws InterruptedException {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    WeakReference<ClassLoader> loader = churn(Path.of(arguments[0]));
    Set<Thread> left = new HashSet<>(Thread.getAllStackTraces().keySet());
    left.removeAll(before);
    System.out.println(left.isEmpty() ? "threads gone" : left);
    for (int attempt = 0; attempt < 20 && loader.get() != null; attempt++) {
      liveBytes();
      Thread.sleep(20);
    }
    System.out.println(loader.get() == null ? "loader gone" : "loader leaked");
  }

  private static WeakReference<ClassLoader> churn(Path plugins) {
    try (Edgewise edgewise = Edgewise.builder().threads(4).plugins(plugins).build()) {
      searches(edgewise, 2_000);
      long warm = liveBytes();
      searches(edgewise, 8_000);
      long grown = liveBytes() - warm;
      System.out.println(grown < SLACK_BYTES ? "heap steady" : "heap grew by " + grown);
      return new WeakReference<>(
          edgewise.load("line", Map.of()).domain().getClass().getClassLoader());
    }
  }

  private static void searches(Edgewise edgewise, int count) {
    for (int round = 0; round < count / 4; round++) {
      Problem<?, ?> problem = edgewise.load("line", Map.of("to", "" + (5 + round % 20))).problem();
      SearchOptions options = SearchOptions.defaults();
      edgewise.plan(problem, Duration.ofHours(1));
      edgewise.start(problem, options, solution -> {}).future().join();
      edgewise.start(problem, options).cancel();
      // Paused, and then forgotten without being closed.
      edgewise.start(problem, options.withLimits(Limits.none().withMaxEvaluations(2))).await();
    }
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
