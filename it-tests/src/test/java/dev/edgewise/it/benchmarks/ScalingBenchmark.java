package dev.edgewise.it.benchmarks;

import dev.edgewise.api.SearchOptions;
import dev.edgewise.engine.Edgewise;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Time per expansion as a search grows, with edges done in place or handed to 16 workers. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class ScalingBenchmark {
  // A plane's frontier is under 2% of its states at these sizes, so states stand for expansions.
  private static final int SMALL = 100_000;
  private static final int LARGE = 10 * SMALL;

  @Param({"false", "true"})
  public boolean handOver;

  private Edgewise edgewise;

  @Setup
  public void open() {
    edgewise = Edgewise.builder().threads(16).build();
  }

  @TearDown
  public void close() {
    edgewise.close();
  }

  @Benchmark
  @OperationsPerInvocation(SMALL)
  public Object small() {
    return search(SMALL);
  }

  @Benchmark
  @OperationsPerInvocation(LARGE)
  public Object tenTimesLarger() {
    return search(LARGE);
  }

  private Object search(int states) {
    SearchOptions options = Plane.upTo(states);
    return edgewise.plan(Plane.problem(), handOver ? options.withDelay(Duration.ZERO) : options);
  }
}
