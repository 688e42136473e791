package dev.edgewise.manipulator.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Rig;
import dev.edgewise.manipulator.internal.model.Robot;
import dev.edgewise.manipulator.internal.read.Srdf;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Turns named states, and values by the joints' names, into configurations of the planned joints.
 */
public final class JointValues {
  private final RobotFiles files;
  private final Rig.Setup setup;

  JointValues(RobotFiles files, Rig.Setup setup) {
    this.files = files;
    this.setup = setup;
  }

  public Configuration namedState(String name) {
    Map<String, Double> state = namedStates().get(name);
    if (state == null) {
      requireSoundState(name);
      throw new InvalidInputException(
          "there is no state '%s' of the planned joints; the SRDF has %s"
              .formatted(name, namedStates().keySet()));
    }
    droppedFrom(name, state).ifPresent(files::warn);
    return plannedPart("state", state);
  }

  /** Says why a state cannot be used, if the SRDF has it with a fault. */
  void requireSoundState(String name) {
    files.srdf.requireSoundState(name);
  }

  /** The states that cover the planned joints. Of two with one name, their own group's wins. */
  Map<String, Map<String, Double>> namedStates() {
    Map<String, Map<String, Double>> usable = new TreeMap<>();
    Srdf srdf = files.srdf;
    srdf.states()
        .forEach(
            (group, states) ->
                states.forEach(
                    (name, values) -> {
                      boolean covers =
                          setup.joints().stream()
                              .allMatch(joint -> values.containsKey(joint.name()));
                      if (covers
                          && (!usable.containsKey(name)
                              || setup.joints().equals(srdf.groups().get(group)))) {
                        usable.put(name, values);
                      }
                    }));
    return usable;
  }

  public Configuration configuration(Map<String, Double> values) {
    values.keySet().forEach(name -> joint(files.robot, name));
    requireOthersStill("configuration", values);
    return plannedPart("configuration", values);
  }

  /** The planned joints' values, all of which must be there. */
  Configuration plannedPart(String which, Map<String, Double> values) {
    double[] planned = new double[setup.joints().size()];
    for (int index = 0; index < planned.length; index++) {
      String name = setup.joints().get(index).name();
      Double value = values.get(name);
      if (value == null) {
        throw new InvalidInputException("the " + which + " has no value for " + name);
      }
      planned[index] = value;
    }
    return Configuration.of(planned);
  }

  /** Those of the values that would move a joint that is held. */
  Map<String, Double> heldElsewhere(Map<String, Double> values) {
    Map<String, Double> moved = new TreeMap<>(values);
    Map<String, Double> held = setup.held();
    moved.keySet().retainAll(held.keySet());
    moved.entrySet().removeAll(held.entrySet());
    return moved;
  }

  /** A warning if a named state would move a joint that is held. */
  Optional<String> droppedFrom(String state, Map<String, Double> values) {
    return Optional.of(heldElsewhere(values))
        .filter(moved -> !moved.isEmpty())
        .map(
            moved ->
                "the state '%s' also sets %s, which is dropped, as only planned joints move"
                    .formatted(state, moved));
  }

  /** Refuses a value for a joint that is not planned, unless it stands there already. */
  private void requireOthersStill(String which, Map<String, Double> values) {
    values.forEach(
        (name, value) -> {
          Double held = setup.held().get(name);
          if (!files.robot.joints().containsKey(name)
              || (held != null && held.doubleValue() != value.doubleValue())) {
            throw new InvalidInputException(
                "the %s moves %s, which is not among the planned joints%s"
                    .formatted(which, name, held == null ? "" : " and is held at " + held));
          }
        });
  }

  static Joint joint(Robot robot, String name) {
    Map<String, Joint> all = robot.joints();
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
