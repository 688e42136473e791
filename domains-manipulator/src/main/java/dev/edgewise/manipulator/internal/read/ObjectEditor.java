package dev.edgewise.manipulator.internal.read;

import static dev.edgewise.formats.internal.Numbers.quoted;

import dev.edgewise.manipulator.Pose3d;
import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.model.Carried;
import dev.edgewise.manipulator.internal.model.Frame;
import dev.edgewise.manipulator.internal.model.Part;
import dev.edgewise.manipulator.internal.model.Robot;
import dev.edgewise.manipulator.internal.model.Scene;
import dev.edgewise.manipulator.internal.model.SceneObject;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Adds, moves, removes, attaches and detaches the objects of a scene. Not thread-safe. */
final class ObjectEditor {
  private static final int MAX_SHAPES = 2000;
  private static final int MAX_CARRIED = 100;
  private static final int MAX_CHANGES = 10_000;

  final Map<String, SceneObject> objects;
  final Map<String, Carried> carried;
  private final Robot robot;

  /** Knows where the frames are. */
  private final SceneEditor scene;

  private int changes;

  ObjectEditor(Robot robot, SceneEditor scene, Scene before) {
    this.robot = robot;
    this.scene = scene;
    this.objects = new LinkedHashMap<>(before.objects());
    this.carried = new LinkedHashMap<>(before.carried());
  }

  /** Whether an attachment needs nothing that the same message has yet to add. */
  boolean isReady(RobotState.Attachment attachment) {
    CollisionObject message = attachment.object();
    return message.operation() == CollisionObject.Operation.REMOVE
        || (message.object().shapes().isEmpty()
            ? objects.containsKey(message.id())
            : scene.knowsFrame(message.frame()));
  }

  void forgetCarried() {
    carried.clear();
  }

  void apply(CollisionObject message) {
    switch (message.operation()) {
      case ADD, APPEND -> add(message);
      case REMOVE -> remove(message);
      case MOVE -> move(message);
    }
    requireRoom(message);
  }

  void apply(RobotState.Attachment attachment) {
    switch (attachment.object().operation()) {
      case ADD, APPEND -> attach(attachment);
      case REMOVE -> detach(attachment);
      case MOVE ->
          throw attachment.object().error("is attached, and move is not supported for that");
    }
    requireRoom(attachment.object());
  }

  private void add(CollisionObject message) {
    String id = message.id();
    if (message.object().shapes().isEmpty()) {
      throw message.error("has no primitives, meshes or planes");
    }
    if (carried.containsKey(id)) {
      throw message.error("is both attached to the robot and an object of the world");
    }
    if (robot.links().containsKey(id)) {
      scene.warn(
          message.where(),
          quoted(id)
              + " is also the name of a link; the contacts that are allowed to the link do not hold for the object");
    }
    SceneObject object = message.object().moved(frameOf(message));
    if (message.operation() == CollisionObject.Operation.APPEND) {
      objects.merge(id, object, SceneObject::plus);
    } else if (objects.put(id, object) != null) {
      scene.warn(message.where(), quoted(id) + " replaces an earlier object of that id");
    }
  }

  private void remove(CollisionObject message) {
    String id = message.id();
    if (id.isEmpty()) {
      scene.warn(message.where(), "a remove without an id removes all objects");
    } else if (!objects.containsKey(id)) {
      if (!carried.containsKey(id)) {
        scene.warn(message.where(), "there is no object " + quoted(id) + " to remove");
      }
      return;
    }
    Set<String> ids = new HashSet<>(id.isEmpty() ? objects.keySet() : Set.of(id));
    objects.keySet().removeAll(ids);
    ids.removeAll(robot.links().keySet());
    scene.forgetAllowed(ids);
  }

  private void move(CollisionObject message) {
    SceneObject old = objects.get(message.id());
    if (old == null) {
      throw message.error("is to be moved, but the scene has no such object");
    }
    if (!message.object().shapes().isEmpty()) {
      scene.warn(message.where(), "the shapes in a move are ignored");
    }
    SceneObject object = old.around(old.frame(old.id()).orElseThrow());
    List<Part> shapes = object.shapes();
    List<Pose3d> poses = message.shapePoses();
    if (!poses.isEmpty()) {
      if (poses.size() != shapes.size() || old.hasPlane()) {
        throw message.error("can only have its shapes moved with a pose for each, and no planes");
      }
      shapes =
          IntStream.range(0, poses.size())
              .mapToObj(at -> new Part(object.shapes().get(at).solid, Pose.of(poses.get(at))))
              .toList();
    }
    objects.put(
        old.id(),
        new SceneObject(old.id(), message.object().pose(), shapes, object.frames())
            .moved(frameOf(message)));
  }

