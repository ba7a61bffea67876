package gaugestation.feed;

import gaugestation.plan.BrokerConfig;
import gaugestation.text.BadInput;
import gaugestation.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** A broker's address with the password and the certificates that it takes, read once at start. */
public final class BrokerAccess {
  public final BrokerConfig config;
  final @Nullable String password;
  final @Nullable SSLSocketFactory tls;

  public BrokerAccess(BrokerConfig config) {
    this.config = config;
    this.password = config.username() == null ? null : config.password().orElse(null);
    this.tls = config.tls() ? tls(config.caFile(), config.identity()) : null;
  }

  private static SSLSocketFactory tls(
      @Nullable Path caFile, BrokerConfig.@Nullable Identity identity) {
    if (caFile == null && identity == null) {
      return (SSLSocketFactory) SSLSocketFactory.getDefault();
    }
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(
          identity == null ? null : ClientCertificate.read(identity),
          caFile == null ? null : trusting(caFile),
          null);
      return context.getSocketFactory();
    } catch (GeneralSecurityException e) {
      throw new BadInput("TLS cannot be set up with these certificates: " + e.getMessage());
    }
  }

  private static TrustManager[] trusting(Path caFile) {
    try (InputStream in = Files.newInputStream(caFile)) {
      KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
      trusted.load(null, null);
      for (Certificate certificate :
          CertificateFactory.getInstance("X.509").generateCertificates(in)) {
        trusted.setCertificateEntry("ca" + trusted.size(), certificate);
      }
      if (trusted.size() == 0) {
        throw new GeneralSecurityException("empty");
      }
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(trusted);
      return trust.getTrustManagers();
    } catch (IOException e) {
      throw new BadInput(
          caFile, 0, "Cannot be read: " + Printable.reason(e) + ". Correct ca_file.");
    } catch (GeneralSecurityException e) {
      throw new BadInput(
          caFile,
          0,
          "Holds no certificate. Let ca_file name the PEM file of the broker's authority.");
    }
  }
}
