package dev.edgewise.lattice.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.grid2d.internal.ros.Passability;
import dev.edgewise.lattice.internal.heuristic.Neighbourhood;
import dev.edgewise.lattice.internal.heuristic.RecentGoals;
import dev.edgewise.lattice.internal.map.Clearances;
import dev.edgewise.lattice.internal.map.Encoding;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.lattice.internal.motion.PrimitiveSet;
import dev.edgewise.lattice.internal.robot.Footprint;
import dev.edgewise.lattice.internal.robot.Vehicle;
import dev.edgewise.spi.io.InputFile;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The costly parts of a world, which injection shares among the plug-in's problems. A change builds
 * anew only those that depend on it.
 *
 * @param robot has the map and the primitives
 * @param clearances of that map
 * @param footprint the robot's
 * @param turning the cost of its turns
 * @param neighbours for the heuristic
 * @param recent likewise
 */
public record WorldParts(
    Vehicle robot,
    Clearances clearances,
    Footprint footprint,
    Vehicle.Turning turning,
    Neighbourhood neighbours,
    RecentGoals recent) {

  /** A point that turns in place, unless the primitives say otherwise. */
  public static WorldParts of(Terrain map, Optional<InputFile> primitives) {
    PrimitiveSet.Source source =
        new PrimitiveSet.Source(
            primitives, Optional.empty(), Optional.empty(), PrimitiveSet.USUAL_REVERSE_COST);
    return of(
        map,
        new Clearances(map),
        new PrimitiveSet(source, map),
        new Footprint(Footprint.Shape.POINT, map),
        new Vehicle.Turning(Vehicle.USUAL_TURN_COST));
  }

  public Terrain map() {
    return robot.map();
  }

  public PrimitiveSet moves() {
    return robot.moves();
  }

  public WorldParts on(Terrain next) {
    if (next.equals(map())) {
      return this;
    }
    Clearances measured = clearances.on(next);
    return new WorldParts(
        robot.on(next, measured), measured, footprint, turning, neighbours, recent);
  }

  public WorldParts with(PrimitiveSet moves) {
    return of(map(), clearances, moves, footprint, turning);
  }

  /** With other primitives, which reverse as these do. */
  public WorldParts withMoves(Optional<InputFile> file, Optional<Double> turningRadius) {
    PrimitiveSet.Source old = moves().source();
    PrimitiveSet.Source source =
        new PrimitiveSet.Source(file, turningRadius, old.reverse(), old.reverseCost());
    return with(new PrimitiveSet(source, map()));
  }

  /** Unless a value is given, a costmap is inflated for a robot that is a point, as in Nav2. */
  public WorldParts withLethal(OptionalInt lethal) {
    Terrain map = map();
    if (map.sbpl().isPresent()) {
      return this;
    }
    boolean needsInflation = map.encoding() == Encoding.COSTMAP && footprint.isPoint();
    int usual = needsInflation ? Encoding.INSCRIBED : map.encoding().obstacle();
    return on(map.with(new Passability(map.passability().unknown(), lethal.orElse(usual))));
  }

  /** Refuses to give an SBPL environment something that only a ROS map can take. */
  public void requireRos(String what, String why) {
    if (map().sbpl().isPresent()) {
      throw new InvalidInputException("an SBPL environment cannot be given " + what + ": " + why);
    }
  }

  public WorldParts with(Footprint.Shape shape) {
    return of(map(), clearances, moves(), new Footprint(shape, map()), turning);
  }

  public WorldParts with(Vehicle.Turning other) {
    return of(map(), clearances, moves(), footprint, other);
  }

  private static WorldParts of(
      Terrain map,
      Clearances clearances,
      PrimitiveSet moves,
      Footprint footprint,
      Vehicle.Turning turning) {
    Vehicle robot = new Vehicle(map, moves, footprint, () -> clearances, turning);
    return new WorldParts(
        robot, clearances, footprint, turning, new Neighbourhood(robot), new RecentGoals());
  }
}
