package dev.edgewise.manipulator.internal.model;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.manipulator.Configuration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.Stream;

/** A robot among obstacles, and the pairs of bodies that must not meet. Immutable. */
public final class World {
  private static final int NAMED_IN_WARNING = 5;

  final Rig rig;
  final Body[] bodies;
  final List<Pair> pairs;
  private final List<SceneObject> objects;
  private final Queue<Checker> spare = new ConcurrentLinkedQueue<>();

  public World(Rig rig, Collection<SceneObject> objects) {
    this(rig, rig.pairs, objects);
  }

  private World(Rig rig, List<Pair> pairsOfLinks, Collection<SceneObject> objects) {
    this.rig = rig;
    this.objects = List.copyOf(objects);
    List<Body> all = new ArrayList<>(rig.bodies);
    List<Pair> tested = new ArrayList<>(pairsOfLinks);
    for (SceneObject object : objects) {
      for (Part part : object.placed()) {
        for (int index = 0; index < rig.bodies.size(); index++) {
          rig.against(index, object.id(), all.size()).ifPresent(tested::add);
        }
        all.add(Body.obstacle(object.id(), part));
      }
    }
    // The far links first: they are the likeliest to hit something.
    tested.sort(Comparator.<Pair>comparingInt(pair -> -pair.a).thenComparingInt(pair -> -pair.b));
    this.bodies = all.toArray(Body[]::new);
    this.pairs = tested;
  }

  /**
   * A world in which the links can meet nothing but the obstacles that only one of the two has.
   * Empty if the robots differ too.
   */
  public Optional<World> differenceFrom(World other) {
    if (!rig.setup.equals(other.rig.setup)) {
      return Optional.empty();
    }
    Set<SceneObject> common = new HashSet<>(objects);
    common.retainAll(new HashSet<>(other.objects));
    List<SceneObject> changed =
        Stream.concat(objects.stream(), other.objects.stream())
            .filter(object -> !common.contains(object))
            .toList();
    return Optional.of(new World(rig, List.of(), changed));
  }

  public List<Joint> joints() {
    return rig.setup.joints();
  }

  public Kinematics kinematics() {
    return rig.kinematics;
  }

  /** The links, the carried objects and the obstacles, at their true size. */
  public List<Body> bodies() {
    return Stream.concat(
            Arrays.stream(bodies, 0, rig.bodyCount),
            Arrays.stream(bodies, rig.bodies.size(), bodies.length))
        .toList();
  }

  /** About the files, and about contacts that no motion can change, which it looks for now. */
  public List<String> warnings() {
    Configuration any = rig.limits.clamped(joint -> 0);
    List<String> contacts =
        check(
            checker ->
                pairs.stream()
                    .filter(pair -> !moves(pair) && checker.touches(pair, any))
                    .map(pair -> bodies[pair.a].name + " meets " + bodies[pair.b].name)
                    .distinct()
                    .toList());
    List<String> all = new ArrayList<>(rig.warnings);
    if (!contacts.isEmpty()) {
      all.add("contacts that no planned joint can change are ignored: " + few(contacts));
    }
    return List.copyOf(all);
  }

  /** Whether it has a value for each planned joint, and each is within the joint's limits. */
  public boolean isWithinLimits(Configuration pose) {
    return rig.limits.contains(pose);
  }

  public boolean isFree(Configuration pose) {
    return isWithinLimits(pose) && check(checker -> checker.isFree(pose));
  }

  public boolean isFree(Configuration from, Configuration to) {
    return isWithinLimits(from) && isWithinLimits(to) && check(checker -> checker.isFree(from, to));
  }

  /** As {@link Checker#comesWithin}. A motion far beyond the limits comes near nothing. */
  public boolean comesWithin(double margin, Configuration from, Configuration to) {
    return !pairs.isEmpty()
        && rig.limits.isNear(from)
        && rig.limits.isNear(to)
        && check(checker -> checker.comesWithin(margin, from, to));
  }

  /** As {@link Checker#clearance}. */
  public double clearance(Configuration pose, double enough) {
    return check(checker -> checker.clearance(pose, enough));
  }

  /** Refuses a configuration that is not a finite value for each planned joint. */
  public void requireFit(String which, Configuration pose) {
    List<Joint> joints = joints();
    if (pose.size() != joints.size()) {
      throw new InvalidInputException(
          "the %s has %s values, but needs one for each of %s"
              .formatted(which, pose.size(), joints.stream().map(Joint::name).toList()));
    }
    for (int index = 0; index < joints.size(); index++) {
      if (!Double.isFinite(pose.get(index))) {
        throw new InvalidInputException(
            "the %s has %s for %s".formatted(which, pose.get(index), joints.get(index).name()));
      }
    }
  }

  /** Refuses a pose in which no path can begin or end, and calls it {@code which}. */
  public void requireValid(String which, Configuration pose) {
    requireFit(which, pose);
    for (int index = 0; index < pose.size(); index++) {
      joints().get(index).requireWithinLimits(which, pose.get(index));
    }
    requireFree(which, pose);
  }

  /** Likewise, whatever the joints' limits. */
  public void requireFree(String which, Configuration pose) {
    Optional<Pair> contact = check(checker -> checker.contact(pose));
    if (contact.isPresent()) {
      Collision collision = collision(which, pose, contact.get());
      throw new InvalidInputException(String.valueOf(collision.getMessage()), collision);
    }
  }

  boolean moves(Pair pair) {
    return bodies[pair.a].frame != bodies[pair.b].frame;
  }

  /** The first of a list, for a message. */
  static String few(List<String> all) {
    int shown = Math.min(all.size(), NAMED_IN_WARNING);
    return String.join(", ", all.subList(0, shown))
        + (shown < all.size() ? ", and " + (all.size() - shown) + " more" : "");
  }

  private Collision collision(String which, Configuration pose, Pair pair) {
    Body one = rig.unscaled(pair.a);
    Body other = bodies[pair.b];
    String name =
        one.name + (bodies[pair.a].size == Body.Size.SCALED ? ", at its link_scale," : "");
    String message =
        check(checker -> checker.touches(pair, pose))
            ? "the %s is in collision: %s meets %s".formatted(which, name, other.name)
            : "the %s is in collision: %s is within the padding of %s m from %s"
                .formatted(
                    which, name, Numbers.plain(rig.setup.padding().of(one.link)), other.name);
    return new Collision(message, this, pose, one, other);
  }

  private <T> T check(Function<Checker, T> question) {
    Checker checker = Objects.requireNonNullElseGet(spare.poll(), () -> new Checker(this));
    T answer = question.apply(checker);
    spare.add(checker);
    return answer;
  }
}
