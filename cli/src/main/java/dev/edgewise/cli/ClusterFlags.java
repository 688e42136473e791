package dev.edgewise.cli;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.cluster.Cluster;
import dev.edgewise.cluster.Tls;
import dev.edgewise.engine.Edgewise;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The flags that lead to a cluster. Nothing of Ignite is loaded unless one of them is given. */
final class ClusterFlags {
  static final String CLUSTER = "--cluster";
  private static final String KEY = "--tls-key";
  private static final String TRUST = "--tls-trust";

  /** Not a flag, which every user of the machine could read. */
  private static final String PASSWORD_VARIABLE = "EDGEWISE_TLS_PASSWORD";

  private ClusterFlags() {}

  static CommandSpec addToClient(CommandSpec spec) {
    return addTls(
        spec.addOption(
            Flags.valued(
                CLUSTER,
                "HOST:PORT",
                "Evaluate on the cluster of this worker, or of any in a list")));
  }

  static CommandSpec addTls(CommandSpec spec) {
    return spec.addOption(
            Flags.valued(
                KEY,
                "FILE",
                "This machine's PKCS #12 key; its password is in " + PASSWORD_VARIABLE))
        .addOption(Flags.valued(TRUST, "FILE", "The certificate of the cluster's authority"));
  }

  static Cluster connect(Edgewise edgewise, ParseResult given) throws IOException {
    Cluster.Builder builder = Cluster.builder(edgewise);
    addresses(given, CLUSTER).forEach(builder::address);
    tls(given).ifPresent(builder::tls);
    return builder.connect();
  }

  /** Of a flag that may be repeated, or hold a list. */
  static List<String> addresses(ParseResult given, String flag) {
    return Flags.all(given, flag).stream().flatMap(list -> Stream.of(list.split(",", -1))).toList();
  }

  static Optional<SSLContext> tls(ParseResult given) {
    Optional<Path> key = Flags.value(given, KEY).map(name -> Flags.path(KEY, name));
    Optional<Path> trust = Flags.value(given, TRUST).map(name -> Flags.path(TRUST, name));
    if (key.isPresent() != trust.isPresent()) {
      throw new InvalidInputException("TLS is mutual: give both " + KEY + " and " + TRUST);
    }
    String password = System.getenv(PASSWORD_VARIABLE);
    if (key.isPresent() && password == null) {
      throw new InvalidInputException(
          KEY + " needs its password in the variable " + PASSWORD_VARIABLE);
    }
    return key.map(
        file -> Tls.context(file, requireNonNull(password).toCharArray(), trust.orElseThrow()));
  }
}
