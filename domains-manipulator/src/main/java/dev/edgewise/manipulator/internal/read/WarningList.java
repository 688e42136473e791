package dev.edgewise.manipulator.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The warnings about one file. A fault that every object repeats is told once. */
final class WarningList {
  private static final int MAX_SHOWN = 20;

  private final Map<String, String> byMessage = new LinkedHashMap<>();

  void add(String where, String message) {
    byMessage.putIfAbsent(message, where + ": " + message);
  }

  List<String> toList() {
    List<String> shown = new ArrayList<>(byMessage.values().stream().limit(MAX_SHOWN).toList());
    if (byMessage.size() > MAX_SHOWN) {
      shown.add(byMessage.size() - MAX_SHOWN + " more warnings about that file are left out");
    }
    return List.copyOf(shown);
  }
}
