package dev.edgewise.manipulator.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.Pose3d;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Rig;
import dev.edgewise.manipulator.internal.model.Scene;
import dev.edgewise.manipulator.internal.model.SceneObject;
import dev.edgewise.manipulator.internal.model.World;
import dev.edgewise.manipulator.internal.read.RobotState;
import dev.edgewise.manipulator.internal.read.SceneReader;
import dev.edgewise.manipulator.internal.read.Srdf;
import dev.edgewise.spi.io.InputFile;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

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
    return new Workcell(
        new RobotSetting(
            files, Optional.empty(), Scene.empty(), RobotSetting.Asked.NOTHING, Map.of()),
        Map.of());
  }

  public Workcell withSrdf(InputFile file) {
    return new Workcell(setting.withFiles(setting.files().withSrdf(file)), objects);
  }

  public Workcell withGroup(String group) {
    return new Workcell(setting.withGroup(group), objects);
  }

  public Workcell withScene(InputFile file) {
    Scene scene = SceneReader.read(file, setting.files().robot.root());
    Map<String, SceneObject> changed = new LinkedHashMap<>(objects);
    setting.scene().objects().forEach(old -> changed.remove(old.id(), old));
    scene.objects().forEach(object -> changed.put(object.id(), object));
    return new Workcell(setting.withScene(scene), changed);
  }

  /** With a request's group, and the joints of its goal, which are planned if no group is known. */
  Workcell withRequest(String group, Set<String> goalJoints) {
    return new Workcell(setting.withRequest(new RobotSetting.Asked(group, goalJoints)), objects);
  }

  /** With the start state of a request, which wins over the scene's. */
  Workcell withStartState(RobotState state) {
    if (!state.attached().isEmpty()) {
      throw new InvalidInputException("attached_collision_objects is not supported");
    }
    if (state.multiDof().values().stream().anyMatch(pose -> !pose.equals(Pose3d.of(0, 0, 0)))) {
      throw new InvalidInputException(
          "the robot's virtual joint is moved from the root link, which is not supported");
    }
    return new Workcell(setting.holding(state.joints()), objects);
  }

  public Workcell withHeldJoints(Map<String, Double> values) {
    values.forEach(
        (name, value) -> {
          Joint joint = joint(name);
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
    return new Workcell(setting, rig, changed);
  }

  public Workcell withoutObject(String id) {
    Map<String, SceneObject> changed = new LinkedHashMap<>(objects);
    changed.remove(object(id).id());
    return new Workcell(setting, rig, changed);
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

  /** Always the same object, which spares a cache the comparison. */
  public Version version() {
    return version.get();
  }

  /** The planned joints. */
  public List<Joint> joints() {
    return rig.get().setup().joints();
  }

  /** The joint values that the scene, the request's start or the user has given. */
  Map<String, Double> stated() {
    return setting.stated();
  }

  public Configuration namedState(String name) {
    Configuration state = namedStates().get(name);
    if (state == null) {
      requireSoundState(name);
      throw new InvalidInputException(
          "there is no state '%s' of the planned joints; the SRDF has %s"
              .formatted(name, namedStates().keySet()));
    }
    return state;
  }

  /** Says why a state cannot be used, if the SRDF has it with a fault. */
  void requireSoundState(String name) {
    setting.files().srdf.requireSoundState(name);
  }

  /** The states that cover the planned joints. Of two with one name, their own group's wins. */
  Map<String, Configuration> namedStates() {
    Map<String, Configuration> usable = new TreeMap<>();
    Srdf srdf = setting.files().srdf;
    srdf.states()
        .forEach(
            (group, states) ->
                states.forEach(
                    (name, values) -> {
                      boolean covers =
                          joints().stream().allMatch(joint -> values.containsKey(joint.name()));
                      if (covers
                          && (!usable.containsKey(name)
                              || joints().equals(srdf.groups().get(group)))) {
                        usable.put(name, plannedPart("state", values));
                      }
                    }));
    return usable;
  }

  public Configuration configuration(Map<String, Double> values) {
    values.keySet().forEach(this::joint);
    requireOthersStill("configuration", values);
    return plannedPart("configuration", values);
  }

  /** The planned joints' values, all of which must be there. */
  Configuration plannedPart(String which, Map<String, Double> values) {
    double[] planned = new double[joints().size()];
    for (int index = 0; index < planned.length; index++) {
      String name = joints().get(index).name();
      Double value = values.get(name);
      if (value == null) {
        throw new InvalidInputException("the " + which + " has no value for " + name);
      }
      planned[index] = value;
    }
    return Configuration.of(planned);
  }

  /** Refuses a value for a joint that is not planned, unless it stands there already. */
  void requireOthersStill(String which, Map<String, Double> values) {
    values.forEach(
        (name, value) -> {
          Double held = rig.get().setup().held().get(name);
          if (!setting.files().robot.joints().containsKey(name)
              || (held != null && held.doubleValue() != value.doubleValue())) {
            throw new InvalidInputException(
                "the %s moves %s, which is not among the planned joints%s"
                    .formatted(which, name, held == null ? "" : " and is held at " + held));
          }
        });
  }

  private Joint joint(String name) {
    Map<String, Joint> all = setting.files().robot.joints();
    Joint joint = all.get(name);
    if (joint == null) {
      throw new InvalidInputException(
          "there is no joint '%s'; the robot has %s"
              .formatted(
                  name, all.values().stream().filter(Joint::isActive).map(Joint::name).toList()));
    }
    return joint;
  }
}
