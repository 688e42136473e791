package dev.edgewise.manipulator.internal.model;

import dev.edgewise.manipulator.internal.geometry.Solid;

/** A shape at a pose. The array is never changed. */
public final class Part {
  public final Solid solid;
  public final double[] pose;

  public Part(Solid solid, double[] pose) {
    this.solid = solid;
    this.pose = pose;
  }
}
