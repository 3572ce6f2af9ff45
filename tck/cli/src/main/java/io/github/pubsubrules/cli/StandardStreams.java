package io.github.pubsubrules.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.stream.Stream;

/** Standard output and error, which lose neither a character nor a failure to write. */
final class StandardStreams {
  private StandardStreams() {}

  // System.out would swallow a failure before the writer could see it.
  static PrintWriter out() {
    return printer(new FileOutputStream(FileDescriptor.out), charsetOf("stdout"));
  }

  static PrintWriter err() {
    return printer(new FileOutputStream(FileDescriptor.err), charsetOf("stderr"));
  }

  /** Flushes, and ends the command if any of its output was lost. */
  static void requireWritten(PrintWriter out) {
    if (out.checkError()) {
      throw new CommandFailure(
          "standard output cannot be written; check that the disk has room, or that the pipe is"
              + " still read");
    }
  }

  private static Charset charsetOf(String stream) {
    // Java 19 renamed the property, and before it only a terminal has one.
    return Stream.of(stream + ".encoding", "sun." + stream + ".encoding", "native.encoding")
        .map(System::getProperty)
        .filter(name -> name != null && Charset.isSupported(name))
        .map(Charset::forName)
        .findFirst()
        .orElse(StandardCharsets.UTF_8);
  }

  /** Writes UTF-8 in the place of ASCII, which is what Java makes of having no locale. */
  static PrintWriter printer(OutputStream stream, Charset ofLocale) {
    Charset charset =
        ofLocale.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : ofLocale;
    Writer encoded = new OutputStreamWriter(stream, charset);
    return new PrintWriter(
        charset.contains(StandardCharsets.UTF_8) ? encoded : new Escaping(encoded, charset));
  }

  /** Spells out what the charset lacks, so that two names never look alike. */
  private static final class Escaping extends Writer {
    private final Writer out;
    private final CharsetEncoder encoder;

    Escaping(Writer out, Charset charset) {
      this.out = out;
      this.encoder = charset.newEncoder();
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
      for (int i = offset; i < offset + length; i++) {
        if (encoder.canEncode(text[i])) {
          out.write(text[i]);
        } else {
          out.write("\\u" + HexFormat.of().toHexDigits(text[i]));
        }
      }
    }

    @Override
    public void flush() throws IOException {
      out.flush();
    }

    @Override
    public void close() throws IOException {
      out.close();
    }
  }
}
