package dev.edgewise.spi;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.Result;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Writes and reads states, as text for people and as JSON for programs. What is written must read
 * back as an equal state, in any locale. The methods may be called from any thread at once.
 *
 * <p>A JSON value is a {@link Number}, a {@link String}, a {@link Boolean}, a {@link List} of
 * values, or a {@link Map} from strings to values. Inside a list or a map it may be null.
 *
 * @param <S> the state type
 */
public interface StateCodec<S> {
  /**
   * A codec from two functions. In JSON, a state is its text as a string.
   *
   * @param fromText may throw any unchecked exception if the text is no state
   */
  static <S> StateCodec<S> of(Function<S, String> toText, Function<String, S> fromText) {
    return new TextCodec<>(requireNonNull(toText, "toText"), requireNonNull(fromText, "fromText"));
  }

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

  /** The state for people to read, on one line. It need not read back. */
  default String describe(S state) {
    return toText(state);
  }

  /** A path's actions as a JSON value, if results are to list them beside its states. */
  default Optional<Object> actionsToJson(List<?> actions) {
    return Optional.empty();
  }

  /**
   * Further fields of a result in JSON, in the map's order. An empty {@link Optional} is written as
   * null. The names of the usual fields are refused.
   */
  default Map<String, Object> resultFields(Result<S, ?> result) {
    return Map.of();
  }

  /** Further lines of a result for people, which follow its path. */
  default List<String> resultLines(Result<S, ?> result) {
    return List.of();
  }
}
