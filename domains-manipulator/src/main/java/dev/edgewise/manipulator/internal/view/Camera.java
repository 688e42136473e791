package dev.edgewise.manipulator.internal.view;

/** A parallel view of a film's centre, from the front right and a little above. */
record Camera(Film film, int side) {
  private static final double TURN = 0.55;
  private static final double TILT = 0.35;

  /** Pixels in a metre. */
  double scale() {
    return side / (2 * film.radius);
  }

  /** Right, down and away, in pixels. */
  double[] project(double[] point) {
    double[] seen =
        turned(point[0] - film.centre[0], point[1] - film.centre[1], point[2] - film.centre[2]);
    seen[0] += side / 2.0;
    seen[1] += side / 2.0;
    return seen;
  }

  /** As {@link #project}, for a direction. */
  double[] turned(double x, double y, double z) {
    double away = x * Math.sin(TURN) + y * Math.cos(TURN);
    return new double[] {
      scale() * (x * Math.cos(TURN) - y * Math.sin(TURN)),
      -scale() * (z * Math.cos(TILT) + away * Math.sin(TILT)),
      scale() * (away * Math.cos(TILT) - z * Math.sin(TILT))
    };
  }
}
