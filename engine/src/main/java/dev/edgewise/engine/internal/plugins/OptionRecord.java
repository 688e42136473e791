package dev.edgewise.engine.internal.plugins;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.engine.OptionInfo;
import dev.edgewise.spi.Option;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A record whose components are {@link Option options}.
 *
 * @param <T> the record
 */
public final class OptionRecord<T> {
  private final Class<T> type;
  private final List<DeclaredOption> options;

  public OptionRecord(Class<T> type) {
    this.type = type;
    this.options = Arrays.stream(type.getRecordComponents()).map(DeclaredOption::new).toList();
  }

  static boolean isOne(Class<?> type) {
    return type.isRecord()
        && Arrays.stream(type.getRecordComponents())
            .anyMatch(component -> component.isAnnotationPresent(Option.class));
  }

  public List<OptionInfo> options() {
    return List.copyOf(options);
  }

  /** Builds the record from the user's values. Those of other records are ignored. */
  T read(Map<String, String> given, FileOpener files) {
    Object[] values = options.stream().map(option -> option.read(given, files)).toArray();
    Class<?>[] types =
        Arrays.stream(type.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    try {
      return type.cast(
          Reflection.call(
              type,
              () -> {
                Constructor<T> constructor = type.getDeclaredConstructor(types);
                constructor.setAccessible(true);
                return constructor.newInstance(values);
              }));
    } catch (IllegalArgumentException e) {
      throw e instanceof InvalidInputException
          ? e
          : new InvalidInputException(Causes.message(e), e);
    }
  }
}
