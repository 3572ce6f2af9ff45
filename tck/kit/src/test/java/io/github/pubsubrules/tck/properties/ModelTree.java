package io.github.pubsubrules.tck.properties;

import static io.github.pubsubrules.configuration.ElementKind.CONNECTION;
import static io.github.pubsubrules.configuration.ElementKind.PUBLISHED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.PUSH_TARGET;
import static io.github.pubsubrules.configuration.ElementKind.READER;
import static io.github.pubsubrules.configuration.ElementKind.READER_GROUP;
import static io.github.pubsubrules.configuration.ElementKind.SECURITY_GROUP;
import static io.github.pubsubrules.configuration.ElementKind.SUBSCRIBED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.WRITER;
import static io.github.pubsubrules.configuration.ElementKind.WRITER_GROUP;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.SecurityGroupDataType;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.VersionRules;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.tck.properties.ModelRefusal.Cause;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The model's live tree during one call: Add, Modify and Remove, and what each must keep. */
final class ModelTree {
  final Element root;

  /** Whether an element went, even if an equal one came back: a host has to restart it. */
  boolean replacedAny;

  private final CallContext context;
  private final List<Element> spelledOut;
  private final Map<Integer, String> groupIds;
  private final Map<Integer, String> writerIds;
  private final Map<String, DataSetMetaDataType> removedDataSets = new HashMap<>();

  ModelTree(Model state, CallContext context, List<Element> spelledOut) {
    this.root = Element.root(state.configuration());
    this.context = context;
    this.spelledOut = spelledOut;
    this.groupIds = new HashMap<>(state.groupIds());
    this.writerIds = new HashMap<>(state.writerIds());
  }

  Map<Integer, String> reserved(ElementKind kind) {
    return kind == WRITER ? writerIds : kind == WRITER_GROUP ? groupIds : new HashMap<>();
  }

  void remove(Element element) {
    element.parent.children.remove(element);
    replacedAny = true;
    if (element.kind == PUBLISHED_DATA_SET) {
      removedDataSets.putIfAbsent(element.name(), element.metaData());
    }
    if (element.parent.child(element.kind, element.name()).isPresent()) {
      return; // The users of a name go only with its last bearer.
    }
    users(element).forEach(user -> user.parent.children.remove(user));
    if (element.kind == SECURITY_GROUP) {
      for (Element target : root.children(PUSH_TARGET)) {
        PubSubKeyPushTargetDataType old = target.as(PubSubKeyPushTargetDataType.class);
        target.own =
            old.withSecurityGroups(
                old.securityGroups().stream()
                    .filter(name -> !name.equals(element.name()))
                    .toList());
      }
    }
  }

  /** The writers or readers of a data set. */
  private List<Element> users(Element dataSet) {
    ElementKind kind =
        dataSet.kind == PUBLISHED_DATA_SET
            ? WRITER
            : dataSet.kind == SUBSCRIBED_DATA_SET ? READER : null;
    return root.all(kind).stream()
        .filter(user -> user.dataSetName().equals(Optional.of(dataSet.name())))
        .toList();
  }

  Element add(Element draft, String freshName) {
    if (draft.name().isEmpty()) {
      Cause.NAMELESS_PUSH_TARGET.when(draft.kind == PUSH_TARGET);
      draft.setName(
          draft.own instanceof SecurityGroupDataType group ? group.securityGroupId() : freshName);
      if (draft.kind == PUBLISHED_DATA_SET
          && draft.metaData().name().isEmpty()
          && !draft.metaData().hasClass()) {
        draft.setMetaData(draft.metaData().withName(freshName));
      }
    }
    // Below the root, all children share their names: writer and reader groups do so too.
    List<Element> siblings =
        draft.parent == root ? root.children(draft.kind) : draft.parent.children;
    Cause.NAME_IN_USE.when(
        siblings.stream().anyMatch(sibling -> sibling.name().equals(draft.name())));
    if (draft.lacksId()) {
      assignId(draft);
    }

    admit(draft, null);
    long most = mostOf(draft.kind);
    long mostInGroup = draft.kind == WRITER ? context.limits().maxDataSetWritersPerGroup() : 0;
    Cause.TOO_MANY_ELEMENTS.when(
        (most > 0 && root.all(draft.kind).size() >= most)
            || (mostInGroup > 0 && siblings.size() >= mostInGroup));
    if (draft.kind == PUBLISHED_DATA_SET && removedDataSets.containsKey(draft.name())) {
      continueVersion(removedDataSets.get(draft.name()), draft);
    }
    draft.parent.children.add(draft);
    use(draft);
    return draft;
  }

  private void assignId(Element draft) {
    if (draft.own instanceof PubSubConnectionDataType connection) {
      Cause.UNLISTED_PROFILE.when(
          !context.transportProfileUris().contains(connection.transportProfileUri()));
      draft.own =
          connection.withPublisherId(
              Model.defaultPublisherId(connection.transportProfileUri(), context));
      return;
    }
    Set<Integer> taken = new HashSet<>(reserved(draft.kind).keySet());
    spelledOut.stream()
        .filter(element -> element.kind == draft.kind)
        .forEach(element -> taken.add(element.number()));
    draft.setNumber(
        Model.free(root, draft.kind, taken).findFirst().orElseThrow(Cause.NO_FREE_ID::refusal));
  }

  void modify(Element old, Element draft) {
    Cause.MODIFY_WITHOUT_ID.when(draft.lacksId() && !old.lacksId());
    if (draft.kind == PUBLISHED_DATA_SET) {
      Cause.CLASS_METADATA.when(
          old.metaData().hasClass()
              && VersionRules.classify(old.metaData(), draft.metaData()).level()
                  != ChangeLevel.NONE);
      continueVersion(old.metaData(), draft);
    }
    admit(draft, old);
    old.own = draft.own;
    use(old);
    users(old).stream()
        .filter(user -> user.kind == READER)
        .forEach(reader -> reader.setMetaData(old.metaData()));
  }

