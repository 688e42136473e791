package dev.edgewise.grid2d.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.grid2d.Cell;
import dev.edgewise.grid2d.Move;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How many times its length a move costs in each cell. Immutable. */
public final class Factors {
  private static final double MOST = 1e6;

  /** Gives a cell on the map its factor. */
  @FunctionalInterface
  public interface Source {
    double at(int x, int y);
  }

  private final int width;
  private final Source source;

  /** Those that were changed since. Later forms share the ones that they do not change. */
  private final double[] @Nullable [] rows;

  public Factors(int width, int height, Source source) {
    this(width, source, new double[height][]);
  }

  private Factors(int width, Source source, double[] @Nullable [] rows) {
    this.width = width;
    this.source = source;
    this.rows = rows;
  }

  public static Factors even(int width, int height) {
    return new Factors(width, height, (x, y) -> 1);
  }

  /** Takes a factor for each cell of a map, as {@code [y][x]}. */
  public static Factors copyOf(double[][] given, int width, int height) {
    if (given.length != height || Arrays.stream(given).anyMatch(row -> row.length != width)) {
      throw new InvalidInputException(
          "the terrain needs %s rows of %s factors, as the map has".formatted(height, width));
    }
    double[][] copy = Arrays.stream(given).map(double[]::clone).toArray(double[][]::new);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (!(copy[y][x] >= 1 && copy[y][x] <= MOST)) {
          checked("the factor of cell " + new Cell(x, y), copy[y][x]);
        }
      }
    }
    return new Factors(width, height, (x, y) -> copy[y][x]);
  }

  /** Below 1, every heuristic would overestimate. */
  public static double checked(String name, double factor) {
    if (factor > 0 && factor < 1) {
      throw new InvalidInputException(
          "%s is %s, but must be at least 1; give the cheapest ground 1, and the rest more"
              .formatted(name, Numbers.plain(factor)));
    }
    return Ranges.between(name, factor, 1, MOST);
  }

  /** It is 1 off the map. */
  public double at(int x, int y) {
    if (x < 0 || y < 0 || x >= width || y >= rows.length) {
      return 1;
    }
    double[] row = rows[y];
    return row == null ? source.at(x, y) : row[x];
  }

  /** The mean along a line from centre to centre, of which the two ends hold half a cell each. */
  public double along(Cell from, Cell to) {
    double dx = (double) to.x() - from.x();
    double dy = (double) to.y() - from.y();
    double steps = Math.max(1, Math.max(Math.abs(dx), Math.abs(dy)));
    double sum = (at(from.x(), from.y()) + at(to.x(), to.y())) / 2;
    for (int step = 1; step < steps; step++) {
      sum +=
          at(
              from.x() + (int) Math.rint(dx * step / steps),
              from.y() + (int) Math.rint(dy * step / steps));
    }
    return sum / steps;
  }

  /** Whether a move that stays on the map has another mean in the other factors. */
  public boolean differAlong(Factors other, Cell from, Move move) {
    Rectangle map = new Rectangle(width, rows.length);
    return map.contains(from.x(), from.y())
        && map.contains((double) from.x() + move.dx(), (double) from.y() + move.dy())
        && along(from, move.from(from)) != other.along(from, move.from(from));
  }

  /** With one factor in a window of the map. */
  public Factors with(Rectangle window, double factor) {
    MapLimits.requireRoom(
        (long) width * window.height,
        why -> new InvalidInputException("the region has too many rows: " + why));
    double[] @Nullable [] copy = rows.clone();
    for (int y = window.y; y < window.y + window.height; y++) {
      double[] row = row(y);
      Arrays.fill(row, window.x, window.x + window.width, factor);
      copy[y] = row;
    }
    return new Factors(width, source, copy);
  }

  public Factors scaled(int scale) {
    return new Factors(width * scale, rows.length * scale, (x, y) -> at(x / scale, y / scale));
  }

  private double[] row(int y) {
    return IntStream.range(0, width).mapToDouble(x -> at(x, y)).toArray();
  }
}
