package dev.edgewise.it.benchmarks;

import dev.edgewise.api.Limits;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.grid2d.Cell;
import dev.edgewise.grid2d.Move;
import java.util.List;
import java.util.stream.IntStream;

/** An endless eight-connected grid with no goal, and terrain that makes the search spread. */
public final class Plane {
  private Plane() {}

  public static Problem<Cell, Move> problem() {
    List<Move> moves =
        IntStream.of(0, 1, 2, 3, 5, 6, 7, 8).mapToObj(n -> new Move(n % 3 - 1, n / 3 - 1)).toList();
    return Problem.<Cell, Move>of(
            new Cell(0, 0),
            cell -> moves,
            (cell, move) ->
                Outcome.reached(move.from(cell), move.length() * (2 + (cell.hashCode() >>> 30))),
            cell -> false)
        .withPairwiseHeuristic(Cell::distanceTo);
  }

  public static SearchOptions upTo(long states) {
    return SearchOptions.defaults().withLimits(Limits.none().withMaxStates(states));
  }
}
