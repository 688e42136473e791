package dev.edgewise.manipulator.internal.model;

import dev.edgewise.manipulator.Configuration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A robot among obstacles, and the pairs of bodies that must not meet. Immutable. */
public final class World {
  /** Two bodies by their index; an obstacle is always the second. */
  static final class Pair {
    final int a;
    final int b;
    final double[] levers;

    Pair(int a, int b, double[] levers) {
      this.a = a;
      this.b = b;
      this.levers = levers;
    }
  }

  private static final int ALWAYS_SAMPLES = 200;

  final Kinematics kinematics;
  final Body[] bodies;
  final List<Pair> pairs;
  final int joints;

  private World(Kinematics kinematics, Body[] bodies, List<Pair> pairs, int joints) {
    this.kinematics = kinematics;
    this.bodies = bodies;
    this.pairs = pairs;
    this.joints = joints;
  }

  /** Tests every pair but those whose two names are in {@code allowed}. */
  public static World of(
      Robot robot, Kinematics kinematics, Space space, Scene scene, Set<Set<String>> allowed) {
    List<Body> bodies = new ArrayList<>();
    robot
        .links()
        .forEach(
            (name, parts) -> {
              if (!parts.isEmpty()) {
                bodies.add(new Body(name, kinematics.mount(name), parts, false));
              }
            });
    int links = bodies.size();
    scene
        .obstacles()
        .forEach(
            one ->
                bodies.add(
                    new Body(
                        one.name(), kinematics.mount(robot.root()), List.of(one.part()), true)));
    List<Pair> pairs = new ArrayList<>();
    // The far links first: they are the likeliest to hit something.
    for (int a = links - 1; a >= 0; a--) {
      for (int b = bodies.size() - 1; b > a; b--) {
        Set<String> names = Set.copyOf(List.of(bodies.get(a).name, bodies.get(b).name));
        if (!allowed.contains(names) && !scene.allowed().contains(names)) {
          pairs.add(new Pair(a, b, kinematics.levers(bodies.get(a), bodies.get(b), space)));
        }
      }
    }
    return new World(kinematics, bodies.toArray(Body[]::new), pairs, space.lower().size());
  }

  /** Without the pairs of links that are adjacent, or touch in each of many random poses. */
  public World withoutInevitableContacts(Space space) {
    Checker checker = new Checker(this);
    Random random = new Random(1);
    List<Configuration> poses =
        Stream.generate(() -> space.uniform(random)).limit(ALWAYS_SAMPLES).toList();
    Predicate<Pair> inevitable =
        pair ->
            !bodies[pair.b].isObstacle
                && (kinematics.areNeighbours(bodies[pair.a].frame, bodies[pair.b].frame)
                    || poses.stream().allMatch(pose -> checker.touches(pair, pose)));
    return new World(
        kinematics, bodies, pairs.stream().filter(inevitable.negate()).toList(), joints);
  }

  public Kinematics kinematics() {
    return kinematics;
  }

  public List<Body> bodies() {
    return List.of(bodies);
  }
}
