package dev.edgewise.manipulator.internal.model;

import dev.edgewise.manipulator.Configuration;

/** Why a start or goal is refused, with all that a picture of it needs. */
public final class Collision extends Exception {
  private static final long serialVersionUID = 1L;

  public final transient World world;
  public final transient Configuration pose;
  public final transient Body one;
  public final transient Body other;

  Collision(String message, World world, Configuration pose, Body one, Body other) {
    super(message, null, false, false);
    this.world = world;
    this.pose = pose;
    this.one = one;
    this.other = other;
  }
}
