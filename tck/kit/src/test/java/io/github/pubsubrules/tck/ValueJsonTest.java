package io.github.pubsubrules.tck;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.tck.arbitraries.PubSubArbitraries;
import io.github.pubsubrules.tck.json.internal.Json;
import io.github.pubsubrules.tck.json.internal.Place;
import io.github.pubsubrules.tck.json.internal.ValueReader;
import io.github.pubsubrules.tck.json.internal.ValueWriter;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;

/** Whatever is written as JSON reads back equal, and the schema takes it. */
class ValueJsonTest {
  private static final ValueReader READER = new ValueReader(Cases.addressSpace().namespaceUris());

  private static <T> void roundTrips(Arbitrary<T> values, int count, Class<T> type, String step)
      throws IOException {
    Random random = new Random(14);
    var generator = values.generator(100, true);
    for (int i = 0; i < count; i++) {
      T value = generator.next(random).value();
      String text = ValueWriter.PLAIN.write(value).toString();
      assertThat(
              READER.read(
                  Place.root(Json.parse(asciiOnly(text).getBytes(StandardCharsets.UTF_8))), type))
          .as(text)
          .isEqualTo(value);
      assertThat(CaseSchema.faults(Examples.file("{}", step).replace("VALUE", text)))
          .as(text)
          .isEmpty();
    }
  }

  // A lone surrogate survives only as an escape.
  private static String asciiOnly(String json) {
    return json.chars()
        .mapToObj(c -> c < 0x80 ? Character.toString(c) : "\\u%04x".formatted(c))
        .collect(joining());
  }

  @Example
  void variantsOfEveryType() throws IOException {
    for (BuiltInType type : BuiltInType.values()) {
      roundTrips(
          PubSubArbitraries.variants(type),
          15,
          Variant.class,
          "{'call': 'samplingInterval', 'variable': {'substituteValue': VALUE}}");
    }
  }

  @Example
  void wholeConfigurations() throws IOException {
    for (var configurations :
        List.of(PubSubArbitraries.configurations(), PubSubArbitraries.unsoundConfigurations())) {
      roundTrips(
          configurations,
          10,
          PubSubConfiguration2DataType.class,
          "{'call': 'checkConfiguration', 'configuration': VALUE}");
    }
  }

  @Example
  void metaDataWithItsTypeDescriptions() throws IOException {
    roundTrips(
        PubSubArbitraries.metaData(),
        20,
        DataSetMetaDataType.class,
        "{'call': 'classifyChange', 'oldMetaData': VALUE, 'newMetaData': {}}");
  }
}
