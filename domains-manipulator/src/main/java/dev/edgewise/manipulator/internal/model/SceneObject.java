package dev.edgewise.manipulator.internal.model;

import dev.edgewise.manipulator.Pose3d;
import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.geometry.Primitive;
import dev.edgewise.manipulator.internal.geometry.Proximity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An obstacle, or what a link carries.
 *
 * @param id its name
 * @param pose in the frame of the robot's root, or of the link that carries it
 * @param shapes relative to its pose
 * @param frames likewise: the frame that MoveIt knows by its id, and those called id/subframe
 */
public record SceneObject(String id, Pose3d pose, List<Part> shapes, Map<String, Pose3d> frames) {
  public static final Pose3d ORIGIN = Pose3d.of(0, 0, 0);

  public SceneObject(String id, Pose3d pose, List<Part> shapes) {
    this(id, pose, shapes, Map.of(id, ORIGIN));
  }

  public SceneObject at(Pose3d other) {
    return new SceneObject(id, other, shapes, frames);
  }

  /** The same object, told in a frame in which its present one has this pose. */
  public SceneObject moved(double[] by) {
    return at(moved(by, pose));
  }

  /** The same object in the same place, with another point of it as its pose. */
  public SceneObject around(Pose3d other) {
    double[] change = Pose.times(Pose.inverse(Pose.of(other)), Pose.of(pose));
    Map<String, Pose3d> named = new HashMap<>(frames);
    named.replaceAll((name, frame) -> moved(change, frame));
    return new SceneObject(id, other, moved(change, shapes), Map.copyOf(named));
  }

  /** With the shapes and subframes of another too, which stay where they are. */
  public SceneObject plus(SceneObject other) {
    SceneObject added = other.around(pose);
    Map<String, Pose3d> named = new HashMap<>(added.frames);
    named.putAll(frames);
    return new SceneObject(
        id,
        pose,
        Stream.concat(shapes.stream(), added.shapes.stream()).toList(),
        Map.copyOf(named));
  }

  public boolean hasPlane() {
    return shapes.stream().anyMatch(part -> part.solid.equals(Primitive.PLANE));
  }

  boolean isWithin(double metres, SceneObject other) {
    Proximity proximity = new Proximity();
    List<Part> others = other.placed();
    for (Part a : placed()) {
      for (Part b : others) {
        if (proximity.between(a.solid, a.pose, b.solid, b.pose, metres, 0) < 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** One of its frames, in the frame that it is told in. */
  public Optional<Pose3d> frame(String name) {
    return Optional.ofNullable(frames.get(name)).map(frame -> moved(Pose.of(pose), frame));
  }

  /** Its shapes in the frame that it is told in. */
  public List<Part> placed() {
    return moved(Pose.of(pose), shapes).stream().map(SceneObject::nearOrigin).toList();
  }

  /** A pose that is not moved keeps its very numbers. */
  public static Pose3d moved(double[] by, Pose3d pose) {
    return Pose.isIdentity(by) ? pose : Pose.toPose3d(Pose.times(by, Pose.of(pose)));
  }

  public static List<Part> moved(double[] by, List<Part> parts) {
    return parts.stream().map(part -> new Part(part.solid, Pose.times(by, part.pose))).toList();
  }

  /** A plane is only a large square, so it is slid along itself to where the robot is. */
  private static Part nearOrigin(Part part) {
    if (!part.solid.equals(Primitive.PLANE)) {
      return part;
    }
    double[] pose = part.pose.clone();
    double height = Pose.unturned(pose, 2, pose[3], pose[7], pose[11]);
    for (int row = 0; row < 12; row += 4) {
      pose[row + 3] = height * pose[row + 2];
    }
    return new Part(part.solid, pose);
  }
}
