package io.github.pubsubrules.live.internal.server;

import io.github.pubsubrules.milo.client.internal.RemoteFile;
import io.github.pubsubrules.milo.client.internal.WireValue;
import io.github.pubsubrules.ua.ByteString;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps what a case writes to the configuration file: one content for each Open that it follows.
 */
public final class SentFiles {
  private final List<ByteArrayOutputStream> contents = new ArrayList<>();
  private final Map<Long, ByteArrayOutputStream> byHandle = new HashMap<>();
  private boolean recording;

  /** Forgets the files so far, and keeps those that follow. */
  public void start() {
    contents.clear();
    byHandle.clear();
    recording = true;
  }

  public void stop() {
    recording = false;
  }

  public List<ByteString> contents() {
    return contents.stream().map(content -> ByteString.of(content.toByteArray())).toList();
  }

  void note(String method, WireValue... arguments) {
    if (!recording || method.equals(RemoteFile.OPEN)) {
      return;
    }
    long handle = arguments[0].scalar(Long.class).orElse(0L);
    if (method.equals("Write")) {
      byHandle
          .computeIfAbsent(handle, unused -> nextContent())
          .writeBytes(arguments[1].scalar(ByteString.class).orElse(ByteString.EMPTY).toByteArray());
    } else if (method.startsWith("Close")) {
      // A server may give out the same handle again.
      byHandle.remove(handle);
    }
  }

  private ByteArrayOutputStream nextContent() {
    contents.add(new ByteArrayOutputStream());
    return contents.get(contents.size() - 1);
  }
}
