package io.github.pubsubrules.fuzz;

import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.milo.ConfigurationFiles;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.arbitraries.PubSubArbitraries;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Writes a fuzz target's first inputs into a folder. */
public final class Seeds {
  private Seeds() {}

  public static void main(String[] arguments) throws IOException {
    List<byte[]> seeds = seeds(arguments[0]).toList();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(Path.of(arguments[1], "seed-" + i), seeds.get(i));
    }
  }

  private static Stream<byte[]> seeds(String target) {
    return switch (target) {
      case "NodeId" ->
          utf8(
              Stream.of(
                  "i=85",
                  "ns=2;s=a;b",
                  "g=09087e75-8e5e-499b-954f-f2a9603db28a",
                  "nsu=urn:a%3Bb;b=AQI="));
      case "NumericRange" -> utf8(Stream.of("6", "1:2,0:2147483647"));
      case "CaseFile" -> utf8(Cases.builtIn().stream().map(Case::toJson));
      case "ConfigurationFile" ->
          Stream.concat(
                  PubSubArbitraries.configurations().sampleStream().limit(100),
                  PubSubArbitraries.unsoundConfigurations().sampleStream().limit(100))
              .map(UABinaryFileDataType::of)
              .map(ConfigurationFiles::encode);
      default ->
          throw new IllegalArgumentException(
              target + " is none of NodeId, NumericRange, ConfigurationFile and CaseFile");
    };
  }

  private static Stream<byte[]> utf8(Stream<String> texts) {
    return texts.map(text -> text.getBytes(StandardCharsets.UTF_8));
  }
}
