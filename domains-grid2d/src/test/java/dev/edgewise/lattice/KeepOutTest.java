package dev.edgewise.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.edgewise.api.EdgeCache;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Solution;
import dev.edgewise.engine.Edgewise;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeepOutTest {
  private static final Edgewise EDGEWISE = Edgewise.create();
  private static final Pose2d ZERO = new Pose2d(0, 0, 0);
  private static final Pose2d START = new Pose2d(0.35, 0.35, 0);
  private static final Pose2d GOAL = new Pose2d(2.65, 0.35, 0);
  private static final LatticeWorld OPEN =
      LatticeWorld.ofOccupancyGrid(new byte[30 * 20], 30, 20, 0.1, ZERO);

  @TempDir Path folder;

  @AfterAll
  static void close() {
    EDGEWISE.close();
  }

  private static double cost(Problem<GridPose, MotionPrimitive> problem) {
    return EDGEWISE.plan(problem, SearchOptions.defaults()).best().orElseThrow().cost();
  }

  /** One cell of 1 m, across the way from the start to the goal. */
  private Path zone(char kind) throws IOException {
    return Floor.save(folder, 1, "1, 0, 0", List.of("" + kind));
  }

  private Result<GridPose, MotionPrimitive> plan(Path mask, String... more) throws IOException {
    Path map = Floor.save(folder, 0.1, "0, 0, 0", Collections.nCopies(20, ".".repeat(30)));
    Map<String, String> options =
        new HashMap<>(
            Map.of(
                "map",
                map.toString(),
                "keep-out",
                mask.toString(),
                "start",
                START.toString(),
                "goal",
                GOAL.toString()));
    for (int at = 0; at < more.length; at += 2) {
      options.put(more[at], more[at + 1]);
    }
    return Floor.plan(EDGEWISE, options);
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 0, 0",
    "0.013, 0, 0",
    "0.37, 0, 0",
    "0.03, 0.6, 0",
    "0.25, -2, 0.3",
    "0.1, 0, 1"
  })
  void aCellIsKeptOutExactlyIfItOverlapsAZone(double resolution, double yaw, double mapYaw) {
    byte[] mask = new byte[12 * 9];
    new Random(1)
        .ints(20, 0, mask.length)
        .forEach(cell -> mask[cell] = (byte) (cell % 3 == 0 ? -1 : 100));
    AffineTransform toCells = AffineTransform.getScaleInstance(10, 10);
    toCells.rotate(-mapYaw);
    toCells.translate(0.7, 1.3);
    toCells.rotate(yaw);
    toCells.scale(resolution, resolution);
    List<Shape> zones =
        IntStream.range(0, mask.length)
            .filter(cell -> mask[cell] == 100)
            .mapToObj(
                cell ->
                    toCells.createTransformedShape(
                        new Rectangle2D.Double(cell % 12, Math.floorDiv(cell, 12), 1, 1)))
            .toList();

    Lattice lattice =
        OPEN.withFrame(new byte[30 * 20], new Pose2d(0, 0, mapYaw))
            .withKeepOut(mask, 12, 9, resolution, new Pose2d(0.7, 1.3, yaw))
            .lattice();

    int blocked = 0;
    for (int cell = 0; cell < 30 * 20; cell++) {
      int x = cell % 30;
      int y = cell / 30;
      boolean isFree = lattice.isFree(x, y);
      double inset = isFree ? 2e-3 : 1e-6;
      assertThat(
              zones.stream()
                  .anyMatch(
                      zone -> zone.intersects(x + inset, y + inset, 1 - 2 * inset, 1 - 2 * inset)))
          .as("%s,%s", x, y)
          .isEqualTo(!isFree);
      blocked += isFree ? 0 : 1;
    }
    assertThat(blocked).isPositive();
  }

  @Test
  void aZoneIsAvoidedLikeAnObstacle() throws IOException {
    double detour = cost(OPEN.withRadius(0.2).withBlocked(1, 0, 2, 1).problem(START, GOAL));

    Result<GridPose, MotionPrimitive> result = plan(zone('#'), "radius", "0.2");

    assertThat(result.best().orElseThrow().cost()).isCloseTo(detour, within(1e-9)).isGreaterThan(3);
    assertThat(result.warnings()).isEmpty();
    assertThat(cost(OPEN.withKeepOut(zone('#')).withRadius(0.2).problem(START, GOAL)))
        .isCloseTo(detour, within(1e-9));
    assertThatThrownBy(() -> plan(zone('#'), "goal", "1.5,0.5,0"))
        .hasMessageContaining("in a keep-out zone");
  }

  @Test
  void aGreyZoneIsPricedOrBlockedOrWarnedOf() throws IOException {
    Path grey = zone('~');
    Result<GridPose, MotionPrimitive> plain = plan(grey);
    Result<GridPose, MotionPrimitive> priced =
        plan(grey, "cost", "occupancy", "occupancy-weight", "0.2");
    Result<GridPose, MotionPrimitive> blocked = plan(grey, "lethal", "50");

    assertThat(plain.best().orElseThrow().cost()).isCloseTo(2.3, within(1e-9));
    assertThat(plain.warnings())
        .singleElement()
        .asString()
        .contains(grey.toString(), "--cost occupancy");
    assertThat(OPEN.withKeepOut(grey).warnings()).isEqualTo(plain.warnings());
    assertThat(priced.best().orElseThrow().cost()).isBetween(2.4, 2.42);
    assertThat(blocked.best().orElseThrow().cost()).isGreaterThan(2.7);
    assertThat(priced.warnings()).isEmpty();
    assertThat(blocked.warnings()).isEmpty();
  }

  @Test
  void aMaskWithNoZoneOnTheMapGetsAWarning() throws IOException {
    for (Path mask : List.of(zone('?'), Floor.save(folder, 1, "50, 0, 0", List.of("#")))) {
      assertThat(
              EDGEWISE
                  .plan(OPEN.withKeepOut(mask).problem(START, GOAL), SearchOptions.defaults())
                  .warnings())
          .singleElement()
          .asString()
          .contains("no keep-out zone lies on the map");
    }
  }

  @Test
  void aZoneStaysInPlaceWhileTheCellsChange() throws IOException {
    LatticeWorld world = OPEN.withKeepOut(zone('#')).withFree(0, 0, 3, 2).withUnknownFree(true);
    LatticeWorld rolled = world.withFrame(new byte[30 * 20], new Pose2d(0.8, 0, 0));

    for (LatticeWorld one : List.of(world, rolled)) {
      assertThat(Stream.of(0.95, 1.05, 1.95, 2.05).map(x -> one.fits(new Pose2d(x, 0.5, 0))))
          .containsExactly(true, false, false, true);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCacheFollowsAMaskThatComesAndGoes(boolean isSbpl) throws IOException {
    // The threshold spares SBPL the footprint's check, but not that against the mask.
    Path env = Floor.saveSbpl(folder, 30, 20, (x, y) -> 0);
    Files.writeString(
        env, Files.readString(env).replace("circumscribed_thresh: 0", "circumscribed_thresh: 128"));
    LatticeWorld open =
        (isSbpl ? LatticeWorld.readSbpl(env, Floor.saveMprim(folder)) : OPEN).withRadius(0.2);
    LatticeWorld closed = open.withKeepOut(zone('#'));
    EdgeCache<GridPose, MotionPrimitive> cache = EdgeCache.create();

    double direct = cost(open.problem(START, GOAL).withCache(cache));
    Solution<GridPose, MotionPrimitive> detour =
        EDGEWISE
            .plan(closed.problem(START, GOAL).withCache(cache), SearchOptions.defaults())
            .best()
            .orElseThrow();

    assertThat(closed.warnings()).isEmpty();
    assertThat(closed.waypoints(detour.states()))
        .filteredOn(pose -> pose.x() > 1 && pose.x() < 2)
        .isNotEmpty()
        .allMatch(pose -> pose.y() >= 1.2);
    assertThat(cost(closed.withKeepOut(zone('.')).problem(START, GOAL).withCache(cache)))
        .isCloseTo(direct, within(1e-9));
  }
}
