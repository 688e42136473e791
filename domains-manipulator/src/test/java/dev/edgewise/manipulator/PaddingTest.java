package dev.edgewise.manipulator;

import static dev.edgewise.manipulator.Crane.ALONE;
import static dev.edgewise.manipulator.Crane.at;
import static dev.edgewise.manipulator.Crane.ball;
import static dev.edgewise.manipulator.Crane.world;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgewise.api.InvalidInputException;
import java.util.Random;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Padding is kept all along a motion, and only against obstacles. */
class PaddingTest {
  /** A spike whose tip is this far above the way of the hand's top. */
  private static Obstacle spike(double angle, double gap) {
    return Obstacle.mesh(
            "spike", new double[] {0, 0, 0, 0.01, 0, 1, 0, 0.01, 1}, new int[] {0, 1, 2})
        .at(Math.cos(angle), Math.sin(angle), 0.1 + gap);
  }

  @Test
  void noMotionPassesWithinThePaddingHoweverBriefly() {
    Random random = new Random(3);
    for (int trial = 0; trial < 200; trial++) {
      double angle = 0.2 + 0.6 * random.nextDouble();
      double padding = 0.0001 + 0.05 * random.nextDouble();
      ArmWorld padded = ALONE.withPadding(padding);

      assertThat(padded.withObstacle(spike(angle, padding - 1e-9)).isFree(at(0), at(1))).isFalse();
      assertThat(padded.withObstacle(spike(angle, padding + 1e-4)).isFree(at(0), at(1))).isTrue();
    }
  }

  @Test
  void linksKeepTheirSizeAgainstEachOtherAndTheBaseMayStandOnATable() {
    ArmWorld world =
        Crane.in(world(ball("table", "0, 0, -0.22")) + "link_scale: [{link_name: hand, scale: 2}]")
            .withPadding(0.1);

    assertThat(world.isFree(at(-1.4))).isTrue();
    assertThat(world.isFree(at(-1.45))).isFalse();
    assertThat(world.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "link_padding, padding, 0.05, 0, false",
    "link_padding, padding, 0.03, 0, true",
    "link_padding, padding, 0.03, 0.03, true",
    "link_padding, padding, 0.03, 0.05, false",
    "link_scale, scale, 1.5, 0, false",
    "link_scale, scale, 1.3, 0, true",
    "link_scale, scale, 0.5, 0.05, true"
  })
  void theScenesOwnPaddingAndScaleHold(
      String list, String key, double value, double own, boolean free) {
    String gapOf4Cm = world(ball("post", "1, 0, 0.15"));
    ArmWorld world =
        Crane.in(gapOf4Cm + "%s: [{link_name: hand, %s: %s}]".formatted(list, key, value));

    assertThat(world.withPadding(own).isFree(at(-1), at(1))).isEqualTo(free);
  }

  @Test
  void aCarriedObjectIsPaddedAndTheRefusalSaysSo() {
    ArmWorld world =
        ALONE
            .withCarried(Obstacle.sphere("cup", 0.01).at(1.5, 0, 0), "hand")
            .withObstacle(Obstacle.sphere("post", 0.01).at(1.5, 0, 0.03));

    assertThatThrownBy(() -> world.withPadding(0.02).problem(at(0), at(1)))
        .hasMessage("the start is in collision: cup is within the padding of 0.02 m from post");
    assertThatThrownBy(() -> world.withPadding(Double.NaN))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void aCacheIsToldOfThePaddingAndOfObstaclesThatComeWithinIt() {
    ArmWorld padded = ALONE.withPadding(0.2);
    BiPredicate<Configuration, Motion> changed =
        padded.withObstacle(spike(0.5, 0.19)).edgesChangedSince(padded);

    assertThat(padded.edgesChangedSince(ALONE).test(at(0), new Motion(at(1)))).isTrue();
    assertThat(changed.test(at(0), new Motion(at(1)))).isTrue();
    assertThat(changed.test(at(2), new Motion(at(3)))).isFalse();
  }
}
