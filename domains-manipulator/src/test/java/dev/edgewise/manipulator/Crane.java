package dev.edgewise.manipulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.edgewise.spi.io.InputFile;
import java.io.ByteArrayInputStream;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A robot on a foot of 0.2 m, whose top is at z = 0. Its planned joint, {@code turn}, swings the
 * {@code hand}, a ball of 0.1 m at 1 m from the z axis. The joint {@code grip} slides a {@code
 * finger} of 0.01 m outwards from 1.2 m. A {@code mast} stands at (0, -1, 0), and {@code deck} is a
 * frame 0.5 m above the root.
 */
final class Crane {
  static final String URDF =
      """
      <robot name='crane'>
        <link name='foot'>
          <collision><origin xyz='0 0 -0.1'/><geometry><box size='0.2 0.2 0.2'/></geometry></collision>
        </link>
        <link name='deck'/>
        <link name='mast'>
          <collision><origin xyz='0 -1 0'/><geometry><sphere radius='0.05'/></geometry></collision>
        </link>
        <link name='hand'>
          <collision><origin xyz='1 0 0'/><geometry><sphere radius='0.1'/></geometry></collision>
        </link>
        <link name='finger'>
          <collision><origin xyz='1.2 0 0'/><geometry><sphere radius='0.01'/></geometry></collision>
        </link>
        <joint name='up' type='fixed'>
          <parent link='foot'/><child link='deck'/><origin xyz='0 0 0.5'/>
        </joint>
        <joint name='bolt' type='fixed'><parent link='foot'/><child link='mast'/></joint>
        <joint name='turn' type='revolute'>
          <parent link='foot'/><child link='hand'/><axis xyz='0 0 1'/><limit lower='-3' upper='3'/>
        </joint>
        <joint name='grip' type='prismatic'>
          <parent link='hand'/><child link='finger'/><limit lower='0' upper='0.3'/>
        </joint>
      </robot>
      """;

  static final ArmWorld BARE = ArmWorld.read(file("crane.urdf", URDF));
  static final ArmWorld ALONE = withSrdf("");
  static final Configuration AT_MAST = at(-Math.PI / 2);

  private Crane() {}

  static String srdf(String more) {
    return "<robot><group name='g'><joint name='turn'/></group>" + more + "</robot>";
  }

  static ArmWorld withSrdf(String more) {
    return BARE.withSrdf(file("crane.srdf", srdf(more))).withGroup("g");
  }

  static ArmWorld in(String yaml) {
    return ALONE.withScene(file("scene.yaml", yaml));
  }

  static Configuration at(double turn) {
    return Configuration.of(turn);
  }

  static InputFile file(String name, String text) {
    return InputFile.of(
        name,
        new InputFile.Source() {
          @Override
          public ByteArrayInputStream open() {
            return new ByteArrayInputStream(text.getBytes(UTF_8));
          }

          @Override
          public Optional<InputFile> sibling(String other) {
            return Optional.empty();
          }
        });
  }

  /** The fields of a collision object that is a ball of 0.01 m. */
  static String ball(String id, String position) {
    return "id: %s, primitives: [{type: sphere, dimensions: [0.01]}], primitive_poses: [{position: [%s]}]"
        .formatted(id, position);
  }

  /** A scene of objects, each given by its fields. */
  static String world(String... objects) {
    return Stream.of(objects)
        .map(fields -> "{" + fields + "}")
        .collect(joining(", ", "world: {collision_objects: [", "]}\n"));
  }
}
