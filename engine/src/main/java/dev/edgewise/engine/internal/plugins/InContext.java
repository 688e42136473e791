package dev.edgewise.engine.internal.plugins;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.ActionSet;
import dev.edgewise.api.AsyncActions;
import dev.edgewise.api.AsyncEvaluator;
import dev.edgewise.api.Evaluator;
import java.util.List;

/** A dropped-in action set, whose evaluators run with their own loader as the thread's context. */
record InContext<S, A>(ActionSet<S, A> inner, ClassLoader loader) implements ActionSet<S, A> {

  static <S, A> ActionSet<S, A> ifDroppedIn(ActionSet<S, A> actions) {
    return actions.getClass().getClassLoader() instanceof PluginLoader loader
        ? new InContext<>(actions, loader)
        : actions;
  }

  static <S, A> AsyncActions<S, A> asyncIfDroppedIn(AsyncActions<S, A> actions) {
    if (!(actions.getClass().getClassLoader() instanceof PluginLoader loader)) {
      return actions;
    }
    return () -> {
      AsyncEvaluator<S, A> evaluator =
          PluginLoader.inContextOf(loader, actions::openAsyncEvaluator);
      return evaluator.around(
          edge -> PluginLoader.inContextOf(loader, () -> evaluator.evaluate(edge)));
    };
  }

  @Override
  public List<A> actions(S state) {
    return inner.actions(state);
  }

  @Override
  public Evaluator<S, A> openEvaluator() throws Exception {
    Evaluator<S, A> evaluator = PluginLoader.inContextOf(loader, inner::openEvaluator);
    return requireNonNull(evaluator, "the evaluator is null")
        .around(
            (state, action) ->
                PluginLoader.inContextOf(loader, () -> evaluator.evaluate(state, action)));
  }
}
