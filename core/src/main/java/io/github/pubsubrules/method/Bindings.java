package io.github.pubsubrules.method;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.ElementRules;
import io.github.pubsubrules.configuration.update.FolderRules;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.publisher.ExtensionFieldRules;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** The ways in which a row of {@link PubSubMethod} reaches its rule. */
final class Bindings {
  /** What a method makes of the whole state or of one element. */
  interface Rule<S, O> {
    O apply(S state, MethodCall call, CallContext context);
  }

  private Bindings() {}

  static Rule<ConfigurationState, MethodOutcome> onState(
      Rule<ConfigurationState, UpdateOutcome> rule) {
    return (state, call, context) -> MethodOutcome.of(call, rule.apply(state, call, context));
  }

  static Rule<ConfigurationState, MethodOutcome> onDataSet(
      Rule<PublishedDataSetDataType, Outcome<PublishedDataSetDataType>> rule) {
    return onState(editingDataSet(rule));
  }

  private static Rule<ConfigurationState, UpdateOutcome> editingDataSet(
      Rule<PublishedDataSetDataType, Outcome<PublishedDataSetDataType>> rule) {
    return (state, call, context) ->
        ConfigurationRules.updateDataSet(
            state, call.element().name(), dataSet -> rule.apply(dataSet, call, context), context);
  }

  static Rule<ConfigurationState, MethodOutcome> onReader(
      Rule<DataSetReaderDataType, Outcome<DataSetReaderDataType>> rule) {
    return onState(
        (state, call, context) ->
            ConfigurationRules.updateReader(
                state, call.element(), reader -> rule.apply(reader, call, context), context));
  }

  /** For a method whose only output is a part of an element, which no list of an outcome names. */
  static Rule<ConfigurationState, MethodOutcome> returning(
      BiFunction<ConfigurationState, MethodCall, ObjectPath> part,
      Rule<ConfigurationState, UpdateOutcome> rule) {
    return (state, call, context) -> {
      UpdateOutcome update = rule.apply(state, call, context);
      return MethodOutcome.of(update, () -> List.of(part.apply(state, call)))
          .update(update)
          .build();
    };
  }

  static Rule<ConfigurationState, MethodOutcome> addingExtensionField() {
    return returning(
        (state, call) ->
            ObjectPath.extensionField(call.element().name(), call.argument(0, QualifiedName.class)),
        editingDataSet(
            (dataSet, call, context) ->
                ExtensionFieldRules.add(
                    dataSet,
                    call.argument(0, QualifiedName.class),
                    call.argument(1, Variant.class),
                    context)));
  }

  static Rule<ConfigurationState, MethodOutcome> removingExtensionField() {
    return onChild(
        child -> child.extensionFieldName().isPresent(),
        StatusCode.BAD_NODE_ID_INVALID,
        editingDataSet(
            (dataSet, call, context) ->
                ExtensionFieldRules.remove(
                    dataSet,
                    call.argument(0, ObjectPath.class).extensionFieldName().orElseThrow(),
                    context)));
  }

  static Rule<ConfigurationState, MethodOutcome> addingFolder() {
    return onState(
        (state, call, context) ->
            FolderRules.add(state, call.object(), call.argument(0, String.class), context));
  }

  static Rule<ConfigurationState, MethodOutcome> removing(
      StatusCode forWrongKind, ElementKind... kinds) {
    return onChild(
        child -> child.element().map(ElementPath::kind).filter(Set.of(kinds)::contains).isPresent(),
        forWrongKind,
        (state, call, context) ->
            ElementRules.remove(
                state, call.argument(0, ObjectPath.class).element().orElseThrow(), context));
  }

  static Rule<ConfigurationState, MethodOutcome> removingFolder() {
    return onChild(
        child -> child.folderKind().isPresent(),
        StatusCode.BAD_NODE_ID_UNKNOWN,
        (state, call, context) ->
            FolderRules.remove(state, call.argument(0, ObjectPath.class), context));
  }

  private static Rule<ConfigurationState, MethodOutcome> onChild(
      Predicate<ObjectPath> hasKind,
      StatusCode forWrongKind,
      Rule<ConfigurationState, UpdateOutcome> rule) {
    return (state, call, context) -> {
      Result status = ChildArgument.check(state, call, hasKind, forWrongKind, context);
      return status.isBad()
          ? MethodOutcome.of(Outcome.refused(state, status), List::of).build()
          : MethodOutcome.of(call, rule.apply(state, call, context));
    };
  }
}
