package dev.edgewise.grid2d.internal;

import dev.edgewise.api.InputWarnings;
import dev.edgewise.api.StatePacker;
import dev.edgewise.grid2d.Cell;
import dev.edgewise.grid2d.GridTask;
import dev.edgewise.grid2d.Move;
import dev.edgewise.spi.Domain;
import dev.edgewise.spi.DomainProvider;
import dev.edgewise.spi.Exploration;
import dev.edgewise.spi.Illustrator;
import dev.edgewise.spi.ProblemSampler;
import dev.edgewise.spi.StateCodec;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A square robot on a grid map. */
public final class GridDomain
    implements Domain<Cell, Move>, StatePacker<Cell>, Illustrator<Cell, Move>, InputWarnings {
  static final String NAME = "grid2d";

  private final GridCells map;
  private final GridTask task;

  @Inject
  public GridDomain(GridCells map, GridTask task) {
    this.map = map;
    this.task = task;
  }

  @Override
  public Cell start() {
    return task.start();
  }

  @Override
  public boolean isGoal(Cell cell) {
    return task.isGoal(cell);
  }

  @Override
  public StateCodec<Cell> codec() {
    return new CellCodec();
  }

  @Override
  public long pack(Cell cell) {
    return (long) cell.y() << Integer.SIZE | Integer.toUnsignedLong(cell.x());
  }

  @Override
  public Cell unpack(long packed) {
    return new Cell((int) packed, (int) (packed >> Integer.SIZE));
  }

  @Override
  public void draw(Exploration<Cell, Move> exploration, String format, OutputStream out)
      throws IOException {
    new GridPicture(map, task).paint(exploration).write(format, out);
  }

  @Override
  public List<String> warnings() {
    return map.warnings();
  }

  /** Announces the domain. */
  public static final class Provider extends DomainProvider {
    public Provider() {
      super(NAME, "A square robot on a MovingAI or ROS grid map", GridDomain.class);
    }

    @Override
    public Map<String, String> defaults() {
      return Map.of("actions", "eight", "cost", "euclidean", "heuristic", "octile");
    }

    @Override
    public List<Map<String, String>> samples() {
      return Stream.of("euclidean", "random")
          .flatMap(
              cost ->
                  Stream.of(
                      sample("depot", "60,300", "820,260", cost),
                      sample("rooms", "60,500", "660,140", cost),
                      sample("rooms", "280,80", "480,500", cost)))
          .toList();
    }

    @Override
    public Optional<Class<? extends ProblemSampler>> sampler() {
      return Optional.of(GridSampler.class);
    }

    private static Map<String, String> sample(String map, String start, String goal, String cost) {
      return Map.of(
          "map",
          "builtin:" + map + ".map",
          "scale",
          "10",
          "footprint",
          "20",
          "step",
          "20",
          "start",
          start,
          "goal",
          goal,
          "cost",
          cost);
    }
  }
}
