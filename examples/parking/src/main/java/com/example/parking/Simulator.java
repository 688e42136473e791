package com.example.parking;

import dev.edgewise.api.Evaluator;
import dev.edgewise.api.Outcome;

/**
 * A bicycle model whose speed and steering lag behind their commands. Like most simulators it has
 * state and is not thread-safe, so each worker gets its own. One that holds a process or a
 * connection would also implement AutoCloseable, and the engine would close it.
 */
final class Simulator implements Evaluator<Pose, Control> {
  private static final double WHEELBASE = 2.6;
  private static final double FULL_LOCK = 0.6;
  private static final double SPEED = 1;
  private static final double SPEED_LAG = 0.25;
  private static final double STEERING_LAG = 0.1;
  private static final double TICK = 0.02;
  private static final int TICKS_DRIVING = 50;
  private static final int TICKS_BRAKING = 50;
  private static final int TICKS_PER_CHECK = 5;

  private final Street street;
  private double x;
  private double y;
  private double heading;
  private double speed;
  private double wheelAngle;
  private double driven;

  Simulator(Street street) {
    this.street = street;
  }

  @Override
  public Outcome<Pose> evaluate(Pose from, Control control) {
    reset(from);
    for (int tick = 1; tick <= TICKS_DRIVING + TICKS_BRAKING; tick++) {
      step(tick <= TICKS_DRIVING ? control.gear() * SPEED : 0, control.steering() * FULL_LOCK);
      if (tick % TICKS_PER_CHECK == 0 && !street.hasRoomAt(x, y, heading)) {
        return Outcome.blocked();
      }
    }
    Pose to = Pose.nearest(x, y, heading);
    // Rounding may carry the car further than it drove, and no cost may undercut the heuristic.
    return street.hasRoomAt(to.x(), to.y(), to.radians())
        ? Outcome.reached(to, Math.max(driven, from.distanceTo(to)))
        : Outcome.blocked();
  }

  /** Every field, or an outcome would depend on the edge before it. */
  private void reset(Pose pose) {
    x = pose.x();
    y = pose.y();
    heading = pose.radians();
    speed = 0;
    wheelAngle = 0;
    driven = 0;
  }

  private void step(double wantedSpeed, double wantedAngle) {
    speed += (wantedSpeed - speed) * TICK / SPEED_LAG;
    wheelAngle += (wantedAngle - wheelAngle) * TICK / STEERING_LAG;
    x += speed * Math.cos(heading) * TICK;
    y += speed * Math.sin(heading) * TICK;
    heading += speed * Math.tan(wheelAngle) / WHEELBASE * TICK;
    driven += Math.abs(speed) * TICK;
  }
}
