package dev.edgewise.lattice.internal.robot;

import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.MotionPrimitive;
import dev.edgewise.lattice.internal.map.Clearances;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.lattice.internal.motion.PrimitiveSet;
import dev.edgewise.spi.Option;
import dev.edgewise.spi.Shared;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** A robot on a map, under the rule of that kind of map. */
@Shared
public final class Vehicle {
  public static final double USUAL_TURN_COST = 0.5;

  private final Terrain map;
  private final PrimitiveSet moves;
  private final Footprint footprint;
  private final MoveRule rule;

  /** Shared by the vehicles that differ only in the cells of their maps. */
  private final Object identity;

  @Inject
  public Vehicle(
      Terrain map,
      PrimitiveSet moves,
      Footprint footprint,
      Provider<Clearances> clearances,
      Turning turning) {
    this(
        map,
        moves,
        footprint,
        map.sbpl()
            .<MoveRule>map(
                settings -> new SbplRule(map, settings, moves, footprint, clearances::get))
            .orElseGet(
                () -> new SweptRule(map, moves, footprint, clearances.get(), turning.turnCost())),
        new Object());
  }

  private Vehicle(
      Terrain map, PrimitiveSet moves, Footprint footprint, MoveRule rule, Object identity) {
    this.map = map;
    this.moves = moves;
    this.footprint = footprint;
    this.rule = rule;
    this.identity = identity;
  }

  /** The same robot on a changed form of its map. */
  public Vehicle on(Terrain next, Clearances clearances) {
    return new Vehicle(next, moves, footprint, rule.on(next, clearances), identity);
  }

  public Terrain map() {
    return map;
  }

  public PrimitiveSet moves() {
    return moves;
  }

  public Footprint footprint() {
    return footprint;
  }

  public MoveRule rule() {
    return rule;
  }

  /** Says why the robot does not fit on a free cell. */
  public String whatItMeets() {
    double padding = footprint.shape().padding();
    return "the robot %s an obstacle%s or the map's edge"
        .formatted(
            padding > 0 ? "is within --padding " + Numbers.plain(padding) + " of" : "meets",
            map.hasMask() ? ", a keep-out zone" : "");
  }

  /** From reading the map and the mask, and from putting the robot on them. */
  public List<String> warnings() {
    return Stream.concat(map.warnings().stream(), rule.warnings().stream()).toList();
  }

  /** The moves that pass over a changed cell; empty if more than cells may have changed. */
  public Optional<BiPredicate<GridPose, MotionPrimitive>> edgesChangedSince(Vehicle earlier) {
    return identity.equals(earlier.identity)
        ? Optional.of(new TouchedMoves(moves, rule, map.changesSince(earlier.map)))
        : Optional.empty();
  }

  /** Whether it has the moves of another, and none of them has become free or cheaper. */
  public boolean isNowhereEasierThan(Vehicle earlier) {
    return identity.equals(earlier.identity) && map.isNowhereEasierThan(earlier.map);
  }

  /** The option of turning. */
  public record Turning(
      @Option(
              help =
                  "On a ROS map a move costs its length, but at least this much per radian turned",
              label = "METRES",
              defaultValue = "" + USUAL_TURN_COST,
              min = 0,
              max = 1e6)
          double turnCost) {}
}
