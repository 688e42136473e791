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
