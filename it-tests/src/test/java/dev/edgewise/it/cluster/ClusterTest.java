package dev.edgewise.it.cluster;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ImmutableList;
import dev.edgewise.api.AsyncActions;
import dev.edgewise.api.AsyncEvaluator;
import dev.edgewise.api.EdgeCache;
import dev.edgewise.api.Limits;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.Search;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Solution;
import dev.edgewise.api.Statistics;
import dev.edgewise.api.Status;
import dev.edgewise.api.StopReason;
import dev.edgewise.bench.Benchmark;
import dev.edgewise.bench.BenchmarkResult;
import dev.edgewise.cluster.Cluster;
import dev.edgewise.cluster.internal.message.FileEntry;
import dev.edgewise.cluster.internal.message.PluginStamp;
import dev.edgewise.cluster.internal.message.Recipe;
import dev.edgewise.cluster.internal.message.Request;
import dev.edgewise.cluster.internal.node.Endpoint;
import dev.edgewise.cluster.internal.node.GridNode;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.engine.LoadedProblem;
import dev.edgewise.engine.PluginInfo;
import dev.edgewise.it.files.Specimen;
import dev.edgewise.it.plugins.JarMaker;
import dev.edgewise.testing.PaperRow;
import dev.edgewise.testing.Places;
import dev.edgewise.testing.Run;
import dev.edgewise.testing.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.apache.ignite.IgniteCompute;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Real worker processes on loopback. They take seconds to start, so the tests that end them come
 * last.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("thorough")
class ClusterTest {
  private static final Map<String, String> ROOMS =
      Map.of(
          "map",
          "builtin:rooms.map",
          "start",
          "6,50",
          "goal",
          "20,40",
          "cost",
          "random",
          "delay",
          "0");
  private static final String ENDLESS =
      "plan grid2d --map builtin:rooms.map --start 6,50 --goal 66,14 --cost random --delay 20ms --time 80s --json --cluster ";

  /**
   * A step costs 1, but the one from 50 throws, and the first process to meet the one from 20
   * hangs.
   */
  private static final String STEP =
      """
      class Step {
        static double from(int n) throws Exception {
          if (n == 50) throw new IllegalStateException("the simulator is on strike");
          if (n == 20 && new java.io.File("../hung").createNewFile()) Thread.sleep(1_000_000);
          return 1;
        }
      }
      """;

  @TempDir static Path folder;
  private static final List<Daemon> WORKERS = new ArrayList<>();
  private static Edgewise edgewise;
  private static Cluster cluster;

  @BeforeAll
  static void start() throws IOException {
    JarMaker.counting("line", "Step.from(c.n())")
        .source("line.Step", STEP)
        .manifest("Implementation-Version: 1.0")
        .write(folder.resolve("plugins/line.jar"));
    Files.copy(
        Path.of("target/examples/parking/target/parking-1.0.jar"),
        folder.resolve("plugins/parking.jar"));
    WORKERS.add(Daemon.worker(folder, "--plugins", folder.resolve("plugins").toString()));
    WORKERS.add(joining(WORKERS.get(0)));
    WORKERS.add(joining(WORKERS.get(0)));
    edgewise = Edgewise.builder().threads(2).plugins(folder.resolve("plugins")).build();
    WORKERS.forEach(worker -> worker.await("Ready"));
    cluster = Cluster.builder(edgewise).address(WORKERS.get(0).address).connect();
    assertThat(cluster.slots()).isEqualTo(24);
  }

  @AfterAll
  static void stop() {
    WORKERS.forEach(Daemon::close);
    cluster.close();
    edgewise.close();
  }

  private static Daemon joining(Daemon peer) throws IOException {
    return Daemon.worker(
        folder, "--plugins", folder.resolve("plugins").toString(), "--join", peer.address);
  }

  private static Map<String, String> with(Map<String, String> options, String name, String value) {
    Map<String, String> changed = new HashMap<>(options);
    changed.put(name, value);
    return changed;
  }

