package dev.edgewise.bench.internal;

import static java.util.stream.Collectors.joining;

import dev.edgewise.bench.internal.output.Words;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What a reader needs to repeat an experiment.
 *
 * @param domain its name
 * @param start when the experiment began
 * @param delay in words
 * @param options those that all problems have in common
 * @param facts the rest, by their captions
 * @param seed of the random problems, if any
 */
public record SetUp(
    String domain,
    ZonedDateTime start,
    String delay,
    Map<String, String> options,
    Map<String, String> facts,
    long seed) {

  static SetUp of(Settings settings, List<Map<String, String>> rows) {
    Map<String, String> common = new TreeMap<>(rows.get(0));
    rows.forEach(row -> common.entrySet().retainAll(row.entrySet()));
    Set<String> delays = new TreeSet<>();
    rows.forEach(row -> delays.add(row.getOrDefault("delay", "none")));
    String delay = String.join(" or ", delays);
    ZonedDateTime start = ZonedDateTime.now(ZoneId.systemDefault());
    Runtime runtime = Runtime.getRuntime();

    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "Problems", source(settings) + (settings.every > 1 ? ", every " + settings.every : ""));
    facts.put("Delay per evaluation", delay);
    facts.put("Evaluated on", settings.evaluatedOn);
    facts.put(
        "Options",
        common.entrySet().stream()
            .map(option -> "--" + option.getKey() + " " + option.getValue())
            .collect(joining(" ")));
    facts.put(
        "Runs of each", settings.repeats + ", after a warm-up of " + Words.time(settings.warmUp));
    facts.put(
        "Machine",
        runtime.availableProcessors()
            + " cores, "
            + properties("os.name", "os.version", "os.arch"));
    facts.put(
        "JVM",
        properties("java.vm.name", "java.version")
            + ", heap "
            + (runtime.maxMemory() >> 20)
            + " MB");
    facts.put("Edgewise", version());
    facts.put(
        "Started", start.format(DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm xxx", Locale.ROOT)));
    return new SetUp(settings.domain, start, delay, common, facts, settings.seed);
  }

  public static String version() {
    return Objects.toString(SetUp.class.getPackage().getImplementationVersion(), "unknown");
  }

  private static String source(Settings settings) {
    if (settings.random > 0) {
      return settings.random + " drawn with seed " + settings.seed;
    }
    return settings.files.isEmpty()
        ? "the domain's samples or the options; any others drawn with seed " + settings.seed
        : settings.files.stream().map(Path::toString).collect(joining(", "));
  }

  private static String properties(String... names) {
    return Arrays.stream(names).map(System::getProperty).collect(joining(" "));
  }
}
