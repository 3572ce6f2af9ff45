package io.github.pubsubrules.configuration.update;

import static io.github.pubsubrules.internal.Text.quote;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.internal.DataSetVersions;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.internal.Identifiers;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.metadata.VersionRules;
import io.github.pubsubrules.metadata.internal.VersionChecks;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.VersionTime;
import org.jspecify.annotations.Nullable;

/** Add, Match, Modify and Remove of one element under a live parent. */
final class Operations {
  private static final NodeId UADP_WRITER_GROUP_MESSAGE = NodeId.of(0, 15645);
  private static final long GROUP_HEADER = 0x2;

  private final LiveTree tree;
  private final Assigner assigner;
  private final Admission admission;
  private final VersionTime now;

  Operations(LiveTree tree, Assigner assigner, CallContext context) {
    this.tree = tree;
    this.assigner = assigner;
    this.admission = new Admission(tree, context);
    this.now = context.now();
  }

  static Result nameInUse(ElementKind kind, String name, RuleId rule) {
    return Result.refusal(
        StatusCode.BAD_BROWSE_NAME_DUPLICATED,
        rule,
        "the name " + quote(name) + " of the " + kind + " is in use");
  }

  Checked<LiveElement> add(@Nullable LiveElement parent, ElementKind kind, Object element) {
    Checked<Object> ready =
        assigner
            .withName(parent, kind, element)
            .then(
                named ->
                    tree.isNameInUse(parent, kind, Elements.name(named))
                        ? Checked.refused(nameInUse(kind, Elements.name(named), RuleId.UPD_5))
                        : assigner.withId(kind, named))
            .then(complete -> admission.admit(parent, kind, complete, null));
    return ready.then(admitted -> Checked.of(tree.add(parent, kind, admitted)));
  }

  Checked<LiveElement> match(
      @Nullable LiveElement parent, ElementKind kind, Object pattern, boolean orAdd) {
    if (!Elements.name(pattern).isEmpty()
        || (kind != ElementKind.READER_GROUP && !Identifiers.isMissing(kind, pattern))) {
      return Checked.refused(
          StatusCode.BAD_INVALID_ARGUMENT,
          RuleId.UPD_8,
          "Match needs a null name and id, not "
              + quote(Elements.name(pattern))
              + " and "
              + Text.show(Identifiers.of(kind, pattern)));
    }
    LiveElement found = tree.siblings(parent, kind).match(pattern).orElse(null);
    if (found == null) {
      return orAdd
          ? add(parent, kind, pattern)
          : Checked.refused(
              StatusCode.BAD_NO_MATCH,
              RuleId.UPD_8,
              "no "
                  + kind
                  + (parent == null ? "" : " of " + parent.path())
                  + " has the settings that the file gives");
    }
    if (found.value instanceof WriterGroupDataType group
        && hasGroupHeader(group.messageSettings())) {
      return Checked.refused(
          StatusCode.BAD_INVALID_STATE,
          RuleId.UPD_9,
          found.path() + " matches, but has an active GroupHeader");
    }
    return Checked.of(found);
  }

  private static boolean hasGroupHeader(ExtensionObject settings) {
    return settings.typeId().equals(UADP_WRITER_GROUP_MESSAGE)
        && (settings.member("NetworkMessageContentMask").scalar(Long.class).orElse(0L)
                & GROUP_HEADER)
            != 0;
  }

  Checked<LiveElement> modify(@Nullable LiveElement parent, ElementKind kind, Object element) {
    return named(parent, kind, element)
        .then(
            live ->
                successor(live, element)
                    .then(successor -> admission.admit(parent, kind, successor, live))
                    .then(
                        admitted -> {
                          tree.replace(live, admitted);
                          return Checked.of(live);
                        }));
  }

  // UPD-17. A subscribed data set's version is its publisher's, so it stays as given.
  private Checked<Object> successor(LiveElement live, Object element) {
    if (Identifiers.isMissing(live.kind, element)) {
      return Checked.refused(
          StatusCode.BAD_INVALID_ARGUMENT,
          RuleId.UPD_17,
          "Modify of " + live.path() + " needs an id");
    }
    if (!(live.value instanceof PublishedDataSetDataType old)) {
      return Checked.of(element);
    }
    PublishedDataSetDataType wanted = (PublishedDataSetDataType) element;
    if (old.dataSetMetaData().hasClass()
        && VersionRules.classify(old.dataSetMetaData(), wanted.dataSetMetaData()).level()
            != ChangeLevel.NONE) {
      return Checked.refused(
          StatusCode.BAD_INVALID_ARGUMENT,
          RuleId.UPD_17,
          "a class fixes the metadata of " + live.path());
    }
    return DataSetVersions.successor(old, wanted, now)
        .map(Checked::<Object>of)
        .orElseGet(() -> Checked.refused(VersionChecks.exhausted(old.configurationVersion())));
  }

  Checked<LiveElement> remove(@Nullable LiveElement parent, ElementKind kind, Object element) {
    return named(parent, kind, element)
        .then(
            live -> {
              tree.remove(live);
              return Checked.of(live);
            });
  }

  private Checked<LiveElement> named(
      @Nullable LiveElement parent, ElementKind kind, Object element) {
    String name = Elements.name(element);
    return tree.siblings(parent, kind)
        .named(name)
        .map(Checked::of)
        .orElseGet(
            () ->
                Checked.refused(
                    StatusCode.BAD_NO_MATCH,
                    RuleId.UPD_5,
                    "no " + kind + " is named " + quote(name)));
  }
}
