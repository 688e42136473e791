package dev.edgewise.lattice.internal.robot;

import dev.edgewise.grid2d.Cell;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.lattice.internal.motion.Headings;
import dev.edgewise.lattice.internal.motion.Maneuver;
import dev.edgewise.lattice.internal.motion.PrimitiveSet;
import java.util.List;

/** The cells that {@link SbplRule} looks at. They depend on the robot alone. Thread-safe. */
final class SbplShapes {
  /** For the padding and a keep-out mask, of which SBPL knows nothing. */
  final ExactSweeps exact;

  private final Trail[] trails;
  private final Crossing[] crossings;
  private final Sweeps moving;
  private final Sweeps standing;
  private final Sweeps deciding;

  SbplShapes(PrimitiveSet moves, Footprint footprint, double resolution) {
    List<Maneuver> all = moves.all();
    Headings headings = moves.headings();
    exact = new ExactSweeps(moves, footprint, resolution);
    trails = all.stream().map(move -> trailOf(move, resolution)).toArray(Trail[]::new);
    crossings = all.stream().map(move -> new Crossing(trail(move))).toArray(Crossing[]::new);
    moving = new Sweeps(all.size(), number -> sweepOf(all.get(number), footprint));
    standing =
        new Sweeps(
            headings.count(),
            heading ->
                SbplSweep.at(new Pose2d(0, 0, headings.angle(heading)), footprint).toSpans());
    deciding = new Sweeps(all.size(), number -> unionFor(all.get(number)));
  }

  Trail trail(Maneuver move) {
    return trails[move.number()];
  }

  Crossing crossing(Maneuver move) {
    return crossings[move.number()];
  }

  Spans sweep(Maneuver move) {
    return moving.get(move.number());
  }

  Spans stand(int heading) {
    return standing.get(heading);
  }

  /** All that may decide whether a move is free. */
  Spans allOf(Maneuver move) {
    return deciding.get(move.number());
  }

  private Spans sweepOf(Maneuver move, Footprint footprint) {
    return SbplSweep.along(exact.track(move), footprint, move.dx(), move.dy());
  }

  private Spans unionFor(Maneuver move) {
    Patch cells = new Patch();
    crossing(move).addTo(cells);
    sweep(move).addTo(cells, 0, 0);
    exact.of(move).addTo(cells, 0, 0);
    return cells.toSpans();
  }

  private static Trail trailOf(Maneuver move, double resolution) {
    return new Trail(
        move,
        move.poses().stream()
            .map(
                pose ->
                    new Cell(
                        Terrain.sbplOffset(pose.x(), resolution),
                        Terrain.sbplOffset(pose.y(), resolution))));
  }
}
