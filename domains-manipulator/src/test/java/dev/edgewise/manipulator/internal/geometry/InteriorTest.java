package dev.edgewise.manipulator.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is wholly inside a closed mesh collides with it. */
class InteriorTest {
  private static final Solid PEA = Primitive.sphere(0.01);

  /** A box's surface, facing outwards, or inwards if the size is negative. */
  private static double[] cube(double size, double x) {
    double[] corners = Primitive.box(2, 2, 2).triangles();
    Arrays.setAll(corners, at -> Math.rint(corners[at]) * size / 2 + (at % 3 == 0 ? x : 0));
    return corners;
  }

  private static Mesh mesh(double[]... pieces) {
    return Mesh.of(Stream.of(pieces).flatMapToDouble(Arrays::stream).toArray());
  }

  private static boolean collides(Solid outer, Solid inner, double... position) {
    double[] turn = Pose.ofRollPitchYaw(new double[] {1, 2, 3}, new double[] {0.3, 0.5, 0.7});
    double[] pose = Pose.times(turn, Pose.of(position, new double[] {0, 0, 0, 1}));
    boolean collides = new Proximity().between(outer, turn, inner, pose, 0, 0) < 0;
    assertThat(new Proximity().between(inner, pose, outer, turn, 0, 0) < 0).isEqualTo(collides);
    return collides;
  }

  @Test
  void everyKindOfShapeCollidesInside() {
    for (Solid inner :
        List.of(
            PEA, Primitive.box(0.1, 0.1, 0.1), Primitive.cylinder(0.1, 0.1), mesh(cube(0.1, 0)))) {
      assertThat(collides(mesh(cube(1, 0)), inner, 0, 0, 0)).isTrue();
      assertThat(collides(mesh(cube(-1, 0)), inner, 0.25, 0.25, 0.25)).isTrue();
      assertThat(collides(Mesh.cone(1, 2), inner, 0, 0, 0)).isTrue();
    }
  }

  @Test
  void piecesMayOverlapOrLineACavityOrBeOpen() {
    double[] open = Arrays.copyOfRange(cube(1, -3), 9, cube(1, 0).length);
    Mesh all = mesh(cube(1, 0), cube(0.9, 0.5), cube(1, 3), cube(-0.5, 3), open);
    Random random = new Random(5);
    for (int trial = 0; trial < 2000; trial++) {
      double x = 8 * random.nextDouble() - 4;
      double y = 1.2 * random.nextDouble() - 0.6;
      double z = 1.2 * random.nextDouble() - 0.6;
      DoubleUnaryOperator from =
          centre -> Math.max(Math.abs(x - centre), Math.max(Math.abs(y), Math.abs(z)));
      boolean inside =
          from.applyAsDouble(0) < 0.5
              || from.applyAsDouble(0.5) < 0.45
              || (from.applyAsDouble(3) < 0.5 && from.applyAsDouble(3) > 0.25);

      assertThat(collides(all, Primitive.sphere(0), x, y, z))
          .as("%s %s %s", x, y, z)
          .isEqualTo(inside);
    }
  }

  @Test
  void facesThatLookEitherWayStillClose() {
    double[] corners = cube(1, 0);
    for (int at = 0; at < corners.length; at += 18) {
      double[] first = Arrays.copyOfRange(corners, at, at + 3);
      System.arraycopy(corners, at + 3, corners, at, 3);
      System.arraycopy(first, 0, corners, at + 3, 3);
    }
    Mesh two = mesh(corners, cube(1, 3));

    assertThat(collides(two, PEA, 0.1, 0.2, 0.3)).isTrue();
    assertThat(collides(two, PEA, 1.5, 0, 0)).isFalse();
  }

  @Test
  void aDenseRingKeepsItsHoleItsInsideAndItsPadding() {
    int side = 48;
    double[] vertices = new double[3 * side * side];
    IntStream.Builder triangles = IntStream.builder();
    for (int at = 0; at < side * side; at++) {
      int row = at / side;
      double around = 2 * Math.PI * row / side;
      double across = 2 * Math.PI * (at % side) / side;
      vertices[3 * at] = (1 + 0.3 * Math.cos(across)) * Math.cos(around);
      vertices[3 * at + 1] = (1 + 0.3 * Math.cos(across)) * Math.sin(around);
      vertices[3 * at + 2] = 0.3 * Math.sin(across);
      int next = row * side + (at + 1) % side;
      IntStream.of(at, next, at + side, next, next + side, at + side)
          .forEach(vertex -> triangles.add(vertex % (side * side)));
    }
    Mesh ring = Mesh.of(vertices, triangles.build().toArray(), InvalidInputException::new);
    Random random = new Random(6);
    for (int trial = 0; trial < 300; trial++) {
      double[] at = random.doubles(3, -1.5, 1.5).toArray();
      double gap = Math.hypot(Math.hypot(at[0], at[1]) - 1, at[2]) - 0.3 - 0.01 - 0.05;
      double[] pose = Pose.of(at, new double[] {0, 0, 0, 1});
      double found = new Proximity().between(PEA, pose, ring, Pose.identity(), 0.05, 10);

      if (Math.abs(gap) > 0.005) {
        assertThat(found < 0).isEqualTo(gap < 0);
        assertThat(found).isLessThan(Math.max(0, gap + 0.005));
      }
    }
  }

  @Test
  void anyOnePieceOfAMeshInsideIsEnough() {
    assertThat(collides(mesh(cube(1, 0)), mesh(cube(0.1, -3), cube(0.1, 0), cube(0.1, 3)), 0, 0, 0))
        .isTrue();
    assertThat(collides(mesh(cube(1, 0)), mesh(cube(0.1, -3), cube(0.1, 3)), 0, 0, 0)).isFalse();
  }
}
