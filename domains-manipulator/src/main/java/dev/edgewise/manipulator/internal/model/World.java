package dev.edgewise.manipulator.internal.model;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.manipulator.Configuration;
import java.util.ArrayList;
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
    Kinematics.Mount root = rig.kinematics.mount(rig.setup.robot().root());
    List<Body> all = new ArrayList<>(rig.links);
    List<Pair> tested = new ArrayList<>(pairsOfLinks);
    for (SceneObject object : objects) {
      for (Part part : object.placed()) {
        for (int link = 0; link < rig.links.size(); link++) {
          if (!rig.setup.allowed().contains(Set.copyOf(List.of(all.get(link).name, object.id())))) {
            tested.add(new Pair(link, all.size(), link));
          }
        }
        all.add(new Body(object.id(), root, List.of(part), true));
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

  public List<Body> bodies() {
    return List.of(bodies);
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

  /** As {@link Checker#comesWithin}. A motion that is beyond the limits comes near nothing. */
  public boolean comesWithin(double margin, Configuration from, Configuration to) {
    return !pairs.isEmpty()
        && isWithinLimits(from)
        && isWithinLimits(to)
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
    Optional<Pair> contact = check(checker -> checker.contact(pose));
    if (contact.isPresent()) {
      Collision collision =
          new Collision(which, this, pose, bodies[contact.get().a], bodies[contact.get().b]);
      throw new InvalidInputException(String.valueOf(collision.getMessage()), collision);
    }
  }

  private <T> T check(Function<Checker, T> question) {
    Checker checker = Objects.requireNonNullElseGet(spare.poll(), () -> new Checker(this));
    T answer = question.apply(checker);
    spare.add(checker);
    return answer;
  }
}
