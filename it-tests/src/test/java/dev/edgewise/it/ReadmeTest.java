package dev.edgewise.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.testing.Places;
import dev.edgewise.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's first example is compiled and run as it stands. */
class ReadmeTest {

  @Test
  void theFirstExampleFindsTheBestPath(@TempDir Path folder) throws IOException {
    Matcher block =
        Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Places.root().resolve("README.md")));
    assertThat(block.find()).isTrue();
    assertThat(block.group(1).lines()).hasSizeLessThanOrEqualTo(10);
    Path source =
        Files.writeString(
            folder.resolve("Example.java"),
            """
            import dev.edgewise.api.*;
            import dev.edgewise.engine.Edgewise;
            import java.time.Duration;
            import java.util.List;
            class Example { public static void main(String[] arguments) { %s } }
            """
                .formatted(block.group(1)));

    Run run = Run.java(source.toString());

    assertThat(run.err()).isEmpty();
    assertThat(run.out().strip()).isEqualTo("OPTIMAL [0, 7, 14, 21, 28, 29, 30]");
  }
}
