# A shelf with two boards to reach into, made for the demo.
world:
  collision_objects:
    - id: board_1
      primitives: [{type: box, dimensions: [0.34, 0.9, 0.02]}]
      primitive_poses: [{position: [0.75, 0, 0.2], orientation: [0, 0, 0, 1]}]
    - id: board_2
      primitives: [{type: box, dimensions: [0.34, 0.9, 0.02]}]
      primitive_poses: [{position: [0.75, 0, 0.6], orientation: [0, 0, 0, 1]}]
    - id: board_3
      primitives: [{type: box, dimensions: [0.34, 0.9, 0.02]}]
      primitive_poses: [{position: [0.75, 0, 0.95], orientation: [0, 0, 0, 1]}]
    - id: left_side
      primitives: [{type: box, dimensions: [0.34, 0.02, 0.96]}]
      primitive_poses: [{position: [0.75, 0.46, 0.48], orientation: [0, 0, 0, 1]}]
    - id: right_side
      primitives: [{type: box, dimensions: [0.34, 0.02, 0.96]}]
      primitive_poses: [{position: [0.75, -0.46, 0.48], orientation: [0, 0, 0, 1]}]
    - id: back
      primitives: [{type: box, dimensions: [0.02, 0.94, 0.96]}]
      primitive_poses: [{position: [0.93, 0, 0.48], orientation: [0, 0, 0, 1]}]
    - id: can
      primitives: [{type: cylinder, dimensions: [0.16, 0.04]}]
      primitive_poses: [{position: [0.7, 0.05, 0.29], orientation: [0, 0, 0, 1]}]
    - id: jar
      primitives: [{type: cylinder, dimensions: [0.2, 0.05]}]
      primitive_poses: [{position: [0.7, -0.1, 0.71], orientation: [0, 0, 0, 1]}]
    - id: floor
      primitives: [{type: box, dimensions: [1.6, 1.3, 0.02]}]
      primitive_poses: [{position: [0.3, 0, -0.015], orientation: [0, 0, 0, 1]}]
