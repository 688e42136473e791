package dev.edgewise.manipulator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A robot whose one planned joint, {@code turn}, swings a ball of 0.1 m at 1 m from the z axis. The
 * joint {@code reach} slides the ball outwards.
 */
final class Swing {
  private static final String URDF =
      """
      <robot name='swing'>
        <link name='base'/><link name='arm'/>
        <link name='ball'>
          <collision><origin xyz='1 0 0'/><geometry><sphere radius='0.1'/></geometry></collision>
        </link>
        <joint name='turn' type='continuous'>
          <parent link='base'/><child link='arm'/><axis xyz='0 0 1'/>
        </joint>
        <joint name='reach' type='prismatic'>
          <parent link='arm'/><child link='ball'/>%s
        </joint>
      </robot>
      """;
  private static final String SRDF = "<robot><group name='g'><joint name='turn'/></group></robot>";

  private Swing() {}

  static ArmWorld in(Path folder) throws IOException {
    return in(folder, "<limit lower='0' upper='1'/>");
  }

  static ArmWorld in(Path folder, String bodyOfReach) throws IOException {
    return ArmWorld.read(Files.writeString(folder.resolve("r.urdf"), URDF.formatted(bodyOfReach)))
        .withSrdf(Files.writeString(folder.resolve("r.srdf"), SRDF))
        .withGroup("g");
  }

  static Configuration at(double turn) {
    return Configuration.of(turn);
  }
}
