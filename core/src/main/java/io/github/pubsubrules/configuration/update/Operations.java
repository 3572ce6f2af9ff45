package io.github.pubsubrules.configuration.update;

import static io.github.pubsubrules.internal.Text.quote;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.call.internal.MethodChecks;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.internal.DataSetVersions;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.internal.Identifiers;
import io.github.pubsubrules.configuration.internal.UadpSettings;
import io.github.pubsubrules.configuration.tree.internal.LiveElement;
import io.github.pubsubrules.configuration.tree.internal.Tree;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.metadata.VersionRules;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.VersionTime;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Add, Match, Modify and Remove of one element under a live parent. */
final class Operations {
  private final Change change;
  private final Tree tree;
  private final Assigner assigner;
  private final Admission admission;
  private final MatchIndex matches;
  private final VersionTime now;

  Operations(Change change, Assigner assigner, CallContext context) {
    this.change = change;
    this.tree = change.tree;
    this.assigner = assigner;
    this.admission = new Admission(change, context);
    this.matches = new MatchIndex(tree);
    this.now = context.now();
  }

  /** Security groups and push targets need a right of their own (UPD-15). */
  static Result mayChange(ElementKind kind, Object element, CallContext context) {
    return (kind == ElementKind.SECURITY_GROUP || kind == ElementKind.PUSH_TARGET)
            && !context.mayConfigureSecurity()
        ? Result.refusal(
            StatusCode.BAD_USER_ACCESS_DENIED,
            RuleId.UPD_15,
            "the caller may not change " + element)
        : Result.GOOD;
  }

  static Result nameInUse(ElementKind kind, String name, RuleId rule) {
    return Result.refusal(
        StatusCode.BAD_BROWSE_NAME_DUPLICATED,
        rule,
        "the name " + quote(name) + " of the " + kind + " is in use");
  }

  Checked<LiveElement> add(@Nullable LiveElement parent, ElementKind kind, Object element) {
    return assigner
        .withName(parent, kind, element)
        .then(named -> ifNameIsFree(parent, kind, named))
        .then(named -> addNamed(parent, kind, named));
  }

  /** Adds an element whose name has been checked. */
  Checked<LiveElement> addNamed(@Nullable LiveElement parent, ElementKind kind, Object element) {
    return assigner
        .withId(kind, element)
        .then(complete -> admission.admit(parent, kind, complete, null))
        .then(this::versioned)
        .map(
            admitted -> {
              LiveElement added = change.add(parent, kind, admitted);
              matches.add(added);
              return added;
            });
  }

  Checked<Object> ifNameIsFree(@Nullable LiveElement parent, ElementKind kind, Object element) {
    String name = Elements.name(element);
    Result usable = MethodChecks.usableName(name, RuleId.CALL_8);
    if (usable.isBad()) {
      return Checked.refused(usable);
    }
    return tree.isNameInUse(parent, kind, name)
        ? Checked.refused(nameInUse(kind, name, RuleId.UPD_5))
        : Checked.of(element);
  }

  /**
   * Gives a published data set its version if the call found one of its name, whether that was
   * modified or removed and added: subscribers cannot tell the two apart (UPD-17). A subscribed
   * data set's version is its publisher's, so it stays as given.
   */
  private Checked<Object> versioned(Object element) {
    if (!(element instanceof PublishedDataSetDataType wanted)) {
      return Checked.of(element);
    }
    return Stream.of(tree, change.before.tree())
        .flatMap(
            searched ->
                searched.named(null, ElementKind.PUBLISHED_DATA_SET, wanted.name()).stream()
                    .map(searched::value))
        .findFirst()
        .map(old -> DataSetVersions.successor((PublishedDataSetDataType) old, wanted, now))
        .orElse(Checked.of(wanted))
        .map(Object.class::cast);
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
    LiveElement found = matches.first(parent, kind, pattern).orElse(null);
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
    if (tree.value(found) instanceof WriterGroupDataType group
        && UadpSettings.hasGroupHeader(group)) {
      return Checked.refused(
          StatusCode.BAD_INVALID_STATE,
          RuleId.UPD_9,
          found.path() + " matches, but has an active GroupHeader");
    }
    return Checked.of(found);
  }

  Checked<LiveElement> modify(@Nullable LiveElement parent, ElementKind kind, Object element) {
    return named(parent, kind, element).then(live -> modify(live, element));
  }

  private Checked<LiveElement> modify(LiveElement live, Object element) {
    Result allowed = mayReplace(live, element);
    return (allowed.isBad() ? Checked.refused(allowed) : versioned(element))
        .then(successor -> admission.admit(live.parent(), live.kind(), successor, live))
        .map(
            admitted -> {
              matches.remove(live);
              change.replace(live, admitted);
              matches.add(live);
              return live;
            });
  }

  private Result mayReplace(LiveElement live, Object element) {
    Object old = tree.value(live);
    if (Identifiers.isMissing(live.kind(), element) && !Identifiers.isMissing(live.kind(), old)) {
      return Result.refusal(
          StatusCode.BAD_INVALID_ARGUMENT,
          RuleId.UPD_17,
          "Modify of " + live.path() + " needs an id");
    }
    if (old instanceof PublishedDataSetDataType dataSet
        && element instanceof PublishedDataSetDataType wanted
        && dataSet.dataSetMetaData().hasClass()
        && VersionRules.classify(dataSet.dataSetMetaData(), wanted.dataSetMetaData()).level()
            != ChangeLevel.NONE) {
      return Result.refusal(
          StatusCode.BAD_INVALID_ARGUMENT,
          RuleId.UPD_17,
          "a class fixes the metadata of " + live.path());
    }
    return Result.GOOD;
  }

  Checked<LiveElement> remove(@Nullable LiveElement parent, ElementKind kind, Object element) {
    return named(parent, kind, element)
        .map(
            live -> {
              change.remove(live);
              return live;
            });
  }

  private Checked<LiveElement> named(
      @Nullable LiveElement parent, ElementKind kind, Object element) {
    String name = Elements.name(element);
    return tree.named(parent, kind, name)
        .map(Checked::of)
        .orElseGet(
            () ->
                Checked.refused(
                    StatusCode.BAD_NO_MATCH,
                    RuleId.UPD_5,
                    "no " + kind + " is named " + quote(name)));
  }
}
