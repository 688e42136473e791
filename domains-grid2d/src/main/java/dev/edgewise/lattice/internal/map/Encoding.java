package dev.edgewise.lattice.internal.map;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.grid2d.internal.ros.RosMap;

/** What the byte of a cell means. In both of ROS's, 255 is unknown. */
public enum Encoding {
  OCCUPANCY(RosMap.OCCUPIED),
  COSTMAP(254),
  SBPL(255);

  /** Nav2's value for a cell in which the robot's centre would collide. */
  public static final int INSCRIBED = 253;

  /** −1 as a byte. */
  static final int UNKNOWN = 255;

  private final int obstacle;

  Encoding(int obstacle) {
    this.obstacle = obstacle;
  }

  /** The highest value of a known cell. */
  public int obstacle() {
    return obstacle;
  }

  /** An occupancy from 0 to 100 on this scale, as Nav2's keep-out filter converts it. */
  int valueOf(int occupancy) {
    return (occupancy * obstacle + RosMap.OCCUPIED / 2) / RosMap.OCCUPIED;
  }

  /** Refuses bytes that are in ROS's other encoding, whose walls would pass for free cells. */
  void requireFor(byte[] values) {
    int highest = 0;
    for (byte value : values) {
      highest = Math.max(highest, (value + 1) & 0xFF); // Unknown becomes the lowest.
    }
    highest--;
    if (this == OCCUPANCY && highest > obstacle) {
      throw new InvalidInputException(
          "an occupancy grid has values from 0 to 100 and -1, but this has %s; for Nav2's costs from 0 to 255, use ofCostmap"
              .formatted(highest));
    }
    if (this == COSTMAP && highest == OCCUPANCY.obstacle) {
      throw new InvalidInputException(
          "a costmap's obstacles are 254, but the highest value here is 100, as in an occupancy grid; for one of those, use ofOccupancyGrid");
    }
  }
}
