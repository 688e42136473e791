package com.example.host;

import dev.edgewise.grid2d.Cell;

/** A service of the application's own. Called on many threads. */
interface Traffic {

  /** How crowded a cell is: 0 or more. */
  double crowding(Cell cell);
}
