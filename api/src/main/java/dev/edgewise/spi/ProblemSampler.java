package dev.edgewise.spi;

import dev.edgewise.api.InvalidInputException;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * Draws random problems in a world, for {@code edgewise bench --random}. It is built by injection
 * like a plug-in, and so must not ask for the options that it draws.
 */
@FunctionalInterface
public interface ProblemSampler {

  /**
   * Draws the options, such as a start and a goal, that complete a problem. It need not have a
   * path. Called by one thread at a time; it must take all its randomness from {@code random}.
   *
   * @throws InvalidInputException if the world has no room for a problem
   */
  Map<String, String> draw(RandomGenerator random);
}
