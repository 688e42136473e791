package dev.edgewise.lattice.internal.robot;

import dev.edgewise.grid2d.Cell;
import dev.edgewise.lattice.MotionPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cells that a robot's origin visits on a primitive, in order, from 0, 0 to the end. Immutable.
 */
public final class Trail {
  private final int[] xs;
  private final int[] ys;
  private final int extent;

  /** Takes the cells between the two ends, and drops repeats. */
  Trail(MotionPrimitive primitive, Stream<Cell> between) {
    List<Cell> cells = new ArrayList<>(List.of(new Cell(0, 0)));
    Stream.concat(between, Stream.of(new Cell(primitive.dx(), primitive.dy())))
        .forEachOrdered(
            cell -> {
              if (!cell.equals(cells.get(cells.size() - 1))) {
                cells.add(cell);
              }
            });
    xs = cells.stream().mapToInt(Cell::x).toArray();
    ys = cells.stream().mapToInt(Cell::y).toArray();
    extent = IntStream.concat(IntStream.of(xs), IntStream.of(ys)).map(Math::abs).max().orElse(0);
  }

  /** The most columns or rows that it strays from its first cell. */
  int extent() {
    return extent;
  }

  public int size() {
    return xs.length;
  }

  public int x(int index) {
    return xs[index];
  }

  public int y(int index) {
    return ys[index];
  }
}
