package gaugestation.feed;

import gaugestation.drivers.Threads;
import gaugestation.plan.BrokerConfig;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.jspecify.annotations.Nullable;

/**
 * The socket under one Paho connection. Paho starts its reader and writer and then waits to see
 * them running, for ever if a peer that hangs up at once has ended them first. So here neither gets
 * at the socket before the thread that starts them is done.
 */
final class BrokerSocket implements NetworkModule {
  private final BrokerConfig broker;
  private final @Nullable SSLSocketFactory tls;
  private final int timeoutMs;
  private final int longestPayload;
  private final Socket plain = new Socket();
  private volatile Socket socket = plain;
  private volatile @Nullable Thread starter;

  BrokerSocket(
      BrokerConfig broker, @Nullable SSLSocketFactory tls, Duration timeout, int longestPayload) {
    this.longestPayload = longestPayload;
    this.broker = broker;
    this.tls = tls;
    this.timeoutMs = (int) timeout.toMillis();
  }

  @Override
  public void start() throws IOException {
    starter = Thread.currentThread();
    plain.setTcpNoDelay(true);
    plain.connect(new InetSocketAddress(broker.host(), broker.port()), timeoutMs);
    if (tls != null) {
      SSLSocket wrapped = (SSLSocket) tls.createSocket(plain, broker.host(), broker.port(), true);
      SSLParameters parameters = wrapped.getSSLParameters();
      parameters.setEndpointIdentificationAlgorithm("HTTPS");
      wrapped.setSSLParameters(parameters);
      wrapped.setSoTimeout(timeoutMs);
      wrapped.startHandshake();
      wrapped.setSoTimeout(0);
      socket = wrapped;
    }
  }

  /** Whether the broker's own certificate has been accepted. */
  boolean isSecured() {
    return socket instanceof SSLSocket;
  }

  private void awaitStarter() {
    Threads.join(starter, Duration.ofMillis(timeoutMs));
  }

  @Override
  public InputStream getInputStream() throws IOException {
    return new FilterInputStream(
        new PacketLimit(new BufferedInputStream(socket.getInputStream()), longestPayload)) {
      @Override
      public int read() throws IOException {
        awaitStarter();
        return in.read();
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        awaitStarter();
        return in.read(bytes, offset, length);
      }
    };
  }

  @Override
  public OutputStream getOutputStream() throws IOException {
    return new FilterOutputStream(socket.getOutputStream()) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        awaitStarter();
        out.write(bytes, offset, length);
      }
    };
  }

  /** Closes the plain socket, which cannot block as the farewell of TLS can. */
  @Override
  public void stop() throws IOException {
    plain.close();
  }

  @Override
  public String getServerURI() {
    return broker.url();
  }
}
