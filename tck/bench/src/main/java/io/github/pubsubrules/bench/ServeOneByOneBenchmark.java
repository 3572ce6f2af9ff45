package io.github.pubsubrules.bench;

import io.github.pubsubrules.bench.WireClient.Update;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.milo.MiloValues;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A group filled by one AddDataSetWriter for each writer, over loopback. */
@State(Scope.Benchmark)
@Warmup(iterations = Serve.WARM_UP_SECONDS)
@SuppressWarnings("NullAway.Init")
public class ServeOneByOneBenchmark {
  @Param({"1000", "10000"})
  public int size;

  private Serve serve;
  private WireClient.Method addDataSetWriter;
  private List<Variant> writers;
  private Update removeWriters;

  @Setup
  public void start() throws IOException, UaException {
    serve = new Serve(Serve.CURRENT);
    serve.client.send(Update.between(PubSubConfiguration2DataType.empty(), Writers.numbered(0)));
    addDataSetWriter = serve.client.method(serve.client.find("Plant", "All"), "AddDataSetWriter");
    writers =
        IntStream.rangeClosed(1, size)
            .mapToObj(i -> Variant.of(MiloValues.encode(Writers.writer(i))))
            .toList();
    removeWriters = Update.between(Writers.numbered(size), Writers.numbered(0));
  }

  @Benchmark
  public void serveAddDataSetWriters() throws UaException {
    for (Variant writer : writers) {
      serve.client.call(addDataSetWriter, writer);
    }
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
