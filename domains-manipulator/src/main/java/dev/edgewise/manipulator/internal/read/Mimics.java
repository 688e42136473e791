package dev.edgewise.manipulator.internal.read;

import static java.util.Objects.requireNonNull;

import dev.edgewise.manipulator.internal.model.Joint;
import java.util.List;
import java.util.Map;

/** Works out what mimic joints mean for the joints that they follow. */
final class Mimics {
  /** Limits in URDF files are rounded, and a mimic's often otherwise than its leader's. */
  private static final double ROUNDING = 1e-3;

  private Mimics() {}

  /** Afterwards no leader is a mimic, and each keeps its mimics within their limits. */
  static void resolve(Map<String, Joint> joints, Xml robot) {
    Map<String, Joint> stated = Map.copyOf(joints);
    for (Joint joint : List.copyOf(joints.values())) {
      if (joint.mimic() != null) {
        Joint.Mimic rule = trueRule(joint, joint.mimic(), stated, robot);
        joints.put(joint.name(), joint.withMimic(rule));
        Joint leader = requireNonNull(joints.get(rule.leader()));
        if (leader.isActive() && rule.multiplier() != 0) {
          joints.put(leader.name(), bounded(leader, joint, rule, robot));
        }
      }
    }
  }

  /** A mimic of a mimic follows that one's leader. */
  private static Joint.Mimic trueRule(
      Joint joint, Joint.Mimic stated, Map<String, Joint> joints, Xml robot) {
    Joint.Mimic rule = stated;
    for (int hops = 0; ; hops++) {
      Joint leader = joints.get(rule.leader());
      if (leader == null || hops > joints.size()) {
        throw robot.error(
            "joint '%s': it mimics '%s', which is %s"
                .formatted(
                    joint.name(), rule.leader(), leader == null ? "no joint" : "in a cycle"));
      }
      Joint.Mimic next = leader.mimic();
      if (next == null) {
        return rule;
      }
      rule =
          new Joint.Mimic(
              next.leader(),
              rule.multiplier() * next.multiplier(),
              rule.multiplier() * next.offset() + rule.offset());
    }
  }

  private static Joint bounded(Joint leader, Joint mimic, Joint.Mimic rule, Xml robot) {
    double one = (mimic.lower() - rule.offset()) / rule.multiplier();
    double other = (mimic.upper() - rule.offset()) / rule.multiplier();
    double lower = Math.min(one, other);
    double upper = Math.max(one, other);
    Joint.Range range = leader.range();
    if (lower > range.lower() + ROUNDING || upper < range.upper() - ROUNDING) {
      if (Math.min(upper, range.upper()) - Math.max(lower, range.lower()) > ROUNDING) {
        return finite(leader).within(lower, upper, "its mimic " + mimic.name());
      }
      robot.warn(
          "joint '%s': its limits are ignored, as they would leave %s, which it mimics, no room to move"
              .formatted(mimic.name(), leader.name()));
    }
    boolean repeatsEachTurn =
        mimic.kind() != Joint.Kind.PRISMATIC && rule.multiplier() == Math.rint(rule.multiplier());
    return repeatsEachTurn ? leader : finite(leader);
  }

  private static Joint finite(Joint joint) {
    return joint.within(-UrdfJoint.MAX_RANGE, UrdfJoint.MAX_RANGE, "");
  }
}
