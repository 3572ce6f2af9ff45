package io.github.pubsubrules.bench;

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

/** AddVariables with many entries, over loopback. */
@State(Scope.Benchmark)
@Warmup(iterations = Serve.WARM_UP_SECONDS)
@SuppressWarnings("NullAway.Init")
public class ServeEntriesBenchmark {
  @Param("10000")
  public int size;

  @Param({Serve.CURRENT, Serve.FIRST_RELEASE})
  public String version;

  private Serve serve;
  private WireDataSet dataSet;

  @Setup
  public void start() throws IOException, UaException {
    serve = new Serve(version);
    dataSet = new WireDataSet(serve.client, size);
  }

  @Benchmark
  public void serveAddVariables() throws UaException {
    dataSet.addFields();
  }

  @TearDown(Level.Invocation)
  public void reset() throws UaException {
    dataSet.removeFields();
  }

  @TearDown
  public void stop() throws UaException {
    serve.close();
  }
}