  private void attach(RobotState.Attachment attachment) {
    CollisionObject message = attachment.object();
    String link = attachment.link();
    if (!robot.links().containsKey(link)) {
      throw message.error("is attached to " + quoted(link) + ", but the robot has no such link");
    }
    SceneObject object = inLink(message, link);
    Set<String> touchLinks = new HashSet<>(attachment.touchLinks());
    for (String name : attachment.touchLinks()) {
      if (!robot.links().containsKey(name) && !carried.containsKey(name)) {
        scene.warn(
            message.where(),
            "touch_links names " + quoted(name) + ", but the robot has no such link");
      }
    }
    Carried old = carried.get(message.id());
    if (old != null && message.operation() == CollisionObject.Operation.APPEND) {
      if (!old.link().equals(link)) {
        throw message.error("is attached to both " + old.link() + " and " + link);
      }
      object = old.object().plus(object);
      touchLinks.addAll(old.touchLinks());
    }
    if (objects.remove(message.id()) != null && !message.object().shapes().isEmpty()) {
      scene.warn(
          message.where(),
          quoted(message.id()) + " is attached, so it is no longer an object of the world");
    }
    carried.put(message.id(), Carried.of(robot, object, link, touchLinks, message::error));
  }

  /** Without shapes it is the world's object of that id, as it lies now. */
  private SceneObject inLink(CollisionObject message, String link) {
    boolean hasShapes = !message.object().shapes().isEmpty();
    if (hasShapes && message.frame().isEmpty()) {
      scene.warn(
          message.where(),
          quoted(message.id()) + " names no frame_id, so it is placed in the frame of " + link);
      return message.object();
    }
    SceneObject object = hasShapes ? message.object() : objects.get(message.id());
    if (object == null) {
      throw message.error("is attached without shapes, but the world has no such object");
    }
    Frame frame = hasShapes ? knownFrame(message) : Frame.of(robot.root());
    return object.moved(
        frame.link().equals(link)
            ? Pose.of(frame.pose())
            : Pose.times(
                Pose.inverse(scene.inRoot(Frame.of(link), message.where())),
                scene.inRoot(frame, message.where())));
  }

  /** What is detached stays in the world, where it is. */
  private void detach(RobotState.Attachment attachment) {
    CollisionObject message = attachment.object();
    List<Carried> chosen =
        carried.values().stream()
            .filter(one -> message.id().isEmpty() || message.id().equals(one.object().id()))
            .filter(one -> attachment.link().isEmpty() || attachment.link().equals(one.link()))
            .toList();
    if (chosen.isEmpty() && !message.id().isEmpty()) {
      scene.warn(
          message.where(), "there is no attached object " + quoted(message.id()) + " to detach");
    }
    for (Carried one : chosen) {
      carried.remove(one.object().id());
      objects.put(
          one.object().id(),
          one.object().moved(scene.inRoot(Frame.of(one.link()), message.where())));
    }
  }

  private double[] frameOf(CollisionObject message) {
    return scene.inRoot(knownFrame(message), message.where());
  }

  private Frame knownFrame(CollisionObject message) {
    return scene
        .frame(message.frame())
        .orElseThrow(
            () ->
                message.error(
                    "is in the frame %s, which is no link, earlier object, fixed frame, or parent of the SRDF's virtual joint"
                        .formatted(quoted(message.frame()))));
  }

  private void requireRoom(CollisionObject message) {
    int shapes =
        Stream.concat(objects.values().stream(), carried.values().stream().map(Carried::object))
            .mapToInt(object -> object.shapes().size())
            .sum();
    if (shapes > MAX_SHAPES) {
      throw message.error("makes too many shapes; the limit is " + MAX_SHAPES);
    }
    if (carried.size() > MAX_CARRIED) {
      throw message.error("makes too many attached objects; the limit is " + MAX_CARRIED);
    }
    if (++changes > MAX_CHANGES) {
      throw message.error("makes too many operations on objects; the limit is " + MAX_CHANGES);
    }
  }
}
