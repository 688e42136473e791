package dev.edgewise.it.benchmarks;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.Limits;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Solution;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.manipulator.ArmGoal;
import dev.edgewise.manipulator.ArmWorld;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.Motion;
import dev.edgewise.manipulator.Pose3d;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Timeout;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Plans each public problem twice: to its joint goal, and to nothing but the hand's pose there. The
 * time to make a problem counts against its budget, as that finds the first solution of the inverse
 * kinematics. It prints a table; JMH's own score is only the time of the whole run.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Timeout(time = 1, timeUnit = TimeUnit.HOURS)
public class PoseGoalBenchmark {
  private static final double METRES = 0.001;
  private static final double RADIANS = 0.01;
  private static final int WARM_UP = 10;

  private record Run(double firstMillis, double length, double metres, double radians) {}

  private record Both(Run toJoints, Run toPose) {}

  @Param({"panda", "ur5"})
  public String robot;

  @Param("1000")
  public int budgetMillis;

  @Param("1")
  public int threads;

  /** Takes one problem in so many. */
  @Param("1")
  public int every;

  private Edgewise edgewise;
  private List<PandaQuery> queries;
  private String hand;

  @Setup
  public void load() throws IOException {
    boolean isPanda = robot.equals("panda");
    edgewise = Edgewise.create();
    queries = PandaQuery.sample(edgewise, robot, isPanda ? "panda_arm" : "manipulator", every);
    hand = isPanda ? "panda_hand" : "tool0";
  }

  @TearDown
  public void close() {
    edgewise.close();
  }

  @Benchmark
  public void compare() {
    for (PandaQuery query : queries.subList(0, Math.min(WARM_UP, queries.size()))) {
      run(query, query::problem);
      run(query, () -> toPose(query));
    }
    int byJoints = 0;
    int byPose = 0;
    List<Both> both = new ArrayList<>();
    for (PandaQuery query : queries) {
      Optional<Run> joints = run(query, query::problem);
      Optional<Run> pose = run(query, () -> toPose(query));
      byJoints += joints.isPresent() ? 1 : 0;
      byPose += pose.isPresent() ? 1 : 0;
      joints.ifPresent(one -> pose.ifPresent(other -> both.add(new Both(one, other))));
    }
    System.out.printf(
        "%n%d problems; the figures are of the %d that both solved%n%n",
        queries.size(), both.size());
    System.out.println(
        "| Goal | Solved | Mean length | Median ms to a path | Most | Worst error |");
    System.out.println("|---|---|---|---|---|---|");
    print("Joints", byJoints, both.stream().map(Both::toJoints).toList());
    print("Pose", byPose, both.stream().map(Both::toPose).toList());
  }

  private Problem<Configuration, Motion> toPose(PandaQuery query) {
    ArmWorld world = query.world();
    return world.problem(
        query.start(), ArmGoal.pose(world.linkPose(hand, query.goal())).withLink(hand));
  }

  /** Empty unless a path came in time, and ends near enough to the pose. */
  private Optional<Run> run(PandaQuery query, Supplier<Problem<Configuration, Motion>> maker) {
    Duration budget = Duration.ofMillis(budgetMillis);
    SearchOptions options = PandaQuery.LAZY.withThreads(threads);
    long began = System.nanoTime();
    Problem<Configuration, Motion> problem;
    try {
      problem = maker.get();
    } catch (InvalidInputException e) {
      System.err.println(e.getMessage());
      return Optional.empty();
    }
    Duration making = Duration.ofNanos(System.nanoTime() - began);
    if (making.compareTo(budget) >= 0) {
      return Optional.empty();
    }
    Result<Configuration, Motion> result =
        edgewise.plan(problem, options.withLimits(Limits.of(budget.minus(making))));
    return result
        .best()
        .map(best -> measure(query, best, making.plus(result.solutions().get(0).elapsed())))
        .filter(run -> run.firstMillis <= budgetMillis)
        .filter(run -> run.metres <= METRES && run.radians <= RADIANS);
  }

  private Run measure(PandaQuery query, Solution<Configuration, Motion> best, Duration first) {
    Pose3d a = query.world().linkPose(hand, query.goal());
    Pose3d b = query.world().linkPose(hand, best.states().get(best.states().size() - 1));
    double cosine = a.qx() * b.qx() + a.qy() * b.qy() + a.qz() * b.qz() + a.qw() * b.qw();
    return new Run(
        first.toNanos() / 1e6,
        best.cost(),
        Math.hypot(Math.hypot(a.x() - b.x(), a.y() - b.y()), a.z() - b.z()),
        2 * Math.acos(Math.min(1, Math.abs(cosine))));
  }

  private static void print(String goal, int solved, List<Run> runs) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.3f | %.1f | %.0f | %.3f mm, %.4f rad |%n",
        goal,
        solved,
        runs.stream().mapToDouble(Run::length).average().orElseThrow(),
        runs.stream().mapToDouble(Run::firstMillis).sorted().toArray()[runs.size() / 2],
        most(runs, Run::firstMillis),
        1000 * most(runs, Run::metres),
        most(runs, Run::radians));
  }

  private static double most(List<Run> runs, ToDoubleFunction<Run> figure) {
    return runs.stream().mapToDouble(figure).max().orElseThrow();
  }
}
