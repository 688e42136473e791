package dev.edgewise.lattice.internal.robot;

import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.motion.Headings;
import dev.edgewise.lattice.internal.motion.Maneuver;
import dev.edgewise.lattice.internal.motion.PrimitiveSet;
import java.util.ArrayList;
import java.util.List;

/** The cells that a padded robot overlaps in each state and on each move. Thread-safe. */
final class ExactSweeps {
  private final Headings headings;
  private final Footprint footprint;
  private final double resolution;
  private final Sweeps moving;
  private final Sweeps standing;

  ExactSweeps(PrimitiveSet moves, Footprint footprint, double resolution) {
    this.headings = moves.headings();
    this.footprint = footprint;
    this.resolution = resolution;
    this.moving =
        new Sweeps(moves.all().size(), number -> cellsOf(moves.all().get(number)).toSpans());
    this.standing = new Sweeps(headings.count(), heading -> cellsAt(heading).toSpans());
  }

  Spans of(Maneuver move) {
    return moving.get(move.number());
  }

  Spans at(int heading) {
    return standing.get(heading);
  }

  /** A file rounds its poses, and may begin late or end early. The states themselves are exact. */
  List<Pose2d> track(Maneuver move) {
    List<Pose2d> track =
        new ArrayList<>(List.of(new Pose2d(0, 0, headings.angle(move.startHeading()))));
    track.addAll(move.poses());
    track.add(
        new Pose2d(
            move.dx() * resolution, move.dy() * resolution, headings.angle(move.endHeading())));
    return track;
  }

  /** The last state's own cells are added, since rounding may put a corner elsewhere out there. */
  private Patch cellsOf(Maneuver move) {
    Patch cells = ExactSweep.cellsAlong(track(move), footprint);
    at(move.endHeading()).addTo(cells, move.dx(), move.dy());
    return cells;
  }

  private Patch cellsAt(int heading) {
    return ExactSweep.cellsAlong(List.of(new Pose2d(0, 0, headings.angle(heading))), footprint);
  }
}
