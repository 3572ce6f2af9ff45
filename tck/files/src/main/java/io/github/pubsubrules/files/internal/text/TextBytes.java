package io.github.pubsubrules.files.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.base.Utf8;
import io.github.pubsubrules.files.internal.Budget;
import io.github.pubsubrules.files.internal.CodecException;
import io.github.pubsubrules.files.internal.TextStart;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a text file into UTF-8, however it was saved. */
final class TextBytes {
  private static final int DECLARATION_BYTES = 200;
  private static final int BUFFER_CHARS = 8192;
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("\\s*+<\\?xml\\s[^>]*?encoding\\s*+=\\s*+[\"']([A-Za-z][\\w.-]*+)");
  private static final Pattern LATE_DECLARATION = Pattern.compile("\\s++<\\?xml\\s[^>]*+>");

  private final byte[] bytes;
  private final Charset charset;
  private final int start;

  TextBytes(byte[] bytes) {
    TextStart text = new TextStart(bytes);
    this.bytes = bytes;
    charset = text.charset();
    start = text.markLength();
  }

  /** Returns the text in UTF-8, without a byte order mark. */
  byte[] toUtf8() {
    Charset actual = charset.equals(UTF_8) && start == 0 ? declaredCharset() : charset;
    byte[] utf8;
    if (actual.equals(UTF_8) && Utf8.isWellFormed(bytes, start, bytes.length - start)) {
      utf8 = start == 0 ? bytes : Arrays.copyOfRange(bytes, start, bytes.length);
    } else {
      utf8 = transcode(actual);
    }
    return withoutLateDeclaration(utf8);
  }

  private Charset declaredCharset() {
    Matcher declaration = DECLARED_ENCODING.matcher(head(bytes));
    // What can be read as ASCII is not UTF-16, whatever it claims; .NET programs write such files.
    if (!declaration.lookingAt() || Ascii.toLowerCase(declaration.group(1)).startsWith("utf")) {
      return UTF_8;
    }
    if (!Charset.isSupported(declaration.group(1))) {
      throw new CodecException(
          "its encoding " + declaration.group(1) + " is not known; save it as UTF-8");
    }
    return Charset.forName(declaration.group(1));
  }

  private static String head(byte[] text) {
    return new String(text, 0, Math.min(text.length, DECLARATION_BYTES), ISO_8859_1);
  }

  /** Pasted XML often has white space before its declaration, which the parser would refuse. */
  private static byte[] withoutLateDeclaration(byte[] utf8) {
    Matcher declaration = LATE_DECLARATION.matcher(head(utf8));
    if (!declaration.lookingAt()) {
      return utf8;
    }
    byte[] blanked = utf8.clone();
    for (int i = 0; i < declaration.end(); i++) {
      blanked[i] = utf8[i] == '\n' || utf8[i] == '\r' ? utf8[i] : (byte) ' ';
    }
    return blanked;
  }

  private byte[] transcode(Charset from) {
    CharsetDecoder decoder = from.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
    CharBuffer chars = CharBuffer.allocate(BUFFER_CHARS);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CoderResult result;
    do {
      result = decoder.decode(in, chars.clear(), true);
      out.writeBytes(chars.flip().toString().getBytes(UTF_8));
      Budget.checkSize(out.size());
    } while (result.isOverflow());
    if (result.isError()) {
      throw new CodecException(
          "%s: the byte 0x%02X is not %s here; save the file as UTF-8"
              .formatted(position(out.toByteArray(), out.size()), in.get(), from));
    }
    return out.toByteArray();
  }

  /** Returns the line and column of an offset. */
  static String position(byte[] utf8, int offset) {
    int line = 1;
    int column = 1;
    for (int i = 0; i < offset; i++) {
      line += utf8[i] == '\n' ? 1 : 0;
      column = utf8[i] == '\n' ? 1 : column + ((utf8[i] & 0xC0) == 0x80 ? 0 : 1);
    }
    return Reading.position(line, column);
  }
}
