package dev.edgewise.manipulator.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A mesh with few enough triangles for a page to play. Corners that share a cell of a grid are
 * merged, which unlike leaving triangles out opens no holes.
 *
 * @param vertices three numbers each
 * @param faces the indices of three vertices each
 */
record CoarseMesh(List<double[]> vertices, Set<List<Integer>> faces) {
  /** So fine that it merges only corners that are as good as equal. */
  private static final int EXACT = 1 << 20;

  /** Takes nine numbers for each triangle, and keeps about {@code most} triangles at most. */
  static CoarseMesh of(double[] triangles, int most) {
    if (triangles.length / 9 <= most) {
      return merged(triangles, EXACT);
    }
    int cells = (int) Math.sqrt(most);
    CoarseMesh mesh = merged(triangles, cells);
    while (mesh.faces.size() > most && cells > 2) {
      cells = Math.max(2, (int) (0.95 * cells * Math.sqrt((double) most / mesh.faces.size())));
      mesh = merged(triangles, cells);
    }
    return mesh;
  }

  /** The grid has as many cells on each axis, so that a thin rod or plate keeps its thickness. */
  private static CoarseMesh merged(double[] points, int cells) {
    double[] low = new double[3];
    double[] size = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      var extent =
          IntStream.iterate(axis, at -> at < points.length, at -> at + 3)
              .mapToDouble(at -> points[at])
              .summaryStatistics();
      low[axis] = extent.getMin();
      size[axis] = extent.getMax() - extent.getMin();
    }
    CoarseMesh mesh = new CoarseMesh(new ArrayList<>(), new LinkedHashSet<>());
    Map<Long, Integer> indexOfCell = new HashMap<>();
    int[] face = new int[3];
    for (int at = 0; at < points.length; at += 3) {
      long cell = 0;
      for (int axis = 0; axis < 3; axis++) {
        cell =
            cell * (cells + 1) + Math.round(cells * (points[at + axis] - low[axis]) / size[axis]);
      }
      int index = indexOfCell.computeIfAbsent(cell, any -> mesh.vertices.size());
      if (index == mesh.vertices.size()) {
        mesh.vertices.add(Arrays.copyOfRange(points, at, at + 3));
      }
      face[at / 3 % 3] = index;
      if (at % 9 == 6) {
        Arrays.sort(face);
        if (face[0] != face[1] && face[1] != face[2]) {
          mesh.faces.add(List.of(face[0], face[1], face[2]));
        }
      }
    }
    return mesh;
  }
}
