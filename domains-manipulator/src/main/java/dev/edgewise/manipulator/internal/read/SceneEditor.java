package dev.edgewise.manipulator.internal.read;

import static dev.edgewise.formats.internal.Numbers.quoted;
import static java.util.Objects.requireNonNull;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.manipulator.Pose3d;
import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.model.AllowedContacts;
import dev.edgewise.manipulator.internal.model.Carried;
import dev.edgewise.manipulator.internal.model.Frame;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Padding;
import dev.edgewise.manipulator.internal.model.Part;
import dev.edgewise.manipulator.internal.model.Robot;
import dev.edgewise.manipulator.internal.model.Scene;
import dev.edgewise.manipulator.internal.model.SceneObject;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Applies MoveIt's messages to a scene, one after the other, as MoveIt would. Not thread-safe. */
public final class SceneEditor {
  private static final int MAX_SHAPES = 2000;
  private static final int MAX_CARRIED = 100;
  private static final int MAX_CHANGES = 10_000;

  private final Robot robot;
  private final Optional<Srdf.VirtualJoint> virtualJoint;
  private final Map<String, Scene.Stated> joints;
  private final Map<String, Pose3d> frames;
  private final Map<String, SceneObject> objects;
  private final Map<String, Carried> carried;
  private final List<String> earlierWarnings;
  private final WarningList warnings = new WarningList();
  private Pose3d base;
  private AllowedContacts allowed;
  private Padding padding;
  private int changes;

  SceneEditor(Robot robot, Srdf srdf, Scene scene) {
    this.robot = robot;
    this.virtualJoint = srdf.virtualJoint();
    this.base = scene.base();
    this.joints = new HashMap<>(scene.joints());
    this.frames = new HashMap<>(scene.frames());
    this.objects = new LinkedHashMap<>(scene.objects());
    this.carried = new LinkedHashMap<>(scene.carried());
    this.allowed = scene.allowed();
    this.padding = scene.padding();
    this.earlierWarnings = scene.warnings();
  }

  /** A scene with the start state of a request in place of its own. */
  public static Scene withStartState(Robot robot, Srdf srdf, Scene scene, RobotState state) {
    SceneEditor editor = new SceneEditor(robot, srdf, scene);
    editor.setJoints(state);
    editor.setBase(state);
    if (!state.isDiff() && !editor.carried.isEmpty()) {
      Set<String> unlisted = new TreeSet<>(editor.carried.keySet());
      state.attached().forEach(one -> unlisted.remove(one.object().id()));
      if (!unlisted.isEmpty()) {
        editor.warn(
            state.where(),
            "the start_state is no diff, so MoveIt would forget the scene's attached objects; here"
                + " the robot still carries "
                + String.join(", ", unlisted));
      }
    }
    state.attached().forEach(editor::apply);
    return editor.scene(List.of());
  }

  /** The scene so far, with the warnings of the file that was read and its own. */
  Scene scene(List<String> ofFile) {
    return new Scene(
        base,
        Map.copyOf(joints),
        Map.copyOf(frames),
        Collections.unmodifiableMap(new LinkedHashMap<>(objects)),
        Collections.unmodifiableMap(new LinkedHashMap<>(carried)),
        allowed,
        padding,
        Stream.of(earlierWarnings, ofFile, warnings.toList()).flatMap(List::stream).toList());
  }

  void setAllowed(AllowedContacts other) {
    allowed = other;
  }

  Padding padding() {
    return padding;
  }

  void setPadding(Padding other) {
    padding = other;
  }

  void setJoints(RobotState state) {
    state
        .joints()
        .forEach((name, value) -> joints.put(name, new Scene.Stated(value, state.where())));
    for (Map.Entry<String, Double> entry : state.joints().entrySet()) {
      Joint joint = robot.joints().get(entry.getKey());
      if (joint == null) {
        warn(
            state.where(),
            "the robot has no joint " + quoted(entry.getKey()) + ", so its position is ignored");
      } else if (joint.kind() != Joint.Kind.FIXED && !followsItsLeader(joint, entry.getValue())) {
        warn(state.where(), joint.name() + " mimics another joint, so its own position is ignored");
      }
    }
  }

  /** Moves the robot's root, and so everything else the other way. */
  void setBase(RobotState state) {
    for (Map.Entry<String, Pose3d> entry : state.multiDof().entrySet()) {
      Optional<Srdf.VirtualJoint> joint =
          virtualJoint.filter(
              one ->
                  one.name().equals(entry.getKey()) && one.kind() != Srdf.VirtualJoint.Kind.FIXED);
      double[] pose = Pose.of(entry.getValue());
      if (joint.isPresent()) {
        requireBasePose(joint.get(), state, pose);
        double[] shift = Pose.times(Pose.inverse(pose), Pose.of(base));
        objects.replaceAll((id, object) -> object.moved(shift));
        frames.replaceAll((name, frame) -> SceneObject.moved(shift, frame));
        base = entry.getValue();
      } else if (!Pose.isIdentity(pose)) {
        throw new InvalidInputException(
            "%s: the multi_dof_joint_state moves %s, which is no planar or floating virtual joint of the SRDF"
                .formatted(state.where(), quoted(entry.getKey())));
      }
    }
  }

  /** Takes a name that a scene itself gives to its planning frame, if no SRDF says otherwise. */
  void namePlanningFrame(String name) {
    if (virtualJoint.isEmpty() && !knowsFrame(name)) {
      frames.put(name, SceneObject.ORIGIN);
    }
  }

