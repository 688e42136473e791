package dev.edgewise.manipulator;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.EdgeCache;
import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.Problem;
import dev.edgewise.manipulator.internal.GoalRegions;
import dev.edgewise.manipulator.internal.ProblemSettings;
import dev.edgewise.manipulator.internal.RobotFiles;
import dev.edgewise.manipulator.internal.Task;
import dev.edgewise.manipulator.internal.Workcell;
import dev.edgewise.manipulator.internal.goal.Region;
import dev.edgewise.manipulator.internal.model.Carried;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.spi.io.InputFile;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * A robot arm among obstacles, from which problems are made. Immutable and thread-safe: each change
 * gives a new world, which shares the robot with the old one. Files are read at once, and only
 * once.
 *
 * <pre>{@code
 * ArmWorld world = ArmWorld.read(urdf).withSrdf(srdf).withGroup("arm")
 *     .withObstacle(Obstacle.box("crate", 0.2, 0.2, 0.2).at(0.6, 0, 0.6));
 * Problem<Configuration, Motion> problem = world.problem(world.namedState("home"), goal);
 * }</pre>
 *
 * <p>Every method throws {@link InvalidInputException} for a file or an argument that is wrong.
 */
public final class ArmWorld {
  private final Workcell cell;
  private final ProblemSettings settings;

  private ArmWorld(Workcell cell, ProblemSettings settings) {
    this.cell = cell;
    this.settings = settings;
  }

  /**
   * The robot of a URDF, with no obstacles.
   *
   * @param packagePath where {@code package://} meshes are, if not in or above the URDF's folder
   */
  public static ArmWorld read(Path urdf, Path... packagePath) {
    return read(InputFile.of(urdf), packagePath);
  }

  /** As {@link #read(Path, Path...)}, from a file that need not be on disk. */
  public static ArmWorld read(InputFile urdf, Path... packagePath) {
    return new ArmWorld(
        Workcell.of(RobotFiles.read(urdf, List.of(packagePath))), ProblemSettings.DEFAULTS);
  }

  /** This world, with an SRDF's groups, named states and links that may touch. */
  public ArmWorld withSrdf(Path srdf) {
    return withSrdf(InputFile.of(srdf));
  }

  /** As {@link #withSrdf(Path)}, from a file that need not be on disk. */
  public ArmWorld withSrdf(InputFile srdf) {
    return with(cell.withSrdf(srdf));
  }

  /**
   * This world, planning the joints of one of its SRDF's groups. Without a group it plans the
   * longest chain short of the fingers, and one of its {@link #warnings()} names the joints.
   */
  public ArmWorld withGroup(String group) {
    return with(cell.withGroup(requireNonNull(group, "group")));
  }

  /**
   * This world, with a MoveIt planning scene in place of any earlier one: YAML, or MoveIt's text if
   * the file's name ends in {@code .scene}. Objects from code stay, unless the scene has one of the
   * same id. If the scene speaks of the SRDF's virtual joint or its frame, give the SRDF first.
   */
  public ArmWorld withScene(Path scene) {
    return withScene(InputFile.of(scene));
  }

  /** As {@link #withScene(Path)}, from a file that need not be on disk. */
  public ArmWorld withScene(InputFile scene) {
    return with(cell.withScene(scene));
  }

  /**
   * This world, with joints that are not planned, such as fingers, standing at these values. Others
   * stay where they were: where the scene puts them, or as near 0 as they can. The map may be the
   * robot's whole state, as each problem has its own values for the planned joints.
   */
  public ArmWorld withHeldJoints(Map<String, Double> values) {
    return with(cell.withHeldJoints(values));
  }

  /** This world, with an obstacle added. It replaces one of the same id, and so moves it. */
  public ArmWorld withObstacle(Obstacle obstacle) {
    return with(cell.withObject(obstacle.object));
  }

  /** This world, without one of its obstacles or carried objects. */
  public ArmWorld withoutObstacle(String id) {
    return with(cell.withoutObject(id));
  }

  /**
   * This world, with an object that moves with a link. It replaces any object of the same id.
   *
   * @param object with its pose in the link's frame
   * @param touchLinks the links that it may touch besides that one, such as the fingers
   */
  public ArmWorld withCarried(Obstacle object, String link, String... touchLinks) {
    return with(cell.withCarried(object.object, link, List.of(touchLinks)));
  }

  /**
   * This world, with one of its obstacles {@linkplain #withCarried carried} by a link, which takes
   * hold of it where it lies while the robot is at a configuration. It may go on touching the
   * obstacles that were within 5 mm of it, such as its table, and keeps no padding from those.
   */
  public ArmWorld withPickedUp(String id, Configuration at, String link, String... touchLinks) {
    return with(cell.withPickedUp(id, link, at, List.of(touchLinks)));
  }

  /** This world, with a carried object left as an obstacle where it is at a configuration. */
  public ArmWorld withPutDown(String id, Configuration at) {
    return with(cell.withPutDown(id, at));
  }

  /**
   * This world, with the moving links and what they carry kept at least this far from obstacles,
   * all along every motion. A link for which the scene asks more keeps more.
   *
   * @param metres from 0 to 10
   */
  public ArmWorld withPadding(double metres) {
    return with(cell.withPadding(metres));
  }

  /** This world, with another seed for its roadmaps than 1. */
  public ArmWorld withSeed(long seed) {
    return with(settings.withSeed(seed));
  }

