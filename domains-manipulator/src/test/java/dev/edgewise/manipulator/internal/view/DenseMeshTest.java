package dev.edgewise.manipulator.internal.view;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A mesh of many small triangles is drawn without holes. */
class DenseMeshTest {
  private static final int RINGS = 60;
  private static final int RADIUS = 45;
  private static final double[] BALL = ball();

  @Test
  void everyPixelInsideTheOutlineIsPainted() {
    Rasterizer raster = new Rasterizer(100);
    for (int at = 0; at < BALL.length; at += 9) {
      raster.triangle(corner(at), corner(at + 3), corner(at + 6), Palette.GOAL);
    }
    BufferedImage image = raster.image();

    for (int pixel = 0; pixel < 100 * 100; pixel++) {
      double fromCentre = Math.hypot(pixel % 100 - 50, pixel / 100 - 50);
      if (Math.abs(fromCentre - RADIUS) > 1) {
        assertThat(image.getRGB(pixel % 100, pixel / 100) == -1).isEqualTo(fromCentre > RADIUS);
      }
    }
  }

  @Test
  void aCoarseMeshHasNoOpenEdge() {
    CoarseMesh mesh = CoarseMesh.of(BALL, 1000);

    assertThat(mesh.faces()).hasSizeBetween(300, 1000);
    assertThat(
            mesh.faces().stream()
                .flatMap(
                    face ->
                        Stream.of(
                            face.subList(0, 2),
                            face.subList(1, 3),
                            List.of(face.get(0), face.get(2))))
                .collect(groupingBy(identity(), counting()))
                .values())
        .allMatch(faces -> faces >= 2);
  }

  private static double[] corner(int at) {
    return Arrays.copyOfRange(BALL, at, at + 3);
  }

  private static double[] ball() {
    DoubleStream.Builder points = DoubleStream.builder();
    for (int ring = 0; ring < RINGS; ring++) {
      for (int slice = 0; slice < 2 * RINGS; slice++) {
        for (int[] step : new int[][] {{0, 0}, {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}}) {
          double down = Math.PI * (ring + step[0]) / RINGS;
          double round = Math.PI * ((slice + step[1]) % (2 * RINGS)) / RINGS;
          points.add(50 + RADIUS * Math.sin(down) * Math.cos(round));
          points.add(50 + RADIUS * Math.cos(down));
          points.add(RADIUS * Math.sin(down) * Math.sin(round));
        }
      }
    }
    return points.build().toArray();
  }
}
