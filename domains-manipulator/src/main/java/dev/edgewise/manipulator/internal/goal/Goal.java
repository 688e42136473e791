package dev.edgewise.manipulator.internal.goal;

import dev.edgewise.manipulator.Pose3d;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Constraints that must all hold at the end of a motion, by name, and not yet held against a robot.
 * An empty frame is the planning frame.
 *
 * @param joints ranges of joints; the others are free
 * @param positions of points on links
 * @param orientations of links
 */
public record Goal(List<Range> joints, List<Position> positions, List<Orientation> orientations) {
  /** The default tolerance of a pose. Up to it, a tolerance is used only if nothing else works. */
  public static final double FINE_METRES = 0.001;

  /** Likewise for its orientation. */
  public static final double FINE_RADIANS = 0.01;

  public static final int MAX_ALTERNATIVES = 500;

  private static final Pose3d ORIGIN = Pose3d.of(0, 0, 0);

  /**
   * A joint's value, with its tolerances.
   *
   * @param joint its name
   * @param value the one wanted
   * @param below how much less will do
   * @param above how much more
   */
  public record Range(String joint, double value, double below, double above) {}

  /**
   * A point that must lie in any one of some zones.
   *
   * @param link what carries the point
   * @param offset the point in that link's frame
   * @param frame the zones' frame
   * @param zones at least one
   */
  public record Position(String link, Pose3d offset, String frame, List<Zone> zones) {}

  /**
   * How a link must be turned.
   *
   * @param link its name
   * @param frame that of {@code wanted}
   * @param wanted only its orientation counts
   * @param tolerance about the wanted axes
   */
  public record Orientation(String link, String frame, Pose3d wanted, TurnTolerance tolerance) {}

  /** A link's position within a distance, in any orientation. */
  public static Goal position(String link, String frame, Pose3d pose, double metres) {
    Position position = new Position(link, ORIGIN, frame, List.of(Zone.sphere(pose, metres)));
    return new Goal(List.of(), List.of(position), List.of());
  }

  /** A link's pose within a distance and an angle. */
  public static Goal pose(String link, String frame, Pose3d pose, double metres, double radians) {
    return new Goal(
        List.of(),
        position(link, frame, pose, metres).positions,
        List.of(new Orientation(link, frame, pose, TurnTolerance.angle(radians))));
  }

  /** A warning about a quaternion that is far from unit length, and so may be something else. */
  public static Optional<String> doubtOf(double... quaternion) {
    double length = Math.sqrt(LeastSquares.square(quaternion));
    return Math.abs(length - 1) < 0.01
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "the goal's quaternion has the length %.3g, and is scaled to 1",
                length));
  }

  /** The links whose pose it speaks of. */
  public List<String> links() {
    return Stream.concat(
            positions.stream().map(Position::link), orientations.stream().map(Orientation::link))
        .distinct()
        .toList();
  }
}
