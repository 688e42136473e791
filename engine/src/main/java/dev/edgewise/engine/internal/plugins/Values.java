package dev.edgewise.engine.internal.plugins;

import dev.edgewise.spi.io.InputFile;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads option values from text, the same in any locale. */
final class Values {
  private static final String DECIMAL = "[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,3})?";
  private static final Pattern DURATION = Pattern.compile("(" + DECIMAL + ")\\s*(\\p{L}*)");
  private static final Map<String, Long> NANOS_PER_UNIT =
      Map.of(
          "ns", 1L,
          "us", 1_000L,
          "µs", 1_000L,
          "ms", 1_000_000L,
          "s", 1_000_000_000L,
          "m", 60_000_000_000L,
          "min", 60_000_000_000L,
          "h", 3_600_000_000_000L);
  private static final Pattern WORD_BOUNDARY = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|_");
  private static final String BUILT_IN = "builtin:";

  /**
   * How to read one type.
   *
   * @param label stands for a value in the help
   * @param expected completes "must be", for a value that {@code read} refuses; if empty, the
   *     refusal's own message says what is wrong
   */
  record Format(String label, String expected, Function<String, Object> read) {}

  private Values() {}

  /** The format of an option's type, for a record {@code owner}; null if there is none. */
  static @Nullable Format formatOf(Class<?> type, Class<?> owner) {
    if (type == Integer.class) {
      return new Format("N", "a whole number", text -> Integer.valueOf(text.strip()));
    } else if (type == Long.class) {
      return new Format("N", "a whole number", text -> Long.valueOf(text.strip()));
    } else if (type == Double.class) {
      return new Format("X", "a number", Values::number);
    } else if (type == Boolean.class) {
      return new Format("", "true or false", Values::truth);
    } else if (type == String.class) {
      return new Format("TEXT", "", text -> text);
    } else if (type == Duration.class) {
      return new Format(
          "TIME", "a time of 0 or more with its unit (us, ms, s, m), like 250ms", Values::duration);
    } else if (type == InputFile.class) {
      return new Format("FILE", "", text -> file(text, owner));
    }
    return type.isEnum() ? choice(type) : parsed(type);
  }

  /** {@code costSeed} and {@code COST_SEED} both give {@code cost-seed}. */
  static String hyphenated(String javaName) {
    return WORD_BOUNDARY.matcher(javaName).replaceAll("-").toLowerCase(Locale.ROOT);
  }

  static boolean namesABuiltIn(String text) {
    return text.startsWith(BUILT_IN);
  }

  private static Double number(String text) {
    if (!text.strip().matches(DECIMAL) || Double.isInfinite(Double.parseDouble(text))) {
      throw new NumberFormatException(text);
    }
    return Double.valueOf(text);
  }

  private static Boolean truth(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1" -> true;
      case "false", "no", "0" -> false;
      default -> throw new IllegalArgumentException(text);
    };
  }

  private static Duration duration(String text) {
    Matcher parts = DURATION.matcher(text.strip());
    if (parts.matches()) {
      BigDecimal amount = new BigDecimal(parts.group(1));
      Long unit = NANOS_PER_UNIT.get(parts.group(2).toLowerCase(Locale.ROOT));
      if (amount.signum() == 0 && parts.group(2).isEmpty()) {
        return Duration.ZERO;
      }
      if (unit != null && amount.signum() >= 0) {
        BigDecimal nanos = amount.multiply(BigDecimal.valueOf(unit));
        return Duration.ofNanos(nanos.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue());
      }
    }
    throw new IllegalArgumentException(text);
  }

  private static InputFile file(String text, Class<?> owner) {
    if (text.isBlank()) {
      throw new IllegalArgumentException("the file's name is empty");
    }
    return namesABuiltIn(text)
        ? InputFile.builtIn(owner, text.substring(BUILT_IN.length()))
        : InputFile.of(Path.of(text));
  }

  private static Format choice(Class<?> type) {
    Map<String, Object> constants = new LinkedHashMap<>();
    for (Object constant : type.getEnumConstants()) {
      constants.put(hyphenated(((Enum<?>) constant).name()), constant);
    }
    return new Format(
        String.join("|", constants.keySet()),
        String.join(" or ", constants.keySet()),
        text -> {
          Object constant = constants.get(text.strip().toLowerCase(Locale.ROOT));
          if (constant == null) {
            throw new IllegalArgumentException(text);
          }
          return constant;
        });
  }

  private static @Nullable Format parsed(Class<?> type) {
    Method parse;
    try {
      parse = type.getMethod("parse", String.class);
    } catch (NoSuchMethodException e) {
      return null;
    }
    parse.setAccessible(true);
    return new Format(
        "VALUE", "", text -> Reflection.call(type, () -> parse.invoke(null, text.strip())));
  }
}