  private void use(Element element) {
    if (reserved(element.kind).remove(element.number()) != null) {
      Reached.collect("used a reservation");
    }
  }

  private void continueVersion(DataSetMetaDataType old, Element draft) {
    draft.setMetaData(draft.metaData().withConfigurationVersion(version(old, draft.metaData())));
  }

  private ConfigurationVersionDataType version(DataSetMetaDataType old, DataSetMetaDataType given) {
    ChangeLevel level = VersionRules.classify(old, given).level();

    long major = old.configurationVersion().majorVersion().value();
    long minor = old.configurationVersion().minorVersion().value();
    long givenMajor = given.configurationVersion().majorVersion().value();
    long givenMinor = given.configurationVersion().minorVersion().value();
    if (givenMinor > minor
        && givenMinor >= givenMajor
        && (givenMajor > major || (level != ChangeLevel.MAJOR && givenMajor == major))) {
      return given.configurationVersion();
    }
    if (level == ChangeLevel.NONE) {
      return old.configurationVersion();
    }
    long next = Math.max(context.now().value(), Math.max(major, minor) + 1);
    Cause.LAST_VERSION.when(next > 0xFFFF_FFFFL);
    return ConfigurationVersionDataType.of(level == ChangeLevel.MAJOR ? next : major, next);
  }

  /** The checks that Add and Modify share. There is no old element in an Add. */
  private void admit(Element draft, Element old) {
    Cause.UNSOUND_ELEMENT.when(!isSound(draft));
    if (draft.number() != 0) {
      Cause.ID_IN_USE.when(
          under(draft.connection().id(), draft.kind)
              .anyMatch(other -> other != old && other.number() == draft.number()));
      Cause.ID_OF_OTHER_SESSION.when(
          !reserved(draft.kind)
              .getOrDefault(draft.number(), context.session())
              .equals(context.session()));
    }
    if (draft.kind == CONNECTION && old != null && !old.id().equals(draft.id())) {
      for (Element moved : old.descendants()) {
        Cause.IDS_IN_USE_UNDER_NEW_PUBLISHER.when(
            moved.number() != 0
                && under(draft.id(), moved.kind)
                    .anyMatch(other -> other.number() == moved.number()));
      }
    }
    if (draft.dataSetName().isPresent()) {
      Element dataSet =
          root.child(
                  draft.kind == WRITER ? PUBLISHED_DATA_SET : SUBSCRIBED_DATA_SET,
                  draft.dataSetName().get())
              .orElseThrow(Cause.DATA_SET_MISSING::refusal);
      if (draft.kind == READER) {
        Cause.SECOND_READER.when(users(dataSet).stream().anyMatch(reader -> reader != old));
        Cause.READER_WITH_OTHER_METADATA.when(
            !draft.metaData().equals(DataSetMetaDataType.empty())
                && !draft.metaData().equals(dataSet.metaData()));
        draft.setMetaData(dataSet.metaData());
      }
    }
    Limits limits = context.limits();
    Cause.TOO_MANY_FIELDS_OR_TARGETS.when(
        growsPast(
                draft.kind == PUBLISHED_DATA_SET ? limits.maxFieldsPerDataSet() : 0,
                draft,
                old,
                e -> e.metaData().fields())
            || growsPast(limits.maxTargetVariables(), draft, old, Element::targets));
  }

  private static boolean growsPast(
      long limit, Element draft, Element old, Function<Element, List<?>> list) {
    return limit > 0
        && list.apply(draft).size() > Math.max(limit, old == null ? 0 : list.apply(old).size());
  }

  private Stream<Element> under(Variant publisherId, ElementKind kind) {
    return root.all(kind).stream().filter(element -> element.connection().id().equals(publisherId));
  }

  private static boolean isSound(Element element) {
    if (element.own instanceof SecurityGroupDataType group) {
      return group.name().equals(group.securityGroupId());
    }
    if (element.kind == CONNECTION) {
      return !element.id().isArray()
          && List.of(
                  BuiltInType.NULL,
                  BuiltInType.BYTE,
                  BuiltInType.UINT16,
                  BuiltInType.UINT32,
                  BuiltInType.UINT64,
                  BuiltInType.STRING)
              .contains(element.id().type());
    }
    List<FieldMetaData> fields = element.metaData().fields();
    if (element.own instanceof PublishedDataSetDataType dataSet
        && dataSet.publishedData().filter(entries -> entries.size() != fields.size()).isPresent()) {
      return false;
    }
    return fields.stream().map(FieldMetaData::name).distinct().count() == fields.size()
        && element.targets().stream().map(FieldTargetDataType::targetNodeId).distinct().count()
            == element.targets().size();
  }

  private long mostOf(ElementKind kind) {
    Limits limits = context.limits();
    return switch (kind) {
      case WRITER -> limits.maxDataSetWriters();
      case READER -> limits.maxDataSetReaders();
      case WRITER_GROUP -> limits.maxWriterGroups();
      case READER_GROUP -> limits.maxReaderGroups();
      case CONNECTION -> limits.maxPubSubConnections();
      case PUBLISHED_DATA_SET -> limits.maxPublishedDataSets();
      case SUBSCRIBED_DATA_SET -> limits.maxStandaloneSubscribedDataSets();
      case SECURITY_GROUP -> limits.maxSecurityGroups();
      case PUSH_TARGET -> limits.maxPushTargets();
    };
  }
}
