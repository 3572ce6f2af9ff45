package io.github.pubsubrules.tck.properties;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.tck.arbitraries.PubSubArbitraries;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.NumericRange;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Text forms survive a round trip, and a parser refuses other texts only in its documented way. */
@Seeded
class TextFormsTest {
  @Provide
  Arbitrary<NodeId> nodeIds() {
    return Caller.mostly(PubSubArbitraries.nodeIds(), 20, PubSubArbitraries.invalidNodeIds());
  }

  @Property(tries = 500)
  void nodeIdsSurvive(@ForAll("nodeIds") NodeId id) {
    assertThat(NodeId.parse(id.toString())).isEqualTo(id);
    String byUri = "nsu=urn:plant;" + id.withNamespaceIndex(0);
    assertThat(NodeId.parse(byUri, List.of("http://opcfoundation.org/UA/", "urn:plant")))
        .isEqualTo(id.withNamespaceIndex(1));
  }

  @Provide
  Arbitrary<NumericRange> ranges() {
    return PubSubArbitraries.ranges();
  }

  @Property(tries = 200)
  void rangesSurvive(@ForAll("ranges") NumericRange range) {
    assertThat(NumericRange.parse(range.toString())).isEqualTo(range);
    assertThat(range.size(0)).isEqualTo(range.last(0) + 1L - range.first(0));
  }

  @Provide
  Arbitrary<Variant> printable() {
    return Arbitraries.of(
            BuiltInType.QUALIFIED_NAME,
            BuiltInType.STATUS_CODE,
            BuiltInType.BYTE_STRING,
            BuiltInType.GUID)
        .flatMap(PubSubArbitraries::variants);
  }

  @Property(tries = 1000)
  void otherValuesSurvive(@ForAll("printable") Variant variant) {
    Function<String, Object> parse =
        switch (variant.type()) {
          case QUALIFIED_NAME -> QualifiedName::parse;
          case STATUS_CODE -> StatusCode::parse;
          case BYTE_STRING -> ByteString::parse;
          default -> Guids::parse;
        };
    variant.elements().forEach(value -> assertThat(parse.apply(value.toString())).isEqualTo(value));
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "ns=",
            "nsu=",
            "i=",
            "s=",
            "g=",
            "b=",
            ";",
            ":",
            ",",
            "0",
            "1",
            "2",
            "65536",
            "4294967296",
            "99999999999999999999",
            "-",
            "+",
            " ",
            "١",
            "AQ==",
            "%")
        .list()
        .ofMaxSize(5)
        .map(parts -> String.join("", parts));
  }

  @Property(tries = 1000)
  void anyTextIsRefusedOrReadsAsItPrints(@ForAll("texts") String text) {
    for (Function<String, Object> parse :
        List.<Function<String, Object>>of(
            NodeId::parse, NumericRange::parse, QualifiedName::parse)) {
      Object value;
      try {
        value = parse.apply(text);
      } catch (IllegalArgumentException refusal) {
        assertThat(refusal).isExactlyInstanceOf(IllegalArgumentException.class);
        continue;
      }
      assertThat(parse.apply(value.toString())).isEqualTo(value);
    }
  }
}
