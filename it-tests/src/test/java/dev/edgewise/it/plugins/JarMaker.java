package dev.edgewise.it.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles a plug-in from source and packs it, as a stranger would. */
public final class JarMaker {
  private static final String IMPORTS =
      " import dev.edgewise.api.*; import dev.edgewise.spi.*; import java.util.*; import jakarta.inject.*;";

  private final Path classes;
  private final List<String> arguments = new ArrayList<>();
  private final StringBuilder classPath = new StringBuilder(System.getProperty("java.class.path"));
  private final Map<String, byte[]> entries = new TreeMap<>();
  private UnaryOperator<Map<String, byte[]>> damage = UnaryOperator.identity();

  JarMaker() throws IOException {
    classes = Files.createTempDirectory(Path.of("target"), "plugin");
  }

  /** A domain that counts from 0 to {@code --to}, in the package {@code name}. */
  public static JarMaker counting(String name, String stepCost) throws IOException {
    return new JarMaker()
        .source(name + ".Count", "public record Count(int n) {}")
        .source(
            name + ".Line",
            """
            public class Line implements Domain<Count, Integer>, ActionSet<Count, Integer> {
              public record End(@Option(help = "100%% far", defaultValue = "3") int to) {}
              public final int to;
              @Inject Line(End end) { to = end.to(); }
              public Count start() { return new Count(0); }
              public boolean isGoal(Count c) { return c.n() == to; }
              public StateCodec<Count> codec() {
                return new StateCodec<>() {
                  public String toText(Count c) { return "" + c.n(); }
                  public Count fromText(String t) { return new Count(Integer.parseInt(t)); }
                  public Object toJson(Count c) { return c.n(); }
                  public Count fromJson(Object j) { return new Count(((Number) j).intValue()); }
                };
              }
              public List<Integer> actions(Count c) { return List.of(1); }
              public Evaluator<Count, Integer> openEvaluator() {
                return (c, a) -> Outcome.reached(new Count(c.n() + a), %2$s);
              }
              public static class D extends DomainProvider {
                public D() { super("%1$s", "Counts", Line.class); }
                public Map<String, String> defaults() { return Map.of("actions", "step"); }
                public List<Map<String, String>> samples() { return List.of(Map.of("to", "3")); }
              }
              public static class A extends ActionSetProvider {
                public A() { super("%1$s", "step", "One more", Line.class); }
              }
            }
            """
                .formatted(name, stepCost))
        .service("Domain", name + ".Line$D")
        .service("ActionSet", name + ".Line$A");
  }

  /** A heuristic of zero for grid2d, with some text added to its provider and its class. */
  static JarMaker heuristic(String name, String inProvider, String inClass) throws IOException {
    return new JarMaker()
        .source(
            "extra.H",
            """
            public class H implements Heuristic<Object> {
              %s
              public double toGoal(Object state) { return 0; }
              public static class P extends HeuristicProvider {
                public P() { super("grid2d", "%s", "Zero", H.class); %s }
              }
            }
            """
                .formatted(inClass, name, inProvider))
        .service("Heuristic", "extra.H$P");
  }

  public JarMaker source(String type, String body) throws IOException {
    int dot = type.lastIndexOf('.');
    Path file =
        Files.createTempDirectory(classes, "src").resolve(type.substring(dot + 1) + ".java");
    arguments.add(
        Files.writeString(file, "package " + type.substring(0, dot) + ";" + IMPORTS + body)
            .toString());
    return this;
  }

  JarMaker service(String kind, String provider) {
    return file("META-INF/services/dev.edgewise.spi." + kind + "Provider", provider);
  }

  public JarMaker manifest(String line) {
    return file("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\n" + line + "\n");
  }

  JarMaker file(String name, String text) {
    entries.put(name, text.getBytes(UTF_8));
    return this;
  }

  JarMaker against(Path jar) {
    classPath.insert(0, jar + File.pathSeparator);
    return this;
  }

  /** Changes the entries after compiling. */
  JarMaker damaged(Consumer<Map<String, byte[]>> change) {
    damage =
        all -> {
          change.accept(all);
          return all;
        };
    return this;
  }

  public Path write(Path jar) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of("-proc:none", "-cp", classPath.toString(), "-d", classes.toString()));
    command.addAll(arguments);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, command.toArray(String[]::new)))
        .isZero();
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        entries.put(
            classes.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
      }
    }
    Files.createDirectories(jar.getParent());
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> entry : damage.apply(entries).entrySet()) {
        out.putNextEntry(new JarEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return jar;
  }
}
