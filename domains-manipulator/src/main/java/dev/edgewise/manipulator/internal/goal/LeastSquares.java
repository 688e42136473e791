package dev.edgewise.manipulator.internal.goal;

import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.internal.model.Space;
import java.util.function.Function;

/**
 * Inverse kinematics by Levenberg and Marquardt's method, within a box of joint values. The damping
 * shrinks with the error (Sugihara, 2011), so each step is about the shortest that helps, and the
 * solution lies near its seed. Derivatives are differences, which serve any constraint and mimic.
 */
final class LeastSquares {
  private static final int MAX_STEPS = 80;
  private static final int MAX_SLOW_STEPS = 4;

  /** A step is slow if it leaves more than this share of the squared error. */
  private static final double SLOW = 0.97;

  private static final double SOLVED = 1e-18;
  private static final double NUDGE = 1e-7;
  private static final double LEAST_DAMPING = 1e-9;

  private LeastSquares() {}

  /** A local minimum of the error's length, which need not be zero. */
  static Configuration minimise(
      Function<double[], double[]> errorOf, Space box, Configuration seed) {
    double[] values = box.clamped(seed::get).toArray();
    double[] error = errorOf.apply(values);
    double[][] slopes = slopes(errorOf, box, values, error);
    double caution = 0.5;
    for (int step = 0, slow = 0;
        step < MAX_STEPS && slow < MAX_SLOW_STEPS && square(error) > SOLVED;
        step++) {
      double[] from = values;
      double[] change = change(slopes, error, caution * square(error) + LEAST_DAMPING);
      double[] next = box.clamped(joint -> from[joint] + change[joint]).toArray();
      double[] nextError = errorOf.apply(next);
      slow += square(nextError) < SLOW * square(error) ? 0 : 1;
      if (square(nextError) < square(error)) {
        values = next;
        error = nextError;
        slopes = slopes(errorOf, box, values, error);
        caution /= 2;
      } else {
        caution = 10 * Math.max(caution, 0.5);
      }
    }
    return Configuration.of(values);
  }

  static double square(double[] vector) {
    return dot(vector, vector);
  }

  /** The error's derivative by each joint; zeros for one that would press against its limit. */
  private static double[][] slopes(
      Function<double[], double[]> errorOf, Space box, double[] values, double[] error) {
    double[][] slopes = new double[values.length][];
    double[] nudged = values.clone();
    for (int joint = 0; joint < values.length; joint++) {
      nudged[joint] += NUDGE;
      double[] slope = errorOf.apply(nudged);
      nudged[joint] = values[joint];
      for (int row = 0; row < slope.length; row++) {
        slope[row] = (slope[row] - error[row]) / NUDGE;
      }
      boolean isStopped =
          dot(slope, error) > 0
              ? values[joint] <= box.lower().get(joint)
              : values[joint] >= box.upper().get(joint);
      slopes[joint] = isStopped ? new double[slope.length] : slope;
    }
    return slopes;
  }

  /**
   * Solves (JᵀJ + damping) x = −Jᵀ error. The matrix is positive definite, so needs no pivoting.
   */
  private static double[] change(double[][] slopes, double[] error, double damping) {
    int size = slopes.length;
    double[][] matrix = new double[size][size];
    double[] x = new double[size];
    for (int row = 0; row < size; row++) {
      for (int column = row; column < size; column++) {
        matrix[row][column] = dot(slopes[row], slopes[column]);
      }
      matrix[row][row] += damping;
      x[row] = -dot(slopes[row], error);
    }
    for (int pivot = 0; pivot < size; pivot++) {
      for (int row = pivot + 1; row < size; row++) {
        double factor = matrix[pivot][row] / matrix[pivot][pivot];
        for (int column = row; column < size; column++) {
          matrix[row][column] -= factor * matrix[pivot][column];
        }
        x[row] -= factor * x[pivot];
      }
    }
    for (int row = size - 1; row >= 0; row--) {
      for (int column = row + 1; column < size; column++) {
        x[row] -= matrix[row][column] * x[column];
      }
      x[row] /= matrix[row][row];
    }
    return x;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int index = 0; index < a.length; index++) {
      sum += a[index] * b[index];
    }
    return sum;
  }
}
