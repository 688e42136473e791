package dev.edgewise.manipulator.internal.read;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Robot;
import dev.edgewise.spi.io.InputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an SRDF says of a robot. A faulty entry is a warning, and an error only for who uses it.
 *
 * @param groups each group's degrees of freedom, from the root outwards
 * @param tips the link that a group's pose goals speak of, where the file tells
 * @param states each group's named poses; a name may stand in several
 * @param allowed the pairs of links that are never tested
 * @param enabled the pairs of links that are tested in spite of {@code allowedByDefault}
 * @param allowedByDefault the links that are tested against nothing else
 * @param virtualJoint what holds the root link
 * @param caveats what to say to one who uses a group, a joint or a state
 * @param warnings what in the file was ignored
 */
public record Srdf(
    Map<String, List<Joint>> groups,
    Map<String, String> tips,
    Map<String, Map<String, Map<String, Double>>> states,
    Set<Set<String>> allowed,
    Set<Set<String>> enabled,
    Set<String> allowedByDefault,
    Optional<VirtualJoint> virtualJoint,
    Caveats caveats,
    List<String> warnings) {

  /**
   * The joint between a frame outside the robot and its root link. It is never planned.
   *
   * @param name its own
   * @param kind how it could move
   * @param parentFrame the frame outside
   */
  public record VirtualJoint(String name, Kind kind, String parentFrame) {
    /** SRDF's types. */
    public enum Kind {
      FIXED,
      PLANAR,
      FLOATING
    }
  }

  /**
   * What matters only if it is used.
   *
   * @param faultyGroups the message for each group that cannot be used
   * @param faultyStates likewise for the states, which are not among the others
   * @param mobileGroups the groups with a virtual joint that could move
   * @param passiveJoints those that have no motor
   */
  public record Caveats(
      Map<String, String> faultyGroups,
      Map<String, String> faultyStates,
      Set<String> mobileGroups,
      Set<String> passiveJoints) {}

  public static Srdf none() {
    return new Srdf(
        Map.of(),
        Map.of(),
        Map.of(),
        Set.of(),
        Set.of(),
        Set.of(),
        Optional.empty(),
        new Caveats(Map.of(), Map.of(), Set.of(), Set.of()),
        List.of());
  }

  public static Srdf read(InputFile file, Robot robot) {
    return new SrdfReader(file, robot).read();
  }

  /** Refuses a faulty group, and gives the warnings for one who plans these joints. */
  public List<String> checkPlanned(String group, List<Joint> planned) {
    refuse(caveats.faultyGroups.get(group));
    List<String> found = new ArrayList<>();
    if (caveats.mobileGroups.contains(group)) {
      found.add(
          "the virtual joint %s of the group '%s' is not planned, so the base stands still"
              .formatted(virtualJoint.orElseThrow().name, group));
    }
    List<String> passive =
        planned.stream().map(Joint::name).filter(caveats.passiveJoints::contains).toList();
    if (!passive.isEmpty()) {
      found.add(
          "the path may move passive joints, which have no motor; plan for a group without "
              + Xml.listed(passive));
    }
    return found;
  }

  /** Says why a state that the file names is not among the states, if it is for a fault. */
  public void requireSoundState(String name) {
    refuse(caveats.faultyStates.get(name));
  }

  private static void refuse(@Nullable String fault) {
    if (fault != null) {
      throw new InvalidInputException(fault);
    }
  }
}
