package dev.edgewise.cluster.internal.message;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** All that it takes to build a problem again, less the contents of its files. */
public final class Recipe implements Serializable {
  private static final long serialVersionUID = 1;

  public final String domain;

  /** The client's, with slashes. A plug-in may have made a relative path absolute with it. */
  public final String workingFolder;

  private final HashMap<String, String> options;
  private final HashMap<String, FileEntry> files;

  public Recipe(String domain, Map<String, String> options, Map<String, FileEntry> files) {
    this.domain = domain;
    this.workingFolder = ownWorkingFolder();
    this.options = new HashMap<>(options);
    this.files = new HashMap<>(files);
  }

  public static String ownWorkingFolder() {
    return Path.of("").toAbsolutePath().toString().replace('\\', '/').replaceFirst("/?$", "/");
  }

  public Map<String, String> options() {
    return Map.copyOf(options);
  }

  /** By the names of their options. */
  public Map<String, FileEntry> files() {
    return Map.copyOf(files);
  }
}
