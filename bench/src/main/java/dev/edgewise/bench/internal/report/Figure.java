package dev.edgewise.bench.internal.report;

import java.util.Base64;

/**
 * A picture for the page.
 *
 * @param caption what it shows
 * @param png its bytes in Base64
 */
record Figure(String caption, String png) {

  static Figure of(String caption, byte[] png) {
    return new Figure(caption, Base64.getEncoder().encodeToString(png));
  }
}
