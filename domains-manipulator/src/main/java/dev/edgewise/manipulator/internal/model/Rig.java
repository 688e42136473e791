package dev.edgewise.manipulator.internal.model;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.manipulator.Configuration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A robot made ready for collision checks: all that does not depend on obstacles, a start or a
 * goal. Immutable.
 */
public final class Rig {
  /** The deepest overlap, in metres, that can pass unseen between two steps of a motion. */
  private static final double GRAZE = 0.0005;

  /** With padding. It is added to the padding, so it is also what a pose must have to spare. */
  private static final double PADDED_GRAZE = 0.00005;

  /** A moving body with a larger radius, in metres, would need too many steps to check. */
  private static final int MAX_RADIUS = 1000;

  /**
   * What a rig is built from. Rigs of equal setups give the same answers.
   *
   * @param robot its links and joints
   * @param joints those that are planned
   * @param held the value of every other degree of freedom
   * @param carried the objects on its links, by their ids
   * @param srdf what may touch
   * @param scene likewise; where it speaks of a pair, it wins
   * @param skipsInevitable whether links may touch that are adjacent, or do so in every pose
   * @param padding against obstacles
   */
  public record Setup(
      Robot robot,
      List<Joint> joints,
      Map<String, Double> held,
      Map<String, Carried> carried,
      AllowedContacts srdf,
      AllowedContacts scene,
      boolean skipsInevitable,
      Padding padding) {

    private Set<String> supportsOf(Body body) {
      Carried one = carried.get(body.name);
      return one == null ? Set.of() : one.supports();
    }
  }

  final Setup setup;
  final Kinematics kinematics;
  final Space limits;

  /** The links and carried objects, and after them their copies of other sizes. */
  final List<Body> bodies;

  /** How many there are without the copies. */
  final int bodyCount;

  /** The pairs of those to test. */
  final List<Pair> pairs;

  final List<String> warnings;
  final double graze;
  private final double[][] levers;

  private Rig(
      Setup setup,
      Kinematics kinematics,
      List<Body> unscaled,
      List<Pair> pairs,
      List<String> warnings) {
    Padding padding = setup.padding();
    this.setup = setup;
    this.kinematics = kinematics;
    this.limits = Space.limitsOf(setup.joints());
    List<Body> all = new ArrayList<>(unscaled);
    for (Body body : unscaled) {
      if (padding.scaleOf(body.link) != 1) {
        all.add(body.scaled(padding.scaleOf(body.link)));
      }
      if (!setup.supportsOf(body).isEmpty()) {
        all.add(body.inset());
      }
    }
    this.bodies = List.copyOf(all);
    this.bodyCount = unscaled.size();
    this.pairs = pairs;
    this.warnings = warnings;
    this.graze = padding.keepsAnyDistance() ? PADDED_GRAZE : GRAZE;
    this.levers = leversWithin(limits);
  }

  /** Keeps the {@code warnings} about how the setup came to be, and adds its own. */
  public static Rig of(Setup setup, List<String> warnings) {
    Kinematics kinematics = new Kinematics(setup.robot(), setup.joints(), setup.held());
    List<Body> bodies = new ArrayList<>();
    setup
        .robot()
        .links()
        .forEach(
            (link, shapes) -> {
              if (!shapes.isEmpty()) {
                bodies.add(Body.onLink(link, link, kinematics, shapes));
              }
            });
    setup
        .carried()
        .forEach(
            (id, one) ->
                bodies.add(Body.onLink(id, one.link(), kinematics, one.object().placed())));
    bodies.forEach(Rig::requireCheckable);
    SelfPairs chosen = new SelfPairs(new Rig(setup, kinematics, bodies, List.of(), List.of()));
    List<String> all = new ArrayList<>(warnings);
    all.addAll(chosen.warnings());
    for (Body body : bodies) {
      if (!setup.supportsOf(body).isEmpty() && setup.padding().of(body.link) > 0) {
        all.add(
            "%s keeps no padding from what it lay against: %s"
                .formatted(
                    body.name, World.few(setup.supportsOf(body).stream().sorted().toList())));
      }
    }
    return new Rig(setup, kinematics, bodies, chosen.pairs(), List.copyOf(all));
  }

  public Setup setup() {
    return setup;
  }

  /** The pair of one of the {@link #bodies} and an obstacle, unless they are not to be tested. */
  Optional<Pair> against(int index, String obstacle, int obstacleIndex) {
    Body body = bodies.get(index);
    // What is said of a link does not hold for an obstacle that has its name.
    String name = setup.robot().links().containsKey(obstacle) ? "" : obstacle;
    boolean allowed =
        setup
            .scene()
            .allows(body.name, name)
            .or(() -> setup.srdf().allows(body.name, name))
            .orElse(false);
    boolean rests = setup.supportsOf(body).contains(obstacle);
    boolean isScaled = setup.padding().scaleOf(body.link) != 1;
    Body.Size size = rests ? Body.Size.INSET : isScaled ? Body.Size.SCALED : Body.Size.TRUE;
    if (allowed || body.size != size) {
      return Optional.empty();
    }
    double padding = rests ? 0 : setup.padding().of(body.link);
    return Optional.of(new Pair(index, obstacleIndex, index, padding > 0 ? padding + graze : 0));
  }

  /** One of the {@link #bodies}, or the one of which it is a copy. */
  Body unscaled(int index) {
    String name = bodies.get(index).name;
    return bodies.stream().filter(body -> body.name.equals(name)).findFirst().orElseThrow();
  }

  /**
   * {@link Kinematics#levers} during one motion: for each body against any obstacle, and then for
   * each of the {@link #pairs}. Not to be changed.
   */
  double[][] levers(Configuration from, Configuration to) {
    return kinematics.hasGearedSlide() ? leversWithin(Space.spanning(from, to)) : levers;
  }

  /** The number of rows in {@link #levers}. */
  int leverCount() {
    return levers.length;
  }

  private static void requireCheckable(Body body) {
    if (body.frame != 0 && body.radius > MAX_RADIUS) {
      throw InvalidInputException.namingFlags(
          "%s is too large to move; the limit is %s m across. Check its units in %s"
              .formatted(
                  body.name, 2 * MAX_RADIUS, body.isCarried ? "--scene or --request" : "--urdf"));
    }
  }

  private double[][] leversWithin(Space space) {
    return Stream.concat(
            bodies.stream().map(body -> kinematics.levers(body, space)),
            pairs.stream()
                .map(pair -> kinematics.levers(bodies.get(pair.a), bodies.get(pair.b), space)))
        .toArray(double[][]::new);
  }
}