  private static <S, A> Result<S, A> plan(LoadedProblem<S, A> loaded) {
    return edgewise.plan(loaded.problem(), loaded.searchOptions());
  }

  private static void assertSameOptimum(String domain, Map<String, String> options) {
    Result<?, ?> local = plan(edgewise.load(domain, options));
    Result<?, ?> remote = plan(cluster.load(domain, options));

    assertThat(remote.failure()).isEmpty();
    assertThat(remote.status()).isEqualTo(Status.OPTIMAL);
    assertThat(remote.best().orElseThrow().cost())
        .isCloseTo(local.best().orElseThrow().cost(), within(1e-9));
  }

  private static long total(String text) {
    return WORKERS.stream().mapToLong(worker -> worker.count(text)).sum();
  }

  @Test
  @Order(1)
  void everyParallelPlannerFindsTheOptimumWithMoreEdgesUnderWayThanThreads() {
    List<String> planners =
        edgewise.catalog().plugins().stream()
            .filter(plugin -> plugin.kind() == PluginInfo.Kind.PLANNER)
            .map(PluginInfo::name)
            .filter(
                name -> edgewise.planner(SearchOptions.defaults().withPlanner(name)).isParallel())
            .toList();

    assertThat(planners)
        .hasSizeGreaterThan(5)
        .allSatisfy(
            planner ->
                assertSameOptimum(
                    "grid2d",
                    with(with(with(ROOMS, "planner", planner), "goal", "10,47"), "dw", "25")));
    Statistics work = plan(cluster.load("grid2d", ROOMS)).statistics();
    assertThat(work.threads()).isEqualTo(24);
    assertThat(work.handedOver()).isEqualTo(work.evaluations());
    WORKERS.forEach(worker -> worker.await("its search ended", planners.size() + 1));
    assertThat(WORKERS)
        .allSatisfy(
            worker ->
                assertThat(worker.lines()).anyMatch(line -> line.matches("Freed.* after [1-9].*")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "random"})
  @Order(2)
  void thePapersProblemsHaveTheirOptima(String costs) throws IOException {
    List<PaperRow> rows = PaperRow.read(Places.data("paper/" + costs + ".csv"));
    for (PaperRow row : List.of(rows.get(3), rows.get(103), rows.get(203))) {
      Result<?, ?> result = plan(cluster.load("grid2d", row.options()));

      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.best().orElseThrow().cost()).isCloseTo(row.number("optimal"), within(1e-6));
    }
  }

  /**
   * The roadmap grows, the search runs from the goal, and the meshes are found by a relative
   * folder.
   */
  @Test
  @Order(3)
  void anArmsFilesReachEachWorkerOnce() throws IOException {
    Path files =
        Path.of("")
            .toAbsolutePath()
            .relativize(Specimen.copyAll(Path.of("target").toAbsolutePath()));
    Path urdf =
        Files.writeString(
            folder.resolve("far away.urdf"),
            Specimen.URDF.text().replace("parts/", "package://parts/"));
    Map<String, String> options =
        Map.of(
            "urdf",
            urdf.toString(),
            "package-path",
            files.toString(),
            "srdf",
            Specimen.SRDF.in(files).toString(),
            "scene",
            Specimen.SCENE.in(files).toString(),
            "request",
            Specimen.REQUEST.in(files).toString(),
            "no-smooth",
            "true");
    long before = total("Received");

    assertSameOptimum("manipulator", options);
    assertSameOptimum("manipulator", with(options, "cost", "clearance"));

    assertThat(total("Received") - before).as("seven files on three workers").isEqualTo(21);
    Result<?, ?> refined =
        plan(
            cluster.load(
                "manipulator",
                with(
                    with(with(options, "no-smooth", "false"), "time", "60s"),
                    "max-evaluations",
                    "600")));
    assertThat(refined.failure()).isEmpty();
    assertThat(refined.scope().orElseThrow()).containsPattern("\\d{3} vertices");
  }

