package dev.edgewise.manipulator.internal.view;

import java.awt.Color;

/** The colours of an arm's pictures. Those that are translucent never hide anything. */
enum Palette {
  SCENE(0x828A94, 0.24),
  START(0x38B058, 1),
  GOAL(0xE04848, 1),
  PATH(0x1050E0, 1),
  PARTIAL(0xF0A000, 1),
  CARRIED(0x9060D0, 1),
  MOVING(0xF5A032, 1),
  FAINT_GOAL(0xE04848, 0.3),
  FAINT_ARM(0x38B058, 0.2),
  SMALLER_IN_COLLISION(0xD000D0, 1),
  LARGER_IN_COLLISION(0xFF8000, 0.4);

  final int rgb;
  final double opacity;

  Palette(int rgb, double opacity) {
    this.rgb = rgb;
    this.opacity = opacity;
  }

  Color color() {
    return new Color(rgb);
  }
}
