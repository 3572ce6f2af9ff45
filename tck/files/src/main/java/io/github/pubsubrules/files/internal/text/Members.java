package io.github.pubsubrules.files.internal.text;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.files.internal.CodecException;
import java.util.List;

/** The members of one structure, as a file gives them: in any order, and each at most once. */
final class Members {
  private final Reading reading;
  private final Layout layout;
  private final Object[] values;
  private long seen;
  private int index;

  Members(Reading reading, Layout layout) {
    this.reading = reading;
    this.layout = layout;
    values = layout.absentMembers();
    layout.charge(reading.budget);
    if (layout.isMetaData()) {
      reading.namespaces.enterMetaData();
    }
  }

  static CodecException twice() {
    return new CodecException("the member is given twice");
  }

  /** Refuses a member, and names the one that was probably meant, or else all. */
  static CodecException unknown(String owner, String member, List<String> known) {
    String advice =
        known.stream()
            .filter(name -> Ascii.equalsIgnoreCase(name, member))
            .findFirst()
            .map(name -> "write " + name)
            .orElse(known.isEmpty() ? "it has none" : "it has " + String.join(", ", known));
    return new CodecException(owner + " has no member " + quote(member) + "; " + advice);
  }

  /** Starts a member, whose value {@link #leave} takes. */
  Slot enter(String name) {
    reading.trail.enter(name);
    index = layout.indexOf(name);
    if (index < 0) {
      throw unknown(layout.name(), name, Lists.transform(layout.slots(), Slot::name));
    }
    if (isGiven(index)) {
      throw twice();
    }
    seen |= 1L << index;
    return layout.slots().get(index);
  }

  void leave(Object value) {
    values[index] = value;
    if (index == 0 && (layout == ClassLayouts.FILE || layout.isMetaData())) {
      reading.namespaces.list(Lists.transform((List<?>) value, uri -> (String) uri));
    }
    if (layout == ClassLayouts.FILE && index == values.length - 1) {
      checkBody(value);
    }
    reading.trail.leave();
  }

  private static void checkBody(Object body) {
    if (!(body instanceof PubSubConfiguration2DataType)) {
      throw Reading.wrongType(Reading.describe(body));
    }
  }

  private boolean isGiven(int member) {
    return (seen & 1L << member) != 0;
  }

  Object build() {
    for (long left = layout.alwaysWritten() & ~seen; left != 0; left &= left - 1) {
      leftOut(layout.slots().get(Long.numberOfTrailingZeros(left)));
    }
    if (layout.isMetaData()) {
      reading.namespaces.leaveMetaData();
    }
    return seen == 0 ? layout.blank() : layout.join(values);
  }

  private void leftOut(Slot slot) {
    switch (slot.name()) {
      case "Body" -> throw new CodecException("the file has no Body");
      case "AttributeId" -> reading.note("AttributeId is left out, and taken as 13, the Value");
      case "ValueRank" -> {
        if (isGiven(layout.indexOf("DataType"))) {
          reading.note("ValueRank is left out, so it is 0, an array; a scalar has -1");
        }
      }
      default -> {}
    }
  }
}
