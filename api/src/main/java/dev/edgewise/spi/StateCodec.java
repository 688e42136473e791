package dev.edgewise.spi;

import dev.edgewise.api.InvalidInputException;
import java.util.List;
import java.util.Map;

/**
 * Writes and reads states, as text for people and as JSON for programs. What is written must read
 * back as an equal state, in any locale. The methods may be called from any thread at once.
 *
 * <p>A JSON value is a {@link Number}, a {@link String}, a {@link Boolean}, a {@link List} of
 * values, or a {@link Map} from strings to values.
 *
 * @param <S> the state type
 */
public interface StateCodec<S> {

  /** The state as a user would type it, on one line. */
  String toText(S state);

  /**
   * Reads what {@link #toText} wrote.
   *
   * @throws InvalidInputException if the text is no state
   */
  S fromText(String text);

  /** The state as a JSON value. */
  Object toJson(S state);

  /**
   * Reads what {@link #toJson} wrote. Numbers may come back as any subclass of {@link Number}.
   *
   * @throws InvalidInputException if the value is no state
   */
  S fromJson(Object json);
}
