package dev.edgewise.manipulator;

import static dev.edgewise.manipulator.Heron.LAZY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.Problem;
import dev.edgewise.engine.Edgewise;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Motion plan requests, and the options for a start and a goal, on the {@link Gantry}. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RequestTest {
  private static final String FULL =
      """
      group_name: g
      planner_id: any
      start_state:
        joint_state:
          name: [x, y, yaw]
          position: [-1, 0, 0]
      goal_constraints:
        - name: first
          joint_constraints:
            - joint_name: x
              position: 1
              tolerance_above: 0.3
              tolerance_below: 0.4
              weight: 1
          position_constraints:
            - header:
                frame_id: deck
              link_name: tool
              target_point_offset:
                x: 0.2
                y: 0.1
                z: 0.02
              constraint_region:
                primitives:
                  - type: 1
                    dimensions: [1.2, 0.7, 0.1]
                primitive_poses:
                  - position:
                      x: 0.3
                      y: 0.1
                      z: 0.02
                    orientation:
                      x: 0
                      y: 0
                      z: 0.6
                      w: 0.8
          orientation_constraints:
            - header:
                frame_id: deck
              link_name: tool
              orientation:
                x: 0
                y: 0
                z: -0.6
                w: 0.8
              absolute_z_axis_tolerance: 0.5
              parameterization: 1
      """;

  private final Edgewise edgewise = Edgewise.create();

  @AfterAll
  void close() {
    edgewise.close();
  }

  @Test
  void aKeyThatIsRenamedOrDroppedChangesNothingOrIsToldOf() {
    Random random = new Random(1);
    List<Configuration> probes =
        Stream.generate(() -> random.doubles(3, -0.8, 0.8).toArray())
            .map(off -> Configuration.of(1 + off[0], 0.3 + off[1], 0.3 + off[2]))
            .limit(200)
            .toList();
    assertThat(probes).filteredOn(Gantry.load(edgewise, FULL)::isGoal).hasSizeBetween(10, 100);

    assertThat(
            KeyChanges.unnoticed(
                FULL,
                text -> {
                  Problem<Configuration, Motion> problem = Gantry.load(edgewise, text);
                  return new KeyChanges.Reading(
                      List.of(problem.start(), probes.stream().map(problem::isGoal).toList()),
                      problem.warnings());
                }))
        .as("only what a whole and valid request may leave out")
        .containsExactlyInAnyOrder(
            "drop goal_constraints.joint_constraints",
            "drop goal_constraints.orientation_constraints",
            "drop goal_constraints.position_constraints",
            "drop joint_constraints.tolerance_above",
            "drop joint_constraints.tolerance_below",
            "drop orientation_constraints.absolute_z_axis_tolerance",
            "drop position_constraints.target_point_offset",
            "drop primitive_poses.orientation");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {joint_name: x, position: 1}                                               | 1    | 0
          {joint_name: x, position: 1, tolerance_below: 0.001}                       | 1    | 0
          {joint_name: x, position: 1, tolerance_below: 0.5, tolerance_above: 0.1}   | 0.5  | 0
          {joint_name: x, position: 2.01, tolerance_below: 0.1}                      | 1.91 | 0
          {joint_name: twin, position: 0}                                            | -1   | 0.5
          {joint_name: twin, position: 0, tolerance_above: 0.4}                      | -1   | 0.3
          {joint_name: y, position: 0.1}, {joint_name: twin, position: 0.8}          | -1   | 0.1
          {joint_name: y, position: 1}, {joint_name: grip, position: 0.1, tolerance_below: 0.1} | -1 | 1
          {joint_name: y, position: 9}]}, {joint_constraints: [{joint_name: y, position: 1}     | -1 | 1
          {joint_name: y, position: 1.5}]}, {joint_constraints: [{joint_name: x, position: 0}   | 0  | 0
          """)
  void aJointGoalEndsAtItsNearestPoint(String constraints, double x, double y) {
    assertThat(endOf(load("joint_constraints: [" + constraints + "]")))
        .containsExactly(new double[] {x, y, 0}, within(6e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          base | [0, 0, 0]   | {type: sphere, dimensions: [0.0001]}       | 0    | 0
          base | [0, 0, 0]   | {type: sphere, dimensions: [0.5]}          | -0.5 | 0
          deck | [0, 0, 0]   | {type: box, dimensions: [0.2, 1, 1]}       | 0.5  | 0
          deck | [0, 0, 0.4] | {type: cylinder, dimensions: [1, 0.25]}    | 0.75 | 0
          deck | [0.5, 0, 0] | {type: 2, dimensions: [0]}                 | 0.5  | 0
          """)
  void aPositionHoldsForItsPointInItsFrame(
      String frame, String offset, String shape, double x, double y) {
    String goal =
        """
        joint_constraints: [{joint_name: yaw, position: 0}], position_constraints: [{
          header: {frame_id: %s}, link_name: tool, target_point_offset: %s,
          constraint_region: {primitives: [%s], primitive_poses: [{position: [0, 0, 0]}]}}]"""
            .formatted(frame, offset, shape);

    assertThat(endOf(load(goal))).containsExactly(new double[] {x, y, 0}, within(2e-3));
  }

  /** The wanted orientation is rolled by 0.6, which the tool cannot do. */
  @ParameterizedTest
  @CsvSource({"0, 0.61, 0, 1, 1.0", "1, 0.61, 0.3, 1, 0.9693", "1, 0.61, 0.1, 1, 0.3333"})
  void anOrientationIsMeasuredAsItsParameterizationSays(
      int kind, double x, double y, double z, double greatestYaw) {
    String goal =
        """
        orientation_constraints: [{header: {frame_id: base}, link_name: tool,
          orientation: [%s, 0, 0, %s], parameterization: %s, absolute_x_axis_tolerance: %s,
          absolute_y_axis_tolerance: %s, absolute_z_axis_tolerance: %s}]"""
            .formatted(Math.sin(0.3), Math.cos(0.3), kind, x + 0.1, y, z);
    Problem<Configuration, Motion> problem = load(goal);

    assertThat(problem.isGoal(Configuration.of(0, 0, greatestYaw - 0.03))).isTrue();
    assertThat(problem.isGoal(Configuration.of(0, 0, greatestYaw + 0.07))).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name: empty                                                    | a goal needs joint_constraints
          visibility_constraints: [{cone_sides: 3}]                      | visibility_constraints is not supported
          joint_constraints: [{joint_name: x, position: 3}]              | the goal is beyond the limits of x
          joint_constraints: [{joint_name: z, position: 1}]              | the goal moves z, which is not among
          joint_constraints: [{joint_name: grip, position: 0.1}]         | is held at 0.0
          joint_constraints: [{joint_name: x, position: 1,5}]            | comma
          joint_constraints: [{joint_name: x, tolerance_above: -1}]      | tolerance_above must not be negative
          joint_constraints: [{joint_name: y, position: 0}, {joint_name: twin, position: 0}] | contradict
          orientation_constraints: [{link_name: tool, header: {frame_id: map}}] | no link, object or frame 'map'
          orientation_constraints: [{link_name: tool, parameterization: 2}]     | parameterization must be 0
          orientation_constraints: [{link_name: deck}]                          | no planned joint moves it
          position_constraints: [{link_name: tool, constraint_region: {meshes: [a]}}] | meshes is not supported
          """)
  void aGoalThatCannotBeHonouredIsRefusedByName(String goal, String message) {
    assertThatThrownBy(() -> load(goal))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void whatAGoalLeavesOutIsToldOf() {
    String goals =
        "joint_constraints: [{joint_name: y, position: 9}]}, {joint_constraints: [{joint_name: y}]";

    assertThat(String.join("\n", load(goals).warnings()))
        .contains("no position for y", "leaves these joints free: x, yaw", "alternative 1 is left");
  }

  @Test
  void theOptionForAPoseTakesTheGroupsTipUnlessALinkIsNamed() {
    assertThat(endOf(Gantry.load(edgewise, "", "goal-pose", "1,0.5,0,0,0,1,1")))
        .containsExactly(new double[] {1, 0.5, Math.PI / 2}, within(1e-6));
    assertThat(endOf(Gantry.load(edgewise, FULL, "goal-pose", "0,5 0 0", "link", "bridge")))
        .containsExactly(new double[] {0.5, 0, 0}, within(1e-6));
    assertThatThrownBy(() -> Gantry.load(edgewise, "", "goal-pose", "1,0,0,0,0,0"))
        .hasMessageContaining("must be X,Y,Z,QX,QY,QZ,QW or X,Y,Z");
    assertThatThrownBy(() -> Gantry.load(edgewise, "", "goal-pose", "1,0,0", "goal", "1,0,0"))
        .hasMessageContaining("not both");
  }

  @Test
  void aCommaThatMayPartTwoValuesIsNoDecimalMark() {
    assertThatThrownBy(() -> Gantry.load(edgewise, "", "goal", "0.5 0,1 1"))
        .hasMessageContaining("goal must be 3 numbers");
    assertThatThrownBy(() -> Gantry.load(edgewise, "", "goal", "0.5, 0, 1,1"))
        .hasMessageContaining("goal must be 3 numbers");
    assertThat(endOf(Gantry.load(edgewise, "", "goal", "0,5; 0,1; 1")))
        .containsExactly(0.5, 0.1, 1);
  }

  @Test
  void aNamedStartPlacesTheHeldJointsAndANamedGoalCannot() {
    Problem<Configuration, Motion> opened =
        Gantry.load(edgewise, "", "start", "open", "goal-pose", "0,0,0,0,0,0,1", "link", "finger");

    assertThat(endOf(opened)).containsExactly(new double[] {-0.3, 0, 0}, within(1e-6));
    assertThat(Gantry.load(edgewise, "", "goal", "open").warnings())
        .anyMatch(warning -> warning.contains("'open' also sets {grip=0.3}, which is dropped"));
  }

  private Problem<Configuration, Motion> load(String goal) {
    return Gantry.load(
        edgewise,
        "{start_state: {joint_state: {name: [x, y, yaw], position: [-1, 0, 0]}},\n goal_constraints: [{%s}]}"
            .formatted(goal),
        "samples",
        "8");
  }

  private double[] endOf(Problem<Configuration, Motion> problem) {
    List<Configuration> path = edgewise.plan(problem, LAZY).orElseThrow().states();
    return path.get(path.size() - 1).toArray();
  }
}
