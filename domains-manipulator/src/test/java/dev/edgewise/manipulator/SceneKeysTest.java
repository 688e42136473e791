package dev.edgewise.manipulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A scene with one key renamed or dropped means the same, or earns a message. */
class SceneKeysTest {
  private static final String SCENE =
      """
      name: cell
      robot_state:
        joint_state:
          name: [turn, grip]
          position: [0.5, 0.2]
        multi_dof_joint_state:
          joint_names: [wheels]
          transforms:
            - translation:
                x: 0.1
                y: 0.2
                z: 0
              rotation: [0, 0, 0, 1]
        attached_collision_objects:
          - link_name: hand
            touch_links: [finger]
            object:
              id: cup
              header:
                frame_id: hand
              primitives:
                - type: sphere
                  dimensions: [0.05]
              primitive_poses:
                - position: [1.4, 0, 0]
      fixed_frame_transforms:
        - header:
            frame_id: bench
          child_frame_id: odom
          transform:
            translation: [0, 1, 0]
      allowed_collision_matrix:
        entry_names: [hand, mast]
        entry_values:
          - enabled: [false, true]
          - enabled: [true, false]
        default_entry_names: [sheet]
        default_entry_values: [true]
      link_padding:
        - link_name: hand
          padding: 0.1
      link_scale:
        - link_name: finger
          scale: 8
      world:
        collision_objects:
          - id: post
            header:
              frame_id: bench
            pose:
              position:
                x: 0.1
                y: 0.3
                z: 0.05
              orientation:
                x: 0.5
                y: 0.5
                z: 0.5
                w: 0.5
            primitives:
              - type: box
                dimensions: [0.1, 0.2, 0.3]
            primitive_poses:
              - position: [0, 0.05, 0]
            subframe_names: [top]
            subframe_poses:
              - position: [0, 0, 0.15]
          - id: sheet
            header:
              frame_id: post/top
            meshes:
              - vertices: [[0, 0, 0], [1, 0, 0], [0, 1, 0]]
                triangles:
                  - vertex_indices: [0, 1, 2]
            mesh_poses:
              - position: [0, 0, 1]
          - id: post
            operation: append
            planes:
              - coef: [0, 0, 1, 2]
            plane_poses:
              - position: [0, 0, 0.5]
      is_diff: false
      """;

  /** What is left without one of these is another valid scene, of a kind that people write. */
  private static final List<String> OPTIONAL =
      List.of(
          "robot_state",
          "robot_state.multi_dof_joint_state",
          "robot_state.attached_collision_objects",
          "allowed_collision_matrix",
          "link_padding",
          "link_scale",
          "robot_state.joint_state",
          "collision_objects.header",
          "collision_objects.pose",
          "pose.orientation");

  @Test
  void noChangeOfOneKeyPassesInSilenceUnlessItDropsAWholeOptionalPart() {
    ArmWorld robot =
        Crane.withSrdf(
            "<virtual_joint name='wheels' type='planar' parent_frame='odom' child_link='foot'/>");
    assertThat(robot.withScene(Crane.file("s.yaml", SCENE)).warnings()).isEmpty();

    Set<String> unnoticed =
        KeyChanges.unnoticed(SCENE, text -> reading(robot.withScene(Crane.file("s.yaml", text))));

    assertThat(unnoticed)
        .contains("drop collision_objects.pose")
        .isSubsetOf(OPTIONAL.stream().map(key -> "drop " + key).toList());
  }

  private static KeyChanges.Reading reading(ArmWorld world) {
    List<Boolean> free =
        IntStream.range(-150, 150).mapToObj(step -> world.isFree(Crane.at(step / 50.0))).toList();
    return new KeyChanges.Reading(
        List.of(world.obstacles(), world.carried(), free), world.warnings());
  }
}
