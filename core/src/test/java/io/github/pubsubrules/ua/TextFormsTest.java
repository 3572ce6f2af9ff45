package io.github.pubsubrules.ua;

import static io.github.pubsubrules.internal.Text.quote;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;

/** Each text form survives a round trip, and its parser throws nothing but the documented error. */
class TextFormsTest {
  private static final List<Function<String, Object>> PARSERS =
      ImmutableList.of(NodeId::parse, QualifiedName::parse, NumericRange::parse, StatusCode::parse);
  private static final ImmutableList<String> PREFIXES =
      ImmutableList.of("", "i=", "g=", "b=", "ns=", "ns=1;", "nsu=", "0x800000");

  @Property(seed = "1")
  void nodeIds(
      @ForAll @IntRange(max = 65535) int namespace,
      @ForAll @LongRange(max = 0xFFFF_FFFFL) long number,
      @ForAll String text,
      @ForAll long bits,
      @ForAll byte[] bytes) {
    for (NodeId id :
        List.of(
            NodeId.of(namespace, number),
            NodeId.of(namespace, text),
            NodeId.of(namespace, new UUID(bits, number)),
            NodeId.of(namespace, ByteString.of(bytes)))) {
      assertThat(NodeId.parse(id.toString())).isEqualTo(id);
    }
  }

  @Property(seed = "2")
  void qualifiedNames(
      @ForAll @IntRange(max = 65535) int namespace,
      @ForAll @Chars({'0', '7', ':', 'a'}) @StringLength(max = 8) String text) {
    for (QualifiedName name :
        List.of(QualifiedName.of(namespace, text), QualifiedName.of(0, text))) {
      assertThat(QualifiedName.parse(name.toString())).isEqualTo(name);
    }
  }

  @Property(seed = "3")
  void ranges(
      @ForAll @Size(max = 4) List<@IntRange(max = Integer.MAX_VALUE - 9) Integer> starts,
      @ForAll @IntRange(max = 9) int more) {
    String text =
        starts.stream()
            .map(start -> more == 0 ? start.toString() : start + ":" + (start + more))
            .collect(joining(","));
    assertThat(NumericRange.parse(text)).hasToString(text);
  }

  @Property(seed = "4")
  void statusCodes(@ForAll @LongRange(max = 0xFFFF_FFFFL) long value) {
    assertThat(StatusCode.parse(StatusCode.of(value).toString()).value()).isEqualTo(value);
  }

  @Property(seed = "5")
  void anyTextGivesAValueOrTheDocumentedError(
      @ForAll @StringLength(max = 30) String wild,
      @ForAll
          @Chars({'0', '1', '9', ':', ',', ';', '=', '%', '-', 'i', 's', 'F'})
          @StringLength(max = 12)
          String likely) {
    for (String prefix : PREFIXES) {
      for (Function<String, Object> parser : PARSERS) {
        parseOrRefuse(parser, prefix + wild);
        parseOrRefuse(parser, prefix + likely);
      }
    }
  }

  private static void parseOrRefuse(Function<String, Object> parser, String text) {
    Object value;
    try {
      value = parser.apply(text);
    } catch (IllegalArgumentException e) {
      assertThat(e)
          .isExactlyInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining(quote(text));
      return;
    }
    assertThat(parser.apply(value.toString())).isEqualTo(value);
  }
}
