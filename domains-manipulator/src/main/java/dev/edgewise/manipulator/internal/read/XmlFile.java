package dev.edgewise.manipulator.internal.read;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.spi.io.InputFile;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An XML file while it is read. It knows which elements and attributes its reader has asked for, so
 * that all others can be warned of.
 */
final class XmlFile {
  private static final int MAX_ROBOT_LENGTH = 8 << 20;
  private static final int MAX_MARKS = 500_000;
  private static final int MAX_DEPTH = 100;
  private static final int MAX_WARNINGS = 50;

  final InputFile file;
  final Set<Node> asked = Collections.newSetFromMap(new IdentityHashMap<>());
  final Set<Node> harmless = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Element root;
  private final Set<String> warnings = new LinkedHashSet<>();

  /** A document type is refused, and with it every entity. */
  XmlFile(InputFile file, String text, String rootTag) {
    this.file = file;
    if (text.chars().filter(c -> c == '<' || c == '=').count() > MAX_MARKS) {
      throw new InvalidInputException(
          file + " is too large; the limit is " + MAX_MARKS + " tags and attributes");
    }
    root = parse(file, text);
    if (!root.getTagName().equalsIgnoreCase(rootTag)) {
      throw new InvalidInputException(
          file + ": expected <" + rootTag + ">, but found <" + root.getTagName() + ">");
    }
  }

  /** A URDF or an SRDF. */
  static XmlFile ofRobot(InputFile file) {
    // ROS's parser lets a comment hold "--", and stand before the declaration. Lines keep their
    // numbers.
    String text =
        Pattern.compile("(?s)<!--.*?(-->|\\z)")
            .matcher(file.readText(MAX_ROBOT_LENGTH))
            .replaceAll(
                comment ->
                    "\n".repeat((int) comment.group().chars().filter(c -> c == '\n').count()));
    if (text.contains("<xacro:")) {
      throw unexpanded(file);
    }
    return new XmlFile(file, text, "robot");
  }

  Xml root() {
    return new Xml(this, root, "");
  }

  void warn(String message) {
    warnings.add(
        warnings.size() < MAX_WARNINGS || warnings.contains(message)
            ? message
            : file + " has more faults than these " + MAX_WARNINGS);
  }

  /** All warnings, with one for each kind of thing that was neither asked for nor harmless. */
  List<String> finish() {
    Map<String, List<Xml>> places = new LinkedHashMap<>();
    root().findUnread((what, at) -> places.computeIfAbsent(what, any -> new ArrayList<>()).add(at));
    places.forEach(
        (what, all) ->
            all.get(0)
                .warn(
                    what
                        + " is ignored"
                        + (all.size() > 1 ? ", in " + all.size() + " places" : "")));
    return List.copyOf(warnings);
  }

  static InvalidInputException unexpanded(InputFile file) {
    return new InvalidInputException(
        file + " is a xacro file; expand it first: xacro " + file + " > expanded.xml");
  }

  private static Element parse(InputFile file, String text) {
    // A declaration must come first, so blank lines before it are taken off, and counted.
    String body = text.stripLeading();
    long skipped = text.chars().limit(text.length() - body.length()).filter(c -> c == '\n').count();
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", MAX_DEPTH);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new InputSource(new StringReader(body))).getDocumentElement();
    } catch (SAXParseException e) {
      throw new InvalidInputException(
          file + " line " + (skipped + e.getLineNumber()) + ": " + e.getMessage(), e);
    } catch (SAXException | IOException | ParserConfigurationException e) {
      throw new InvalidInputException(file + ": " + e.getMessage(), e);
    }
  }
}
