package dev.edgewise.manipulator.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.model.Carried;
import dev.edgewise.manipulator.internal.model.Frame;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Padding;
import dev.edgewise.manipulator.internal.model.Rig;
import dev.edgewise.manipulator.internal.model.Robot;
import dev.edgewise.manipulator.internal.model.Scene;
import dev.edgewise.manipulator.internal.model.SceneObject;
import dev.edgewise.manipulator.internal.model.World;
import dev.edgewise.manipulator.internal.read.RobotState;
import dev.edgewise.manipulator.internal.read.SceneEditor;
import dev.edgewise.manipulator.internal.read.SceneReader;
import dev.edgewise.manipulator.internal.read.Srdf;
import dev.edgewise.spi.io.InputFile;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A robot and its obstacles, as files and code have described them. The typed API and the plug-ins
 * both build one. Immutable. What checks collisions is made on first use, as a description that is
 * only half done would waste that work and earn false warnings.
 */
public final class Workcell {
  private final RobotSetting setting;
  private final Lazy<Rig> rig;
  private final Map<String, SceneObject> objects;
  private final Lazy<Version> version;
  private final Lazy<List<String>> warnings = new Lazy<>(() -> world().warnings());

  private Workcell(RobotSetting setting, Map<String, SceneObject> objects) {
    this(setting, new Lazy<>(setting::rig), objects);
  }

  private Workcell(RobotSetting setting, Lazy<Rig> rig, Map<String, SceneObject> objects) {
    this.setting = setting;
    this.rig = rig;
    this.objects = objects;
    this.version = new Lazy<>(() -> new Version(new World(rig.get(), objects.values())));
  }

  public static Workcell of(RobotFiles files) {
    return new Workcell(RobotSetting.of(files), Map.of());
  }

  public Workcell withSrdf(InputFile file) {
    return new Workcell(setting.withFiles(setting.files().withSrdf(file)), objects);
  }

  public Workcell withGroup(String group) {
    return new Workcell(setting.withGroup(group), objects);
  }

  /** What came from code stays, unless the scene has an object of the same id. */
  public Workcell withScene(InputFile file) {
    Scene scene = SceneReader.read(file, robot(), setting.files().srdf);
    Scene old = setting.scene();
    Map<String, SceneObject> lying = new LinkedHashMap<>(objects);
    old.objects().forEach(lying::remove);
    lying.keySet().removeAll(scene.carried().keySet());
    lying.putAll(scene.objects());
    Map<String, Carried> carried = new LinkedHashMap<>(setting.carried());
    old.carried().forEach(carried::remove);
    carried.keySet().removeAll(scene.objects().keySet());
    carried.putAll(scene.carried());
    return new Workcell(setting.withScene(scene).carrying(carried), lying);
  }

  /** With a request's group, and the joints of its goal, which are planned if no group is known. */
  Workcell withRequest(String group, Set<String> goalJoints) {
    return new Workcell(setting.withRequest(new RobotSetting.Asked(group, goalJoints)), objects);
  }

  /** With the start state of a request, which wins over the scene's. */
  Workcell withStartState(RobotState state) {
    Scene scene = SceneEditor.withStartState(robot(), setting.files().srdf, scene(), state);
    return new Workcell(setting.withScene(scene).carrying(scene.carried()), scene.objects());
  }

  public Workcell withPadding(double metres) {
    if (!(metres >= 0 && metres <= Padding.MAX)) {
      throw new InvalidInputException(
          "padding must be from 0 to %s metres, but is %s".formatted(Padding.MAX, metres));
    }
    return new Workcell(setting.withPadding(metres), objects);
  }

  public Workcell withHeldJoints(Map<String, Double> values) {
    values.forEach(
        (name, value) -> {
          Joint joint = JointValues.joint(robot(), name);
          if (joint.isActive()) {
            joint.requireWithinLimits("held value", value);
          }
        });
    return new Workcell(setting.holding(values), objects);
  }

  public Workcell withObject(SceneObject object) {
    // The SRDF's pairs for that link would hold for the obstacle too.
    if (setting.files().robot.links().containsKey(object.id())) {
      throw new InvalidInputException(
          "the obstacle '" + object.id() + "' has the name of a link; give it another id");
    }
    Map<String, SceneObject> changed = new LinkedHashMap<>(objects);
    changed.put(object.id(), object);
    return notCarrying(object.id(), changed);
  }

