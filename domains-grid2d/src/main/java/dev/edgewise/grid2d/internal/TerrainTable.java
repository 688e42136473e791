package dev.edgewise.grid2d.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.formats.internal.Numbers;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the characters of a MovingAI map cost.
 *
 * @param factors on a move's length
 */
public record TerrainTable(SortedMap<Character, Double> factors) {
  public static final TerrainTable EMPTY = of(Map.of());

  /** With the factor 1 of all others, their kinds fit in a byte. */
  private static final int MAX_CHARACTERS = 255;

  /** A comma before digits is a decimal one, unless a digit is the next character. */
  private static final Pattern ENTRY =
      Pattern.compile(
          "[\\s,;]*([^\\s\\x{10000}-\\x{10FFFF}])\\s*[=:]\\s*([^\\s,;]+(?:,\\d++(?!\\s*[=:]))?)(?:[\\s,;]*+$)?");

  public static TerrainTable of(Map<Character, ? extends Number> given) {
    Ranges.between("the number of characters with a factor", given.size(), 0, MAX_CHARACTERS);
    SortedMap<Character, Double> factors = new TreeMap<>();
    given.forEach(
        (character, factor) ->
            factors.put(
                character,
                Factors.checked("the factor of '" + character + "'", factor.doubleValue())));
    return new TerrainTable(Collections.unmodifiableSortedMap(factors));
  }

  /** Reads {@code S=3,W=10}. */
  public static TerrainTable parse(String text) {
    Map<Character, Double> factors = new TreeMap<>();
    Matcher entry = ENTRY.matcher(text);
    do {
      if (!entry.lookingAt() || Numbers.parse(entry.group(2)).isEmpty()) {
        throw new InvalidInputException(
            "expected map characters with their factors, like \"S=3,W=10\", not "
                + Numbers.quoted(text));
      }
      if (factors.put(entry.group(1).charAt(0), Numbers.parse(entry.group(2)).orElseThrow())
          != null) {
        throw new InvalidInputException("'" + entry.group(1) + "' has two factors");
      }
    } while (entry.region(entry.end(), text.length()).regionStart() < text.length());
    return of(factors);
  }

  boolean isEmpty() {
    return factors.isEmpty();
  }

  /** In the order of {@link #factors}. */
  String characters() {
    StringBuilder all = new StringBuilder();
    factors.keySet().forEach(all::append);
    return all.toString();
  }
}
