package dev.edgewise.engine.internal.plugins;

import dev.edgewise.api.PluginException;
import dev.edgewise.engine.internal.graph.Blame;
import java.lang.reflect.InvocationTargetException;

/** Calls a plug-in's code reflectively, as if directly. */
final class Reflection {
  interface Call {
    Object run() throws ReflectiveOperationException;
  }

  private Reflection() {}

  /** A refused argument passes as it is; anything else is the fault of {@code type}. */
  static Object call(Class<?> type, Call call) {
    try {
      return call.run();
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof IllegalArgumentException refusal) {
        throw refusal;
      }
      throw Blame.failed(type.getName(), e.getTargetException());
    } catch (ExceptionInInitializerError e) {
      throw new PluginException(
          "initializing " + type.getName() + " failed: " + Causes.explain(e), e);
    } catch (Throwable e) {
      throw Blame.failed(type.getName(), e);
    }
  }
}
