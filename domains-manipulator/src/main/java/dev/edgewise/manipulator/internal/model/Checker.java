package dev.edgewise.manipulator.internal.model;

import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.geometry.Proximity;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;

/**
 * Checks poses and motions for collisions. It allocates nothing per pose, and so is not
 * thread-safe.
 *
 * <p>A motion is free if the poses at its steps are, which are so close that no link moves more
 * than twice {@link Rig#graze} between two. Few of them are visited. The distances at one pose, and
 * how fast each pair of bodies can near each other, prove a stretch around it free (Schwarzer, Saha
 * and Latombe, 2005). What is left is halved again, widest first, so a blocked motion is found out
 * early.
 *
 * <p>A padded pair is held to its padding plus that graze at the steps, and so keeps the padding
 * itself between them.
 *
 * <p>The steps depend on the robot and the motion alone. So an obstacle that a motion does not
 * touch cannot change its outcome, even if it grazes another, and a cache may keep it.
 */
public final class Checker {
  private static final int STRETCH = 4;

  private final World world;
  private final Pair[] moving;
  private final Proximity proximity = new Proximity();
  private final double[] values;
  private final double[][] frames;
  private final double[][] centres;
  private final double[][][] partPoses;
  private final boolean[] partsPlaced;

  /** For each of the rig's levers, the most by which a pair can close in one step. */
  private final double[] speeds;

  /**
   * The stretches still to check, as a queue: each has its first and last step, and a range of
   * {@link #unproved}.
   */
  private double[] stretches = new double[256];

  /**
   * Lists of moving pairs, one after the other. A pair proved apart on a stretch is left out of its
   * halves.
   */
  private int[] unproved;

  private int unprovedEnd;

  public Checker(World world) {
    this.world = world;
    moving = world.pairs.stream().filter(world::moves).toArray(Pair[]::new);
    values = new double[world.joints().size()];
    frames = world.rig.kinematics.newFrames();
    centres = Arrays.stream(world.bodies).map(body -> body.centre.clone()).toArray(double[][]::new);
    partPoses =
        Arrays.stream(world.bodies)
            .map(
                body ->
                    Arrays.stream(body.parts)
                        .map(part -> part.pose.clone())
                        .toArray(double[][]::new))
            .toArray(double[][][]::new);
    partsPlaced = new boolean[world.bodies.length];
    speeds = new double[world.rig.leverCount()];
    unproved = new int[moving.length];
  }

  /** Two bodies that meet, or else two that are within their padding. */
  Optional<Pair> contact(Configuration pose) {
    place(pose, pose, 0);
    return Arrays.stream(moving)
        .filter(pair -> distance(pair, pair.padding, 0) < 0)
        .min(Comparator.comparing(pair -> distance(pair, 0, 0) >= 0));
  }

  public boolean isFree(Configuration pose) {
    place(pose, pose, 0);
    for (Pair pair : moving) {
      if (distance(pair, pair.padding, 0) < 0) {
        return false;
      }
    }
    return true;
  }

  public boolean isFree(Configuration from, Configuration to) {
    return !comesWithin(0, from, to);
  }

  /**
   * True if two bodies overlap at some step. With a margin it is quicker, and may also be true if
   * they come about that near, in metres.
   */
  boolean comesWithin(double margin, Configuration from, Configuration to) {
    double steps = divideIntoSteps(from, to);
    for (unprovedEnd = 0; unprovedEnd < moving.length; unprovedEnd++) {
      unproved[unprovedEnd] = unprovedEnd;
    }
    int end = push(0, 0, steps, 0);
    for (int next = 0; next < end; next += STRETCH) {
      double first = stretches[next];
      double last = stretches[next + 1];
      double middle = Math.floor((first + last) / 2);
      int pairsOfHalves = unprovedEnd;
      // The last step is the target itself, and not what rounding makes of it.
      place(middle == steps ? to : from, to, middle / steps);
      double span =
          freeSpan(last - middle, margin, (int) stretches[next + 2], (int) stretches[next + 3]);
      if (span < 0) {
        return true;
      }
      end = push(end, first, middle - span - 1, pairsOfHalves);
      end = push(end, middle + span + 1, last, pairsOfHalves);
    }
    return false;
  }

  /** The distance from the moving links to the obstacles, from 0 to {@code enough}. */
  public double clearance(Configuration pose, double enough) {
    place(pose, pose, 0);
    double least = enough;
    for (Pair pair : moving) {
      if (world.bodies[pair.b].isObstacle) {
        least = Math.min(least, distance(pair, 0, least));
      }
    }
    return Math.max(0, least);
  }

