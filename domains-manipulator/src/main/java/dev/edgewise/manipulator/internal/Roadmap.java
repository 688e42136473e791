package dev.edgewise.manipulator.internal;

import dev.edgewise.api.Refinement;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.Motion;
import dev.edgewise.manipulator.internal.goal.GoalFinder;
import dev.edgewise.manipulator.internal.model.Checker;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A roadmap that doubles. Goals lie deep in shelves, where uniform samples rarely fall, so only a
 * quarter of the vertices are uniform. The rest are clouds at the start and, twice as many, at the
 * goal: half Gaussian, and half grown from the centre in checked steps, which find the way out of a
 * cage. Edges are straight, unevaluated, and listed only when a search asks.
 *
 * <p>Each roadmap first looks for more goals. They share the goal's cloud, and those near the start
 * get most of it.
 *
 * <p>Each vertex has random numbers of its own. So a moved start or obstacle leaves most of the
 * other vertices where they were, and a cache knows their edges.
 */
final class Roadmap implements Refinement<Configuration, Motion> {
  static final int LEAST_SIZE = 2;
  static final int FIRST_SIZE = 64;
  static final int MAX_SIZE = 32_768;

  private static final int NEIGHBOURS = 8;
  private static final int TRIES_PER_SLICE = 16;

  /** In a cramped space a vertex is given up after so many tries, and the roadmap stays smaller. */
  private static final int TRIES_PER_VERTEX = 60;

  private static final double LEAST_SPREAD = 0.05;
  private static final double SPREAD_DOUBLINGS = 5;
  private static final double LEAST_STEP = 0.25;
  private static final double LONGEST_STEP = 1;
  private static final int GOAL_TRIES_PER_SLICE = 4;

  /** Up to this size, a goal that takes a continuous joint the long way round has no cloud. */
  private static final int SHORT_WAY_SIZE = 256;

  private enum Cloud {
    UNIFORM,
    START,
    GOAL
  }

  /** Which cloud each vertex joins, in turn. Those of even rounds are grown. */
  private static final List<Cloud> TURNS =
      List.of(Cloud.GOAL, Cloud.START, Cloud.GOAL, Cloud.UNIFORM);

  private record Vertex(Configuration pose, Cloud cloud, boolean isGoal, List<Vertex> grownWith) {}

  private final Task task;
  private final Checker checker;
  private final Random seeds;
  private final int lastSize;
  private final List<Vertex> vertices = new ArrayList<>();
  private final Map<Configuration, Vertex> byPose = new HashMap<>();
  private final List<Vertex> grownFromStart = new ArrayList<>();
  private final List<Vertex> grownFromGoal = new ArrayList<>();
  private final GoalFinder finder;
  private final List<Configuration> goals = new ArrayList<>();

  /** The goals to which edges lead. A search can only begin at the others. */
  private final List<Configuration> listed = new ArrayList<>();

  /** The goals that have a cloud, the nearest to the start first. */
  private final List<Configuration> centres = new ArrayList<>();

  private Space space;
  private boolean hasGoals;
  private int size;
  private int nextSize;
  private int turn = LEAST_SIZE;
  private int tries;
  private Random random;

  Roadmap(Task task, long seed, int firstSize, int lastSize) {
    this.task = task;
    this.checker = new Checker(task.world());
    this.seeds = new Random(seed);
    this.random = new Random(seeds.nextLong());
    this.nextSize = firstSize;
    this.lastSize = lastSize;
    Vertex start = add(task.start(), Cloud.START);
    grownFromStart.add(keepsFirstCloud() ? addChild(start, task.firstStart()) : start);
    this.finder = task.goals().newFinder();
    this.space = task.space();
  }

  @Override
  public boolean grow() {
    if (!hasGoals) {
      hasGoals = findGoals();
      return false;
    }
    for (int attempt = 0; attempt < TRIES_PER_SLICE && turn < nextSize; attempt++) {
      if (tryVertex() || ++tries == TRIES_PER_VERTEX) {
        turn++;
        tries = 0;
        random = new Random(seeds.nextLong());
      }
    }
    if (turn < nextSize) {
      return false;
    }
    size = nextSize;
    nextSize *= 2;
    hasGoals = false;
    return true;
  }

  @Override
  public List<Configuration> goals() {
    return goals.equals(List.of(task.goal())) ? List.of() : goals;
  }

  @Override
  public boolean hasFiner() {
    return size < lastSize;
  }

  @Override
  public String describe() {
    return "a roadmap of "
        + vertices.size()
        + " vertices"
        + (goals.size() == 1 ? "" : ", " + goals.size() + " of them goals");
  }

  /**
   * The start, the nearest goal, the growth tree, and the nearest vertices inside and outside the
   * pose's cloud.
   */
  @Override
  public List<Motion> actions(Configuration pose) {
    Vertex own = byPose.getOrDefault(pose, new Vertex(pose, Cloud.UNIFORM, false, List.of()));
    Configuration goal = Collections.min(listed, Comparator.comparingDouble(pose::distanceTo));
    Nearest inside = new Nearest(NEIGHBOURS);
    Nearest outside = new Nearest(NEIGHBOURS);
    for (Vertex other : vertices) {
      if (!other.pose.equals(pose) && (!other.isGoal || other.pose.equals(goal))) {
        (other.cloud == own.cloud ? inside : outside).offer(other, pose.distanceTo(other.pose));
      }
    }
    Set<Configuration> targets = new LinkedHashSet<>(List.of(task.start(), goal));
    Stream.of(own.grownWith, inside.found, outside.found)
        .flatMap(List::stream)
        .filter(one -> !one.isGoal || listed.contains(one.pose))
        .forEach(one -> targets.add(one.pose));
    targets.remove(pose);
    return targets.stream().map(Motion::new).toList();
  }

