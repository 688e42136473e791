package dev.edgewise.engine.internal;

import org.jspecify.annotations.Nullable;

/** The engine's only output, which the host routes. */
public final class Log {
  private Log() {}

  /** Never throws, though the host's handler or the cause's {@code toString} may. */
  public static void warn(String message, @Nullable Throwable cause) {
    try {
      System.getLogger("dev.edgewise").log(System.Logger.Level.WARNING, message, cause);
    } catch (Throwable ignored) {
      // There is nowhere else to report it.
    }
  }
}
