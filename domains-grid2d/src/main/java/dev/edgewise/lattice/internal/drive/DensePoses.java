package dev.edgewise.lattice.internal.drive;

import dev.edgewise.lattice.DrivablePath;
import dev.edgewise.lattice.Pose2d;
import java.util.ArrayList;
import java.util.List;

/** Collects poses along pieces, at most a cell and 0.1 rad apart. */
final class DensePoses {
  /** Cells. A straight step between two poses of an arc cuts inside it by less than this. */
  static final double TIGHT_GAP = 0.05;

  /** So many times as many poses make that cut a mere touch. */
  private static final int TIGHT_DENSITY = 4;

  /** A little below the limits, so that rounding cannot cross them. */
  private static final double MOST_CELLS = 0.9999;

  private static final double MOST_TURN = 0.0999;

  private final List<DrivablePath.Pose> poses = new ArrayList<>();
  private Pose2d last;

  DensePoses(Pose2d first) {
    last = first;
  }

  /** Takes pieces that go on from the last pose, and whether they pass within the tight gap. */
  void add(List<Piece> pieces, boolean isTight) {
    for (Piece piece : pieces) {
      if (piece.isNothing()) {
        continue;
      }
      if (poses.isEmpty() || poses.get(poses.size() - 1).direction() != piece.direction()) {
        add(last, piece.direction());
      }
      int steps =
          (int)
              Math.ceil(Math.max(piece.length() / MOST_CELLS, Math.abs(piece.turn()) / MOST_TURN));
      steps *= isTight && piece.radius() != 0 ? TIGHT_DENSITY : 1;
      for (int step = 1; step < steps; step++) {
        add(piece.at((double) step / steps), piece.direction());
      }
      add(piece.to(), piece.direction());
    }
  }

  List<DrivablePath.Pose> toList() {
    if (poses.isEmpty()) {
      add(last, 0);
    }
    return poses;
  }

  private void add(Pose2d pose, int direction) {
    poses.add(new DrivablePath.Pose(pose.x(), pose.y(), pose.theta(), direction));
    last = pose;
  }
}
