package dev.edgewise.engine.internal.plugins;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.ActionSet;
import dev.edgewise.api.Evaluator;
import java.util.List;
import java.util.concurrent.Callable;

/** A dropped-in action set, whose evaluators run with their own loader as the thread's context. */
record InContext<S, A>(ActionSet<S, A> inner, ClassLoader loader) implements ActionSet<S, A> {

  static <S, A> ActionSet<S, A> ifDroppedIn(ActionSet<S, A> actions) {
    return actions.getClass().getClassLoader() instanceof PluginLoader loader
        ? new InContext<>(actions, loader)
        : actions;
  }

  @Override
  public List<A> actions(S state) {
    return inner.actions(state);
  }

  @Override
  public Evaluator<S, A> openEvaluator() throws Exception {
    Evaluator<S, A> evaluator = call(inner::openEvaluator);
    return requireNonNull(evaluator, "the evaluator is null")
        .around((state, action) -> call(() -> evaluator.evaluate(state, action)));
  }

  private <T> T call(Callable<T> code) throws Exception {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return code.call();
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
