package io.github.pubsubrules.milo.client.internal;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.milo.client.RefusedException;
import io.github.pubsubrules.ua.StatusCode;
import java.util.List;

/** The result of a call with its outputs, or of a read with its one value. */
public record Answer(StatusCode status, List<WireValue> values) {
  /** Returns a value; a null one if the server left it out. */
  public WireValue value(int index) {
    return index < values.size() ? values.get(index) : WireValue.NULL;
  }

  /** Returns this answer of a method or Variable, unless it is Bad. */
  @CanIgnoreReturnValue
  public Answer orRefused(String name) throws RefusedException {
    if (status.isBad()) {
      throw new RefusedException("the server's " + name + " answers " + status, status);
    }
    return this;
  }
}
