package dev.edgewise.spi;

import dev.edgewise.api.Smoother;
import java.util.Optional;

/**
 * One problem's world, start and goal. It is built once per problem, and the problem's action set,
 * cost function and heuristic may inject it. It may also implement {@link Illustrator}, {@link
 * dev.edgewise.api.StatePacker}, {@link dev.edgewise.api.PostProcessor} and {@link
 * dev.edgewise.api.InputWarnings}.
 *
 * <p>If its provider's {@linkplain DomainProvider#defaults() defaults} name no action set, the
 * domain brings its own parts. It must then implement {@link dev.edgewise.api.ActionSet}, and may
 * implement {@link dev.edgewise.api.Heuristic} and {@link dev.edgewise.api.CostFunction}, each with
 * its abilities. A plug-in that is chosen by name takes the place of that part.
 *
 * <p>Its methods may be called from any thread, so it should be immutable.
 *
 * @param <S> the state type: immutable, with {@code equals} and a well-spread {@code hashCode}
 * @param <A> the action type, common to all of the domain's action sets
 */
public interface Domain<S, A> {

  /** Where every path begins. Always the same. */
  S start();

  /** Whether a path may end in {@code state}. It must be quick, and depend on the state alone. */
  boolean isGoal(S state);

  /** How states are written and read. */
  StateCodec<S> codec();

  /** What shortens this problem's finished paths, if anything does. */
  default Optional<Smoother<S, A>> smoother() {
    return Optional.empty();
  }
}
