package io.github.pubsubrules.tck.properties;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Gives a class's properties a fixed seed. For a deeper search, {@code -Dpubsubrules.seed=7} picks
 * another and {@code -Dpubsubrules.triesFactor=20} multiplies the tries.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@AddLifecycleHook(value = Seeded.Hook.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
public @interface Seeded {
  /** Sets seed and tries before a property runs. */
  final class Hook implements AroundPropertyHook {
    @Override
    public PropertyExecutionResult aroundProperty(
        PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
      context.attributes().setSeed(System.getProperty("pubsubrules.seed", "14"));
      int factor = Integer.getInteger("pubsubrules.triesFactor", 1);
      context
          .attributes()
          .tries()
          .filter(tries -> tries > 1)
          .ifPresent(tries -> context.attributes().setTries(tries * factor));
      return property.execute();
    }
  }
}
