package io.github.pubsubrules.milo.client.internal;

import io.github.pubsubrules.ua.StatusCode;
import java.util.List;

/** The result of a call with its outputs, or of a read with its one value. */
public record Answer(StatusCode status, List<WireValue> values) {
  /** Returns a value; a null one if the server left it out. */
  public WireValue value(int index) {
    return index < values.size() ? values.get(index) : WireValue.NULL;
  }
}
