package dev.edgewise.manipulator;

import dev.edgewise.api.Problem;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.spi.io.InputFile;
import java.util.HashMap;
import java.util.Map;

/**
 * A ball of 0.05 m, the {@code tool}, that slides along {@code x} and {@code y} and turns about
 * {@code yaw}, so that its pose can be read off a configuration. The joint {@code grip} is held,
 * {@code twin} mimics {@code y}, and {@code deck} is a frame at (1, 0, 0), turned by a right angle.
 */
final class Gantry {
  private static final InputFile URDF =
      Crane.file(
          "gantry.urdf",
          """
          <robot name='gantry'>
            <link name='base'/><link name='deck'/><link name='bridge'/><link name='cart'/>
            <link name='weight'/><link name='finger'/>
            <link name='tool'><collision><geometry><sphere radius='0.05'/></geometry></collision></link>
            <joint name='bolt' type='fixed'>
              <parent link='base'/><child link='deck'/><origin xyz='1 0 0' rpy='0 0 1.5707963267949'/>
            </joint>
            <joint name='x' type='prismatic'>
              <parent link='base'/><child link='bridge'/><limit lower='-2' upper='2'/>
            </joint>
            <joint name='y' type='prismatic'>
              <parent link='bridge'/><child link='cart'/><axis xyz='0 1 0'/><limit lower='-2' upper='2'/>
            </joint>
            <joint name='twin' type='prismatic'>
              <parent link='bridge'/><child link='weight'/><limit lower='-9' upper='9'/>
              <mimic joint='y' multiplier='-2' offset='1'/>
            </joint>
            <joint name='yaw' type='revolute'>
              <parent link='cart'/><child link='tool'/><axis xyz='0 0 1'/><limit lower='-3' upper='3'/>
            </joint>
            <joint name='grip' type='prismatic'>
              <parent link='tool'/><child link='finger'/><limit lower='0' upper='0.3'/>
            </joint>
          </robot>
          """);
  private static final InputFile SRDF =
      Crane.file(
          "gantry.srdf",
          """
          <robot name='gantry'>
            <group name='g'><chain base_link='base' tip_link='tool'/></group>
            <group name='all'><group name='g'/><joint name='grip'/></group>
            <group_state name='open' group='all'>
              <joint name='x' value='1'/><joint name='y' value='0'/><joint name='yaw' value='0'/>
              <joint name='grip' value='0.3'/>
            </group_state>
          </robot>
          """);

  static final ArmWorld ALONE = ArmWorld.read(URDF).withSrdf(SRDF).withGroup("g");
  static final Configuration START = Configuration.of(-1, 0, 0);

  private Gantry() {}

  /** The plug-in's problem for a request, which may be empty, and options with their values. */
  @SuppressWarnings("unchecked")
  static Problem<Configuration, Motion> load(Edgewise edgewise, String request, String... more) {
    Map<String, String> options = new HashMap<>(Map.of("urdf", "u", "srdf", "s", "group", "g"));
    options.put(
        request.isEmpty() ? "start" : "request", request.isEmpty() ? START.toString() : "r");
    for (int index = 0; index < more.length; index += 2) {
      options.put(more[index], more[index + 1]);
    }
    Map<String, InputFile> files =
        Map.of("urdf", URDF, "srdf", SRDF, "request", Crane.file("request.yaml", request));
    return (Problem<Configuration, Motion>) edgewise.load("manipulator", options, files).problem();
  }
}
