package io.github.pubsubrules.ua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NodeIdTest {
  private static final UUID ID = UUID.fromString("09087e75-8e5e-499b-954f-f2a9603db28a");

  @Test
  void node2_theFourFormsParseAndPrint() {
    Map.of(
            "i=85",
            NodeId.of(0, 85),
            "ns=65535;i=4294967295",
            NodeId.of(65535, 4294967295L),
            "ns=2;s=a;b=c",
            NodeId.of(2, "a;b=c"),
            "s=",
            NodeId.of(0, ""),
            "ns=1;g=09087e75-8e5e-499b-954f-f2a9603db28a",
            NodeId.of(1, ID),
            "b=Af8=",
            NodeId.of(0, ByteString.parse("01ff")))
        .forEach(
            (text, id) -> {
              assertThat(NodeId.parse(text)).isEqualTo(id);
              assertThat(id).hasToString(text);
            });
    assertThat(NodeId.parse("ns=0;i=85")).hasToString("i=85");
    assertThat(NodeId.parse("g=09087E75-8E5E-499B-954F-F2A9603DB28A")).isEqualTo(NodeId.of(0, ID));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ns=4;Pump",
        "g=1-1-1-1-1",
        "ns=65536;i=1",
        "i=4294967296",
        "",
        "i",
        "i=",
        "i=-1",
        "i=+1",
        "i=٣",
        "i=1 ",
        "ns=1",
        "ns=;i=1",
        "b=*",
        "I=1",
        "nsu=urn:x;i=1"
      })
  void node2_otherTextIsRefusedAndQuoted(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NodeId.parse(text))
        .withMessageContaining('"' + text + '"');
  }

  @Test
  void node2_aUriResolvesThroughTheTable() {
    List<String> table = List.of("http://opcfoundation.org/UA/", "urn:a;b", "urn:c+d");
    assertThat(NodeId.parse("nsu=http://opcfoundation.org/UA/;i=5", table))
        .isEqualTo(NodeId.of(0, 5));
    assertThat(NodeId.parse("nsu=urn:a%3Bb;s=x", table)).isEqualTo(NodeId.of(1, "x"));
    assertThat(NodeId.parse("nsu=urn:c+d;i=5", table)).isEqualTo(NodeId.of(2, 5));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NodeId.parse("nsu=urn:x;i=5", table))
        .withMessageContaining("lacks \"urn:x\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NodeId.parse("nsu=%-1;i=5", table))
        .withMessageContaining("percent");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NodeId.parse("nsu=urn:x", table))
        .withMessageContaining("semicolon");
  }

  @Test
  void eachFormHasANullInNamespaceZeroAlone() {
    for (NodeId id :
        List.of(
            NodeId.NULL,
            NodeId.of(0, ""),
            NodeId.of(0, Guids.NULL),
            NodeId.of(0, ByteString.EMPTY))) {
      assertThat(id.isNull()).isTrue();
      assertThat(id.withNamespaceIndex(1).isNull()).isFalse();
      assertThat(id.withNamespaceIndex(0)).isSameAs(id);
    }
    assertThat(NodeId.of(0, 1).isNull()).isFalse();
  }

  @Test
  void thePartsAreKept() {
    assertThat(NodeId.of(3, ID))
        .extracting(NodeId::namespaceIndex, NodeId::idType, NodeId::identifier)
        .containsExactly(3, NodeId.IdType.GUID, ID);
  }

  @Test
  void whatTheWireCannotHoldIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NodeId.of(65536, 1))
        .withMessageContaining("65536");
    assertThatIllegalArgumentException().isThrownBy(() -> NodeId.of(0, -1));
    assertThatIllegalArgumentException().isThrownBy(() -> QualifiedName.of(65536, "a"));
  }

  @Test
  void aQualifiedNameShowsItsIndexWhereItIsNeeded() {
    Map.of(
            "2:Level",
            QualifiedName.of(2, "Level"),
            "EURange",
            QualifiedName.of(0, "EURange"),
            "0:2:x",
            QualifiedName.of(0, "2:x"),
            "65535:",
            QualifiedName.of(65535, ""),
            "a:b",
            QualifiedName.of(0, "a:b"))
        .forEach(
            (text, name) -> {
              assertThat(QualifiedName.parse(text)).isEqualTo(name);
              assertThat(name).hasToString(text);
            });
    assertThatIllegalArgumentException()
        .isThrownBy(() -> QualifiedName.parse("65536:a"))
        .withMessageContaining("65536:a");
  }
}
