package dev.edgewise.cluster.internal.node;

import com.google.common.base.Throwables;
import org.apache.ignite.IgniteLogger;
import org.jspecify.annotations.Nullable;

/**
 * Ignite's log, at levels that nobody sees unless they ask: its troubles are debug messages here.
 */
final class IgniteLog implements IgniteLogger {
  private final System.Logger log = System.getLogger("org.apache.ignite");

  @Override
  public IgniteLogger getLogger(Object category) {
    return this;
  }

  @Override
  public void trace(String message) {}

  @Override
  public void debug(String message) {}

  @Override
  public void info(String message) {
    log.log(System.Logger.Level.TRACE, message);
  }

  @Override
  public void warning(String message, @Nullable Throwable cause) {
    String text = cause == null ? message : message + ": " + Throwables.getRootCause(cause);
    // It complains of each of fifty MBeans that it was told not to make.
    log.log(
        text.contains("MBeans are disabled")
            ? System.Logger.Level.TRACE
            : System.Logger.Level.DEBUG,
        text);
  }

  @Override
  public void error(String message, @Nullable Throwable cause) {
    warning(message, cause);
  }

  @Override
  public boolean isTraceEnabled() {
    return false;
  }

  @Override
  public boolean isDebugEnabled() {
    return false;
  }

  @Override
  public boolean isInfoEnabled() {
    return log.isLoggable(System.Logger.Level.TRACE);
  }

  /** To Ignite, quiet means printing to stdout. */
  @Override
  public boolean isQuiet() {
    return false;
  }

  @Override
  public @Nullable String fileName() {
    return null;
  }
}
