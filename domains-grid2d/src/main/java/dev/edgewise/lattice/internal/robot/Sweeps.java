package dev.edgewise.lattice.internal.robot;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What each primitive sweeps, worked out when it is first needed. Thread-safe. */
final class Sweeps {
  private final AtomicReferenceArray<@Nullable Spans> known;
  private final IntFunction<Spans> sweep;

  Sweeps(int count, IntFunction<Spans> sweep) {
    this.known = new AtomicReferenceArray<>(count);
    this.sweep = sweep;
  }

  /** A race works it out twice, which does no harm. */
  Spans get(int number) {
    Spans spans = known.get(number);
    if (spans == null) {
      spans = sweep.apply(number);
      known.set(number, spans);
    }
    return spans;
  }
}
