world:
  collision_objects:
    - id: post
      primitives:
        - type: cylinder
          dimensions:
            - 1.5
            - 0.05
      primitive_poses:
        - position:
            x: 0.78
            y: 0
            z: 0.25
          orientation: [0, 0, 0, 1]
