package dev.edgewise.engine.internal.plugins;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.spi.io.InputFile;
import java.util.function.Supplier;

/** Finds the file that an option names. */
interface FileOpener {
  /**
   * Throws {@link InvalidInputException} if there is none.
   *
   * @param option its name
   * @param onDisk looks for it on disk
   */
  InputFile open(String option, Supplier<InputFile> onDisk);
}
