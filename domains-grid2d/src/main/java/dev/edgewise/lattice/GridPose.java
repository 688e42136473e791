package dev.edgewise.lattice;

import org.jspecify.annotations.Nullable;

/**
 * A state of the lattice: the robot's origin is at the centre of a cell, and it faces one of a few
 * ways.
 *
 * @param x the column
 * @param y the row, from the map's origin
 * @param heading the number of the way that it faces, also while it reverses
 */
public record GridPose(int x, int y, int heading) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GridPose pose && x == pose.x && y == pose.y && heading == pose.heading;
  }

  /** A record's usual hash would give millions of poses only thousands of values. */
  @Override
  public int hashCode() {
    return (y * 0x9E3779B1 + heading) * 0x85EBCA6B + x;
  }

  @Override
  public String toString() {
    return "cell " + x + "," + y + " heading " + heading;
  }
}
