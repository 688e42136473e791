package dev.edgewise.manipulator.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.internal.model.Padding;
import dev.edgewise.spi.Option;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The options that change what may come near what. */
record SceneOptions(
    @Option(
            help = "Keep the arm, and what it carries, this far from obstacles",
            label = "METRES",
            defaultValue = "0",
            min = 0,
            max = Padding.MAX)
        double padding,
    @Option(help = "An object of the scene that the arm holds from the start on", label = "ID")
        Optional<String> carry,
    @Option(help = "The link that holds it (default: the last planned joint's)", label = "NAME")
        Optional<String> carryLink,
    @Option(help = "The other links that it may touch, between commas", label = "NAMES")
        Optional<String> touchLinks) {

  SceneOptions {
    if (carry.isEmpty() && (carryLink.isPresent() || touchLinks.isPresent())) {
      throw InvalidInputException.namingFlags("--carry-link and --touch-links need --carry");
    }
  }

  Workcell applyTo(Workcell cell, Configuration start) {
    Workcell padded = padding > 0 ? cell.withPadding(padding) : cell;
    if (carry.isEmpty()) {
      return padded;
    }
    String link = carryLink.orElseGet(() -> cell.joints().get(cell.joints().size() - 1).child());
    List<String> touching =
        touchLinks.stream()
            .flatMap(Pattern.compile("[\\s,;]+")::splitAsStream)
            .filter(name -> !name.isEmpty())
            .toList();
    cell.world().requireFit("start", start);
    try {
      return padded.withPickedUp(carry.get(), link, start, touching);
    } catch (InvalidInputException e) {
      throw InvalidInputException.namingFlags("--carry: " + e.commandLineMessage());
    }
  }
}
