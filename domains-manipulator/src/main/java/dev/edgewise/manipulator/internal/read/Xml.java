package dev.edgewise.manipulator.internal.read;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.spi.io.InputFile;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An element of a URDF or SRDF, which knows how to name itself in a message. Tags and attributes
 * have no letter case.
 */
final class Xml {
  private static final int MAX_LENGTH = 8 << 20;
  private static final int MAX_MARKS = 500_000;
  private static final int MAX_DEPTH = 100;

  private final InputFile file;
  private final Element element;

  /** The named element that it belongs to, such as: joint 'elbow'. */
  private final String owner;

  private Xml(InputFile file, Element element, String owner) {
    this.file = file;
    this.element = element;
    this.owner = owner;
  }

  /** The root, which must be a robot. A document type is refused, and with it every entity. */
  static Xml readRobot(InputFile file) {
    String text = file.readText(MAX_LENGTH);
    if (text.chars().filter(c -> c == '<' || c == '=').count() > MAX_MARKS) {
      throw new InvalidInputException(
          file + " is too large; the limit is " + MAX_MARKS + " tags and attributes");
    }
    if (Pattern.compile("<xacro:").matcher(text.replaceAll("(?s)<!--.*?(-->|\\z)", "")).find()) {
      throw unexpanded(file);
    }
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
      Element root = builder.parse(new InputSource(new StringReader(body))).getDocumentElement();
      if (!root.getTagName().equalsIgnoreCase("robot")) {
        throw new InvalidInputException(
            file + ": expected <robot>, but found <" + root.getTagName() + ">");
      }
      return new Xml(file, root, "");
    } catch (SAXParseException e) {
      throw new InvalidInputException(
          file + " line " + (skipped + e.getLineNumber()) + ": " + e.getMessage(), e);
    } catch (SAXException | IOException | ParserConfigurationException e) {
      throw new InvalidInputException(file + ": " + e.getMessage(), e);
    }
  }

  String tag() {
    return element.getTagName().toLowerCase(Locale.ROOT);
  }

  List<Xml> children() {
    List<Xml> children = new ArrayList<>();
    for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child) {
        boolean names = owner.isEmpty() && child.hasAttribute("name");
        children.add(
            new Xml(
                file,
                child,
                names ? child.getTagName() + " '" + child.getAttribute("name") + "': " : owner));
      }
    }
    return children;
  }

  List<Xml> children(String tag) {
    return children().stream().filter(child -> child.tag().equals(tag)).toList();
  }

  Optional<Xml> child(String tag) {
    return children(tag).stream().findFirst();
  }

  Xml required(String tag) {
    return child(tag).orElseThrow(() -> error("<" + tag() + "> needs <" + tag + ">"));
  }

  String text(String attribute) {
    String value = attribute(attribute).orElse("").strip();
    if (value.contains("${") || value.contains("$(")) {
      throw unexpanded(file);
    }
    if (value.isEmpty()) {
      throw error("<" + tag() + "> needs " + attribute + "=\"...\"");
    }
    return value;
  }

  double[] numbers(String attribute, int count) {
    String value = text(attribute);
    return Numbers.list(value, count)
        .orElseThrow(
            () ->
                error(
                    "%s=\"%.60s\" of <%s> must be %s"
                        .formatted(
                            attribute,
                            value,
                            tag(),
                            count == 1 ? "a number" : count + " numbers")));
  }

  /** As many numbers as the fallback has, which stands if the attribute is missing. */
  double[] numbersOr(String attribute, double... fallback) {
    return attribute(attribute).isPresent() ? numbers(attribute, fallback.length) : fallback;
  }

  private Optional<String> attribute(String name) {
    NamedNodeMap all = element.getAttributes();
    return IntStream.range(0, all.getLength())
        .mapToObj(all::item)
        .filter(one -> one.getNodeName().equalsIgnoreCase(name))
        .map(Node::getNodeValue)
        .findFirst();
  }

  InvalidInputException error(String message) {
    return new InvalidInputException(file + ": " + owner + message);
  }

  private static InvalidInputException unexpanded(InputFile file) {
    return new InvalidInputException(
        file + " is a xacro file; expand it first: xacro " + file + " > expanded.xml");
  }
}
