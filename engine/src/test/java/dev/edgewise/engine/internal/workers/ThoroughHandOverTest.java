package dev.edgewise.engine.internal.workers;

import org.junit.jupiter.api.Tag;

/** The same checks, on ten times as many interleavings. */
@Tag("thorough")
class ThoroughHandOverTest extends HandOverTest {
  @Override
  int interleavings() {
    return 1500;
  }
}
