package dev.edgewise.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * The properties of this class, inherited ones included, make only a share of their tries unless
 * the build has {@code -Pthorough}. {@code -Dedgewise.seed=N} replaces their seeds, to look
 * further.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@AddLifecycleHook(value = Shortened.Hook.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
public @interface Shortened {

  /** What the tries are divided by. The nearest annotation counts. */
  int value() default 10;

  /** Changes a property's attributes before it runs. */
  final class Hook implements AroundPropertyHook {
    @Override
    public PropertyExecutionResult aroundProperty(
        PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
      PropertyAttributes attributes = context.attributes();
      if (!Effort.isThorough()) {
        int divisor =
            context
                .findAnnotation(Shortened.class)
                .orElseGet(() -> context.findAnnotationsInContainer(Shortened.class).get(0))
                .value();
        attributes.tries().ifPresent(tries -> attributes.setTries(1 + (tries - 1) / divisor));
      }
      String seed = System.getProperty("edgewise.seed", "");
      if (!seed.isEmpty()) {
        attributes.setSeed(seed);
      }
      return property.execute();
    }
  }
}
