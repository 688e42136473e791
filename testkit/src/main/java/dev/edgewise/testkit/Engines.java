package dev.edgewise.testkit;

import dev.edgewise.engine.Edgewise;
import org.jspecify.annotations.Nullable;

/** One engine for all the tries of a property, opened on first use. */
final class Engines {
  private static final int THREADS = 64;

  private @Nullable Edgewise edgewise;

  Edgewise get() {
    if (edgewise == null) {
      edgewise = Edgewise.builder().threads(THREADS).build();
    }
    return edgewise;
  }

  void close() {
    if (edgewise != null) {
      edgewise.close();
      edgewise = null;
    }
  }
}
