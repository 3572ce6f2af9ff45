package io.github.pubsubrules.configuration.update;

import static io.github.pubsubrules.internal.Text.quote;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubGroupDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.SecurityGroupDataType;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.internal.Identifiers;
import io.github.pubsubrules.configuration.tree.internal.LiveElement;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Assigns the names and ids that an added element leaves null (UPD-7, ID-4). */
final class Assigner {
  private record Siblings(@Nullable LiveElement parent, ElementKind kind) {}

  private final Change change;
  private final CallContext context;
  private final Set<String> spelledOutNames = new HashSet<>();
  // Few calls have a name assigned, so the requests' names are collected only then.
  private final List<Request> unreadRequests = new ArrayList<>();

  // So that the search for a free name never starts over.
  private final Map<Siblings, Integer> lastNameNumbers = new HashMap<>();

  Assigner(Change change, CallContext context) {
    this.change = change;
    this.context = context;
  }

  /**
   * Keeps what a request spells out from being assigned. That covers the names that it refers to,
   * or a new element would stand in for a missing one. Of a removal only the names count.
   */
  void withhold(Request request) {
    unreadRequests.add(request);
    if (!request.isRemoval()) {
      withholdId(request.kind(), request.element());
    }
  }

  private boolean isSpelledOut(String name) {
    for (Request request : unreadRequests) {
      spelledOutNames.addAll(request.resolution().path().orElseThrow().names());
      if (!request.isRemoval()) {
        spelledOutNames.addAll(namesReferredTo(request.element()));
      }
    }
    unreadRequests.clear();
    return spelledOutNames.contains(name);
  }

  void withholdId(ElementKind kind, Object element) {
    if (Identifiers.isNumbered(kind)) {
      change.pool(kind).withhold(Identifiers.number(element));
    }
  }

  private static List<String> namesReferredTo(Object element) {
    if (element instanceof DataSetWriterDataType writer) {
      return List.of(writer.dataSetName());
    } else if (element instanceof DataSetReaderDataType reader) {
      return List.of(reader.standaloneDataSetName().orElse(""), reader.securityGroupId());
    } else if (element instanceof PubSubGroupDataType group) {
      return List.of(group.securityGroupId());
    } else if (element instanceof PubSubKeyPushTargetDataType target) {
      return target.securityGroups();
    }
    return element instanceof SecurityGroupDataType group
        ? List.of(group.securityGroupId())
        : List.of();
  }

  Checked<Object> withName(@Nullable LiveElement parent, ElementKind kind, Object element) {
    if (!Elements.name(element).isEmpty()) {
      return Checked.of(element);
    }
    if (kind == ElementKind.PUSH_TARGET) {
      return Checked.refused(
          StatusCode.BAD_INVALID_ARGUMENT,
          RuleId.UPD_7,
          "a push target needs the ApplicationUri of its server");
    }
    if (element instanceof SecurityGroupDataType group) {
      String name =
          group.securityGroupId().isEmpty() ? freeName(parent, kind) : group.securityGroupId();
      return Checked.of(group.withName(name).withSecurityGroupId(name));
    }
    String name = freeName(parent, kind);
    if (element instanceof PublishedDataSetDataType dataSet
        && dataSet.dataSetMetaData().name().isEmpty()
        && !dataSet.dataSetMetaData().hasClass()) {
      return Checked.of(
          dataSet.withName(name).withDataSetMetaData(dataSet.dataSetMetaData().withName(name)));
    }
    return Checked.of(Elements.withName(kind, element, name));
  }

  private String freeName(@Nullable LiveElement parent, ElementKind kind) {
    String name;
    do {
      name = kind.toString() + lastNameNumbers.merge(new Siblings(parent, kind), 1, Integer::sum);
    } while (isSpelledOut(name) || change.tree.isNameInUse(parent, kind, name));
    return name;
  }

  Checked<Object> withId(ElementKind kind, Object element) {
    if (!Identifiers.isMissing(kind, element)) {
      return Checked.of(element);
    }
    if (element instanceof PubSubConnectionDataType connection) {
      Checked<Variant> id =
          Reservations.defaultPublisherId(connection.transportProfileUri(), context);
      return id.isBad()
          ? Checked.refused(id.result())
          : Checked.of(connection.withPublisherId(id.value()));
    }
    OptionalInt id = change.pool(kind).lowestFree();
    return id.isPresent()
        ? Checked.of(Identifiers.withNumber(element, id.getAsInt()))
        : Checked.refused(
            StatusCode.BAD_RESOURCE_UNAVAILABLE,
            RuleId.ID_1,
            "no id from 0x8000 up is free for the " + kind + " " + quote(Elements.name(element)));
  }
}
