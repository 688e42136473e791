package dev.edgewise.manipulator.internal.read;

import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.model.Joint;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads one joint of a URDF. */
final class UrdfJoint {
  /** No joint but a continuous one goes further from 0. */
  static final double MAX_RANGE = 1e4;

  /** How far beyond a soft limit a start or a goal may be. Published problems have such goals. */
  private static final double SOFT_RADIANS = 0.05;

  private static final double SOFT_METRES = 0.005;

  private UrdfJoint() {}

  static Joint read(Xml element) {
    element.harmless("calibration", "dynamics", "dont_collapse");
    Joint.Kind kind = kind(element);
    boolean moves = kind != Joint.Kind.FIXED;
    if (!moves) {
      element.harmless("axis", "limit", "safety_controller", "mimic");
    }
    Joint.Range hard =
        switch (kind) {
          case FIXED -> new Joint.Range(0, 0, "");
          case CONTINUOUS -> endless(element);
          case REVOLUTE, PRISMATIC -> hardLimits(element);
        };
    Joint.Range range = moves && kind != Joint.Kind.CONTINUOUS ? softened(hard, element) : hard;
    double leeway = kind == Joint.Kind.PRISMATIC ? SOFT_METRES : SOFT_RADIANS;
    return new Joint(
        element.text("name"),
        kind,
        element.required("parent").text("link"),
        element.required("child").text("link"),
        new Joint.Placement(origin(element), moves ? axis(element) : new double[] {1, 0, 0}),
        range,
        hard.within(range.lower() - leeway, range.upper() + leeway, range.setBy()),
        element.child("mimic").filter(any -> moves).map(UrdfJoint::mimic).orElse(null));
  }

  /** The pose that a joint's or a shape's origin gives. */
  static double[] origin(Xml element) {
    return element.child("origin").map(UrdfJoint::pose).orElseGet(Pose::identity);
  }

  private static double[] pose(Xml origin) {
    double[] position = origin.numbersOr("xyz", 0, 0, 0);
    if (!origin.has("quat_xyzw")) {
      return Pose.ofRollPitchYaw(position, origin.numbersOr("rpy", 0, 0, 0));
    }
    if (origin.has("rpy")) {
      throw origin.error("<origin> has both rpy and quat_xyzw; keep one");
    }
    double[] quaternion = origin.numbers("quat_xyzw", 4);
    if (Arrays.stream(quaternion).allMatch(value -> Math.abs(value) < 1e-9)) {
      throw origin.error("quat_xyzw of <origin> is zero; 0 0 0 1 is no rotation");
    }
    return Pose.of(position, quaternion);
  }

  private static Joint.Kind kind(Xml element) {
    String type = element.text("type");
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "fixed" -> Joint.Kind.FIXED;
      case "revolute" -> Joint.Kind.REVOLUTE;
      case "continuous" -> Joint.Kind.CONTINUOUS;
      case "prismatic" -> Joint.Kind.PRISMATIC;
      case "floating", "planar" -> {
        element.warn("a " + type + " joint is not planned, and stays at its origin");
        yield Joint.Kind.FIXED;
      }
      default ->
          throw element.error(
              "the type '"
                  + type
                  + "' is not supported; use revolute, continuous, prismatic or fixed");
    };
  }

  private static double[] axis(Xml element) {
    double[] axis =
        element
            .child("axis")
            .map(one -> one.numbersOr("xyz", 1, 0, 0))
            .orElse(new double[] {1, 0, 0});
    double length = Pose.length(axis[0], axis[1], axis[2]);
    if (length == 0) {
      throw element.error("its axis is zero");
    }
    return Arrays.stream(axis).map(value -> value / length).toArray();
  }

  private static Joint.Mimic mimic(Xml mimic) {
    return new Joint.Mimic(
        mimic.text("joint"), mimic.numbersOr("multiplier", 1)[0], mimic.numbersOr("offset", 0)[0]);
  }

  /** URDF gives a continuous joint no limits, whatever it says. */
  private static Joint.Range endless(Xml element) {
    element.harmless("limit", "safety_controller");
    Optional<Xml> limit = element.child("limit");
    double span = limit.map(one -> loosely(one, "upper") - loosely(one, "lower")).orElse(0.0);
    // Many files state a whole turn, rounded.
    if (span > 0 && span < 6.28) {
      element.warn("it is continuous, so its limits are ignored; make it revolute to keep them");
    }
    return new Joint.Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "");
  }

  private static double loosely(Xml limit, String attribute) {
    return Numbers.parse(limit.raw(attribute)).orElse(0);
  }

  private static Joint.Range hardLimits(Xml element) {
    Xml limit = element.required("limit");
    limit.harmless("effort", "velocity", "acceleration", "deceleration", "jerk");
    Stream.of("lower", "upper")
        .filter(end -> !limit.has(end))
        .forEach(end -> limit.warn("<limit> has no " + end + ", so that is 0"));
    double lower = Math.max(-MAX_RANGE, limit.numbersOr("lower", 0)[0]);
    double upper = Math.min(MAX_RANGE, limit.numbersOr("upper", 0)[0]);
    if (lower > upper) {
      throw element.error("its lower limit is above its upper one");
    }
    return new Joint.Range(lower, upper, "");
  }

  /** The tighter of the hard and the soft limits, as in MoveIt. */
  private static Joint.Range softened(Joint.Range hard, Xml element) {
    Xml safety = element.child("safety_controller").orElse(null);
    if (safety == null) {
      return hard;
    }
    safety.harmless("k_position", "k_velocity");
    Stream.of("soft_lower_limit", "soft_upper_limit")
        .filter(end -> !safety.has(end))
        .forEach(
            end -> safety.warn("it has no " + end + ", so <limit> holds there; MoveIt takes 0"));
    Joint.Range soft =
        hard.within(
            safety.numbersOr("soft_lower_limit", hard.lower())[0],
            safety.numbersOr("soft_upper_limit", hard.upper())[0],
            "<safety_controller>");
    if (soft.lower() >= soft.upper() && !soft.equals(hard)) {
      safety.warn("the soft limits leave it no room to move, and are ignored");
      return hard;
    }
    return soft;
  }
}
