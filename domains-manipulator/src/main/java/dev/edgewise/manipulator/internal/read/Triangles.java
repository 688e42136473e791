package dev.edgewise.manipulator.internal.read;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.manipulator.internal.geometry.Mesh;
import dev.edgewise.spi.io.InputFile;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/** Collects the faces of one mesh file, within the limits. */
final class Triangles {
  static final int MAX = 500_000;
  static final int MAX_CORNERS = 5_000;

  /** How many corners may be looked at to cut up concave faces. One of n takes n² or more. */
  private static final long MAX_CUTTING = 50_000_000;

  private static final int MAX_WARNINGS = 5;

  private final InputFile file;
  private final double[] scale;
  private final Consumer<String> warn;
  private final Set<String> warned = new HashSet<>();
  private final DoubleStream.Builder points = DoubleStream.builder();
  private int count;
  private long cutting;

  Triangles(InputFile file, double[] scale, Consumer<String> warn) {
    this.file = file;
    this.scale = scale;
    this.warn = warn;
  }

  /** Adds a face, which may be concave. One of fewer than three corners is a line, and no face. */
  void add(List<double[]> corners) {
    if (corners.size() > MAX_CORNERS) {
      throw error("a face has too many corners; the limit is " + MAX_CORNERS);
    }
    if (corners.size() <= 3) {
      addFan(corners);
      return;
    }
    Face face = new Face(corners);
    if (!face.isConvex()) {
      face.cutEars(this::addFan, this::charge);
      if (face.rest().size() > 3) {
        warn("a face crosses itself, and is filled from one corner");
      }
    }
    addFan(face.rest());
  }

  int count() {
    return count;
  }

  boolean isScaled() {
    return Arrays.stream(scale).anyMatch(factor -> Math.abs(factor) != 1);
  }

  void warn(String message) {
    if (warned.size() < MAX_WARNINGS && warned.add(message)) {
      warn.accept(file + ": " + message);
    }
  }

  Mesh mesh() {
    double[] all = points.build().toArray();
    if (all.length == 0 || !Arrays.stream(all).allMatch(value -> Math.abs(value) < 1e100)) {
      throw new InvalidInputException(file + " holds no triangles, or broken ones");
    }
    return Mesh.of(all);
  }

  private void charge(int corners) {
    cutting += corners;
    if (cutting > MAX_CUTTING) {
      throw error("it has too many large concave faces; save it as triangles");
    }
  }

  private void addFan(List<double[]> corners) {
    for (int last = 2; last < corners.size(); last++) {
      if (++count > MAX) {
        throw error("too many triangles; the limit is " + MAX);
      }
      for (int corner : new int[] {0, last - 1, last}) {
        for (int axis = 0; axis < 3; axis++) {
          points.add(corners.get(corner)[axis] * scale[axis]);
        }
      }
    }
  }

  private InvalidInputException error(String message) {
    return new InvalidInputException(file + ": " + message);
  }
}
