package io.github.pubsubrules.files.internal.text;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.files.internal.CodecException;

/** Names an XML file that is no configuration for what it is. */
final class XmlRoot {
  private static final String TWINCAT = "a TwinCAT project";

  private static final ImmutableMap<String, String> OTHER_FILES =
      ImmutableMap.<String, String>builder()
          .put("PubSub", "S2OPC's own XML")
          .put("S2OPC", "S2OPC's own XML")
          .put("UANodeSet", "a NodeSet")
          .put("NodeSet", "a NodeSet")
          .put("ModelDesign", "a model design")
          .put("TcSmProject", TWINCAT)
          .put("TcSmItem", TWINCAT)
          .put("TcPlcObject", TWINCAT)
          .put("Project", "a project file of TwinCAT or Visual Studio")
          .put("ApplicationConfiguration", "the settings of an application of the .NET stack")
          .put("TypeDictionary", "a dictionary of types")
          .put("schema", "an XML schema")
          .put("html", "a web page")
          .buildOrThrow();

  private XmlRoot() {}

  static CodecException notOurs(String root) {
    return JsonRoot.notOurs(OTHER_FILES.getOrDefault(root, "XML with the root " + quote(root)));
  }

  /** Refuses a document type before the parser sees it. */
  static void refuseDocumentType(byte[] utf8) {
    int at = 0;
    while (at < utf8.length) {
      if (startsWith(utf8, at, "<!--")) {
        at = after(utf8, at + 4, "-->");
      } else if (startsWith(utf8, at, "<?")) {
        at = after(utf8, at + 2, "?>");
      } else if (startsWith(utf8, at, "<!DOCTYPE html")) {
        throw notOurs("html");
      } else if (startsWith(utf8, at, "<!DOCTYPE")) {
        throw new CodecException(
            TextBytes.position(utf8, at) + ": it has a DOCTYPE, which is not read; remove it");
      } else if (utf8[at++] == '<') {
        return;
      }
    }
  }

  private static int after(byte[] bytes, int start, String end) {
    int at = start;
    while (at < bytes.length && !startsWith(bytes, at, end)) {
      at++;
    }
    return at + end.length();
  }

  private static boolean startsWith(byte[] bytes, int start, String word) {
    for (int i = 0; i < word.length(); i++) {
      if (start + i >= bytes.length
          || Ascii.toLowerCase((char) bytes[start + i]) != Ascii.toLowerCase(word.charAt(i))) {
        return false;
      }
    }
    return true;
  }
}
