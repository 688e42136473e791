package dev.edgewise.engine.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.PluginException;
import org.jspecify.annotations.Nullable;

/** Names the state or edge at which a user's code went wrong, whatever that code throws. */
public final class Blame {
  private static final int MAX_TEXT = 200;

  private Blame() {}

  /** An edge in a user's terms. */
  public static String edge(@Nullable Object state, @Nullable Object action) {
    return "the edge from " + text(state) + " by " + text(action);
  }

  /** A state or action as text, even if its {@code toString} is endless or throws. */
  public static String text(@Nullable Object value) {
    try {
      String text = String.valueOf(value);
      return text.length() <= MAX_TEXT ? text : text.substring(0, MAX_TEXT) + "...";
    } catch (Throwable e) {
      return "a " + requireNonNull(value).getClass().getName();
    }
  }

  /** As {@link #failed}, but a cause that is worded for users already is quoted whole. */
  public static PluginException relayed(String what, Throwable cause) {
    return cause instanceof PluginException
        ? new PluginException(what + " failed: " + cause.getMessage(), cause)
        : failed(what, cause);
  }

  /** The exception for {@code what}, a phrase such as "the heuristic at 3", having thrown. */
  public static PluginException failed(String what, Throwable cause) {
    return new PluginException(what + " failed: " + text(cause), cause);
  }
}
