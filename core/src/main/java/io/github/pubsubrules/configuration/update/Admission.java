package io.github.pubsubrules.configuration.update;

import static io.github.pubsubrules.internal.Text.quote;
import static java.util.Objects.requireNonNull;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.call.internal.MethodChecks;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.internal.Identifiers;
import io.github.pubsubrules.configuration.internal.OwnBreaches;
import io.github.pubsubrules.configuration.tree.internal.LiveElement;
import io.github.pubsubrules.configuration.tree.internal.WorkingCopy;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether the live tree may take an element, new or in the place of an old one (UPD-14,
 * UPD-16, UPD-18, ID-2).
 */
final class Admission {
  private final Change change;
  private final WorkingCopy tree;
  private final CallContext context;

  Admission(Change change, CallContext context) {
    this.change = change;
    this.tree = change.tree;
    this.context = context;
  }

  /** Returns the element as it goes into the tree. */
  Checked<Object> admit(
      @Nullable LiveElement parent, ElementKind kind, Object value, @Nullable LiveElement old) {
    Result result =
        MethodChecks.firstRefusal(
            OwnBreaches.of(value).stream().findFirst().orElse(Result.GOOD),
            ids(parent, kind, value, old),
            dataSet(value));
    if (result.isBad()) {
      return Checked.refused(result);
    }
    Checked<Object> admitted =
        value instanceof DataSetReaderDataType reader && reader.standaloneDataSetName().isPresent()
            ? attached(reader, reader.standaloneDataSetName().get(), old)
            : Checked.of(value);
    result =
        MethodChecks.firstRefusal(
            admitted.result(), old == null ? room(parent, kind) : Result.GOOD, size(value, old));
    return result.isBad() ? Checked.refused(result) : admitted;
  }

  private Result ids(
      @Nullable LiveElement parent, ElementKind kind, Object value, @Nullable LiveElement old) {
    if (value instanceof PubSubConnectionDataType connection && old != null) {
      return idsBelow(old, Identifiers.publisherId(connection));
    }
    if (!Identifiers.isNumbered(kind)) {
      return Result.GOOD;
    }
    int id = Identifiers.number(value);
    Variant publisherId = tree.publisherId(requireNonNull(parent));
    int ownUses = old != null && Identifiers.number(tree.value(old)) == id ? 1 : 0;
    if (tree.usesOfId(kind, publisherId, id) > ownUses) {
      return collision(kind, id, publisherId);
    }
    return change.pool(kind).isReservedByAnother(id, context.session())
        ? Result.refusal(
            StatusCode.BAD_INVALID_ARGUMENT,
            RuleId.ID_2,
            "another Session has reserved the id " + id)
        : Result.GOOD;
  }

  private Result idsBelow(LiveElement connection, Variant publisherId) {
    if (publisherId.equals(tree.publisherId(connection))) {
      return Result.GOOD;
    }
    for (LiveElement element : tree.descendants(connection)) {
      int id = Identifiers.number(tree.value(element));
      if (tree.usesOfId(element.kind(), publisherId, id) > 0) {
        return collision(element.kind(), id, publisherId);
      }
    }
    return Result.GOOD;
  }

  private static Result collision(ElementKind kind, int id, Variant publisherId) {
    return Result.refusal(
        StatusCode.BAD_INVALID_ARGUMENT,
        RuleId.TREE_2,
        "the PublisherId "
            + Text.show(publisherId)
            + " already has a "
            + kind
            + " with the id "
            + id);
  }

  private Result dataSet(Object value) {
    if (value instanceof DataSetWriterDataType writer
        && !writer.dataSetName().isEmpty()
        && !tree.isNameInUse(null, ElementKind.PUBLISHED_DATA_SET, writer.dataSetName())) {
      return Result.refusal(
          StatusCode.BAD_NOT_FOUND,
          RuleId.UPD_16,
          "there is no data set " + quote(writer.dataSetName()));
    }
    return Result.GOOD;
  }