  /** This world, with roadmaps of a fixed size from 2 to 32,768, instead of ones that double. */
  public ArmWorld withSamples(int samples) {
    return with(settings.withSamples(samples));
  }

  /**
   * This world, searched on a lattice instead of roadmaps: steps of one joint, and the line to the
   * goal.
   *
   * @param jointStep in radians or metres, at least 0.001
   */
  public ArmWorld withLattice(double jointStep) {
    return with(settings.withLattice(jointStep));
  }

  /**
   * This world, with motions that cost up to 5 times their length near obstacles.
   *
   * @param margin the distance to keep where that is possible, in metres, at least 0.001
   */
  public ArmWorld withClearanceCost(double margin) {
    return with(settings.withClearanceCost(margin));
  }

  /**
   * This world, with its paths shortened, as they are by default, or left as the graph has them.
   */
  public ArmWorld withSmoothing(boolean smooth) {
    return with(settings.withSmoothing(smooth));
  }

  /** The planned joints' names, in the order of a configuration. */
  public List<String> joints() {
    return cell.joints().stream().map(Joint::name).toList();
  }

  /** The obstacles, those of the scene file included. */
  public List<Obstacle> obstacles() {
    return cell.objects().stream().map(Obstacle::new).toList();
  }

  /** The carried objects, each with its pose in the frame of its link. */
  public List<Obstacle> carried() {
    return cell.carried().stream().map(Carried::object).map(Obstacle::new).toList();
  }

  /**
   * What was ignored or guessed in the files, and the contacts that no planned joint can change.
   * The results of its problems have them too.
   */
  public List<String> warnings() {
    return cell.warnings();
  }

  /** One of the {@link #obstacles()}. */
  public Obstacle obstacle(String id) {
    return new Obstacle(cell.object(id));
  }

  /**
   * The planned joints' values in the SRDF's state of that name. If it would move a joint that is
   * {@linkplain #withHeldJoints held}, that is logged as a warning.
   */
  public Configuration namedState(String name) {
    return cell.jointValues().namedState(name);
  }

  /**
   * A configuration from a value for each planned joint. Any other joint that is named must be
   * where it is {@linkplain #withHeldJoints held}.
   */
  public Configuration configuration(Map<String, Double> values) {
    return cell.jointValues().configuration(values);
  }

  /** A configuration's values by the joints' names, in their order. */
  public Map<String, Double> jointValues(Configuration configuration) {
    cell.world().requireFit("configuration", configuration);
    Map<String, Double> values = new LinkedHashMap<>();
    joints().forEach(joint -> values.put(joint, configuration.get(values.size())));
    return Collections.unmodifiableMap(values);
  }

  /** Whether a configuration is within the joints' limits, and no moving link collides there. */
  public boolean isFree(Configuration configuration) {
    cell.world().requireFit("configuration", configuration);
    return cell.world().isFree(configuration);
  }

  /** Whether the straight line between two configurations is free throughout. */
  public boolean isFree(Configuration from, Configuration to) {
    cell.world().requireFit("configuration", from);
    cell.world().requireFit("configuration", to);
    return cell.world().isFree(from, to);
  }

  /**
   * The problem of moving from one configuration to another. It follows {@link Problem#withStart}
   * and {@link Problem#withGoal(Object)}, and keeps an {@link EdgeCache} in step with its world.
   * The planner {@code lazy} suits it best.
   *
   * @throws InvalidInputException if an end is beyond a joint's limits, or in collision
   */
  public Problem<Configuration, Motion> problem(Configuration start, Configuration goal) {
    return problem(start, List.of(Region.at(cell.world(), goal)), List.of());
  }

  /**
   * The problem of moving to a pose or another region, and otherwise as {@link
   * #problem(Configuration, Configuration)}. This finds one free configuration in the goal, and
   * each search looks for more within its time budget.
   *
   * @throws InvalidInputException if the goal is out of reach, saying how near it came, or is
   *     reached only in collision, saying with what
   */
  public Problem<Configuration, Motion> problem(Configuration start, ArmGoal goal) {
    GoalRegions names = new GoalRegions(cell);
    return problem(start, goal.regions(names), names.warnings());
  }

  /** Where a link is in a configuration, in the root link's frame. */
  public Pose3d linkPose(String link, Configuration configuration) {
    return new GoalRegions(cell).poseOf(link, configuration);
  }

  /**
   * Tells the motions that may be free in one of the two worlds and blocked in the other: those
   * that come near an obstacle which differs. If the robots were read apart, or differ in their
   * planned joints, held joints, carried objects, padding or allowed contacts, that is every
   * motion. It is thread-safe.
   */
  public BiPredicate<Configuration, Motion> edgesChangedSince(ArmWorld earlier) {
    return cell.version().edgesChangedSince(earlier.cell.version()).orElse((from, motion) -> true);
  }

  @Override
  public String toString() {
    return "ArmWorld with the obstacles " + obstacles().stream().map(Obstacle::id).toList();
  }

  private Problem<Configuration, Motion> problem(
      Configuration start, List<Region> goals, List<String> ofGoals) {
    List<String> warnings = Stream.concat(warnings().stream(), ofGoals.stream()).toList();
    return settings
        .problem(new Task(cell.world(), start, goals, warnings))
        .withWorldVersion(cell.version());
  }

  private ArmWorld with(Workcell changed) {
    return new ArmWorld(changed, settings);
  }

  private ArmWorld with(ProblemSettings changed) {
    return new ArmWorld(cell, changed);
  }
}
