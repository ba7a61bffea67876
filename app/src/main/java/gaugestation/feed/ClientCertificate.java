package gaugestation.feed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gaugestation.plan.BrokerConfig;
import gaugestation.text.BadInput;
import gaugestation.text.FileBytes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;

/** Reads a client's certificate and key from PEM files, in the forms that openssl writes. */
public final class ClientCertificate {
  private static final Pattern BLOCK =
      Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----(.*?)-----END \\1-----", Pattern.DOTALL);
  private static final Map<String, String> SIGNATURES =
      Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA", "EdDSA", "EdDSA");
  private static final int SEQUENCE = 0x30;
  private static final int OCTETS = 0x04;

  private record Block(String label, String text) {
    byte[] bytes() {
      return Base64.getMimeDecoder().decode(text);
    }
  }

  private ClientCertificate() {}

  /** Throws {@link BadInput} for files that cannot be used. */
  public static void check(BrokerConfig.Identity identity) {
    key(identity, chain(identity.certFile())[0].getPublicKey());
  }

  static KeyManager[] read(BrokerConfig.Identity identity) throws GeneralSecurityException {
    Certificate[] chain = chain(identity.certFile());
    PrivateKey key = key(identity, chain[0].getPublicKey());
    // It lives in memory alone, so its password guards nothing.
    char[] password = "none".toCharArray();
    KeyStore store = KeyStore.getInstance("JKS");
    try {
      store.load(null, null);
    } catch (IOException e) {
      throw new GeneralSecurityException(e);
    }
    store.setKeyEntry("client", key, password, chain);
    KeyManagerFactory managers =
        KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    managers.init(store, password);
    return managers.getKeyManagers();
  }

  private static List<Block> blocks(Path file, String ending) {
    // Notepad and PowerShell save a pasted one as UTF-16.
    String text = new String(FileBytes.read(file, 1), ISO_8859_1).replace("\0", "");
    return BLOCK
        .matcher(text)
        .results()
        .map(found -> new Block(found.group(1), found.group(2)))
        .filter(block -> block.label.endsWith(ending))
        .toList();
  }

  private static Certificate[] chain(Path file) {
    List<Certificate> chain = new ArrayList<>();
    try {
      for (Block block : blocks(file, "CERTIFICATE")) {
        chain.add(
            CertificateFactory.getInstance("X.509")
                .generateCertificate(new ByteArrayInputStream(block.bytes())));
      }
    } catch (CertificateException | IllegalArgumentException e) {
      throw new BadInput(file, 0, "Its certificate is damaged. Copy the file again.");
    }
    if (chain.isEmpty()) {
      throw new BadInput(
          file,
          0,
          "Holds no certificate. Name the PEM file with the line BEGIN CERTIFICATE, and not the key or the request.");
    }
    return chain.toArray(Certificate[]::new);
  }

  private static PrivateKey key(BrokerConfig.Identity identity, PublicKey certified) {
    Path file = identity.keyFile();
    Block block =
        blocks(file, "PRIVATE KEY").stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInput(
                        file,
                        0,
                        "Holds no private key. Name the PEM file with the line BEGIN PRIVATE KEY."));
    String signing = SIGNATURES.get(certified.getAlgorithm());
    if (block.label.startsWith("ENCRYPTED") || block.text.contains("Proc-Type:")) {
      throw new BadInput(
          file,
          0,
          "This key is encrypted, and nobody is there to type its passphrase. Write a plain copy that only this user can read: openssl pkey -in "
              + file
              + " -out plain.key");
    } else if (signing == null) {
      throw new BadInput(
          identity.certFile(),
          0,
          "Its key is of the kind "
              + certified.getAlgorithm()
              + ". Make a certificate for an RSA, EC or Ed25519 key.");
    }
    try {
      byte[] pkcs8 =
          block.label.equals("PRIVATE KEY") ? block.bytes() : asPkcs8(block.bytes(), certified);
      PrivateKey key =
          KeyFactory.getInstance(certified.getAlgorithm())
              .generatePrivate(new PKCS8EncodedKeySpec(pkcs8));
      Signature signature = Signature.getInstance(signing);
      signature.initSign(key);
      signature.update(certified.getEncoded());
      byte[] signed = signature.sign();
      signature.initVerify(certified);
      signature.update(certified.getEncoded());
      if (signature.verify(signed)) {
        return key;
      }
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      // A key of another kind fails here, and one of the same kind above.
    }
    throw new BadInput(
        file,
        0,
        "This is not the key of "
            + identity.certFile()
            + ", or it is damaged. Name the key that the certificate was made for.");
  }

  /**
   * Java reads PKCS #8 alone. That is a version, the algorithm and then the older form of the key,
   * and the certificate's public key begins with the same algorithm.
   */
  private static byte[] asPkcs8(byte[] older, PublicKey certified) {
    byte[] info = certified.getEncoded();
    int start = info[1] < 0 ? 2 + (info[1] & 0x7f) : 2;
    byte[] algorithm = Arrays.copyOfRange(info, start, start + 2 + info[start + 1]);
    return der(SEQUENCE, new byte[] {2, 1, 0}, algorithm, der(OCTETS, older));
  }

  private static byte[] der(int tag, byte[]... parts) {
    int length = Stream.of(parts).mapToInt(part -> part.length).sum();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(tag);
    if (length > 0xff) {
      out.write(0x82);
      out.write(length >> 8);
    } else if (length > 0x7f) {
      out.write(0x81);
    }
    out.write(length);
    Stream.of(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }
}
