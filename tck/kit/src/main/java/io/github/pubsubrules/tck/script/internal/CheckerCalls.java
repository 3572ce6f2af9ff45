package io.github.pubsubrules.tck.script.internal;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Findings;
import io.github.pubsubrules.tck.json.internal.Place;
import io.github.pubsubrules.tck.json.internal.ValueShape;
import io.github.pubsubrules.tck.script.internal.Call.Answer;
import io.github.pubsubrules.tck.script.internal.Call.Invocation;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The functions of whole configurations that no device has loaded, most of them a checker's. */
final class CheckerCalls {
  private static final String WRITER = "writer";
  private static final String CONFIGURATION = "configuration";
  private static final ImmutableMap<String, ValueShape> FINDINGS =
      Maps.toMap(
          List.of("errors", "warnings", "rules"),
          name -> ValueShape.listOf(ValueShape.of(String.class)));

  static final ImmutableList<Call> ALL =
      ImmutableList.of(
          FunctionCalls.function(
              Feature.CHECK_SETTINGS, Samples.ARGUMENTS, FINDINGS, CheckerCalls::checkSettings),
          FunctionCalls.function(
              Feature.CHECK_FIT, Samples.ARGUMENTS, FINDINGS, CheckerCalls::checkFit),
          FunctionCalls.function(
              Feature.DERIVE_READER,
              argumentsWith(WRITER),
              Map.of(CONFIGURATION, ValueShape.of(PubSubConfiguration2DataType.class)),
              CheckerCalls::deriveReader),
          FunctionCalls.function(
              Feature.EXTENSION_FIELD_VALUE,
              argumentsWith(WRITER, "fieldName", "sequenceNumber"),
              Map.of("value", ValueShape.of(Variant.class)),
              CheckerCalls::extensionFieldValue));

  private record Publisher(PubSubConfiguration2DataType configuration, ElementPath writer) {}

  private CheckerCalls() {}

  private static List<String> argumentsWith(String... more) {
    return ImmutableList.<String>builder().addAll(Samples.ARGUMENTS).add(more).build();
  }

  private static Invocation checkSettings(Arguments given) {
    List<PubSubConfiguration2DataType> configurations = Samples.read(given);
    return device -> {
      List<RuleId> errors = new ArrayList<>();
      List<RuleId> warnings = new ArrayList<>();
      for (PubSubConfiguration2DataType configuration : configurations) {
        Findings found = device.checkSettings(configuration);
        errors.addAll(found.errors());
        warnings.addAll(found.warnings());
      }
      return answer(Findings.of(errors, warnings));
    };
  }

  private static Invocation checkFit(Arguments given) {
    List<PubSubConfiguration2DataType> configurations = Samples.read(given);
    return device -> answer(device.checkFit(configurations));
  }

  private static Invocation deriveReader(Arguments given) {
    Publisher publisher = publisher(given);
    return device ->
        good(
            Map.of(
                CONFIGURATION, device.deriveReader(publisher.configuration(), publisher.writer())));
  }

  private static Invocation extensionFieldValue(Arguments given) {
    Publisher publisher = publisher(given);
    QualifiedName name = given.get("fieldName", QualifiedName.class);
    int number = given.count("sequenceNumber", Unsigned.MAX_UINT16);
    return device ->
        good(
            Map.of(
                "value",
                device.extensionFieldValue(
                    publisher.configuration(), publisher.writer(), name, number)));
  }

  private static Publisher publisher(Arguments given) {
    Place names = Step.literal(given.step().get(WRITER));
    ElementPath writer =
        names.build(
            () ->
                ElementPath.of(
                    ElementKind.WRITER, given.list(WRITER, String.class).toArray(String[]::new)));
    return Samples.read(given).stream()
        .filter(any -> writer.find(any, DataSetWriterDataType.class).isPresent())
        .findFirst()
        .map(found -> new Publisher(found, writer))
        .orElseThrow(() -> names.fault("no configuration has the " + writer));
  }

  private static Answer answer(Findings findings) {
    return good(
        ImmutableMap.of(
            "errors", ids(findings.errors()),
            "warnings", ids(findings.warnings()),
            "rules", ids(Sets.union(findings.errors(), findings.warnings()))));
  }

  private static List<String> ids(Set<RuleId> rules) {
    return rules.stream().sorted().map(RuleId::toString).toList();
  }

  private static Answer good(Map<String, ?> outputs) {
    return new Answer(StatusCode.GOOD, List.of(), outputs);
  }
}
