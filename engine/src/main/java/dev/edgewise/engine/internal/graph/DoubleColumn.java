package dev.edgewise.engine.internal.graph;

/** As {@link IntColumn}, for doubles. */
public final class DoubleColumn {
  private final LongColumn bits = new LongColumn();
  private final long initial;

  /** A column whose entries are {@code initial} until they are set. */
  public DoubleColumn(double initial) {
    this.initial = Double.doubleToRawLongBits(initial);
  }

  /** Makes every index up to this one usable. */
  public void growTo(int index) {
    bits.growTo(index);
  }

  public double get(int index) {
    return Double.longBitsToDouble(bits.get(index) ^ initial);
  }

  public void set(int index, double value) {
    bits.set(index, Double.doubleToRawLongBits(value) ^ initial);
  }
}
