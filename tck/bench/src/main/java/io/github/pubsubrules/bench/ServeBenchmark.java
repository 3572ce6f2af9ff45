package io.github.pubsubrules.bench;

import io.github.pubsubrules.bench.WireClient.Update;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import java.io.IOException;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Open, Write and CloseAndUpdate of new writers, over loopback. */
@State(Scope.Benchmark)
@Warmup(iterations = Serve.WARM_UP_SECONDS)
@SuppressWarnings("NullAway.Init")
public class ServeBenchmark {
  @Param({"800", "8000"})
  public int size;

  @Param({Serve.CURRENT, Serve.FIRST_RELEASE})
  public String version;

  private Serve serve;
  private Update addWriters;
  private Update removeWriters;

  @Setup
  public void start() throws IOException, UaException {
    serve = new Serve(version);
    serve.client.send(Update.between(PubSubConfiguration2DataType.empty(), Writers.numbered(0)));
    addWriters = Update.between(Writers.numbered(0), Writers.numbered(size));
    removeWriters = Update.between(Writers.numbered(size), Writers.numbered(0));
  }

  @Benchmark
  public void serveCloseAndUpdate() throws UaException {
    serve.client.send(addWriters);
  }

  @TearDown(Level.Invocation)
  public void reset() throws UaException {
    serve.client.send(removeWriters);
  }

  @TearDown
  public void stop() throws UaException {
    serve.close();
  }
}
