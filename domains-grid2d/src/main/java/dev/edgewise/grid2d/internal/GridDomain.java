package dev.edgewise.grid2d.internal;

import dev.edgewise.grid2d.Cell;
import dev.edgewise.grid2d.GridMap;
import dev.edgewise.grid2d.GridTask;
import dev.edgewise.grid2d.Move;
import dev.edgewise.spi.Domain;
import dev.edgewise.spi.DomainProvider;
import dev.edgewise.spi.Exploration;
import dev.edgewise.spi.Illustrator;
import dev.edgewise.spi.StateCodec;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.imageio.ImageIO;

/** A square robot on a grid map. */
public final class GridDomain implements Domain<Cell, Move>, Illustrator<Cell, Move> {
  static final String NAME = "grid2d";

  private final GridMap map;
  private final GridTask task;

  @Inject
  GridDomain(GridMap map, GridTask task) {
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
  public void draw(Exploration<Cell, Move> exploration, String format, OutputStream out)
      throws IOException {
    ImageIO.write(new GridPicture(map, task).paint(exploration), format, out);
  }

  /** Announces the domain. */
  public static final class Provider extends DomainProvider {
    public Provider() {
      super(NAME, "A square robot on a MovingAI grid map", GridDomain.class);
    }

    @Override
    public Map<String, String> defaults() {
      return Map.of("actions", "eight", "cost", "euclidean", "heuristic", "octile");
    }

    @Override
    public Map<String, String> sample() {
      Map<String, String> sample = new LinkedHashMap<>();
      sample.put("map", "builtin:depot.map");
      sample.put("scale", "10");
      sample.put("footprint", "20");
      sample.put("step", "20");
      sample.put("start", "60,300");
      sample.put("goal", "820,260");
      return sample;
    }
  }
}
