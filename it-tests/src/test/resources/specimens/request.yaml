group_name: all
start_state:
  joint_state:
    name: [turn, tilt]
    position:
      - -1.2
      - 0.1
goal_constraints:
  - joint_constraints:
      - joint_name: turn
        position: 1.2
      - joint_name: tilt
        position: -0.1
  - position_constraints:
      - header: {frame_id: world}
        link_name: hand
        constraint_region:
          primitives:
            - type: sphere
              dimensions:
                - 0.01
          primitive_poses:
            - position:
                x: 0.181
                y: 0.466
                z: 0.2
    orientation_constraints:
      - header: {frame_id: base}
        link_name: hand
        orientation:
          z: 0.6
          w: 0.8
        absolute_y_axis_tolerance: 0.3
        absolute_z_axis_tolerance: 0.1
