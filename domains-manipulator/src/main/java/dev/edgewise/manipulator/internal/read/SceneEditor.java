package dev.edgewise.manipulator.internal.read;

import static dev.edgewise.formats.internal.Numbers.quoted;
import static java.util.Objects.requireNonNull;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.manipulator.Pose3d;
import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.model.AllowedContacts;
import dev.edgewise.manipulator.internal.model.Frame;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Padding;
import dev.edgewise.manipulator.internal.model.Robot;
import dev.edgewise.manipulator.internal.model.Scene;
import dev.edgewise.manipulator.internal.model.SceneObject;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Applies MoveIt's messages to a scene, one after the other, as MoveIt would. Not thread-safe. */
public final class SceneEditor {
  private final Robot robot;
  private final Optional<Srdf.VirtualJoint> virtualJoint;
  private final Map<String, Scene.Stated> joints;
  private final Map<String, Pose3d> frames;
  private final ObjectEditor contents;
  private final List<String> earlierWarnings;
  private final WarningList warnings = new WarningList();
  private Pose3d base;
  private AllowedContacts allowed;
  private Padding padding;

  SceneEditor(Robot robot, Srdf srdf, Scene scene) {
    this.robot = robot;
    this.virtualJoint = srdf.virtualJoint();
    this.base = scene.base();
    this.joints = new HashMap<>(scene.joints());
    this.frames = new HashMap<>(scene.frames());
    this.allowed = scene.allowed();
    this.padding = scene.padding();
    this.earlierWarnings = scene.warnings();
    this.contents = new ObjectEditor(robot, this, scene);
  }

  /** A scene with the start state of a request in place of its own. */
  public static Scene withStartState(Robot robot, Srdf srdf, Scene scene, RobotState state) {
    SceneEditor editor = new SceneEditor(robot, srdf, scene);
    editor.setJoints(state);
    editor.setBase(state);
    if (!state.isDiff() && !editor.contents.carried.isEmpty()) {
      Set<String> unlisted = new TreeSet<>(editor.contents.carried.keySet());
      state.attached().forEach(one -> unlisted.remove(one.object().id()));
      if (!unlisted.isEmpty()) {
        editor.warn(
            state.where(),
            "the start_state is no diff, so MoveIt would forget the scene's attached objects; here"
                + " the robot still carries "
                + String.join(", ", unlisted));
      }
    }
    state.attached().forEach(editor.contents::apply);
    return editor.scene(List.of());
  }

  /** The scene so far, with the warnings of the file that was read and its own. */
  Scene scene(List<String> ofFile) {
    return new Scene(
        base,
        Map.copyOf(joints),
        Map.copyOf(frames),
        Collections.unmodifiableMap(new LinkedHashMap<>(contents.objects)),
        Collections.unmodifiableMap(new LinkedHashMap<>(contents.carried)),
        allowed,
        padding,
        Stream.of(earlierWarnings, ofFile, warnings.toList()).flatMap(List::stream).toList());
  }

  ObjectEditor contents() {
    return contents;
  }

  /** As in MoveIt, what was allowed to an object goes with it. */
  void forgetAllowed(Set<String> ids) {
    allowed = allowed.without(ids);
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
        contents.objects.replaceAll((id, object) -> object.moved(shift));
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

  boolean knowsFrame(String name) {
    return frame(name).isPresent();
  }

  Optional<Frame> frame(String name) {
    return view().frame(name, robot, virtualJoint.map(Srdf.VirtualJoint::parentFrame).orElse(""));
  }

  /** At the joint values that are stated so far. */
  double[] inRoot(Frame frame, String where) {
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

  /** Shares this editor's maps, so it is only good for a question. */
  private Scene view() {
    return new Scene(
        base, joints, frames, contents.objects, contents.carried, allowed, padding, List.of());
  }

  void warn(String where, String message) {
    warnings.add(where, message);
  }
}
