<?xml version="1.0"?>
<robot name="pointer">
  <link name="base">
    <collision><geometry><mesh filename="parts/foot.obj" scale="0.1 0.1 0.1"/></geometry></collision>
  </link>
  <link name="arm">
    <collision><origin xyz="0.25 0 0"/><geometry><box size="0.5 0.04 0.04"/></geometry></collision>
    <collision><geometry><mesh filename="parts/knob.dae"/></geometry></collision>
  </link>
  <link name="hand">
    <collision><geometry><mesh filename="parts/blade.stl"/></geometry></collision>
  </link>
  <joint name="turn" type="revolute">
    <parent link="base"/><child link="arm"/>
    <origin xyz="0 0 0.2"/><axis xyz="0 0 1"/><limit lower="-2.5" upper="2.5"/>
    <safety_controller soft_lower_limit="-2.4" soft_upper_limit="2.4"/>
  </joint>
  <joint name="tilt" type="revolute">
    <parent link="arm"/><child link="hand"/>
    <origin xyz="0.5 0 0" rpy="0 0 0.1"/><axis xyz="0 1 0"/><limit lower="-1.5" upper="1.5"/>
  </joint>
</robot>