  @Test
  @Order(4)
  void soDoALatticesAndAStrangersDomainWorksUnchanged() throws IOException {
    Path files = Specimen.copyAll(folder);
    assertSameOptimum(
        "lattice",
        Map.of(
            "map",
            Specimen.ROS_YAML.in(files).toString(),
            "start",
            "0.25,4,0",
            "goal",
            "-0.75,4,3.1"));

    Result<?, ?> parked =
        plan(cluster.load("parking", Map.of("gap", "8", "max-evaluations", "300")));
    assertThat(parked.stoppedBy()).isEqualTo(StopReason.EVALUATION_LIMIT);
    assertThat(parked.statistics().states()).isGreaterThan(30);
  }

  @Test
  @Order(5)
  void aProblemMayBeSearchedAgainAndWithAnotherCost() {
    assertDoubledCost(cluster.load("grid2d", with(ROOMS, "cost", "euclidean")));
  }

  @Test
  @Order(5)
  void planningAgainFromPartWayUsesTheCacheAndMovesTheEndsOnTheWorkers() {
    Map<String, String> arm =
        Map.of(
            "urdf",
            "builtin:heron.urdf",
            "srdf",
            "builtin:heron.srdf",
            "scene",
            "builtin:shelf.yaml",
            "group",
            "arm",
            "start",
            "lower-shelf",
            "goal",
            "upper-shelf",
            "no-smooth",
            "true");

    assertPlansAgain(cluster.load("grid2d", ROOMS));
    assertPlansAgain(cluster.load("manipulator", arm));
  }

  private static <S, A> void assertPlansAgain(LoadedProblem<S, A> loaded) {
    Problem<S, A> problem = loaded.problem().withCache(EdgeCache.create());
    Result<S, A> first = edgewise.plan(problem, loaded.searchOptions());
    Solution<S, A> path = first.orElseThrow();
    int steps = path.actions().size();

    Result<S, A> again =
        edgewise.plan(
            problem
                .withStart(path.states().get(1))
                .withInitialPath(path.actions().subList(1, steps)),
            loaded.searchOptions());
    Result<S, A> back =
        edgewise.plan(
            problem.withStart(path.states().get(steps)).withGoal(path.states().get(0)),
            loaded.searchOptions());

    assertThat(again.orElseThrow().cost()).isLessThan(path.cost());
    assertThat(again.statistics().evaluations()).isLessThan(first.statistics().evaluations());
    assertThat(back.failure()).isEmpty();
    assertThat(back.orElseThrow().states()).endsWith(path.states().get(0));
    assertThat(back.statistics().evaluations()).isPositive();
  }

  private static <S, A> void assertDoubledCost(LoadedProblem<S, A> loaded) {
    double plain = plan(loaded).best().orElseThrow().cost();

    Result<S, A> dearer =
        edgewise.plan(
            loaded.problem().withCost((from, action, to, base) -> 2 * base),
            loaded.searchOptions());

    assertThat(dearer.best().orElseThrow().cost()).isCloseTo(2 * plain, within(1e-9));
  }

  @Test
  @Order(6)
  void anEvaluationThatHangsIsMadeElsewhereAndOneThatThrowsIsReported() {
    Result<?, ?> hung = plan(cluster.load("line", Map.of("to", "30")));
    assertThat(folder.resolve("hung")).exists();
    assertThat(hung.best().orElseThrow().cost()).isEqualTo(30);
    assertThat(hung.statistics().evaluations()).isEqualTo(30);

    Result<?, ?> failed = plan(cluster.load("line", Map.of("to", "60")));
    assertThat(failed.stoppedBy()).isEqualTo(StopReason.ERROR);
    assertThat(failed.failure().orElseThrow())
        .hasMessageContainingAll(
            "the edge from Count[n=50] by 1", "the worker at 127.0.0.1:", "on strike");
  }

