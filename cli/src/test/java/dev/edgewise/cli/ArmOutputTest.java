package dev.edgewise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the command says and draws of an arm, beside its path. */
class ArmOutputTest {
  private static final String ROBOT =
      """
      <robot name="r">
        <link name="base"/>
        <link name="&lt;/script>ball">
          <collision><origin xyz="1 0 0"/><geometry><sphere radius="0.3"/></geometry></collision>
        </link>
        <joint name="swing" type="revolute">
          <parent link="base"/><child link="&lt;/script>ball"/><axis xyz="0 0 1"/>
          <limit lower="-3" upper="3" effort="1" velocity="1"/>
        </joint>
      </robot>
      """;
  private static final String SCENE =
      """
      world:
        collision_objects:
          - id: pea
            primitives: [{type: sphere, dimensions: [0.1]}]
            primitive_poses: [{position: [1, 0, 0], orientation: [0, 0, 0, 1]}]
      """;

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int plan(String options) throws IOException {
    String line =
        "plan manipulator --urdf %s --scene %s %s"
            .formatted(
                Files.writeString(folder.resolve("r.urdf"), ROBOT),
                Files.writeString(folder.resolve("s.yaml"), SCENE),
                options);
    Console console = new Console(new PrintWriter(out, true), new PrintWriter(err, true), false);
    return new Cli(console, new Interruption()).run(line.split(" ", -1)).number();
  }

  @Test
  void theResultNamesTheJointsAndHoldsTheReadersWarnings() throws IOException {
    assertThat(plan("--start 1 --goal 2")).isZero();
    assertThat(plan("--start 1 --goal 2 --json")).isZero();

    assertThat(out.toString())
        .contains("Joints, in this order: swing", "\"joint_names\":[\"swing\"]")
        .containsPattern("\"warnings\":\\[.*no group is named");
  }

  @Test
  void aCollisionIsDrawnWithTheSmallerBodyShowingThroughTheLarger() throws IOException {
    Path picture = folder.resolve("out.png");

    assertThat(plan("--start 1 --goal 0 --picture " + picture)).isEqualTo(2);

    assertThat(err.toString()).contains("the goal is in collision");
    int centre = ImageIO.read(picture.toFile()).getRGB(450, 450);
    assertThat(centre >> 16 & 0xFF).as("red").isGreaterThan(200);
    assertThat(centre >> 8 & 0xFF).as("green").isLessThan(80);
  }

  @Test
  void aBodysNameStaysTextInThePage() throws IOException {
    Path page = folder.resolve("out.html");

    assertThat(plan("--start 0 --goal 1 --picture " + page)).isEqualTo(2);

    assertThat(page).content().containsOnlyOnce("</script>").contains("\"pea\"");
  }

  @Test
  void aPictureThatCannotBeWrittenDoesNotHideTheCollision() throws IOException {
    assertThat(plan("--start 0 --goal 1 --picture " + folder.resolve("out.gif"))).isEqualTo(2);

    assertThat(err.toString()).contains("must end in .png", "the start is in collision");
  }
}