  /** Adds a frame that has a pose in another, unless that cannot be done. */
  boolean addFrame(String name, String parent, Pose3d pose, String where) {
    boolean isPlanningFrame =
        virtualJoint
            .filter(one -> one.kind() != Srdf.VirtualJoint.Kind.FIXED)
            .filter(one -> one.parentFrame().equals(name))
            .isPresent();
    if (isPlanningFrame || robot.links().containsKey(name) || !knowsFrame(parent)) {
      return false;
    }
    frames.put(name, SceneObject.moved(inRoot(frame(parent).orElseThrow(), where), pose));
    return true;
  }

  /** Whether an attachment needs nothing that the same message has yet to add. */
  boolean isReady(RobotState.Attachment attachment) {
    CollisionObject message = attachment.object();
    return message.operation() == CollisionObject.Operation.REMOVE
        || (message.object().shapes().isEmpty()
            ? objects.containsKey(message.id())
            : knowsFrame(message.frame()));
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
      warn(
          message.where(),
          quoted(id)
              + " is also the name of a link; the contacts that are allowed to the link do not hold for the object");
    }
    SceneObject object = message.object().moved(frameOf(message));
    if (message.operation() == CollisionObject.Operation.APPEND) {
      objects.merge(id, object, SceneObject::plus);
    } else if (objects.put(id, object) != null) {
      warn(message.where(), quoted(id) + " replaces an earlier object of that id");
    }
  }

  private void remove(CollisionObject message) {
    List<String> ids =
        message.id().isEmpty() ? List.copyOf(objects.keySet()) : List.of(message.id());
    if (message.id().isEmpty()) {
      warn(message.where(), "a remove without an id removes all objects");
    }
    for (String id : ids) {
      if (objects.remove(id) != null) {
        allowed = robot.links().containsKey(id) ? allowed : allowed.without(id);
      } else if (!carried.containsKey(id)) {
        warn(message.where(), "there is no object " + quoted(id) + " to remove");
      }
    }
  }

  private void move(CollisionObject message) {
    SceneObject old = objects.get(message.id());
    if (old == null) {
      throw message.error("is to be moved, but the scene has no such object");
    }
    if (!message.object().shapes().isEmpty()) {
      warn(message.where(), "the shapes in a move are ignored");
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
        warn(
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
      warn(
          message.where(),
          quoted(message.id()) + " is attached, so it is no longer an object of the world");
    }
    carried.put(message.id(), Carried.of(robot, object, link, touchLinks, message::error));
  }

  /** Without shapes it is the world's object of that id, as it lies now. */
  private SceneObject inLink(CollisionObject message, String link) {
    boolean hasShapes = !message.object().shapes().isEmpty();
    if (hasShapes && message.frame().isEmpty()) {
      warn(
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
                Pose.inverse(inRoot(Frame.of(link), message.where())),
                inRoot(frame, message.where())));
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
      warn(message.where(), "there is no attached object " + quoted(message.id()) + " to detach");
    }
    for (Carried one : chosen) {
      carried.remove(one.object().id());
      objects.put(
          one.object().id(), one.object().moved(inRoot(Frame.of(one.link()), message.where())));
    }
  }

  private double[] frameOf(CollisionObject message) {
    return inRoot(knownFrame(message), message.where());
  }

  private Frame knownFrame(CollisionObject message) {
    return frame(message.frame())
        .orElseThrow(
            () ->
                message.error(
                    "is in the frame %s, which is no link, earlier object, fixed frame, or parent of the SRDF's virtual joint"
                        .formatted(quoted(message.frame()))));
  }

  private boolean knowsFrame(String name) {
    return frame(name).isPresent();
  }

  private Optional<Frame> frame(String name) {
    return view().frame(name, robot, virtualJoint.map(Srdf.VirtualJoint::parentFrame).orElse(""));
  }

  /** At the joint values that are stated so far. */
  private double[] inRoot(Frame frame, String where) {
    for (Joint joint : robot.chainTo(frame.link())) {
      if (joint.isActive() && !joints.containsKey(joint.name())) {
        warn(
            where,
            "no position is given for %s, which moves the frame %s, so it is taken as %s"
                .formatted(joint.name(), frame.link(), Numbers.plain(joint.nearestToZero())));
        break;
      }
    }
    return frame.inRoot(robot, view().jointValues());
  }

  private boolean followsItsLeader(Joint joint, double value) {
    Joint.Mimic rule = joint.mimic();
    if (rule == null) {
      return true;
    }
    Scene.Stated stated = joints.get(rule.leader());
    double leader =
        stated != null
            ? stated.value()
            : requireNonNull(robot.joints().get(rule.leader())).nearestToZero();
    return Math.abs(rule.multiplier() * leader + rule.offset() - value) <= 1e-3;
  }

  private void requireBasePose(Srdf.VirtualJoint joint, RobotState state, double[] pose) {
    if (!state.frame().isEmpty() && !state.frame().equals(joint.parentFrame())) {
      throw new InvalidInputException(
          "%s: the multi_dof_joint_state is in the frame %s, but must be in %s"
              .formatted(state.where(), quoted(state.frame()), joint.parentFrame()));
    }
    boolean isLevel = Math.abs(pose[11]) < 1e-6 && pose[10] > 1 - 1e-9;
    if (joint.kind() == Srdf.VirtualJoint.Kind.PLANAR && !isLevel) {
      throw new InvalidInputException(
          "%s: the virtual joint %s is planar, but its transform lifts or tilts the robot"
              .formatted(state.where(), joint.name()));
    }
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

  /** Shares this editor's maps, so it is only good for a question. */
  private Scene view() {
    return new Scene(base, joints, frames, objects, carried, allowed, padding, List.of());
  }

  private void warn(String where, String message) {
    warnings.add(where, message);
  }
}