  boolean touches(Pair pair, Configuration pose) {
    place(pose, pose, 0);
    return distance(pair, 0, 0) < 0;
  }

  /** Gives the number of steps, and sets the {@link #speeds}. */
  private double divideIntoSteps(Configuration from, Configuration to) {
    double[][] levers = world.rig.levers(from, to);
    double fastest = 0;
    for (int index = 0; index < speeds.length; index++) {
      double speed = 0;
      for (int joint = 0; joint < values.length; joint++) {
        speed += levers[index][joint] * Math.abs(to.get(joint) - from.get(joint));
      }
      speeds[index] = speed;
      fastest = Math.max(fastest, speed);
    }
    double steps = Math.max(1, Math.ceil(fastest / (2 * world.rig.graze)));
    for (int index = 0; index < speeds.length; index++) {
      speeds[index] /= steps;
    }
    return steps;
  }

  /**
   * The whole steps that are free on each side of this pose, up to {@code wanted}, for a range of
   * pairs; negative if a pair is nearer than the margin. Lists those that it cannot prove apart so
   * far.
   */
  private double freeSpan(double wanted, double margin, int firstPair, int endPair) {
    double span = wanted;
    for (int at = firstPair; at < endPair; at++) {
      int index = unproved[at];
      Pair pair = moving[index];
      double speed = speeds[pair.levers];
      double distance = distance(pair, pair.padding, Math.max(margin, span * speed));
      if (distance < margin) {
        return -1;
      }
      if (distance < span * speed) {
        span = Math.floor(distance / speed);
      }
      if (distance < wanted * speed) {
        if (unprovedEnd == unproved.length) {
          unproved = Arrays.copyOf(unproved, 2 * unprovedEnd);
        }
        unproved[unprovedEnd++] = index;
      }
    }
    return span;
  }

  /** As {@link Proximity#between}, from the bodies' spheres down to their parts. */
  private double distance(Pair pair, double padding, double enough) {
    Body a = world.bodies[pair.a];
    Body b = world.bodies[pair.b];
    double radius = a.radius + padding;
    double bound =
        b.isObstacle
            ? proximity.fromSphere(centres[pair.a], radius, b.parts[0].solid, b.parts[0].pose)
            : Pose.distance(centres[pair.a], centres[pair.b]) - radius - b.radius;
    if (bound > 0 && bound >= enough) {
      return bound;
    }
    double[][] posesA = placeParts(pair.a);
    double[][] posesB = placeParts(pair.b);
    double least = Math.max(enough, 0);
    for (int j = 0; j < posesB.length; j++) {
      bound = proximity.fromSphere(centres[pair.a], radius, b.parts[j].solid, posesB[j]);
      for (int i = 0; i < posesA.length && bound <= least; i++) {
        double distance =
            proximity.between(
                a.parts[i].solid, posesA[i], b.parts[j].solid, posesB[j], padding, least);
        if (distance < 0) {
          return distance;
        }
        least = distance < least ? distance : least;
      }
    }
    return least;
  }

  private void place(Configuration from, Configuration to, double share) {
    for (int joint = 0; joint < values.length; joint++) {
      values[joint] = from.get(joint) + share * (to.get(joint) - from.get(joint));
    }
    world.rig.kinematics.place(values, frames);
    for (int index = 0; index < centres.length; index++) {
      Body body = world.bodies[index];
      partsPlaced[index] = body.frame == 0;
      if (body.frame != 0) {
        Pose.apply(frames[body.frame], body.centre, centres[index]);
      }
    }
  }

  private double[][] placeParts(int index) {
    Body body = world.bodies[index];
    for (int part = 0; !partsPlaced[index] && part < body.parts.length; part++) {
      Pose.multiply(frames[body.frame], body.parts[part].pose, partPoses[index][part]);
    }
    partsPlaced[index] = true;
    return partPoses[index];
  }

  private int push(int end, double first, double last, int firstPair) {
    if (first > last) {
      return end;
    }
    if (end == stretches.length) {
      stretches = Arrays.copyOf(stretches, 2 * end);
    }
    stretches[end] = first;
    stretches[end + 1] = last;
    stretches[end + 2] = firstPair;
    stretches[end + 3] = unprovedEnd;
    return end + STRETCH;
  }
}