  @Test
  @Order(7)
  void aWorkerSaysBeforeTheSearchThatItLacksAPlugInOrHasAnotherVersion() throws IOException {
    JarMaker.counting("line", "2")
        .manifest("Implementation-Version: 1.1")
        .write(folder.resolve("newer/line.jar"));
    JarMaker.counting("novel", "1").write(folder.resolve("newer/novel.jar"));
    try (Edgewise newer = Edgewise.builder().plugins(folder.resolve("newer")).build();
        Cluster other = Cluster.builder(newer).address(WORKERS.get(1).address).connect()) {
      assertThatThrownBy(() -> other.load("novel", Map.of()))
          .hasMessageContainingAll("the worker at", "lacks the domain 'novel'");
      assertThatThrownBy(() -> other.load("line", Map.of()))
          .hasMessageContainingAll("another version of the domain 'line'", "1.0", "1.1");
    }
  }

  @Test
  @Order(8)
  void benchmarksRunOnIt() throws IOException {
    BenchmarkResult result =
        Benchmark.of("grid2d")
            .withProblems(List.of(Specimen.SCENARIO.in(Specimen.copyAll(folder))))
            .withPlanners(List.of("arastar", "aepase"))
            .withWarmUp(Duration.ZERO)
            .withLoader(cluster::load, "three workers")
            .run(edgewise, folder.resolve("bench"));

    assertThat(result.failures()).isEmpty();
    assertThat(result.summary()).contains("aepase (24 threads)", "2 of 2");
    assertThat(result.report()).content().contains("three workers");
  }

  @Test
  @Order(9)
  @SuppressWarnings("unchecked")
  void aWorkerReadsOnlyItsOwnMessagesAndOnlyTheFilesThatItWasSent() throws IOException {
    Path onItsDisk = Specimen.MAP.in(Specimen.copyAll(folder));
    GridNode node =
        GridNode.client(
            List.of(Endpoint.parse("--cluster", WORKERS.get(0).address)), Optional.empty());
    try {
      IgniteCompute compute = node.ignite().compute();
      List<PluginStamp> foreign = (List<PluginStamp>) (List<?>) List.of(ImmutableList.of(1, 2));
      assertThatThrownBy(() -> compute.call(new Request.Check(foreign, List.of())))
          .hasStackTraceContaining("is disallowed");

      assertThat(compute.call(new Request.Store("../escaped", new byte[1])).refusal)
          .contains("cannot store");
      Map<String, String> options =
          Map.of("map", onItsDisk.toString(), "start", "0,0", "goal", "7,5");
      for (Map<String, FileEntry> files :
          List.of(
              Map.<String, FileEntry>of(),
              Map.of("map", new FileEntry("m", onItsDisk.toString(), Map.of())))) {
        Request load =
            new Request.Load(
                UUID.randomUUID(), UUID.randomUUID(), new Recipe("grid2d", options, files));
        assertThat(compute.call(load).refusal).containsAnyOf("not supplied", "not sent");
      }
      assertThat(node.workers())
          .allSatisfy(
              worker ->
                  assertThat(worker.attributes().toString()).doesNotContain(Certificates.PASSWORD));
    } finally {
      node.close(Duration.ofSeconds(5));
    }
    assertThat(folder.resolve("cwd")).isEmptyDirectory();
    assertThat(WORKERS)
        .allSatisfy(
            worker ->
                assertThat(worker.lines())
                    .allMatch(line -> line.matches("(Ready|Received|Loaded|Freed|Refused) .*")));
  }

  @Test
  @Order(10)
  void aWorkerListensOnTwoPortsOfLoopbackAndNowhereElse() {
    List<String> sockets =
        Run.of(new ProcessBuilder(Places.program("ss").toString(), "-Hltunp"))
            .out()
            .lines()
            .filter(
                line ->
                    line.contains("pid=" + WORKERS.get(0).pid() + ",")
                        || line.contains("pid=" + ProcessHandle.current().pid() + ","))
            .toList();

    assertThat(sockets)
        .hasSize(2)
        .allMatch(line -> line.matches("tcp .*127\\.0\\.0\\.1]?:\\d+ .*"));
  }

