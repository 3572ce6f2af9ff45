package io.github.pubsubrules.ua;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A standard structure in UA Binary equals its decoded form (UPD-8). */
class EncodedStructuresTest {
  private static final NodeId MIRROR_ENCODING = NodeId.of(0, 15713);
  private static final NodeId LITERAL_ENCODING = NodeId.of(0, 597);

  // The name "M", and one permission: the role i=85 may browse.
  private static final String MIRROR = "010000004d" + "01000000" + "0055" + "01000000";

  private static ExtensionObject binary(NodeId encodingId, String hex) {
    return ExtensionObject.ofBinary(encodingId, ByteString.parse(hex));
  }

  /** Returns the body of a LiteralOperand whose Variant holds another, so many times. */
  private static String literals(int depth, String innermost) {
    String body = innermost;
    for (int i = 0; i < depth; i++) {
      String length = HexFormat.of().toHexDigits(Integer.reverseBytes(body.length() / 2));
      body = "16" + "01005502" + "01" + length + body;
    }
    return body;
  }

  @Test
  void upd8_aMirrorEqualsItsMembers() {
    ExtensionObject permission =
        ExtensionObject.of(
            NodeId.of(0, 96),
            Map.of(
                "RoleId", Variant.of(BuiltInType.NODE_ID, NodeId.of(0, 85)),
                "Permissions", Variant.of(BuiltInType.UINT32, 1)));
    ExtensionObject decoded =
        ExtensionObject.of(
            NodeId.of(0, 15635),
            Map.of(
                "ParentNodeName", Variant.of(BuiltInType.STRING, "M"),
                "RolePermissions",
                    Variant.ofArray(BuiltInType.EXTENSION_OBJECT, List.of(permission))));
    ExtensionObject encoded = binary(MIRROR_ENCODING, MIRROR);

    assertThat(encoded).isEqualTo(decoded).hasSameHashCodeAs(decoded);
    assertThat(decoded).isEqualTo(encoded);
    assertThat(encoded.decoded().members()).isEqualTo(decoded.members());
    assertThat(encoded.body()).hasToString(MIRROR);
    assertThat(binary(MIRROR_ENCODING, MIRROR.replace("4d", "4e"))).isNotEqualTo(decoded);
  }

  @Test
  void upd8_twoSpellingsOfOneStructureAreEqual() {
    assertThat(binary(MIRROR_ENCODING, "ffffffff" + "ffffffff"))
        .isEqualTo(binary(MIRROR_ENCODING, "00000000" + "00000000"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "010000004d", MIRROR + "00", "01000000ff00000000", "00000000ffffff7f"})
  void aDamagedBodyStaysEncoded(String hex) {
    ExtensionObject damaged = binary(MIRROR_ENCODING, hex);

    assertThat(damaged.decoded()).isSameAs(damaged);
  }

  @Test
  void aDamagedBodyInsideASoundOneStaysEncoded() {
    assertThat(binary(LITERAL_ENCODING, literals(1, "3f")).decoded().member("Value").elements())
        .containsExactly(binary(LITERAL_ENCODING, "3f"));
  }

  @Test
  void aBodyPastTheLimitOfNestingStaysEncoded() {
    assertThat(binary(LITERAL_ENCODING, literals(31, "00")).decoded().form())
        .isEqualTo(ExtensionObject.Form.DECODED);
    assertThat(binary(LITERAL_ENCODING, literals(32, "00")).decoded().form())
        .isEqualTo(ExtensionObject.Form.BINARY);
  }
}
