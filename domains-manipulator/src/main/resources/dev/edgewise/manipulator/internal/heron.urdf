<?xml version="1.0"?>
<!-- Heron: an imaginary arm of seven joints, made for the demo. -->
<robot name="heron">
  <link name="base">
    <collision>
      <origin xyz="0 0 0.06"/>
      <geometry><cylinder radius="0.09" length="0.12"/></geometry>
    </collision>
  </link>
  <link name="turret">
    <collision>
      <origin xyz="0 0 0.07"/>
      <geometry><cylinder radius="0.06" length="0.14"/></geometry>
    </collision>
  </link>
  <link name="shoulder">
    <collision>
      <origin xyz="0 0 0"/>
      <geometry><sphere radius="0.07"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.11"/>
      <geometry><cylinder radius="0.05" length="0.18"/></geometry>
    </collision>
  </link>
  <link name="upper_arm">
    <collision>
      <origin xyz="0 0 0.09"/>
      <geometry><cylinder radius="0.048" length="0.18"/></geometry>
    </collision>
  </link>
  <link name="elbow">
    <collision>
      <origin xyz="0 0 0"/>
      <geometry><sphere radius="0.06"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.1"/>
      <geometry><cylinder radius="0.042" length="0.16"/></geometry>
    </collision>
  </link>
  <link name="forearm">
    <collision>
      <origin xyz="0 0 0.08"/>
      <geometry><cylinder radius="0.038" length="0.16"/></geometry>
    </collision>
  </link>
  <link name="wrist">
    <collision>
      <origin xyz="0 0 0"/>
      <geometry><sphere radius="0.048"/></geometry>
    </collision>
  </link>
  <link name="hand">
    <collision>
      <origin xyz="0 0 0.025"/>
      <geometry><box size="0.05 0.11 0.05"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0.04 0.085"/>
      <geometry><box size="0.02 0.015 0.07"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.04 0.085"/>
      <geometry><box size="0.02 0.015 0.07"/></geometry>
    </collision>
  </link>
  <joint name="base_turn" type="revolute">
    <parent link="base"/>
    <child link="turret"/>
    <origin xyz="0 0 0.12"/>
    <axis xyz="0 0 1"/>
    <limit lower="-2.9" upper="2.9"/>
  </joint>
  <joint name="shoulder_lift" type="revolute">
    <parent link="turret"/>
    <child link="shoulder"/>
    <origin xyz="0 0 0.2"/>
    <axis xyz="0 1 0"/>
    <limit lower="-2.0" upper="2.0"/>
  </joint>
  <joint name="upper_arm_roll" type="revolute">
    <parent link="shoulder"/>
    <child link="upper_arm"/>
    <origin xyz="0 0 0.2"/>
    <axis xyz="0 0 1"/>
    <limit lower="-2.9" upper="2.9"/>
  </joint>
  <joint name="elbow_bend" type="revolute">
    <parent link="upper_arm"/>
    <child link="elbow"/>
    <origin xyz="0 0 0.22"/>
    <axis xyz="0 1 0"/>
    <limit lower="-2.4" upper="2.4"/>
  </joint>
  <joint name="forearm_roll" type="revolute">
    <parent link="elbow"/>
    <child link="forearm"/>
    <origin xyz="0 0 0.18"/>
    <axis xyz="0 0 1"/>
    <limit lower="-2.9" upper="2.9"/>
  </joint>
  <joint name="wrist_bend" type="revolute">
    <parent link="forearm"/>
    <child link="wrist"/>
    <origin xyz="0 0 0.2"/>
    <axis xyz="0 1 0"/>
    <limit lower="-1.9" upper="1.9"/>
  </joint>
  <joint name="hand_roll" type="revolute">
    <parent link="wrist"/>
    <child link="hand"/>
    <origin xyz="0 0 0.06"/>
    <axis xyz="0 0 1"/>
    <limit lower="-3.0" upper="3.0"/>
  </joint>
</robot>
