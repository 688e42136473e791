package dev.edgewise.testing;

import java.util.List;

/** Measures how a robot moves through some poses, each of which begins with x, y and theta. */
public final class Drive {
  /** Radians. A slighter bend is no steering. */
  private static final double STEERING = 0.05;

  private double length;
  private double reversing;
  private double longestStep;
  private double widestTurn;
  private double slip;
  private double tightestRadius = Double.POSITIVE_INFINITY;
  private int cusps;
  private int steeringChanges;

  private double way;
  private double bend;
  private double lastBend;

  public Drive(List<double[]> poses) {
    for (int index = 1; index < poses.size(); index++) {
      step(poses.get(index - 1), poses.get(index));
    }
    endBend();
  }

  public double length() {
    return length;
  }

  /** The length that it drives backwards. */
  public double reversing() {
    return reversing;
  }

  public double longestStep() {
    return longestStep;
  }

  public double widestTurn() {
    return widestTurn;
  }

  /** The highest sine of the angle between the way that it moves and the way that it faces. */
  public double slip() {
    return slip;
  }

  /** Zero if it turns in place. */
  public double tightestRadius() {
    return tightestRadius;
  }

  /** Changes between forwards and backwards. */
  public int cusps() {
    return cusps;
  }

  /** Changes between turning left and right. */
  public int steeringChanges() {
    return steeringChanges;
  }

  private void step(double[] from, double[] to) {
    double step = Math.hypot(to[0] - from[0], to[1] - from[1]);
    double turn = Math.IEEEremainder(to[2] - from[2], 2 * Math.PI);
    length += step;
    longestStep = Math.max(longestStep, step);
    widestTurn = Math.max(widestTurn, Math.abs(turn));
    if (step > 1e-4) {
      double slant = Math.atan2(to[1] - from[1], to[0] - from[0]) - from[2] - turn / 2;
      slip = Math.max(slip, Math.abs(Math.sin(slant)));
      double next = Math.cos(slant) < -0.5 ? -1 : 1;
      cusps += next * way < 0 ? 1 : 0;
      reversing += next < 0 ? step : 0;
      way = next;
    }
    if (Math.abs(turn) > 1e-4) {
      tightestRadius = Math.min(tightestRadius, step / Math.abs(turn));
    }
    if (Math.abs(turn) > 1e-6) {
      if (turn * bend < 0) {
        endBend();
      }
      bend += turn;
    }
  }

  private void endBend() {
    if (Math.abs(bend) >= STEERING) {
      steeringChanges += bend * lastBend < 0 ? 1 : 0;
      lastBend = bend;
    }
    bend = 0;
  }
}