  public Workcell withoutObject(String id) {
    Map<String, SceneObject> changed = new LinkedHashMap<>(objects);
    if (!setting.carried().containsKey(id)) {
      changed.remove(object(id).id());
    }
    return notCarrying(id, changed);
  }

  /** Takes an object whose pose is in the link's frame. */
  public Workcell withCarried(SceneObject object, String link, List<String> touchLinks) {
    return carrying(carriedBy(link, object, touchLinks));
  }

  public Workcell withPickedUp(String id, String link, Configuration at, List<String> touchLinks) {
    requireLink(link);
    SceneObject lying = object(id);
    return carrying(
        carriedBy(link, lying.moved(Pose.inverse(poseOf(link, at))), touchLinks)
            .takenFrom(lying, withoutObject(id).objects()));
  }

  public Workcell withPutDown(String id, Configuration at) {
    Carried carried = setting.carried().get(id);
    if (carried == null) {
      throw new InvalidInputException(
          "there is no carried object '%s'; the robot carries %s"
              .formatted(id, setting.carried().keySet()));
    }
    return withObject(carried.object().moved(poseOf(carried.link(), at)));
  }

  public Collection<Carried> carried() {
    return setting.carried().values();
  }

  /**
   * A link, an object, a subframe, a fixed frame or the planning frame, which has the empty name
   * too.
   */
  Optional<Frame> frame(String name) {
    return scene()
        .frame(
            name,
            robot(),
            setting.files().srdf.virtualJoint().map(Srdf.VirtualJoint::parentFrame).orElse(""));
  }

  public Collection<SceneObject> objects() {
    return objects.values();
  }

  public SceneObject object(String id) {
    SceneObject object = objects.get(id);
    if (object == null) {
      throw new InvalidInputException(
          "there is no obstacle '" + id + "'; the world has " + objects.keySet());
    }
    return object;
  }

  public World world() {
    return version().world();
  }

  public List<String> warnings() {
    return warnings.get();
  }

  /** Always the same object, which spares a cache the comparison. */
  public Version version() {
    return version.get();
  }

  /** The planned joints. */
  public List<Joint> joints() {
    return rig.get().setup().joints();
  }

  RobotSetting setting() {
    return setting;
  }

  /** The joint values that the scene, the request's start or the user has given. */
  Map<String, Double> stated() {
    return setting.stated();
  }

  public JointValues jointValues() {
    return new JointValues(setting.files(), rig.get().setup());
  }

  private Robot robot() {
    return setting.files().robot;
  }

  /** As code has changed it since. */
  private Scene scene() {
    return setting.scene().with(objects, setting.carried());
  }

  private Carried carriedBy(String link, SceneObject object, List<String> touchLinks) {
    requireLink(link);
    touchLinks.stream()
        .filter(name -> !setting.carried().containsKey(name))
        .forEach(this::requireLink);
    return Carried.of(
        robot(),
        object,
        link,
        touchLinks,
        why -> new InvalidInputException("the object '" + object.id() + "' " + why));
  }

  private Workcell carrying(Carried one) {
    Map<String, Carried> carried = new LinkedHashMap<>(setting.carried());
    Map<String, SceneObject> lying = new LinkedHashMap<>(objects);
    carried.put(one.object().id(), one);
    lying.remove(one.object().id());
    return new Workcell(setting.carrying(carried), lying);
  }

  /** Keeps the rig where it can. */
  private Workcell notCarrying(String id, Map<String, SceneObject> lying) {
    Map<String, Carried> carried = new LinkedHashMap<>(setting.carried());
    return carried.remove(id) == null
        ? new Workcell(setting, rig, lying)
        : new Workcell(setting.carrying(carried), lying);
  }

  private double[] poseOf(String link, Configuration at) {
    world().requireFit("configuration", at);
    Map<String, Double> values = new HashMap<>(rig.get().setup().held());
    for (int index = 0; index < at.size(); index++) {
      values.put(joints().get(index).name(), at.get(index));
    }
    return Frame.of(link).inRoot(robot(), values);
  }

  private void requireLink(String name) {
    if (!robot().links().containsKey(name)) {
      throw new InvalidInputException(
          "there is no link '%s'; the robot has %s".formatted(name, robot().links().keySet()));
    }
  }
}
