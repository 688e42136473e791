package dev.edgewise.manipulator.internal.model;

/** Two bodies that must not meet, by their index; an obstacle is always the second. */
final class Pair {
  final int a;
  final int b;

  /** Which of the {@linkplain Rig#levers rig's levers} say how fast they can near each other. */
  final int levers;

  /** The metres that they keep apart at each step of a motion. */
  final double padding;

  Pair(int a, int b, int levers, double padding) {
    this.a = a;
    this.b = b;
    this.levers = levers;
    this.padding = padding;
  }
}
