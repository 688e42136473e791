package dev.edgewise.lattice.internal.heuristic;

/** The cost of a straight line to a disc, whose centre and radius are in cells. */
record StraightLine(double centreX, double centreY, double radius, double perCell)
    implements Guide {
  @Override
  public double at(int x, int y) {
    double dx = x - centreX;
    double dy = y - centreY;
    double beyond = Math.sqrt(dx * dx + dy * dy) - radius;
    return beyond > 0 ? perCell * beyond : 0;
  }
}
