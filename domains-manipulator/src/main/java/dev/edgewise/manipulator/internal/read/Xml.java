package dev.edgewise.manipulator.internal.read;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.formats.internal.Numbers;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.w3c.dom.Text;

/**
 * An element of an {@link XmlFile}, which knows how to name itself in a message. Tags and
 * attributes have no letter case. To ask for a child or an attribute marks it as read.
 */
final class Xml {
  private static final int MAX_LISTED = 10;

  private final XmlFile file;
  private final Element element;

  /** The named element that it belongs to, such as: joint 'elbow'. */
  private final String owner;

  Xml(XmlFile file, Element element, String owner) {
    this.file = file;
    this.element = element;
    this.owner = owner;
  }

  String tag() {
    return element.getTagName().toLowerCase(Locale.ROOT);
  }

  List<Xml> children() {
    return elements().map(this::ask).toList();
  }

  List<Xml> children(String tag) {
    return elements(tag).map(this::ask).toList();
  }

  /** The first of its name. A second one stays unread. */
  Optional<Xml> child(String tag) {
    return elements(tag).findFirst().map(this::ask);
  }

  Xml required(String tag) {
    return child(tag).orElseThrow(() -> error("<" + tag() + "> needs <" + tag + ">"));
  }

  /** Those at any depth, whose tag has just this case. They are not marked as read. */
  List<Xml> descendants(String tag) {
    NodeList all = element.getElementsByTagName(tag);
    return IntStream.range(0, all.getLength())
        .mapToObj(at -> wrap((Element) all.item(at)))
        .toList();
  }

  /** Declares attributes, and children with all that they hold, to have no bearing on a path. */
  void harmless(String... names) {
    for (String name : names) {
      elements(name).forEach(file.harmless::add);
      attribute(name).ifPresent(file.harmless::add);
    }
  }

  /** The text between its tags. */
  String content() {
    return element.getTextContent();
  }

  /** An attribute as it stands, even if it is xacro's; empty text if there is none. */
  String raw(String attribute) {
    return attribute(attribute).map(Node::getNodeValue).orElse("").strip();
  }

  boolean has(String attribute) {
    return attribute(attribute).isPresent();
  }

  /** Empty if the attribute is missing or blank. */
  Optional<String> textIfAny(String attribute) {
    attribute(attribute).ifPresent(file.asked::add);
    String value = raw(attribute);
    if (value.contains("${") || value.contains("$(")) {
      throw XmlFile.unexpanded(file.file);
    }
    return value.isEmpty() ? Optional.empty() : Optional.of(value);
  }

  String text(String attribute) {
    return textIfAny(attribute).orElseThrow(() -> error(needs(attribute)));
  }

  String needs(String attribute) {
    return "<" + tag() + "> needs " + attribute + "=\"...\"";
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
    return has(attribute) ? numbers(attribute, fallback.length) : fallback;
  }

  /** A message that begins with the file and the owner. */
  String at(String message) {
    return file.file + ": " + owner + message;
  }

  InvalidInputException error(String message) {
    return new InvalidInputException(at(message));
  }

  void warn(String message) {
    file.warn(at(message));
  }

  /** Names for a message, cut short if there are many. */
  static String listed(Collection<String> names) {
    return names.stream().limit(MAX_LISTED).collect(Collectors.joining(", "))
        + (names.size() > MAX_LISTED ? " and " + (names.size() - MAX_LISTED) + " more" : "");
  }

  /** Reports all that is neither read nor harmless, in it and in the children that were read. */
  void findUnread(BiConsumer<String, Xml> report) {
    attributes()
        .filter(one -> !file.asked.contains(one) && !file.harmless.contains(one))
        .map(Node::getNodeName)
        .filter(name -> !name.startsWith("xmlns") && !name.startsWith("xsi:"))
        .forEach(
            name -> report.accept("the unknown attribute " + name + " of <" + tag() + ">", this));
    Set<String> read = new HashSet<>();
    for (Element node : elements().filter(one -> !file.harmless.contains(one)).toList()) {
      Xml child = wrap(node);
      if (file.asked.contains(node)) {
        read.add(child.tag());
        child.findUnread(report);
      } else {
        String which = read.contains(child.tag()) ? "a second <" : "the unknown element <";
        report.accept(which + node.getTagName() + "> in <" + tag() + ">", this);
      }
    }
    if (nodes()
        .anyMatch(
            node ->
                node instanceof Text text
                    && text.getData().chars().anyMatch(Character::isLetterOrDigit))) {
      report.accept("the text in <" + tag() + ">", this);
    }
  }

  private Xml ask(Element child) {
    file.asked.add(child);
    return wrap(child);
  }

  private Xml wrap(Element child) {
    boolean names = owner.isEmpty() && child.hasAttribute("name");
    return new Xml(
        file,
        child,
        names ? child.getTagName() + " '" + child.getAttribute("name") + "': " : owner);
  }

  private Stream<Node> nodes() {
    return Stream.iterate(element.getFirstChild(), Objects::nonNull, Node::getNextSibling);
  }

  private Stream<Element> elements() {
    return nodes().filter(Element.class::isInstance).map(Element.class::cast);
  }

  private Stream<Element> elements(String tag) {
    return elements().filter(child -> child.getTagName().equalsIgnoreCase(tag));
  }

  private Stream<Node> attributes() {
    NamedNodeMap all = element.getAttributes();
    return IntStream.range(0, all.getLength()).mapToObj(all::item);
  }

  private Optional<Node> attribute(String name) {
    return attributes().filter(one -> one.getNodeName().equalsIgnoreCase(name)).findFirst();
  }
}
