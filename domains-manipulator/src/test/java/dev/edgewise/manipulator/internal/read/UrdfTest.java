package dev.edgewise.manipulator.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.edgewise.manipulator.internal.geometry.Primitive;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Part;
import dev.edgewise.manipulator.internal.model.Robot;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrdfTest {
  private static final String LIMIT = "<limit lower='-3' upper='3'/>";

  private static Robot read(String body) {
    return UrdfReader.read(Texts.file("r.urdf", "<robot>" + body + "</robot>"), List.of());
  }

  /** A joint below the base, with a link of the same name. */
  private static String joint(String name, String type, String body) {
    return "<link name='%1$s'/><joint name='%1$s' type='%2$s'><parent link='base'/><child link='%1$s'/>%3$s</joint>"
        .formatted(name, type, body);
  }

  private static Robot withJoints(String... joints) {
    return read("<link name='base'/>" + String.join("", joints));
  }

  private static Joint first(Robot robot) {
    return robot.joints().values().iterator().next();
  }

  private static List<Part> parts(String collision) {
    return read("<link name='base'><collision>" + collision + "</collision></link>")
        .links()
        .getOrDefault("base", List.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          soft_lower_limit='-1' soft_upper_limit='2' | -1 | 2 |
          soft_lower_limit='-9' soft_upper_limit='2' | -3 | 2 |
          soft_upper_limit='2'                       | -3 | 2 | no soft_lower_limit
          soft_lower_limit='0' soft_upper_limit='0'  | -3 | 3 | no room to move
          soft_lower_limit='4' soft_upper_limit='5'  | -3 | 3 | no room to move
          """)
  void theTighterOfTheHardAndSoftLimitsHolds(
      String soft, double lower, double upper, @Nullable String warning) {
    Robot robot = withJoints(joint("j", "revolute", LIMIT + "<safety_controller " + soft + "/>"));

    assertThat(first(robot).range().lower()).isEqualTo(lower);
    assertThat(first(robot).range().upper()).isEqualTo(upper);
    assertThat(robot.warnings())
        .hasSize(warning == null ? 0 : 1)
        .allMatch(text -> text.contains(String.valueOf(warning)));
  }

  @Test
  void anEndMayBeALittleBeyondASoftLimitButNotBeyondAHardOne() {
    String soft = "<safety_controller soft_lower_limit='-2.99' soft_upper_limit='1'/>";
    Joint joint = first(withJoints(joint("j", "revolute", LIMIT + soft)));

    joint.requireWithinLimits("goal", 1.04);
    assertThat(joint.warningAt("goal", 1.04).orElseThrow()).contains("goal", "soft limits of j");
    assertThat(joint.warningAt("goal", 1)).isEmpty();
    assertThatThrownBy(() -> joint.requireWithinLimits("goal", 1.06))
        .hasMessageContaining("<safety_controller>");
    assertThatThrownBy(() -> joint.requireWithinLimits("goal", -3.01))
        .hasMessageContaining("beyond the limits");
  }

  @ParameterizedTest
  @CsvSource({
    "revolute, revolute, 2, 0, REVOLUTE, -1.5, 1.5",
    "revolute, revolute, -2, 1, REVOLUTE, -1, 2",
    "revolute, revolute, 0.5, 0, REVOLUTE, -3, 3",
    "revolute, revolute, 0, 1, REVOLUTE, -3, 3",
    "continuous, prismatic, 0.1, 0, REVOLUTE, -30, 30",
    "continuous, continuous, 0.5, 0, REVOLUTE, -1e4, 1e4",
    "continuous, continuous, -2, 1, CONTINUOUS, -Infinity, Infinity"
  })
  void aLeaderKeepsItsMimicWithinLimitsAndWrapsOnlyIfThatDoes(
      String type,
      String mimicType,
      double multiplier,
      double offset,
      Joint.Kind kind,
      double lower,
      double upper) {
    String mimic =
        "<mimic joint='lead' multiplier='%s' offset='%s'/>".formatted(multiplier, offset);
    Joint lead =
        first(withJoints(joint("lead", type, LIMIT), joint("follow", mimicType, LIMIT + mimic)));

    assertThat(List.of(lead.kind(), lead.lower(), lead.upper()))
        .isEqualTo(List.of(kind, lower, upper));
  }

  @Test
  void aMimicsLimitsThatWouldLockItsLeaderAreAWarning() {
    String half = "<limit lower='0' upper='1'/>";
    Robot robot =
        withJoints(
            joint("lead", "revolute", half),
            joint("follow", "revolute", half + "<mimic joint='lead' multiplier='-1'/>"));

    assertThat(first(robot).upper()).isOne();
    assertThat(robot.warnings()).singleElement().asString().contains("'follow'", "lead");
  }

  @Test
  void aQuaternionTurnsLikeItsAngles() {
    String ball = "<geometry><sphere radius='1'/></geometry>";

    assertThat(parts("<origin xyz='1 2 3' quat_xyzw='0 0 2 2'/>" + ball).get(0).pose)
        .containsExactly(
            parts("<origin xyz='1 2 3' rpy='0 0 1.57079633'/>" + ball).get(0).pose, within(1e-7));
    assertThatThrownBy(() -> parts("<origin rpy='0 0 0' quat_xyzw='0 0 0 1'/>" + ball))
        .hasMessageContaining("both rpy and quat_xyzw");
    assertThatThrownBy(() -> parts("<origin quat_xyzw='0 0 0 0'/>" + ball))
        .hasMessageContaining("is zero");
  }

  @Test
  void aCapsuleHasABallAtEachEndOfItsCylinder() {
    List<Part> parts =
        parts(
            "<origin xyz='1 0 0' quat_xyzw='0 1 0 1'/><geometry><capsule radius='0.5' length='4'/></geometry>");

    assertThat(parts).map(part -> part.pose[3]).containsExactly(1.0, -1.0, 3.0);
    assertThat(parts)
        .map(part -> part.solid)
        .containsExactly(Primitive.cylinder(0.5, 4), Primitive.sphere(0.5), Primitive.sphere(0.5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          floating   |                                | stays at its origin
          continuous | <limit lower='-1' upper='1'/>  | its limits are ignored
          revolute   | <limit upper='1'/>             | <limit> has no lower
          fixed      | <origin/><origin xyz='1 0 0'/> | a second <origin> in <joint> is ignored
          fixed      | <origin>1 0 0</origin>         | the text in <origin> is ignored
          fixed      | <origin xzy='1 0 0'/>          | the unknown attribute xzy of <origin>
          """)
  void whatIsNotAppliedIsAWarning(String type, @Nullable String body, String warning) {
    assertThat(withJoints(joint("j", type, body == null ? "" : body)).warnings())
        .singleElement()
        .asString()
        .contains("r.urdf: joint 'j': ", warning);
  }

  @Test
  void aLinkThatIsOnlySeenIsAWarning() {
    assertThat(read("<link name='tool'><visual/></link>").warnings())
        .singleElement()
        .asString()
        .endsWith("not checked: tool");
  }

  @Test
  void commentsMayStandWhereRosLetsThem() {
    String head = "<!-- ---- <xacro:if>\n -->\n<?xml version='1.0'?>\n<robot><link name='l'/>";

    assertThat(UrdfReader.read(Texts.file("r.urdf", head + "</robot>"), List.of()).root())
        .isEqualTo("l");
    assertThatThrownBy(() -> UrdfReader.read(Texts.file("r.urdf", head + "</link>"), List.of()))
        .hasMessageStartingWith("r.urdf line 4:");
  }

  @Test
  void warningsAreFew() {
    String unknown =
        IntStream.range(0, 500)
            .mapToObj("<a%1$s/><a%1$s/>"::formatted)
            .collect(Collectors.joining());

    assertThat(withJoints(unknown).warnings())
        .hasSize(51)
        .startsWith("r.urdf: the unknown element <a0> in <robot> is ignored, in 2 places");
  }
}
