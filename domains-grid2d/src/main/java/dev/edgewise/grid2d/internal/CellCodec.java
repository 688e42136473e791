package dev.edgewise.grid2d.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.grid2d.Cell;
import dev.edgewise.spi.StateCodec;
import java.util.List;

/** A cell is {@code X,Y} as text and {@code [x, y]} as JSON. */
final class CellCodec implements StateCodec<Cell> {

  @Override
  public String toText(Cell cell) {
    return cell.toString();
  }

  @Override
  public Cell fromText(String text) {
    return Cell.parse(text);
  }

  @Override
  public Object toJson(Cell cell) {
    return List.of(cell.x(), cell.y());
  }

  @Override
  public Cell fromJson(Object json) {
    if (json instanceof List<?> pair
        && pair.size() == 2
        && pair.get(0) instanceof Number x
        && pair.get(1) instanceof Number y
        && x.intValue() == x.doubleValue()
        && y.intValue() == y.doubleValue()) {
      return new Cell(x.intValue(), y.intValue());
    }
    throw new InvalidInputException("a cell is two whole numbers, like [12,7], not " + json);
  }
}
