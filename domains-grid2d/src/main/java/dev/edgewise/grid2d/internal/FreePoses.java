package dev.edgewise.grid2d.internal;

import dev.edgewise.grid2d.GridMap;
import dev.edgewise.spi.Option;
import dev.edgewise.spi.Shared;
import jakarta.inject.Inject;
import java.util.BitSet;

/** Where the robot's square fits: the map eroded by the footprint, so a pose is one look-up. */
@Shared
public final class FreePoses {
  private final int footprint;
  private final Bitmap free;

  @Inject
  FreePoses(GridMap map, Robot robot) {
    footprint = robot.footprint();
    int after = footprint - footprint / 2 - 1;
    BitSet bits = new BitSet(map.width() * map.height());
    // Per column, how many rows in a row have had a free run of the full width ending there.
    int[] rowsClear = new int[map.width()];
    for (int y = 0; y < map.height(); y++) {
      int run = 0;
      for (int x = 0; x < map.width(); x++) {
        run = map.isFree(x, y) ? run + 1 : 0;
        rowsClear[x] = run >= footprint ? rowsClear[x] + 1 : 0;
        if (rowsClear[x] >= footprint) {
          bits.set((y - after) * map.width() + x - after);
        }
      }
    }
    free = new Bitmap(map.width(), map.height(), bits);
  }

  public int footprint() {
    return footprint;
  }

  public boolean isFree(int x, int y) {
    return free.get(x, y);
  }

  Bitmap bitmap() {
    return free;
  }

  record Robot(
      @Option(
              help = "The side of the square robot: 32 covers x-16 to x+15",
              label = "K",
              defaultValue = "1",
              min = 1)
          int footprint) {}
}
