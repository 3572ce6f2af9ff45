package io.github.pubsubrules.tck.script.internal;

import com.google.common.base.CaseFormat;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Reply;
import io.github.pubsubrules.tck.json.internal.ValueShape;
import io.github.pubsubrules.ua.StatusCode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * One call of the case format.
 *
 * @param arguments the members that a step may have, beside those of every step
 * @param outputs what a check can find under {@code outputs}
 * @param binder reads all arguments at once, so that a faulty one shows without a device
 */
record Call(
    String name,
    Subject subject,
    Feature feature,
    List<String> arguments,
    Map<String, ValueShape> outputs,
    Function<Arguments, Invocation> binder) {

  /** What is read back around a call. */
  enum Subject {
    DATA_SET,
    READER,
    CONFIGURATION,
    NONE
  }

  /** A call with its arguments. */
  interface Invocation {
    Answer on(Device device) throws Exception;
  }

  record Answer(StatusCode status, List<StatusCode> results, Map<String, ?> outputs) {
    static Answer of(Reply reply) {
      return new Answer(reply.status(), reply.results(), reply.outputs());
    }
  }

  /** Returns the name that a step gives a constant, such as {@code closeFile}. */
  static String nameOf(Enum<?> constant) {
    return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, constant.name());
  }

  @Override
  public String toString() {
    return name;
  }
}
