package io.github.pubsubrules.configuration.update;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.Resolution;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.ua.StatusCode;

/** A well-formed reference with what it points to in the file: the element without its children. */
record Request(
    int position,
    PubSubConfigurationRefDataType reference,
    ElementKind kind,
    Resolution resolution,
    Object element) {
  /** Checks REF-1 to REF-4. */
  static Checked<Request> of(
      int position, PubSubConfigurationRefDataType reference, PubSubConfiguration2DataType file) {
    Resolution resolution = Resolution.of(file, reference);
    if (resolution.status().isBad()) {
      return Checked.refused(resolution.status());
    }
    ElementKind kind = reference.kind().orElseThrow();
    boolean match = reference.has(ElementOperation.MATCH);
    boolean add = reference.has(ElementOperation.ADD);
    boolean modify = reference.has(ElementOperation.MODIFY);
    boolean remove = reference.has(ElementOperation.REMOVE);
    if ((add && (modify || remove)) || (modify && remove)) {
      return invalid(RuleId.REF_1, reference, "has more than one of Add, Modify and Remove");
    }
    if (match && Elements.childKinds(kind).isEmpty()) {
      return invalid(
          RuleId.REF_2, reference, "asks to match what is neither a connection nor a group");
    }
    if (match && (modify || remove)) {
      return invalid(RuleId.REF_3, reference, "combines Match with Modify or Remove");
    }
    return match || add || modify || remove
        ? Checked.of(
            new Request(
                position,
                reference,
                kind,
                resolution,
                Elements.withoutChildren(kind, resolution.element(Object.class).orElseThrow())))
        : invalid(RuleId.REF_3, reference, "has no operation");
  }

  private static Checked<Request> invalid(
      RuleId rule, PubSubConfigurationRefDataType reference, String cause) {
    return Checked.refused(
        StatusCode.BAD_INVALID_ARGUMENT, rule, "the reference " + reference + " " + cause);
  }

  boolean isRemoval() {
    return reference.has(ElementOperation.REMOVE);
  }

  /**
   * Returns the request's turn (UPD-2). Removals have negative ones, in the reverse order of the
   * kinds.
   */
  int turn() {
    int turn =
        switch (kind) {
          case SECURITY_GROUP -> 1;
          case PUSH_TARGET -> 2;
          case PUBLISHED_DATA_SET -> 3;
          case SUBSCRIBED_DATA_SET -> 4;
          case CONNECTION -> 5;
          case WRITER_GROUP, READER_GROUP -> 6;
          case WRITER, READER -> 7;
        };
    return isRemoval() ? -turn : turn;
  }
}
