package dev.edgewise.manipulator;

import static dev.edgewise.manipulator.Crane.ALONE;
import static dev.edgewise.manipulator.Crane.at;
import static dev.edgewise.manipulator.Crane.ball;
import static dev.edgewise.manipulator.Crane.world;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.edgewise.engine.Edgewise;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Objects that move with a link. */
class CarryingTest {
  /** Out of the reach of the bare hand and finger, at a quarter turn. */
  private static final Obstacle POST = Obstacle.sphere("post", 0.01).at(0, 1.5, 0);

  private static final Obstacle CUP = Obstacle.sphere("cup", 0.01).at(1.5, 0, 0);
  private static final String ATTACHED =
      "attached_collision_objects: [{link_name: hand, object: {header: {frame_id: hand}, %s}}]"
          .formatted(ball("cup", "1.5, 0, 0"));

  @TempDir Path folder;

  @Test
  void aCarriedObjectBlocksMotionsAndACacheIsToldSo() {
    ArmWorld empty = ALONE.withObstacle(POST);
    ArmWorld loaded = empty.withCarried(CUP, "hand");

    assertThat(empty.isFree(at(1), at(2))).isTrue();
    assertThat(loaded.isFree(at(1), at(2))).isFalse();
    assertThat(loaded.withoutObstacle("cup").isFree(at(1), at(2))).isTrue();
    assertThat(loaded.edgesChangedSince(empty).test(at(1), new Motion(at(2)))).isTrue();
    BiPredicate<Configuration, Motion> changed =
        loaded.withoutObstacle("post").edgesChangedSince(loaded);
    assertThat(changed.test(at(1), new Motion(at(2)))).isTrue();
    assertThat(changed.test(at(0), new Motion(at(1)))).isFalse();
  }

  @Test
  void itMayTouchItsOwnLinkAndItsTouchLinksOnly() {
    Obstacle plate = Obstacle.sphere("plate", 0.3).at(1, 0, 0);
    Configuration nearMast = at(-1.3);

    assertThat(ALONE.withCarried(plate, "hand").isFree(nearMast)).isFalse();
    assertThat(ALONE.withCarried(plate, "hand").warnings())
        .singleElement()
        .asString()
        .endsWith("finger meets plate");
    assertThat(ALONE.withCarried(plate, "hand", "mast", "finger").isFree(nearMast)).isTrue();
    assertThat(ALONE.withCarried(plate, "hand", "mast", "finger").warnings()).isEmpty();
    assertThatThrownBy(() -> ALONE.withCarried(plate, "hand", "thumb"))
        .hasMessageContaining("no link 'thumb'");
  }

  @Test
  void whatIsPickedUpAndPutDownHasMovedWithTheHand() {
    ArmWorld holding = ALONE.withObstacle(POST).withPickedUp("post", at(Math.PI / 2), "hand");
    ArmWorld done = holding.withPutDown("post", at(0));

    assertThat(holding.obstacles()).isEmpty();
    assertThat(holding.carried()).map(Obstacle::id).containsExactly("post");
    assertThat(done.carried()).isEmpty();
    assertThat(done.obstacle("post").pose().x()).isCloseTo(1.5, within(1e-12));
    assertThat(done.obstacle("post").pose().y()).isCloseTo(0, within(1e-12));
  }

  @Test
  void whatIsPickedUpMaySlideOnItsTableButNotEnterIt() {
    Obstacle table = Obstacle.box("table", 0.3, 0.3, 0.1).at(1.6, 0, -0.1);
    ArmWorld lying =
        ALONE.withObstacle(table).withObstacle(Obstacle.cylinder("can", 0.03, 0.1).at(1.6, 0, 0));
    ArmWorld holding = lying.withPickedUp("can", at(0), "hand").withPadding(0.02);

    assertThat(holding.isFree(at(0), at(1))).isTrue();
    assertThat(holding.warnings())
        .containsExactly("can keeps no padding from what it lay against: table");
    assertThat(holding.withObstacle(table.at(1.6, 0, -0.0995)).isFree(at(0))).isFalse();
    assertThat(holding.withObstacle(Obstacle.sphere("post", 0.01).at(1.6, 0, 0.07)).isFree(at(0)))
        .isFalse();
  }

  @Test
  void aMovingBodyTooLargeToCheckIsRefused() {
    ArmWorld world = ALONE.withCarried(Obstacle.box("beam", 1e9, 0.1, 0.1), "hand");

    assertThatThrownBy(() -> world.isFree(at(0), at(1))).hasMessageContaining("beam is too large");
  }

  @Test
  void aLaterSceneReplacesWhatAnEarlierOneAttachedAndADiffDetachesIt() {
    String scene =
        world() + "robot_state: {joint_state: {name: [turn], position: [0]}, " + ATTACHED + "}\n";
    String detach =
        "---\nis_diff: true\nrobot_state: {is_diff: true, attached_collision_objects: [{object: {id: cup, operation: remove}}]}";

    assertThat(Crane.in(scene).carried()).containsExactly(CUP);
    assertThat(Crane.in(scene).withScene(Crane.file("s.yaml", world())).carried()).isEmpty();
    assertThat(Crane.in(scene + detach).carried()).isEmpty();
    assertThat(Crane.in(scene + detach).obstacles()).containsExactly(CUP);
  }

  static Stream<Arguments> waysToCarry() {
    String post = ball("post", "0, 1.5, 0");
    String both = world(post, ball("cup", "1.5, 0, 0"));
    return Stream.of(
        Arguments.of(world(post) + "robot_state: {" + ATTACHED + "}", "", Map.of()),
        Arguments.of(world(post), ATTACHED, Map.of()),
        Arguments.of(
            both, "attached_collision_objects: [{link_name: hand, object: {id: cup}}]", Map.of()),
        Arguments.of(both, "", Map.of("carry", "cup")),
        Arguments.of(
            both, "", Map.of("carry", "cup", "carry-link", "finger", "touch-links", "hand, mast")));
  }

  @ParameterizedTest
  @MethodSource("waysToCarry")
  void thePlugInCarriesWhatTheSceneTheRequestOrAnOptionSays(
      String scene, String startState, Map<String, String> more) throws IOException {
    String request =
        """
        group_name: g
        start_state: {joint_state: {name: [turn], position: [0]}, %s}
        goal_constraints: [{joint_constraints: [{joint_name: turn, position: 1.5708}]}]
        """
            .formatted(startState);
    Map<String, String> options = new HashMap<>(more);
    options.put("urdf", Files.writeString(folder.resolve("r.urdf"), Crane.URDF).toString());
    options.put("srdf", Files.writeString(folder.resolve("r.srdf"), Crane.srdf("")).toString());
    options.put("scene", Files.writeString(folder.resolve("s.yaml"), scene).toString());
    options.put("request", Files.writeString(folder.resolve("q.yaml"), request).toString());

    try (Edgewise edgewise = Edgewise.create()) {
      assertThatThrownBy(() -> edgewise.load("manipulator", options))
          .hasMessageContaining("the goal is in collision: cup meets post");
    }
  }
}