  @Test
  @Order(11)
  void aSearchOutlivesAKilledAndAFrozenWorkerAndEndsOnOneThatJoinedLate() throws IOException {
    try (Daemon vanishing = Daemon.client(folder, ENDLESS + WORKERS.get(2).address)) {
      vanishing.await("\"solution\"");
    }
    Map<String, String> far = with(ROOMS, "goal", "40,30");
    double optimum = plan(edgewise.load("grid2d", far)).best().orElseThrow().cost();
    Daemon last = WORKERS.get(2);

    try (Warnings warnings = new Warnings();
        Search<?, ?> search =
            startLosingTwoWorkers(cluster.load("grid2d", with(far, "delay", "5ms")))) {
      assertThat(search.await().stoppedBy())
          .as("%s", search.await().failure())
          .isEqualTo(StopReason.EVALUATION_LIMIT);
      WORKERS.add(joining(last));
      WORKERS.get(3).await("Loaded");
      last.await("its client is gone").close();
      search.resume(Limits.none());

      Result<?, ?> result = search.await();
      assertThat(result.status()).as("%s", result.failure()).isEqualTo(Status.OPTIMAL);
      assertThat(result.best().orElseThrow().cost()).isCloseTo(optimum, within(1e-9));
      assertThat(warnings.all()).contains("the worker at " + WORKERS.get(0).address + " was lost");
    }
  }

  /** The one that is killed is the only one that the client was told of. */
  private static <S, A> Search<S, A> startLosingTwoWorkers(LoadedProblem<S, A> loaded) {
    AtomicInteger edges = new AtomicInteger();
    AsyncActions<S, A> remote = loaded.problem().asyncActions().orElseThrow();
    AsyncActions<S, A> disturbed =
        () -> {
          AsyncEvaluator<S, A> evaluator = remote.openAsyncEvaluator();
          return evaluator.around(
              edge -> {
                if (edges.incrementAndGet() == 300) {
                  WORKERS.get(1).signal("STOP");
                  WORKERS.get(0).signal("KILL");
                }
                return evaluator.evaluate(edge);
              });
        };
    return edgewise.start(
        loaded.problem().withAsyncActions(disturbed),
        loaded.searchOptions().withLimits(Limits.none().withMaxEvaluations(900)));
  }

  @Test
  @Order(12)
  void withAllKilledTheCommandGivesItsBestPathAndTheCauseBeforeTheDeadline() throws IOException {
    Daemon only = WORKERS.get(WORKERS.size() - 1);
    try (Daemon client = Daemon.client(folder, ENDLESS + only.address)) {
      client.await("\"solution\"");
      WORKERS.forEach(Daemon::close);

      assertThat(client.awaitExit()).isEqualTo(4);
      JsonNode result =
          Run.parse(
              client.lines().stream()
                  .filter(line -> line.contains("\"result\""))
                  .findFirst()
                  .orElseThrow());
      assertThat(result.get("status").asText()).isEqualTo("feasible");
      assertThat(result.get("stopped_by").asText()).isEqualTo("error");
      assertThat(result.get("error").asText()).contains("no worker is left", only.address);
    }
  }

  @Test
  @Order(13)
  void aConnectionOutlivesItsWholeCluster() throws IOException {
    assertThat(plan(cluster.load("grid2d", ROOMS)).failure().orElseThrow())
        .hasMessageContaining("no worker is left");

    WORKERS.add(Daemon.workerAt(WORKERS.get(0).address, folder).await("Ready"));
    while (cluster.workers() != 1
        || plan(cluster.load("grid2d", ROOMS)).status() != Status.OPTIMAL) {
      LockSupport.parkNanos(100_000_000);
    }

    assertThat(WORKERS.get(WORKERS.size() - 1).count("Loaded")).isPositive();
  }
}
