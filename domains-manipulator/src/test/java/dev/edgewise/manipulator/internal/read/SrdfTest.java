package dev.edgewise.manipulator.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Robot;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SrdfTest {
  /** A torso with two arms. Each joint has the name of the link below it. */
  private static final Robot ROBOT =
      UrdfReader.read(
          Texts.file(
              "r.urdf",
              Stream.of("base torso", "torso left", "left hand", "torso right")
                  .map(pair -> pair.split(" ", -1))
                  .map(
                      pair ->
                          "<link name='%2$s'/><joint name='%2$s' type='continuous'><parent link='%1$s'/><child link='%2$s'/></joint>"
                              .formatted(pair[0], pair[1]))
                  .collect(Collectors.joining("", "<robot><link name='base'/>", "</robot>"))),
          List.of());

  private static final String MOBILE =
      "<virtual_joint name='drive' type='planar' parent_frame='odom' child_link='base'/>";

  private static Srdf read(String body) {
    return Srdf.read(Texts.file("r.srdf", "<robot>" + body + "</robot>"), ROBOT);
  }

  private static List<Joint> group(Srdf srdf, String name) {
    return srdf.groups().getOrDefault(name, List.of());
  }

  @ParameterizedTest
  @CsvSource({
    "torso, hand, left hand",
    "right, hand, torso left hand right",
    "hand, left, left hand",
    "hand, base, torso left hand"
  })
  void aChainHasTheJointsThatMoveItGivesIt(String base, String tip, String joints) {
    Srdf srdf =
        read("<group name='g'><chain base_link='%s' tip_link='%s'/></group>".formatted(base, tip));

    assertThat(group(srdf, "g")).map(Joint::name).containsExactly(joints.split(" ", -1));
    assertThat(srdf.tips()).containsEntry("g", tip);
    assertThat(srdf.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"<chain base_link='gone' tip_link='hand'/>", "<group name='gone'/>"})
  void aFaultyGroupIsAnErrorOnlyForWhoUsesIt(String member) {
    Srdf srdf =
        read(
            "<group name='good'><joint name='left'/></group><group name='bad'>%s</group><group name='all'><group name='bad'/></group>"
                .formatted(member));

    assertThat(srdf.warnings()).singleElement().asString().contains("group 'bad'", "'gone'");
    assertThat(srdf.checkPlanned("good", group(srdf, "good"))).isEmpty();
    assertThatThrownBy(() -> srdf.checkPlanned("all", List.of()))
        .hasMessageContainingAll("group 'bad'", "'gone'");
  }

  @Test
  void passiveAndVirtualJointsAreAWarningForWhoPlansThem() {
    Srdf srdf =
        read(
            MOBILE
                + "<passive_joint name='hand'/><group name='arm'><joint name='left'/></group>"
                + "<group name='all'><link name='base'/><link name='hand'/></group>");

    assertThat(srdf.virtualJoint())
        .contains(new Srdf.VirtualJoint("drive", Srdf.VirtualJoint.Kind.PLANAR, "odom"));
    assertThat(srdf.checkPlanned("arm", group(srdf, "arm"))).isEmpty();
    assertThat(srdf.checkPlanned("all", group(srdf, "all")))
        .satisfiesExactly(
            warning -> assertThat(warning).contains("virtual joint drive"),
            warning -> assertThat(warning).contains("passive").endsWith("hand"));
  }

  @Test
  void aStateThatMovesTheBaseIsRefusedByName() {
    String state =
        "<group_state name='%s' group='g'><joint name='drive' value='%s'/><joint name='left' value='1'/></group_state>";
    Srdf srdf =
        read(
            MOBILE
                + "<group name='g'/>"
                + state.formatted("here", "0 0 0")
                + state.formatted("there", "5 0 0"));

    assertThat(srdf.states()).isEqualTo(Map.of("g", Map.of("here", Map.of("left", 1.0))));
    assertThatThrownBy(() -> srdf.requireSoundState("there")).hasMessageContaining("moves drive");
  }

  @Test
  void pairsAndDefaultsHoldOnlyForTheRobotsLinks() {
    Srdf srdf =
        read(
            """
            <disable_default_collisions link='hand'/><disable_default_collisions link='cup'/>
            <enable_collisions link1='hand' link2='base'/>
            <disable_collisions link1='left' link2='right'/><disable_collisions link1='left' link2='table'/>
            """);

    assertThat(srdf.allowedByDefault()).containsExactly("hand");
    assertThat(srdf.enabled()).containsExactly(Set.of("hand", "base"));
    assertThat(srdf.allowed()).containsExactly(Set.of("left", "right"));
    assertThat(srdf.warnings().toString()).contains("cup", "table");
  }
}
