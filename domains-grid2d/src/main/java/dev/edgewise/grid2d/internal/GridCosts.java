package dev.edgewise.grid2d.internal;

import dev.edgewise.api.CostFunction;
import dev.edgewise.api.InputWarnings;
import dev.edgewise.grid2d.Cell;
import dev.edgewise.grid2d.Move;
import dev.edgewise.spi.CostProvider;
import dev.edgewise.spi.Option;
import jakarta.inject.Inject;
import java.util.List;

/** The cost functions of {@code grid2d}. */
public final class GridCosts {
  private GridCosts() {}

  /** One that takes no notice of the terrain, and says so if there is one. */
  private abstract static class WithoutTerrain implements CostFunction<Cell, Move>, InputWarnings {
    private final boolean hasTerrain;

    WithoutTerrain(boolean hasTerrain) {
      this.hasTerrain = hasTerrain;
    }

    @Override
    public final List<String> warnings() {
      return hasTerrain
          ? List.of(
              "--terrain's factors count only with --cost terrain; without it, those cells cost the same as others")
          : List.of();
    }
  }

  static final class Length extends WithoutTerrain {
    @Inject
    Length(GridSource source) {
      super(source.terrain().isPresent());
    }

    @Override
    public double cost(Cell from, Move move, Cell to, double length) {
      return length;
    }
  }

  /** A factor for each cell, computed rather than stored: SplitMix64 of the seed and the cell. */
  public static final class RandomFactor extends WithoutTerrain {
    private final long seed;

    @Inject
    RandomFactor(Seed seed, GridSource source) {
      super(source.terrain().isPresent());
      this.seed = seed.costSeed();
    }

    public RandomFactor(long seed) {
      super(/* hasTerrain= */ false);
      this.seed = seed;
    }

    @Override
    public double cost(Cell from, Move move, Cell to, double length) {
      long z = seed + 0x9E3779B97F4A7C15L * (((long) from.y() << 32) + from.x() + 1);
      z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
      z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
      double uniform = (double) ((z ^ (z >>> 31)) >>> 11) * 0x1p-53;
      return length * (1 + 99 * uniform);
    }

    @Override
    public double estimate(Cell from, Move move, Cell to, double length) {
      return cost(from, move, to, length);
    }
  }

  /** The cost {@code terrain}. It is quick enough to be its own estimate. */
  public static final class Terrain implements CostFunction<Cell, Move>, InputWarnings {
    private final Factors factors;
    private final boolean lacksFactors;

    @Inject
    Terrain(GridCells map, GridSource source) {
      this.factors = map.factors();
      this.lacksFactors = source.terrain().isEmpty() && !map.isFromRos();
    }

    public Terrain(Factors factors) {
      this.factors = factors;
      this.lacksFactors = false;
    }

    @Override
    public double cost(Cell from, Move move, Cell to, double length) {
      return length * factors.along(from, to);
    }

    @Override
    public double estimate(Cell from, Move move, Cell to, double length) {
      return cost(from, move, to, length);
    }

    @Override
    public List<String> warnings() {
      return lacksFactors
          ? List.of("--cost terrain finds every factor 1; give some, like --terrain \"S=3,W=10\"")
          : List.of();
    }
  }

  record Seed(@Option(help = "The seed of --cost random", defaultValue = "1") long costSeed) {}

  /** Announces {@code euclidean}. */
  public static final class EuclideanProvider extends CostProvider {
    public EuclideanProvider() {
      super(GridDomain.NAME, "euclidean", "The length of the move", Length.class);
    }
  }

  /** Announces {@code terrain}. */
  public static final class TerrainProvider extends CostProvider {
    public TerrainProvider() {
      super(
          GridDomain.NAME,
          "terrain",
          "The length times the factors of --terrain, or those from a ROS map's occupancy",
          Terrain.class);
    }
  }

  /** Announces {@code random}. */
  public static final class RandomProvider extends CostProvider {
    public RandomProvider() {
      super(
          GridDomain.NAME,
          "random",
          "The length times a factor in [1, 100) of the cell that the move leaves",
          RandomFactor.class);
    }
  }
}
