package dev.edgewise.testing;

/** Lets one test be quick in every build, and long with {@code -Pthorough}. */
public final class Effort {
  private Effort() {}

  public static boolean isThorough() {
    return Boolean.getBoolean("edgewise.thorough");
  }

  public static <T> T pick(T quick, T thorough) {
    return isThorough() ? thorough : quick;
  }
}
