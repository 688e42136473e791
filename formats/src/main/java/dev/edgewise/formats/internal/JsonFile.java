package dev.edgewise.formats.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.edgewise.api.InvalidInputException;
import dev.edgewise.spi.io.InputFile;
import java.io.IOException;

/** Reads JSON, with the comments and trailing commas that editing leaves behind. */
public final class JsonFile {
  private final String file;
  private final JsonParser parser;
  private int values;

  private JsonFile(String file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  /** The object that the file holds. */
  public static Node read(InputFile file) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();
    try (JsonParser parser = factory.createParser(file.readText(Node.MAX_LENGTH))) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new InvalidInputException(file + " holds no JSON object");
      }
      Node root = new JsonFile(file.name(), parser).node(0);
      if (parser.nextToken() != null) {
        throw new InvalidInputException(file + " goes on after its JSON object");
      }
      return root;
    } catch (JsonProcessingException e) {
      String place = e.getLocation() == null ? "" : " line " + e.getLocation().getLineNr();
      // What follows is advice for programmers.
      String why =
          e.getOriginalMessage().replaceFirst("(?s)( \\(start marker| \\(for |: enable ).*", "");
      throw new InvalidInputException(file + place + ": this is not JSON: " + why, e);
    } catch (IOException e) {
      throw new InvalidInputException(file + " is not JSON: " + e.getMessage(), e);
    }
  }

  private Node node(int depth) throws IOException {
    JsonToken start = parser.currentToken();
    int line = parser.currentTokenLocation().getLineNr();
    Node node = new Node(file, line, start.isScalarValue() ? parser.getText() : "");
    node.requireRoom(++values, depth);
    while (start.isStructStart() && !parser.nextToken().isStructEnd()) {
      if (start == JsonToken.START_OBJECT) {
        String key = parser.currentName();
        parser.nextToken();
        node.put(key, node(depth + 1));
      } else {
        node.add(node(depth + 1));
      }
    }
    return node;
  }
}
