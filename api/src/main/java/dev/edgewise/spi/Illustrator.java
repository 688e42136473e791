package dev.edgewise.spi;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * The ability of a {@link Domain} to draw a search.
 *
 * <p>A domain that refuses its input can show why: if the cause of its {@link
 * dev.edgewise.api.InvalidInputException} is an illustrator, the command has that draw the picture,
 * with an empty exploration.
 *
 * @param <S> the state type
 * @param <A> the action type
 */
public interface Illustrator<S, A> {

  /** The file name extensions that it can write, in lower case, the usual one first. */
  default List<String> formats() {
    return List.of("png");
  }

  /**
   * Draws the world and what the search did in it; there may be no path. Called after the search,
   * from any thread. It must work without a display, and leave {@code out} open.
   *
   * @param format one of {@link #formats()}
   */
  void draw(Exploration<S, A> exploration, String format, OutputStream out) throws IOException;
}