  /** Gives a reader the metadata of its standalone subscribed data set (6.2.9.13.1). */
  private Checked<Object> attached(
      DataSetReaderDataType reader, String name, @Nullable LiveElement old) {
    Optional<LiveElement> dataSet = tree.named(null, ElementKind.SUBSCRIBED_DATA_SET, name);
    if (dataSet.isEmpty()) {
      return Checked.refused(
          StatusCode.BAD_NOT_FOUND,
          RuleId.UPD_16,
          "there is no subscribed data set " + quote(name));
    }
    if (!tree.usersOf(ElementKind.SUBSCRIBED_DATA_SET, name).stream()
        .allMatch(user -> user.equals(old))) {
      return Checked.refused(
          StatusCode.BAD_INVALID_ARGUMENT,
          RuleId.TREE_4,
          "the subscribed data set " + quote(name) + " already has a reader");
    }
    DataSetMetaDataType shared =
        ((StandaloneSubscribedDataSetDataType) tree.value(dataSet.get())).dataSetMetaData();
    if (!reader.dataSetMetaData().equals(shared)
        && !reader.dataSetMetaData().equals(DataSetMetaDataType.empty())) {
      return Checked.refused(
          StatusCode.BAD_INVALID_ARGUMENT,
          RuleId.TREE_4,
          "the metadata is neither empty nor that of the subscribed data set " + quote(name));
    }
    return Checked.of(reader.withDataSetMetaData(shared));
  }

  Result room(@Nullable LiveElement parent, ElementKind kind) {
    Limits limits = context.limits();
    Result inAll =
        within(
            tree.count(kind) + 1,
            () -> kind + " elements",
            switch (kind) {
              case WRITER -> limits.maxDataSetWriters();
              case READER -> limits.maxDataSetReaders();
              case WRITER_GROUP -> limits.maxWriterGroups();
              case READER_GROUP -> limits.maxReaderGroups();
              case CONNECTION -> limits.maxPubSubConnections();
              case PUBLISHED_DATA_SET -> limits.maxPublishedDataSets();
              case SUBSCRIBED_DATA_SET -> limits.maxStandaloneSubscribedDataSets();
              case SECURITY_GROUP -> limits.maxSecurityGroups();
              case PUSH_TARGET -> limits.maxPushTargets();
            });
    return inAll.isGood() && kind == ElementKind.WRITER
        ? within(
            tree.childCount(parent, kind) + 1,
            () -> "writers in a group",
            limits.maxDataSetWritersPerGroup())
        : inAll;
  }

  // An element that is already past a limit may change as long as it does not grow.
  private Result size(Object value, @Nullable LiveElement old) {
    int size = entriesOf(value);
    if (old != null && size <= entriesOf(tree.value(old))) {
      return Result.GOOD;
    }
    return value instanceof PublishedDataSetDataType
        ? within(size, () -> "fields", context.limits().maxFieldsPerDataSet())
        : within(size, () -> "targets", context.limits().maxTargetVariables());
  }

  private static int entriesOf(Object value) {
    if (value instanceof PublishedDataSetDataType dataSet) {
      return dataSet.dataSetMetaData().fields().size();
    }
    if (value instanceof StandaloneSubscribedDataSetDataType dataSet) {
      return dataSet.targetVariables().map(List::size).orElse(0);
    }
    return value instanceof DataSetReaderDataType reader
        ? reader.targetVariables().map(List::size).orElse(0)
        : 0;
  }

  private static Result within(int count, Supplier<String> what, long limit) {
    return MethodChecks.exceeds(count, limit)
        ? Result.refusal(
            StatusCode.BAD_RESOURCE_UNAVAILABLE,
            RuleId.UPD_14,
            count + " " + what.get() + " are past the maximum of " + limit)
        : Result.GOOD;
  }
}
