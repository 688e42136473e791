package dev.edgewise.manipulator.internal.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.edgewise.api.Solution;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.Motion;
import dev.edgewise.manipulator.internal.model.World;
import dev.edgewise.spi.Exploration;
import dev.edgewise.spi.Illustrator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.imageio.ImageIO;

/** Draws an arm's search: its best path, or else the closest, or else only the two ends. */
public record ArmPicture(World world, Configuration start, Configuration goal)
    implements Illustrator<Configuration, Motion> {
  public static final List<String> FORMATS = List.of("png", "html");

  @Override
  public List<String> formats() {
    return FORMATS;
  }

  @Override
  public void draw(Exploration<Configuration, Motion> search, String format, OutputStream out)
      throws IOException {
    write(film(search), format, out);
  }

  static void write(Film film, String format, OutputStream out) throws IOException {
    if (format.equals("html")) {
      out.write(Player.page(film).getBytes(UTF_8));
    } else {
      ImageIO.write(new Still(film).paint(), format, out);
    }
  }

  private Film film(Exploration<Configuration, Motion> search) {
    List<Solution<Configuration, Motion>> paths = search.solutions();
    if (!paths.isEmpty()) {
      return Film.of(world, paths.get(paths.size() - 1).states());
    }
    return search
        .partial()
        .map(partial -> Film.ofPartial(world, partial.states(), goal))
        .orElseGet(() -> Film.ofEnds(world, start, goal));
  }
}
