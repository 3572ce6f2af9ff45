package io.github.pubsubrules.milo;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ascii;
import com.google.common.base.CaseFormat;
import com.google.common.collect.Sets;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.publisher.OtherDataSetSource;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.OtherSubscribedDataSet;
import io.github.pubsubrules.subscriber.OverrideValueHandling;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Exchanges files with node-opcua, an independent stack. */
@EnabledIfSystemProperty(named = "pubsubrules.node", matches = ".+")
class NodeOpcuaTest {
  @TempDir Path folder;

  @CanIgnoreReturnValue
  private List<String> node(Object... arguments) throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(
            "node", Path.of(System.getProperty("pubsubrules.node"), "file-peer.js").toString());
    Arrays.stream(arguments).forEach(argument -> builder.command().add(argument.toString()));
    builder.environment().put("XDG_CONFIG_HOME", folder.toString());
    Process process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).as(Files.readString(output)).isZero();
    } finally {
      process.destroyForcibly();
    }
    return Files.readAllLines(output);
  }

  /** Lists members as the script prints them. Both sides use the specification's names. */
  private static void describe(String path, Object value, List<String> lines)
      throws ReflectiveOperationException {
    if (value instanceof Optional<?> optional) {
      describe(path, optional.isPresent() ? optional.get() : "", lines);
    } else if (value instanceof List<?> elements) {
      for (int i = 0; i < elements.size(); i++) {
        describe(path + "." + i, elements.get(i), lines);
      }
    } else if (value instanceof OtherDataSetSource other) {
      describe(path, other.structure(), lines);
    } else if (value instanceof OtherSubscribedDataSet other) {
      describe(path, other.structure(), lines);
    } else if (value instanceof ExtensionObject structure) {
      describeStructure(path, structure, lines);
    } else if (value instanceof Variant variant) {
      lines.add(path + ".dataType=" + variant.type().id());
      describe(path + ".value", variant.scalar(Object.class).orElse(variant.elements()), lines);
    } else if (value instanceof LocalizedText text) {
      lines.add(path + ".text=" + text.text());
    } else if (value instanceof QualifiedName name) {
      lines.add(path + ".name=" + name.name());
    } else if (value instanceof OverrideValueHandling handling) {
      lines.add(path + "=" + handling.value());
    } else if (value instanceof Number number) {
      lines.add(
          path + "=" + new BigDecimal(number.toString()).stripTrailingZeros().toPlainString());
    } else if (value instanceof UUID guid) {
      lines.add(path + "=" + Ascii.toUpperCase(guid.toString()));
    } else if (value.getClass().getSimpleName().startsWith("Immutable")) {
      for (Method member : value.getClass().getSuperclass().getDeclaredMethods()) {
        int modifiers = member.getModifiers();
        if (member.getParameterCount() == 0
            && Modifier.isPublic(modifiers)
            && !Modifier.isStatic(modifiers)
            && !Modifier.isFinal(modifiers)) {
          describe(path + "." + member.getName(), member.invoke(value), lines);
        }
      }
    } else {
      lines.add(path + "=" + value);
    }
  }

  private static void describeStructure(String path, ExtensionObject structure, List<String> lines)
      throws ReflectiveOperationException {
    if (structure.isNull()) {
      lines.add(path + "=");
    } else if (structure.form() == ExtensionObject.Form.BINARY) {
      lines.add(path + ".nodeId=" + structure.typeId());
      lines.add(path + ".buffer=" + structure.body());
    }
    for (Map.Entry<String, Variant> member : structure.members().entrySet()) {
      describe(
          path + "." + CaseFormat.UPPER_CAMEL.to(CaseFormat.LOWER_CAMEL, member.getKey()),
          member.getValue().scalar(Object.class).orElse(member.getValue().elements()),
          lines);
    }
  }

  @Test
  void itReadsEveryMemberOfOurFileAndWritesItBackTheSame() throws Exception {
    Path ours = Files.write(folder.resolve("ours"), ConfigurationFiles.encode(Examples.file()));
    Path theirs = folder.resolve("theirs");
    List<String> expected = new ArrayList<>();
    describe("file", Examples.file(), expected);

    assertThat(expected)
        .contains("file.body.connections.0.writerGroups.0.transportSettings.buffer=00ff10deadbeef");
    assertThat(Sets.difference(Set.copyOf(expected), Set.copyOf(node("copy", ours, theirs))))
        .isEmpty();
    assertThat(ConfigurationFiles.read(theirs)).isEqualTo(Examples.file());
  }

  @Test
  void weReadItsFileWithVendorSettingsAndNullMembers() throws Exception {
    Path theirs = folder.resolve("theirs");
    node("write", theirs);

    WriterGroupDataType group =
        WriterGroupDataType.builder()
            .name("Group")
            .writerGroupId(8)
            .publishingInterval(50)
            .keepAliveTime(500)
            .messageSettings(
                Examples.standard(
                    15657, "NetworkMessageContentMask", Variant.of(BuiltInType.UINT32, 3)))
            .addDataSetWriters(
                DataSetWriterDataType.builder()
                    .name("Writer")
                    .dataSetWriterId(9)
                    .keyFrameCount(4)
                    .dataSetName("Bare")
                    .build())
            .build();
    assertThat(ConfigurationFiles.read(theirs).body())
        .isEqualTo(
            PubSubConfiguration2DataType.builder()
                .addPublishedDataSets(PublishedDataSetDataType.builder().name("Bare").build())
                .addConnections(
                    Examples.connection("Line")
                        .withTransportSettings(Examples.VENDOR)
                        .withWriterGroups(List.of(group)))
                .build());
  }
}
