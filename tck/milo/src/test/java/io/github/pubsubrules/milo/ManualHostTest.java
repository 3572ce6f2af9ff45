package io.github.pubsubrules.milo;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.subscriber.PubSubState;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's host compiles as printed, and does what the page says. */
class ManualHostTest extends ModelFixture {
  private static final ElementPath LINE = ElementPath.of(ElementKind.CONNECTION, "Line");
  private static final ElementPath READER =
      ElementPath.of(ElementKind.READER, "Line", "Listen", "Direct");

  @TempDir Path folder;
  private URLClassLoader examples;

  @BeforeEach
  void compileThePage() throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-cp", System.getProperty("java.class.path")));
    Matcher block =
        Pattern.compile("```java\\R(.*?public class (\\w+).*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("../docs/milo.md")));
    while (block.find()) {
      arguments.add(
          Files.writeString(folder.resolve(block.group(2) + ".java"), block.group(1)).toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    examples = new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
  }

  @AfterEach
  void closeTheLoader() throws IOException {
    examples.close();
  }

  @CanIgnoreReturnValue
  private Object run(String type, String name, Object... arguments)
      throws ReflectiveOperationException {
    Method method =
        Iterables.find(
            List.of(examples.loadClass(type).getMethods()), found -> found.getName().equals(name));
    return method.invoke(null, arguments);
  }

  @Test
  void theHostStartsReloadsFeedsAndStopsItsTransport() throws Exception {
    Path store = folder.resolve("store");
    PubSubConfiguration2DataType example = Examples.configuration();
    PubSubFiles.write(
        store,
        UABinaryFileDataType.of(
            example
                .withEnabled(true)
                .withConnections(List.of(example.connections().get(0).withEnabled(true)))));
    List<String> transport = new ArrayList<>();
    Consumer<String> sink = transport::add;

    model = (PubSubModel) run("PlantHost", "install", TestServer.SERVER, store, sink);
    assertThat(transport).containsExactly("start PublishSubscribe", "start Connection Line");
    assertThat(model.state().stateOf(ObjectPath.of(LINE))).contains(PubSubState.OPERATIONAL);
    assertRefused(StatusCodes.Bad_UserAccessDenied, () -> addLevel(client, Examples.VERSION, "a"));

    model.apply(
        (state, context) ->
            ConfigurationRules.updateDataSet(
                state,
                "Tank",
                tank ->
                    PublisherRules.addVariables(
                        tank,
                        Examples.VERSION,
                        List.of("a"),
                        List.of(false),
                        List.of(LEVEL),
                        context),
                context));
    assertThat(transport).contains("reload PubDataset Tank", "reload Writer Line/Fast/TankWriter");

    model.apply(
        (state, context) ->
            ConfigurationRules.createDataSetMirror(state, READER, "Copy", List.of(), context));
    run(
        "MirrorFeed",
        "onKeyFrame",
        model,
        READER,
        Examples.metaData("Remote"),
        List.of(new DataValue(new Variant(4.5))));
    assertThat(client.read(model.nodeId(READER), "SubscribedDataSet", "Copy", "Level").value())
        .isEqualTo(4.5);

    transport.clear();
    assertThat(run("MainSwitch", "turnOff", model)).isEqualTo(Result.GOOD);
    assertThat(transport).containsExactly("stop Connection Line", "stop PublishSubscribe");
    assertThat(PubSubFiles.read(store).body()).isEqualTo(configuration());
  }
}