  /**
   * A start that has moved only a little can use the old one's cloud, whose edges a cache knows.
   */
  private boolean keepsFirstCloud() {
    double moved = task.start().distanceTo(task.firstStart());
    return moved > 0
        && task.world().isWithinLimits(task.firstStart())
        && moved < task.start().distanceTo(task.goal())
        && checker.isFree(task.start(), task.firstStart());
  }

  /** Looks for goals for a moment. True once the next roadmap has all of its own. */
  private boolean findGoals() {
    int first = task.goals().listedTries();
    int wanted = listed.isEmpty() ? first : first + nextSize - FIRST_SIZE;
    for (int slice = 0; finder.hasMore() && finder.tries() < wanted; slice++) {
      if (slice == GOAL_TRIES_PER_SLICE) {
        return false;
      }
      finder.tryOnce();
    }
    if (listed.isEmpty()) {
      listed.addAll(finder.found());
      return false;
    }
    for (Configuration goal : finder.found()) {
      Vertex vertex = byPose.containsKey(goal) ? byPose.get(goal) : add(goal, Cloud.GOAL);
      if (!centres.contains(goal) && (nextSize > SHORT_WAY_SIZE || !isLongWay(goal))) {
        centres.add(goal);
        grownFromGoal.add(vertex);
      }
    }
    centres.sort(Comparator.comparingDouble(task.start()::distanceTo));
    space = space.including(centres);
    return true;
  }

  private boolean isLongWay(Configuration goal) {
    List<Joint> joints = task.world().joints();
    return !goal.equals(task.goal())
        && IntStream.range(0, goal.size())
            .filter(joint -> joints.get(joint).kind() == Joint.Kind.CONTINUOUS)
            .anyMatch(joint -> Math.abs(goal.get(joint) - task.start().get(joint)) > Math.PI);
  }

  /** Half of the draws fall on the nearest eighth of the goals. */
  private Configuration drawCentre() {
    double rank = centres.size() == 1 ? 0 : random.nextDouble();
    return centres.get((int) (rank * rank * rank * centres.size()));
  }

  private boolean tryVertex() {
    Cloud cloud = TURNS.get(turn % TURNS.size());
    List<Vertex> tree = cloud == Cloud.START ? grownFromStart : grownFromGoal;
    if (cloud != Cloud.UNIFORM && turn / TURNS.size() % 2 == 0) {
      return tryToGrow(tree);
    }
    Configuration centre = cloud == Cloud.GOAL ? drawCentre() : tree.get(0).pose;
    double spread = LEAST_SPREAD * StrictMath.pow(2, SPREAD_DOUBLINGS * random.nextDouble());
    Configuration pose =
        cloud == Cloud.UNIFORM
            ? space.uniform(random)
            : space.clamped(joint -> centre.get(joint) + spread * random.nextGaussian());
    if (!checker.isFree(pose)) {
      return false;
    }
    add(pose, cloud);
    return true;
  }

  private boolean tryToGrow(List<Vertex> tree) {
    Configuration lure = space.uniform(random);
    Nearest nearest = new Nearest(1);
    tree.forEach(vertex -> nearest.offer(vertex, vertex.pose.distanceTo(lure)));
    Vertex parent = nearest.found.get(0);
    double step = LEAST_STEP + (LONGEST_STEP - LEAST_STEP) * random.nextDouble();
    Configuration pose =
        parent.pose.towards(lure, Math.min(1, step / parent.pose.distanceTo(lure)));
    if (!task.allows(pose) || !checker.isFree(pose) || !checker.isFree(parent.pose, pose)) {
      return false;
    }
    tree.add(addChild(parent, pose));
    return true;
  }

  private Vertex addChild(Vertex parent, Configuration pose) {
    Vertex child = add(pose, parent.cloud);
    child.grownWith.add(parent);
    parent.grownWith.add(child);
    return child;
  }

  private Vertex add(Configuration pose, Cloud cloud) {
    Vertex vertex = new Vertex(pose, cloud, task.goals().contains(pose), new ArrayList<>(2));
    if (vertex.isGoal) {
      goals.add(pose);
    }
    vertices.add(vertex);
    byPose.put(pose, vertex);
    return vertex;
  }

  /** The few nearest of the vertices offered, in order. */
  private static final class Nearest {
    final List<Vertex> found = new ArrayList<>();
    private final double[] distances;

    Nearest(int count) {
      distances = new double[count];
      Arrays.fill(distances, Double.POSITIVE_INFINITY);
    }

    void offer(Vertex vertex, double distance) {
      int place = distances.length;
      while (place > 0 && distance < distances[place - 1]) {
        place--;
      }
      if (place < distances.length) {
        System.arraycopy(distances, place, distances, place + 1, distances.length - place - 1);
        distances[place] = distance;
        found.add(place, vertex);
        if (found.size() > distances.length) {
          found.remove(distances.length);
        }
      }
    }
  }
}
