package dev.edgewise.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import dev.edgewise.api.InvalidInputException;
import dev.edgewise.spi.io.InputFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.Collections;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/**
 * Reads what mutual TLS needs. Whoever holds a certificate from a trusted authority is accepted,
 * under any host name, so use an authority that serves this cluster alone.
 */
public final class Tls {
  private static final int MAX_BYTES = 1 << 20;

  private Tls() {}

  /**
   * A context that shows one certificate, and trusts some authorities and no others.
   *
   * @param keyStore a PKCS #12 file with this machine's key and certificate
   * @param password of that file
   * @param authorities a file of certificates, as PEM or DER
   * @throws InvalidInputException if a file or the password is wrong
   */
  public static SSLContext context(Path keyStore, char[] password, Path authorities) {
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(
          keys(keyStore, password).getKeyManagers(), trust(authorities).getTrustManagers(), null);
      return context;
    } catch (GeneralSecurityException e) {
      throw new InvalidInputException("TLS cannot be set up: " + e.getMessage(), e);
    }
  }

  private static KeyManagerFactory keys(Path file, char[] password) {
    try {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(read(file), password);
      boolean hasKey = false;
      for (String alias : Collections.list(store.aliases())) {
        hasKey |= store.isKeyEntry(alias);
      }
      if (!hasKey) {
        throw new InvalidInputException(file + " holds no private key");
      }
      KeyManagerFactory keys =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      keys.init(store, password);
      return keys;
    } catch (IOException | GeneralSecurityException e) {
      boolean isLocked =
          Throwables.getCausalChain(e).stream()
              .anyMatch(GeneralSecurityException.class::isInstance);
      throw new InvalidInputException(
          file + (isLocked ? ": the password is wrong" : " is not a PKCS #12 key store"), e);
    }
  }

  private static TrustManagerFactory trust(Path file) {
    try {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(null, null);
      for (Certificate authority :
          CertificateFactory.getInstance("X.509").generateCertificates(read(file))) {
        store.setCertificateEntry("authority-" + store.size(), authority);
      }
      if (store.size() == 0) {
        throw new InvalidInputException(file + " holds no certificate");
      }
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(store);
      return trust;
    } catch (IOException | GeneralSecurityException e) {
      throw new InvalidInputException(file + " is not a file of certificates, as PEM or DER", e);
    }
  }

  /** The bytes, or the text if an editor saved PEM in another encoding. */
  private static InputStream read(Path path) throws IOException {
    InputFile file = InputFile.of(path);
    try (InputStream in = file.open()) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new InvalidInputException(path + " is too large; the limit is 1 MB");
      }
      boolean isText =
          new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", "").contains("-----BEGIN");
      return new ByteArrayInputStream(
          isText ? (file.readText(MAX_BYTES) + "\n").getBytes(UTF_8) : bytes);
    }
  }
}
