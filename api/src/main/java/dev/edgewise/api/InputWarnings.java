package dev.edgewise.api;

import java.util.List;

/**
 * The ability of a domain or an action set to say what was doubtful in its input, such as a key of
 * a file that it did not apply. Every {@link Result} of the problem repeats these warnings.
 */
public interface InputWarnings {
  /** The warnings, each of one line. Asked for once, when the problem is made. */
  List<String> warnings();
}
