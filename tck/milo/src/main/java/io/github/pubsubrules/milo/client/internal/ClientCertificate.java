package io.github.pubsubrules.milo.client.internal;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Period;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateBuilder;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;

/** The client's own certificate with its keys. */
record ClientCertificate(X509Certificate certificate, KeyPair keys) {
  static final String APPLICATION_URI = "urn:pubsub-rules:client";
  static final String CERTIFICATE_FILE = "client.der";
  private static final String KEY_FILE = "client-key.der";

  static ClientCertificate generate() throws IOException {
    try {
      KeyPair keys = SelfSignedCertificateGenerator.generateRsaKeyPair(2048);
      return new ClientCertificate(
          new SelfSignedCertificateBuilder(keys)
              .setCommonName("pubsub-rules")
              .setApplicationUri(APPLICATION_URI)
              .addDnsName("localhost")
              .setValidityPeriod(Period.ofYears(5))
              .build(),
          keys);
    } catch (Exception e) {
      throw new IOException("cannot make a client certificate: " + e, e);
    }
  }

  /** Reads the certificate of a folder; the first time, makes one and puts it there. */
  static ClientCertificate keptIn(Path folder) throws IOException {
    Path certificateFile = folder.resolve(CERTIFICATE_FILE);
    Path keyFile = folder.resolve(KEY_FILE);
    try {
      if (!Files.exists(certificateFile) && !Files.exists(keyFile)) {
        ClientCertificate made = generate();
        Files.createDirectories(folder);
        Files.write(createPrivateFile(keyFile), made.keys.getPrivate().getEncoded());
        Files.write(certificateFile, made.certificate.getEncoded());
      }
      X509Certificate certificate =
          CertificateUtil.decodeCertificate(Files.readAllBytes(certificateFile));
      PKCS8EncodedKeySpec key = new PKCS8EncodedKeySpec(Files.readAllBytes(keyFile));
      return new ClientCertificate(
          certificate,
          new KeyPair(
              certificate.getPublicKey(), KeyFactory.getInstance("RSA").generatePrivate(key)));
    } catch (IOException | UaException | GeneralSecurityException e) {
      throw new IOException(
          "cannot use the client certificate in "
              + folder
              + " ("
              + e
              + "); name a new folder, or one with "
              + CERTIFICATE_FILE
              + " and "
              + KEY_FILE,
          e);
    }
  }

  private static Path createPrivateFile(Path file) throws IOException {
    return FileSystems.getDefault().supportedFileAttributeViews().contains("posix")
        ? Files.createFile(
            file,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
        : Files.createFile(file);
  }

  String applicationUri() {
    return CertificateUtil.getSanUri(certificate).orElse(APPLICATION_URI);
  }
}
