package dev.edgewise.api;

/**
 * The code of a domain or planner failed or broke its contract. The message names the edge, state
 * or plug-in; the cause, if any, is what that code threw.
 */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Says which contract was broken. */
  public PluginException(String message) {
    super(message);
  }

  /** Says where {@code cause} was thrown. */
  public PluginException(String message, Throwable cause) {
    super(message, cause);
  }
}
