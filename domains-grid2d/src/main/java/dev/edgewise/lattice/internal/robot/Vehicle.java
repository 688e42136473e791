package dev.edgewise.lattice.internal.robot;

import dev.edgewise.lattice.internal.map.Clearances;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.lattice.internal.motion.PrimitiveSet;
import dev.edgewise.spi.Option;
import dev.edgewise.spi.Shared;
import jakarta.inject.Inject;
import jakarta.inject.Provider;

/** A robot on a map, under the rule of that kind of map. */
@Shared
public final class Vehicle {
  private final MoveRule rule;

  @Inject
  Vehicle(
      Terrain map,
      PrimitiveSet moves,
      Footprint footprint,
      Provider<Clearances> clearances,
      Turning turning) {
    rule =
        map.sbpl()
            .<MoveRule>map(
                settings -> new SbplRule(map, settings, moves, footprint, clearances::get))
            .orElseGet(
                () -> new SweptRule(map, moves, footprint, clearances.get(), turning.turnCost()));
  }

  public MoveRule rule() {
    return rule;
  }

  record Turning(
      @Option(
              help =
                  "On a ROS map a move costs its length, but at least this much per radian turned",
              label = "METRES",
              defaultValue = "0.5",
              min = 0,
              max = 1e6)
          double turnCost) {}
}
