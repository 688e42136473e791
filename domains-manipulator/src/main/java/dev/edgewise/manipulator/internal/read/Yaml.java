package dev.edgewise.manipulator.internal.read;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.spi.io.InputFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * A node of a YAML file: a text, a list or a map. The tree is put together from the parser's
 * events, so no tag can build an object, and an alias counts towards the limit with all that it
 * stands for.
 */
final class Yaml {
  private static final int MAX_LENGTH = 8 << 20;
  private static final int MAX_DEPTH = 50;
  private static final int MAX_NODES = 500_000;

  private final String place;
  private final String text;
  private final List<Yaml> items = new ArrayList<>();
  private final Map<String, Yaml> fields = new LinkedHashMap<>();
  private int size = 1;

  private Yaml(String place, String text) {
    this.place = place;
    this.text = text;
  }

  static Yaml read(InputFile file) {
    LoadSettings settings = LoadSettings.builder().setCodePointLimit(MAX_LENGTH).build();
    try {
      Iterator<Event> events =
          new ParserImpl(settings, new StreamReader(settings, file.readText(MAX_LENGTH)));
      while (events.hasNext()) {
        if (events.next() instanceof NodeEvent first) {
          Yaml root = node(first, events, file.name(), new HashMap<>(), 0);
          if (!root.fields.isEmpty()) {
            return root;
          }
        }
      }
    } catch (YamlEngineException e) {
      throw new InvalidInputException(
          file + " is not YAML: " + String.valueOf(e.getMessage()).replaceAll("\\s+", " "), e);
    }
    throw new InvalidInputException(file + " holds no YAML map");
  }

  private static Yaml node(
      Event start, Iterator<Event> events, String file, Map<String, Yaml> anchors, int depth) {
    String place =
        file + start.getStartMark().map(mark -> " line " + (mark.getLine() + 1)).orElse("");
    if (start instanceof AliasEvent alias) {
      return Optional.ofNullable(anchors.get(alias.getAlias().getValue()))
          .orElseThrow(
              () -> new InvalidInputException(place + ": the alias has no anchor before it"));
    }
    Yaml node = new Yaml(place, start instanceof ScalarEvent scalar ? scalar.getValue() : "");
    if (depth > MAX_DEPTH) {
      throw node.error("it is nested too deeply; the limit is " + MAX_DEPTH);
    }
    for (Event next = start instanceof ScalarEvent ? null : events.next();
        next != null && !(next instanceof CollectionEndEvent);
        next = events.next()) {
      Yaml child = node(next, events, file, anchors, depth + 1);
      if (start instanceof MappingStartEvent) {
        String key = child.text;
        child = node(events.next(), events, file, anchors, depth + 1);
        if (node.fields.put(key, child) != null || key.equals("<<")) {
          throw child.error("the key '" + key + "' is repeated or merges, which is not supported");
        }
      } else {
        node.items.add(child);
      }
      node.size += child.size;
      if (node.size > MAX_NODES) {
        throw node.error(
            "it is too large, aliases expanded; the limit is " + MAX_NODES + " values");
      }
    }
    ((NodeEvent) start).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), node));
    return node;
  }

  /** An empty node if the key is missing. */
  Yaml at(String key) {
    return fields.getOrDefault(key, new Yaml(place, ""));
  }

  boolean has(String key) {
    return fields.containsKey(key);
  }

  boolean isEmpty() {
    return (text.isEmpty() || text.equals("null") || text.equals("~"))
        && items.isEmpty()
        && fields.isEmpty();
  }

  List<Yaml> items() {
    if (items.isEmpty() && !isEmpty()) {
      throw error("expected a list");
    }
    return items;
  }

  String text() {
    return text;
  }

  boolean isTrue() {
    return text.equalsIgnoreCase("true") || text.equals("1");
  }

  double number(String what) {
    return Numbers.parse(text)
        .orElseThrow(() -> error(what + " must be a number, but is '" + text + "'"));
  }

  /** A list of numbers, or a map with one letter of {@code keys} for each. */
  double[] numbers(String what, String keys) {
    Stream<Yaml> values =
        fields.isEmpty()
            ? items.stream()
            : keys.chars().mapToObj(key -> at(Character.toString(key)));
    return Numbers.parse(values.map(Yaml::text).toList(), keys.length())
        .orElseThrow(() -> error(what + " must be " + keys.length() + " numbers"));
  }

  /** Refuses something that would change the answer. */
  void refuse(String key) {
    if (!at(key).isEmpty()) {
      throw at(key).error(key + " is not supported");
    }
  }

  InvalidInputException error(String message) {
    return new InvalidInputException(place + ": " + message);
  }
}
