package dev.edgewise.engine.internal.run;

import org.jspecify.annotations.Nullable;

/** The engine's only output, which the host routes. */
public final class Log {
  private Log() {}

  public static void warn(String message, @Nullable Throwable cause) {
    System.getLogger("dev.edgewise").log(System.Logger.Level.WARNING, message, cause);
  }
}
