package dev.edgewise.formats.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.spi.io.InputFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Reads YAML. The tree is put together from the parser's events, so no tag can build an object. */
public final class YamlFile {
  private final String file;
  private final Iterator<Event> events;
  private final Map<String, Node> anchors = new HashMap<>();
  private int values;

  private YamlFile(InputFile file) {
    this.file = file.name();
    // With a smaller buffer the parser takes quadratic time over one long value.
    String text = file.readText(Node.MAX_LENGTH);
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Node.MAX_LENGTH)
            .setBufferSize(text.length() + 2)
            .build();
    this.events = new ParserImpl(settings, new StreamReader(settings, text));
  }

  /** The first document that is a map. */
  public static Node read(InputFile file) {
    return parsed(file, YamlFile::firstMap);
  }

  /** The first document that is a map, and every later one that is not empty. */
  public static List<Node> readAll(InputFile file) {
    return parsed(file, YamlFile::documents);
  }

  private static <T> T parsed(InputFile file, Function<YamlFile, T> reading) {
    try {
      return reading.apply(new YamlFile(file));
    } catch (MarkedYamlEngineException e) {
      int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1);
      throw new InvalidInputException(
          file + " line " + line + ": this is not YAML: " + e.getProblem(), e);
    } catch (InvalidInputException e) {
      throw e;
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw new InvalidInputException(file + " is not YAML: " + e.getMessage(), e);
    }
  }

  private List<Node> documents() {
    List<Node> documents = new ArrayList<>(List.of(firstMap()));
    while (events.hasNext()) {
      if (events.next() instanceof NodeEvent first) {
        documents.add(node(first, 0));
      }
    }
    documents.removeIf(Node::isEmpty);
    return documents;
  }

  private Node firstMap() {
    while (events.hasNext()) {
      if (events.next() instanceof NodeEvent first) {
        Node root = node(first, 0);
        if (root.isMap()) {
          return root;
        }
      }
    }
    throw new InvalidInputException(file + " holds no YAML map, with lines like 'key: value'");
  }

  private Node node(Event start, int depth) {
    int line = start.getStartMark().map(mark -> mark.getLine() + 1).orElse(1);
    Node node = new Node(file, line, start instanceof ScalarEvent scalar ? scalar.getValue() : "");
    node.requireRoom(++values, depth);
    if (start instanceof AliasEvent alias) {
      return Optional.ofNullable(anchors.get(alias.getAlias().getValue()))
          .orElseThrow(() -> node.error("the alias has no anchor before it"));
    }
    for (Event next = start instanceof ScalarEvent ? null : events.next();
        next != null && !(next instanceof CollectionEndEvent);
        next = events.next()) {
      Node child = node(next, depth + 1);
      if (start instanceof MappingStartEvent) {
        node.put(child.text(), node(events.next(), depth + 1));
      } else {
        node.add(child);
      }
    }
    ((NodeEvent) start).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), node));
    return node;
  }
}
