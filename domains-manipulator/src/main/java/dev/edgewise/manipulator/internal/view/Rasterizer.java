package dev.edgewise.manipulator.internal.view;

import dev.edgewise.manipulator.internal.geometry.Pose;
import java.awt.image.BufferedImage;
import java.util.Arrays;

/**
 * Paints shaded triangles and balls pixel by pixel, with a depth buffer. Sorted polygons would show
 * seams in a dense mesh, and the wrong one of two shapes that cross. Points are right, down and
 * away, in pixels. Translucent shapes must come after all others.
 */
final class Rasterizer {
  private final int side;
  private final int[] pixels;
  private final float[] depths;

  Rasterizer(int side) {
    this.side = side;
    this.pixels = new int[side * side];
    this.depths = new float[side * side];
    Arrays.fill(pixels, 0xFFFFFF);
    Arrays.fill(depths, Float.POSITIVE_INFINITY);
  }

  void triangle(double[] a, double[] b, double[] c, Palette colour) {
    double[] u = {b[0] - a[0], b[1] - a[1], b[2] - a[2]};
    double[] v = {c[0] - a[0], c[1] - a[1], c[2] - a[2]};
    double normalX = u[1] * v[2] - u[2] * v[1];
    double normalY = u[2] * v[0] - u[0] * v[2];
    double normalZ = u[0] * v[1] - u[1] * v[0];
    if (normalZ == 0) {
      return;
    }
    double facing = Math.abs(normalZ) / Pose.length(normalX, normalY, normalZ);
    double[][] corners = {a, b, c};
    int bottom = pixelFrom(Math.max(a[1], Math.max(b[1], c[1])));
    for (int y = pixelFrom(Math.min(a[1], Math.min(b[1], c[1]))); y < bottom; y++) {
      double left = Double.POSITIVE_INFINITY;
      double right = Double.NEGATIVE_INFINITY;
      for (int edge = 0; edge < 3; edge++) {
        // From the upper end, so that two triangles agree on the edge that they share.
        boolean falls = corners[edge][1] < corners[(edge + 1) % 3][1];
        double[] upper = corners[falls ? edge : (edge + 1) % 3];
        double[] lower = corners[falls ? (edge + 1) % 3 : edge];
        if (upper[1] <= y && y < lower[1]) {
          double x = upper[0] + (lower[0] - upper[0]) * (y - upper[1]) / (lower[1] - upper[1]);
          left = Math.min(left, x);
          right = Math.max(right, x);
        }
      }
      for (int x = pixelFrom(left), end = pixelFrom(right); x < end; x++) {
        plot(x, y, a[2] - (normalX * (x - a[0]) + normalY * (y - a[1])) / normalZ, colour, facing);
      }
    }
  }

  void ball(double[] centre, double radius, Palette colour) {
    for (int y = pixelFrom(centre[1] - radius); y < pixelFrom(centre[1] + radius); y++) {
      for (int x = pixelFrom(centre[0] - radius); x < pixelFrom(centre[0] + radius); x++) {
        double across = (x - centre[0]) * (x - centre[0]) + (y - centre[1]) * (y - centre[1]);
        if (across < radius * radius) {
          double bulge = Math.sqrt(radius * radius - across);
          plot(x, y, centre[2] - bulge, colour, bulge / radius);
        }
      }
    }
  }

  BufferedImage image() {
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, side, side, pixels, 0, side);
    return image;
  }

  /** The first row or column at or after this place, within the image. */
  private int pixelFrom(double place) {
    return (int) Math.max(0, Math.min(side, Math.ceil(place)));
  }

  private void plot(int x, int y, double depth, Palette colour, double facing) {
    int at = y * side + x;
    if ((float) depth >= depths[at]) {
      return;
    }
    if (colour.opacity == 1) {
      depths[at] = (float) depth;
    }
    double share = colour.opacity * (0.55 + 0.45 * facing);
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      double channel =
          share * (colour.rgb >> shift & 0xFF)
              + (1 - colour.opacity) * (pixels[at] >> shift & 0xFF);
      mixed |= (int) channel << shift;
    }
    pixels[at] = mixed;
  }
}
