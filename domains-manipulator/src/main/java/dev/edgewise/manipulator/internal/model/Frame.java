package dev.edgewise.manipulator.internal.model;

import dev.edgewise.manipulator.Pose3d;
import dev.edgewise.manipulator.internal.geometry.Pose;
import java.util.List;
import java.util.Map;

/**
 * A named frame, as it is fixed to a link. One that does not move with the robot has the root.
 *
 * @param link its name
 * @param pose in the link's frame
 */
public record Frame(String link, Pose3d pose) {
  public static Frame of(String link) {
    return new Frame(link, SceneObject.ORIGIN);
  }

  /** Its pose in the root's frame, with the joints at these values, or as near 0 as they can. */
  public double[] inRoot(Robot robot, Map<String, Double> joints) {
    return link.equals(robot.root())
        ? Pose.of(pose)
        : Pose.times(new Kinematics(robot, List.of(), joints).mount(link).pose, Pose.of(pose));
  }
}
