package dev.edgewise.manipulator.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** GJK on boxes, cylinders and meshes, against the closed form for points on a box's surface. */
class ProximityTest {
  private final Random random = new Random(1);

  private double[] anyPose() {
    return Pose.of(random.doubles(3, -0.5, 0.5).toArray(), random.doubles(4, -1, 1).toArray());
  }

  private double size() {
    return 0.05 + 0.5 * random.nextDouble();
  }

  @Test
  void neverOverstatesADistanceNorMissesAnOverlapNorInventsOne() {
    Proximity proximity = new Proximity();
    int apart = 0;
    for (int trial = 0; trial < 600; trial++) {
      Primitive box = Primitive.box(size(), size(), size());
      Solid a = trial % 2 == 0 ? box : Mesh.of(box.triangles());
      Primitive b =
          List.of(
                  Primitive.box(size(), size(), size()),
                  Primitive.cylinder(size() / 2, size()),
                  Primitive.sphere(size() / 2))
              .get(trial % 3);
      double[] poseA = anyPose();
      double[] poseB = anyPose();
      double sampled = leastOverSurface(box, poseA, b, poseB);

      double found = proximity.between(a, poseA, b, poseB, 0, 10);

      if (sampled < 0) {
        assertThat(found).isNegative();
      } else if (sampled > 0.02 && box.distanceTo(poseA, Pose.applied(poseB, new double[3])) > 0) {
        assertThat(found).isPositive().isLessThanOrEqualTo(sampled + 1e-9);
        apart++;
      }
    }
    assertThat(apart).isBetween(200, 550);
  }

  /** The points are under 2 cm apart. */
  private static double leastOverSurface(
      Primitive box, double[] pose, Primitive other, double[] otherPose) {
    double[] corners = box.triangles();
    double least = Double.POSITIVE_INFINITY;
    double[] point = new double[3];
    for (int at = 0; at < corners.length; at += 9) {
      for (int i = 0; i <= 40; i++) {
        for (int j = 0; i + j <= 40; j++) {
          for (int axis = 0; axis < 3; axis++) {
            point[axis] =
                (i * corners[at + axis]
                        + j * corners[at + 3 + axis]
                        + (40 - i - j) * corners[at + 6 + axis])
                    / 40;
          }
          least = Math.min(least, other.distanceTo(otherPose, Pose.applied(pose, point)));
        }
      }
    }
    return least;
  }
}
