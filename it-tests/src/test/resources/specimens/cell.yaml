robot_state:
  joint_state:
    name: [turn, tilt]
    position: [0, 0]
  attached_collision_objects:
    - link_name: hand
      touch_links: [arm]
      object:
        id: pin
        header: {frame_id: hand}
        primitives: [{type: cone, dimensions: [0.04, 0.01]}]
        primitive_poses: [{position: [0.3, 0, 0]}]
fixed_frame_transforms:
  - header: {frame_id: bench}
    child_frame_id: base
    transform: {translation: [0.7, 0, 0], rotation: [0, 0, 0, 1]}
allowed_collision_matrix:
  entry_names: [arm, hand]
  entry_values: [{enabled: [false, true]}, {enabled: [true, false]}]
  default_entry_names: [pin]
  default_entry_values: [false]
link_padding: [{link_name: hand, padding: 0.01}]
link_scale: [{link_name: arm, scale: 1.1}]
world:
  collision_objects:
    - id: floor
      header: {frame_id: bench}
      planes: [{coef: [0, 0, 1, 0.5]}]
      plane_poses: [{position: [0, 0, 0]}]
      subframe_names: [mark]
      subframe_poses: [{position: [0.1, 0, 0]}]
    - id: wedge
      header: {frame_id: floor/mark}
      meshes:
        - vertices: [[0, 0, 0], [0.1, 0.1, 0], [0.1, -0.1, 0], [0, 0, 0.6]]
          triangles: [{vertex_indices: [0, 1, 2]}, [0, 3, 1], [1, 3, 2], [2, 3, 0]]
      mesh_poses: [{position: [0, 0, 1]}]
---
is_diff: true
world:
  collision_objects:
    - {id: wedge, operation: move, pose: {position: [0.75, 0, 0]}}
