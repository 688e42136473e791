package dev.edgewise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** Where the command writes. Thread-safe. */
final class Console {
  static final int STATUS_WIDTH = 76;

  private static final int MAX_REMEMBERED = 1000;

  /** Held here, because a logger that nobody holds forgets its level. */
  private static final Logger IGNITE = Logger.getLogger("org.apache.ignite");

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean isTerminal;
  private final Set<String> warned = ConcurrentHashMap.newKeySet();

  Console(PrintWriter out, PrintWriter err, boolean isTerminal) {
    this.out = out;
    this.err = err;
    this.isTerminal = isTerminal;
  }

  /** Takes over stdout, so that a plug-in which prints cannot corrupt the results. */
  static Console ofProcess() {
    System.setOut(System.err);
    return new Console(
        writer(FileDescriptor.out),
        writer(FileDescriptor.err),
        Boolean.getBoolean("edgewise.terminal"));
  }

  /** For results. */
  PrintWriter out() {
    return out;
  }

  /** For warnings and errors, a line each. */
  PrintWriter err() {
    return err;
  }

  /** Whether a person is watching {@link #err()}. */
  boolean isTerminal() {
    return isTerminal;
  }

  void print(String format, Object... values) {
    out.println(String.format(Locale.ROOT, format, values));
  }

  /** A line of output that may quote what others sent. */
  void note(String message) {
    out.println(oneLine(message));
  }

  /** Shows a line on a terminal, in place of the one before. An empty one leaves no trace. */
  void showStatus(String line) {
    if (isTerminal) {
      err.print("\r" + " ".repeat(STATUS_WIDTH) + "\r" + line);
      err.flush();
    }
  }

  void error(String message) {
    err.println("edgewise: " + oneLine(message));
  }

  /** Only once: a problem may be loaded many times, and a result repeats what the engine logged. */
  void warn(String message) {
    if (warned.size() > MAX_REMEMBERED) {
      warned.clear();
    }
    if (warned.add(message)) {
      error("warning: " + message);
    }
  }

  /** The warnings shown so far, in the order of the alphabet. */
  List<String> warnings() {
    return warned.stream().sorted().toList();
  }

  /** Drops all that is written from now on. */
  void close() {
    out.close();
    err.close();
  }

  /** Shows the warnings of the engine and of plug-ins. */
  void captureLog() {
    Logger root = Logger.getLogger("");
    Arrays.stream(root.getHandlers()).forEach(root::removeHandler);
    root.setLevel(Level.WARNING);
    root.addHandler(
        new Handler() {
          @Override
          public void publish(LogRecord entry) {
            warn(new SimpleFormatter().formatMessage(entry));
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        });
  }

  /** They are logged at a level that is otherwise hidden. */
  void showIgnitesTroubles() {
    IGNITE.setLevel(Level.FINE);
  }

  /** Messages quote users' files, which must not get to steer the terminal. */
  private static String oneLine(String message) {
    return message.replaceAll("\\s*\\R\\s*", " ").replaceAll("\\p{Cc}", "?");
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
  }
}
