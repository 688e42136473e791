package dev.edgewise.manipulator.internal.read;

import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.manipulator.Pose3d;
import dev.edgewise.manipulator.internal.goal.Goal;
import dev.edgewise.manipulator.internal.goal.TurnTolerance;
import dev.edgewise.manipulator.internal.goal.Zone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Reads a moveit_msgs/Constraints as a goal. */
final class GoalReader {
  private static final int MAX_JOINTS = 1000;
  private static final int MAX_POSES = 8;
  private static final int MAX_ZONES = 64;

  private GoalReader() {}

  static Goal read(Field constraints) {
    constraints.harmless("name");
    constraints.refuse("visibility_constraints");
    return new Goal(
        atMost(MAX_JOINTS, constraints, "joint_constraints").stream()
            .map(GoalReader::range)
            .toList(),
        atMost(MAX_POSES, constraints, "position_constraints").stream()
            .map(GoalReader::position)
            .toList(),
        atMost(MAX_POSES, constraints, "orientation_constraints").stream()
            .map(GoalReader::orientation)
            .toList());
  }

  static List<Field> atMost(int limit, Field message, String key) {
    List<Field> items = message.at(key).items();
    if (items.size() > limit) {
      throw items.get(limit).error("too many " + key + "; the limit is " + limit);
    }
    return items;
  }

  private static Goal.Range range(Field constraint) {
    constraint.harmless("weight");
    String joint = constraint.required("joint_name").text();
    if (constraint.at("position").isEmpty()) {
      constraint.warn("the goal has no position for " + joint + ", so 0 is taken");
    }
    return new Goal.Range(
        joint,
        constraint.at("position").numberOr(0),
        size(constraint.at("tolerance_below"), "tolerance_below"),
        size(constraint.at("tolerance_above"), "tolerance_above"));
  }

  private static Goal.Position position(Field constraint) {
    constraint.harmless("weight");
    Field region = constraint.required("constraint_region");
    region.refuse("meshes");
    region.harmless("mesh_poses");
    region.required("primitives");
    List<Field> shapes = atMost(MAX_ZONES, region, "primitives");
    List<Field> poses = region.at("primitive_poses").items();
    if (shapes.size() != poses.size()) {
      throw region.error("a constraint_region needs as many primitive_poses as primitives");
    }
    List<Zone> zones = new ArrayList<>();
    for (int index = 0; index < shapes.size(); index++) {
      if (poses.get(index).at("position").isEmpty()) {
        poses.get(index).warn("a region has no position, so it lies at its frame's origin");
      }
      zones.add(zone(shapes.get(index), poses.get(index).pose()));
    }
    Field shift = constraint.at("target_point_offset");
    double[] offset = shift.isEmpty() ? new double[3] : shift.point();
    return new Goal.Position(
        constraint.required("link_name").text(),
        Pose3d.of(offset[0], offset[1], offset[2]),
        frame(constraint),
        List.copyOf(zones));
  }

  private static Zone zone(Field shape, Pose3d pose) {
    shape.harmless("polygon");
    String type = shape.required("type").text().toLowerCase(Locale.ROOT);
    return switch (type) {
      case "box", "1" -> {
        double[] sides = dimensions(shape, 3);
        yield Zone.box(pose, sides[0], sides[1], sides[2]);
      }
      case "sphere", "2" -> Zone.sphere(pose, dimensions(shape, 1)[0]);
      case "cylinder", "3" -> {
        double[] heightAndRadius = dimensions(shape, 2);
        yield Zone.cylinder(pose, heightAndRadius[1], heightAndRadius[0]);
      }
      default ->
          throw shape.error(
              "the primitive %s is not supported in a goal; use box, sphere or cylinder"
                  .formatted(Numbers.quoted(type)));
    };
  }

  private static double[] dimensions(Field shape, int count) {
    List<Field> given = shape.required("dimensions").items();
    if (given.size() != count) {
      throw shape.error(
          "this primitive needs %s dimensions, not %s".formatted(count, given.size()));
    }
    return given.stream().mapToDouble(length -> size(length, "a dimension")).toArray();
  }

  private static Goal.Orientation orientation(Field constraint) {
    constraint.harmless("weight");
    double x = Math.abs(constraint.at("absolute_x_axis_tolerance").numberOr(0));
    double y = Math.abs(constraint.at("absolute_y_axis_tolerance").numberOr(0));
    double z = Math.abs(constraint.at("absolute_z_axis_tolerance").numberOr(0));
    Field kind = constraint.at("parameterization");
    TurnTolerance tolerance =
        switch (kind.text().toLowerCase(Locale.ROOT)) {
          case "", "0", "xyz_euler_angles" -> TurnTolerance.eulerAngles(x, y, z);
          case "1", "rotation_vector" -> TurnTolerance.rotationVector(x, y, z);
          default ->
              throw kind.error(
                  "parameterization must be 0 (Euler angles) or 1 (rotation vector), but is "
                      + Numbers.quoted(kind.text()));
        };
    return new Goal.Orientation(
        constraint.required("link_name").text(), frame(constraint), turn(constraint), tolerance);
  }

  private static Pose3d turn(Field constraint) {
    double[] turn = constraint.at("orientation").quaternion();
    if (Arrays.stream(turn).allMatch(part -> Math.abs(part) < 1e-9)) {
      constraint.warn("the orientation is not set, so its frame's own is taken");
      return Pose3d.of(0, 0, 0);
    }
    Goal.doubtOf(turn).ifPresent(constraint::warn);
    return new Pose3d(0, 0, 0, turn[0], turn[1], turn[2], turn[3]);
  }

  private static String frame(Field constraint) {
    String frame = constraint.frame();
    if (frame.isEmpty()) {
      constraint.warn("a constraint has no header.frame_id, so the planning frame is taken");
    }
    return frame;
  }

  private static double size(Field value, String name) {
    if (value.numberOr(0) < 0) {
      throw value.error(name + " must not be negative");
    }
    return value.numberOr(0);
  }
}
