package dev.edgewise.manipulator.internal.model;

import static java.util.Objects.requireNonNull;

import dev.edgewise.manipulator.Configuration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Chooses which of a robot's links, and the objects that they carry, are tested against which. */
final class SelfPairs {
  private static final int SAMPLES = 200;

  private enum Verdict {
    TEST,
    SKIP,
    /** Skipped only if they touch in every pose. */
    TRY
  }

  private final Rig bare;
  private final Rig.Setup setup;
  private final List<Pair> pairs = new ArrayList<>();
  private final List<String> leftToSrdf = new ArrayList<>();
  private final List<String> keptFromSrdf = new ArrayList<>();
  private final List<Configuration> samples = new ArrayList<>();
  private final Checker checker;

  /** Takes a rig that has its bodies, and no pairs yet. */
  SelfPairs(Rig bare) {
    this.bare = bare;
    this.setup = bare.setup;
    this.checker = new Checker(new World(bare, List.of()));
    for (int a = bare.bodyCount - 1; a >= 0; a--) {
      for (int b = bare.bodyCount - 1; b > a; b--) {
        Pair pair = new Pair(a, b, bare.bodies.size() + pairs.size(), 0);
        if (isTested(pair)) {
          pairs.add(pair);
        }
      }
    }
  }

  List<Pair> pairs() {
    return List.copyOf(pairs);
  }

  /** Where the outcome is not MoveIt's, in which a scene's matrix replaces all of the SRDF's. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!leftToSrdf.isEmpty()) {
      warnings.add(
          "the scene's allowed_collision_matrix leaves out pairs that the SRDF disables, and they"
              + " stay disabled: "
              + World.few(leftToSrdf));
    }
    if (!keptFromSrdf.isEmpty()) {
      warnings.add(
          "the scene's allowed_collision_matrix forbids links that touch in every pose, and they"
              + " stay disabled: "
              + World.few(keptFromSrdf));
    }
    return warnings;
  }

  private boolean isTested(Pair pair) {
    Body a = bare.bodies.get(pair.a);
    Body b = bare.bodies.get(pair.b);
    Verdict verdict = isHeldBy(a, b) || isHeldBy(b, a) ? Verdict.SKIP : verdict(a, b);
    if (verdict != Verdict.TRY) {
      return verdict == Verdict.TEST;
    }
    boolean alwaysTouch = samples().stream().allMatch(pose -> checker.touches(pair, pose));
    if (alwaysTouch && a.frame != b.frame && setup.scene().allows(a.name, b.name).isPresent()) {
      keptFromSrdf.add(a.name + " and " + b.name);
    }
    return !alwaysTouch;
  }

  private Verdict verdict(Body a, Body b) {
    Optional<Boolean> scene = setup.scene().allows(a.name, b.name);
    Optional<Boolean> srdf = setup.srdf().allows(a.name, b.name);
    boolean areLinks = !a.isCarried && !b.isCarried;
    boolean guesses = areLinks && setup.skipsInevitable() && srdf.isEmpty();
    if (scene.isPresent()) {
      boolean disputed = areLinks && (guesses || srdf.orElse(false));
      return scene.get() ? Verdict.SKIP : disputed ? Verdict.TRY : Verdict.TEST;
    }
    if (srdf.orElse(false)) {
      if (areLinks && a.frame != b.frame && !setup.scene().pairs().isEmpty()) {
        leftToSrdf.add(a.name + " and " + b.name);
      }
      return Verdict.SKIP;
    }
    if (!guesses) {
      return Verdict.TEST;
    }
    return a.frame == b.frame || hangsFrom(a, b) || hangsFrom(b, a) ? Verdict.SKIP : Verdict.TRY;
  }

  private boolean isHeldBy(Body object, Body other) {
    Carried carried = object.isCarried ? setup.carried().get(object.name) : null;
    return carried != null && (carried.mayTouch(other.name) || carried.mayTouch(other.link));
  }

  /** Whether a joint joins them, or several with no shapes between. */
  private boolean hangsFrom(Body child, Body parent) {
    Robot robot = setup.robot();
    Optional<Joint> up = robot.above(child.name);
    while (up.isPresent() && requireNonNull(robot.links().get(up.get().parent())).isEmpty()) {
      up = robot.above(up.get().parent());
    }
    return up.isPresent() && up.get().parent().equals(parent.name);
  }

  private List<Configuration> samples() {
    if (samples.isEmpty()) {
      Random random = new Random(1);
      Configuration rest = bare.limits.clamped(joint -> 0);
      Space space = Space.around(setup.joints(), rest, rest);
      Stream.generate(() -> space.uniform(random)).limit(SAMPLES).forEach(samples::add);
    }
    return samples;
  }
}
