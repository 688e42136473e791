package dev.edgewise.manipulator.internal.read;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.spi.io.InputFile;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

/** An element of a URDF or SRDF, which knows how to name itself in a message. */
final class Xml {
  private static final int MAX_LENGTH = 8 << 20;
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
    if (Pattern.compile("<xacro:").matcher(text.replaceAll("(?s)<!--.*?(-->|\\z)", "")).find()) {
      throw unexpanded(file);
    }
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", MAX_DEPTH);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      Element root =
          builder
              .parse(new InputSource(new StringReader(text.stripLeading())))
              .getDocumentElement();
      if (!root.getTagName().equals("robot")) {
        throw new InvalidInputException(
            file + ": expected <robot>, but found <" + root.getTagName() + ">");
      }
      return new Xml(file, root, "");
    } catch (SAXParseException e) {
      throw new InvalidInputException(
          file + " line " + e.getLineNumber() + ": " + e.getMessage(), e);
    } catch (SAXException | IOException | ParserConfigurationException e) {
      throw new InvalidInputException(file + ": " + e.getMessage(), e);
    }
  }

  String tag() {
    return element.getTagName();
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
    String value = element.getAttribute(attribute).strip();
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
    return Numbers.parse(List.of(value.split("\\s+", -1)), count)
        .orElseThrow(
            () ->
                error(
                    "%s=\"%s\" of <%s> must be %s"
                        .formatted(
                            attribute,
                            value,
                            tag(),
                            count == 1 ? "a number" : count + " numbers")));
  }

  /** As many numbers as the fallback has, which stands if the attribute is missing. */
  double[] numbersOr(String attribute, double... fallback) {
    return element.hasAttribute(attribute) ? numbers(attribute, fallback.length) : fallback;
  }

  InvalidInputException error(String message) {
    return new InvalidInputException(file + ": " + owner + message);
  }

  private static InvalidInputException unexpanded(InputFile file) {
    return new InvalidInputException(
        file + " is a xacro file; expand it first: xacro " + file + " > expanded.xml");
  }
}
