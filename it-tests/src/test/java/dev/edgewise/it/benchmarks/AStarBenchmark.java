package dev.edgewise.it.benchmarks;

import dev.edgewise.api.ActionSet;
import dev.edgewise.api.Evaluator;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.grid2d.Cell;
import dev.edgewise.grid2d.Move;
import dev.edgewise.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.AStarShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * {@code wastar} at weight 1 against JGraphT's A*, on rows spread over a MovingAI scenario. Both
 * use the same states and the same heuristic. JGraphT's graph is built beforehand, while Edgewise
 * checks each move as it goes. On some other maps JGraphT throws, when rounding makes it reopen a
 * vertex.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class AStarBenchmark {
  private static final int ROWS = 10;

  @Param({"dao/den520d", "rooms/8room_000"})
  public String map;

  private final SearchOptions options = SearchOptions.defaults().withPlanner("wastar");
  private final List<Problem<Cell, Move>> problems = new ArrayList<>();
  private final List<Cell> goals = new ArrayList<>();
  private Edgewise edgewise;

  /** JGraphT's side, apart so that its heap does not burden the other. */
  @State(Scope.Benchmark)
  public static class Prebuilt {
    final Graph<Cell, DefaultWeightedEdge> graph =
        new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);

    @Setup
    public void build(AStarBenchmark shared) throws Exception {
      ActionSet<Cell, Move> moves = shared.problems.get(0).actionSet();
      Evaluator<Cell, Move> evaluator = moves.openEvaluator();
      Map<Cell, Cell> vertices = new HashMap<>();
      for (int index = 0; index < 512 * 512; index++) {
        Cell from = vertices.computeIfAbsent(new Cell(index % 512, index / 512), cell -> cell);
        for (Move move : moves.actions(from)) {
          if (evaluator.evaluate(from, move) instanceof Outcome.Reached<Cell> reached) {
            Cell to = vertices.computeIfAbsent(reached.state(), cell -> cell);
            graph.addVertex(from);
            graph.addVertex(to);
            graph.setEdgeWeight(graph.addEdge(from, to), reached.cost());
          }
        }
      }
      if (Math.abs(shared.jgrapht(this) - shared.edgewise()) > 1e-6) {
        throw new AssertionError("the two disagree");
      }
    }
  }

  @Setup
  @SuppressWarnings("unchecked")
  public void load() throws IOException {
    edgewise = Edgewise.create();
    Path file = Places.data("movingai/" + map + ".map");
    List<String> rows = Files.readString(Path.of(file + ".scen")).strip().lines().toList();
    for (int row = 1; row <= ROWS; row++) {
      String[] field = rows.get(row * (rows.size() - 1) / ROWS).split("\\s+", -1);
      String goal = field[6] + "," + field[7];
      Map<String, String> values =
          Map.of("map", file.toString(), "start", field[4] + "," + field[5], "goal", goal);
      problems.add((Problem<Cell, Move>) edgewise.load("grid2d", values).problem());
      goals.add(Cell.parse(goal));
    }
  }

  @TearDown
  public void close() {
    edgewise.close();
  }

  @Benchmark
  public double edgewise() {
    return problems.stream()
        .mapToDouble(problem -> edgewise.plan(problem, options).best().orElseThrow().cost())
        .sum();
  }

  @Benchmark
  public double jgrapht(Prebuilt prebuilt) {
    double total = 0;
    for (int row = 0; row < ROWS; row++) {
      Problem<Cell, Move> problem = problems.get(row);
      total +=
          new AStarShortestPath<>(prebuilt.graph, (cell, goal) -> problem.heuristic().toGoal(cell))
              .getPathWeight(problem.start(), goals.get(row));
    }
    return total;
  }
}
