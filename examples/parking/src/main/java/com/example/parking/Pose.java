package com.example.parking;

/**
 * Where the car's rear axle stands. A simulator's results are rounded to these steps, so that two
 * ways to nearly the same place meet in one state.
 */
record Pose(int column, int row, int heading) {
  static final double METRES_PER_STEP = 0.2;
  static final int HEADINGS = 48;

  static Pose nearest(double x, double y, double radians) {
    return new Pose(
        (int) Math.round(x / METRES_PER_STEP),
        (int) Math.round(y / METRES_PER_STEP),
        Math.floorMod(Math.round(radians / (2 * Math.PI) * HEADINGS), HEADINGS));
  }

  double x() {
    return column * METRES_PER_STEP;
  }

  double y() {
    return row * METRES_PER_STEP;
  }

  double radians() {
    return 2 * Math.PI * heading / HEADINGS;
  }

  double distanceTo(Pose other) {
    return Math.hypot(x() - other.x(), y() - other.y());
  }
}
