package io.github.pubsubrules;

import static io.github.pubsubrules.call.RuleId.TGT_4;
import static io.github.pubsubrules.call.RuleId.UPD_5;
import static io.github.pubsubrules.call.TransportProfiles.UDP_UADP;
import static io.github.pubsubrules.configuration.ElementKind.CONNECTION;
import static io.github.pubsubrules.configuration.ElementKind.PUSH_TARGET;
import static io.github.pubsubrules.configuration.ElementKind.READER;
import static io.github.pubsubrules.configuration.ElementKind.WRITER;
import static io.github.pubsubrules.configuration.ElementOperation.ADD;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.LEVEL;
import static io.github.pubsubrules.testing.Plant.NODES;
import static io.github.pubsubrules.testing.Plant.PROBE;
import static io.github.pubsubrules.testing.Plant.TANK;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Trees.EMPTY;
import static io.github.pubsubrules.testing.Trees.everyKind;
import static io.github.pubsubrules.testing.Trees.live;
import static io.github.pubsubrules.testing.Trees.ref;
import static io.github.pubsubrules.testing.Trees.writing;
import static io.github.pubsubrules.ua.BuiltInType.DOUBLE;
import static io.github.pubsubrules.ua.BuiltInType.INT32;
import static io.github.pubsubrules.ua.BuiltInType.INT64;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOT_FOUND;
import static io.github.pubsubrules.ua.StatusCode.BAD_NO_MATCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.testing.EqualsTester;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConfigurationValueDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.Resolution;
import io.github.pubsubrules.configuration.SecurityGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.file.FileHandles;
import io.github.pubsubrules.configuration.file.FileRules;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.EnumDescription;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.SimpleTypeDescription;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.publisher.OtherDataSetSource;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.OtherSubscribedDataSet;
import io.github.pubsubrules.subscriber.OverrideValueHandling;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetRefDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.ua.ApplicationDescription;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.DiagnosticInfo;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.EnumDefinition;
import io.github.pubsubrules.ua.EnumField;
import io.github.pubsubrules.ua.ExpandedNodeId;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.NumericRange;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.RolePermissionType;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.StructureField;
import io.github.pubsubrules.ua.UserTokenPolicy;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What all values share: equality, defaults, and the ranges of their unsigned members. */
class ValuesTest {
  private static final long BYTE_MAX = 0xFF;
  private static final long UINT16_MAX = 0xFFFF;
  private static final long UINT32_MAX = 0xFFFF_FFFFL;

  private record Bound(Class<?> type, long max, String members) {}

  private static final ImmutableList<Bound> BOUNDS =
      ImmutableList.of(
          new Bound(
              Limits.class,
              UINT32_MAX,
              "maxFieldsPerDataSet maxTargetVariables maxPubSubConnections maxWriterGroups maxReaderGroups maxDataSetWriters maxDataSetReaders"),
          new Bound(
              Limits.class,
              UINT32_MAX,
              "maxDataSetWritersPerGroup maxPublishedDataSets maxStandaloneSubscribedDataSets maxSecurityGroups maxPushTargets maxOpenFileHandles"),
          new Bound(VariableAttributes.class, UINT32_MAX, "addArrayDimensions"),
          new Bound(DataValue.class, UINT16_MAX, "sourcePicoseconds serverPicoseconds"),
          new Bound(EndpointDescription.class, BYTE_MAX, "securityLevel"),
          new Bound(ExpandedNodeId.class, UINT32_MAX, "serverIndex"),
          new Bound(RolePermissionType.class, UINT32_MAX, "permissions"),
          new Bound(StructureField.class, UINT32_MAX, "addArrayDimensions maxStringLength"),
          new Bound(EnumDescription.class, BYTE_MAX, "builtInType"),
          new Bound(SimpleTypeDescription.class, BYTE_MAX, "builtInType"),
          new Bound(FieldMetaData.class, BYTE_MAX, "builtInType"),
          new Bound(FieldMetaData.class, UINT16_MAX, "fieldFlags"),
          new Bound(FieldMetaData.class, UINT32_MAX, "addArrayDimensions maxStringLength"),
          new Bound(PublishedVariableDataType.class, UINT32_MAX, "attributeId deadbandType"),
          new Bound(FieldTargetDataType.class, UINT32_MAX, "attributeId"),
          new Bound(DataSetReaderDataType.class, UINT16_MAX, "writerGroupId dataSetWriterId"),
          new Bound(
              DataSetReaderDataType.class, UINT32_MAX, "dataSetFieldContentMask keyFrameCount"),
          new Bound(DataSetWriterDataType.class, UINT16_MAX, "dataSetWriterId"),
          new Bound(
              DataSetWriterDataType.class, UINT32_MAX, "dataSetFieldContentMask keyFrameCount"),
          new Bound(WriterGroupDataType.class, BYTE_MAX, "priority"),
          new Bound(WriterGroupDataType.class, UINT16_MAX, "writerGroupId"),
          new Bound(WriterGroupDataType.class, UINT32_MAX, "maxNetworkMessageSize"),
          new Bound(ReaderGroupDataType.class, UINT32_MAX, "maxNetworkMessageSize"),
          new Bound(SecurityGroupDataType.class, UINT32_MAX, "maxFutureKeyCount maxPastKeyCount"),
          new Bound(PubSubKeyPushTargetDataType.class, UINT16_MAX, "requestedKeyCount"),
          new Bound(
              PubSubConfigurationRefDataType.class,
              UINT16_MAX,
              "elementIndex connectionIndex groupIndex"),
          new Bound(PubSubConfigurationRefDataType.class, UINT32_MAX, "configurationMask"));

  private static final ImmutableList<Class<?>> UNBOUNDED =
      ImmutableList.of(
          DataTypeAttributes.class,
          ApplicationDescription.class,
          DiagnosticInfo.class,
          EnumDefinition.class,
          EnumField.class,
          KeyValuePair.class,
          StructureDefinition.class,
          UserTokenPolicy.class,
          ConfigurationVersionDataType.class,
          DataSetMetaDataType.class,
          StructureDescription.class,
          OtherDataSetSource.class,
          PublishedDataItemsDataType.class,
          PublishedDataSetDataType.class,
          OtherSubscribedDataSet.class,
          StandaloneSubscribedDataSetDataType.class,
          StandaloneSubscribedDataSetRefDataType.class,
          TargetVariablesDataType.class,
          PubSubConfiguration2DataType.class,
          PubSubConfigurationValueDataType.class,
          PubSubConnectionDataType.class,
          UABinaryFileDataType.class);

  private static final ImmutableMap<String, Integer> NON_ZERO_DEFAULTS =
      ImmutableMap.of(
          "valueRank",
          -1,
          "securityMode",
          1,
          "attributeId",
          13,
          "samplingIntervalHint",
          -1,
          "effectiveSamplingInterval",
          -1,
          "symbolicId",
          -1,
          "namespaceUri",
          -1,
          "locale",
          -1,
          "localizedText",
          -1);

  private static Object build(Object builder) throws ReflectiveOperationException {
    return builder.getClass().getSuperclass().getMethod("build").invoke(builder);
  }

  private static Object builderOf(Class<?> type) throws ReflectiveOperationException {
    return type.getMethod("builder").invoke(null);
  }

  private static Object buildWith(Bound bound, String member, long value)
      throws ReflectiveOperationException {
    Object builder = builderOf(bound.type());
    if (member.startsWith("add")) {
      builder
          .getClass()
          .getSuperclass()
          .getMethod(member, long[].class)
          .invoke(builder, new long[] {value});
    } else if (bound.max() == UINT32_MAX) {
      builder.getClass().getSuperclass().getMethod(member, long.class).invoke(builder, value);
    } else {
      builder.getClass().getSuperclass().getMethod(member, int.class).invoke(builder, (int) value);
    }
    return build(builder);
  }

  @TestFactory
  Stream<DynamicTest> unsignedMembersKeepTheirWholeRangeAndNoMore() {
    return BOUNDS.stream()
        .flatMap(
            bound ->
                Splitter.on(' ')
                    .splitToStream(bound.members())
                    .map(
                        member ->
                            DynamicTest.dynamicTest(
                                bound.type().getSimpleName() + "." + member,
                                () -> {
                                  assertThat(buildWith(bound, member, bound.max()))
                                      .isNotEqualTo(buildWith(bound, member, 0));
                                  for (long beyond : new long[] {-1, bound.max() + 1}) {
                                    assertThatThrownBy(() -> buildWith(bound, member, beyond))
                                        .cause()
                                        .isInstanceOf(IllegalArgumentException.class)
                                        .hasMessageContaining("but is " + beyond);
                                  }
                                })));
  }

  @Test
  void everyMemberHasADefault() throws ReflectiveOperationException {
    for (Class<?> type : Iterables.concat(UNBOUNDED, Lists.transform(BOUNDS, Bound::type))) {
      Object value = build(builderOf(type));
      assertThat(value).isEqualTo(build(builderOf(type)));
      for (Method getter : type.getDeclaredMethods()) {
        if (getter.getParameterCount() == 0
            && !getter.getName().equals("hashCode")
            && java.lang.reflect.Modifier.isPublic(getter.getModifiers())) {
          Object member = getter.invoke(value);
          if (member instanceof Number number) {
            assertThat(number.doubleValue())
                .as("%s", getter)
                .isEqualTo(NON_ZERO_DEFAULTS.getOrDefault(getter.getName(), 0).doubleValue());
          } else {
            assertThat(member).as("%s", getter).isNotNull().isNotEqualTo(true);
          }
        }
      }
    }
  }

  /** Each supplier's values equal each other, and no others. The hash code is no constant. */
  private static void assertDistinct(List<Supplier<Object>> values) {
    EqualsTester tester = new EqualsTester();
    values.forEach(value -> tester.addEqualityGroup(value.get(), value.get()));
    tester.testEquals();
    assertThat(values.stream().map(value -> value.get().hashCode()).distinct())
        .hasSizeGreaterThan(1);
  }

  @Test
  void baseTypesCompareByValue() {
    assertDistinct(
        List.of(
            () -> NodeId.of(0, 1),
            () -> NodeId.of(1, 1),
            () -> NodeId.of(0, 2),
            () -> NodeId.of(0, "1")));
    assertDistinct(
        List.of(
            () -> QualifiedName.of(0, "a"),
            () -> QualifiedName.of(1, "a"),
            () -> QualifiedName.of(0, "b")));
    assertDistinct(
        List.of(
            () -> LocalizedText.of("a"),
            () -> LocalizedText.of("b"),
            () -> LocalizedText.of("en", "a")));
    assertDistinct(List.of(() -> ByteString.parse("01"), () -> ByteString.parse("02")));
    assertDistinct(List.of(() -> NumericRange.parse("1"), () -> NumericRange.parse("1:2")));
    assertDistinct(List.of(() -> StatusCode.of(1), () -> StatusCode.of(2)));
    assertDistinct(List.of(() -> VersionTime.of(1), () -> VersionTime.of(2)));
    assertDistinct(List.of(() -> OverrideValueHandling.of(1), () -> OverrideValueHandling.of(7)));
    assertDistinct(
        List.of(
            () -> int32(1),
            () -> int32(2),
            () -> Variant.of(INT64, 1),
            () -> Variant.ofArray(INT32, List.of(1)),
            () -> Variant.of(DOUBLE, Double.NaN)));
    assertDistinct(
        List.of(
            () -> ExtensionObject.ofBinary(TANK, ByteString.parse("01")),
            () -> ExtensionObject.ofBinary(TANK, ByteString.parse("02")),
            () -> ExtensionObject.ofBinary(LEVEL, ByteString.parse("01"))));
    assertThat(ExtensionObject.ofXml(TANK, ByteString.EMPTY))
        .isNotEqualTo(ExtensionObject.ofBinary(TANK, ByteString.EMPTY));
  }

  @Test
  void pathsAndStatesCompareByValue() {
    assertDistinct(
        List.of(
            () -> ElementPath.of(CONNECTION, "a"),
            () -> ElementPath.of(CONNECTION, "b"),
            () -> ElementPath.of(PUSH_TARGET, "a")));
    assertDistinct(
        List.of(
            () -> Resolution.of(everyKind(), ref(ADD, WRITER)),
            () -> Resolution.of(everyKind(), ref(ADD, READER)),
            () -> Resolution.of(EMPTY, ref(ADD, WRITER)),
            () -> Resolution.of(EMPTY, ref(ADD, READER))));
    assertDistinct(
        List.of(
            () -> live(),
            () -> live(writing()),
            () -> ConfigurationRules.reserveIds(live(), UDP_UADP, 1, 0, CONTEXT).state(),
            () -> ConfigurationRules.reserveIds(live(), UDP_UADP, 0, 1, CONTEXT).state()));
    Supplier<FileHandles> open =
        () -> FileRules.open(FileHandles.empty(), FileRules.READ, CONTEXT).state();
    assertDistinct(
        List.of(FileHandles::empty, open::get, () -> FileRules.closeSession(open.get(), "")));
  }

  @Test
  void resultsAndHostsCompareByValue() {
    assertDistinct(
        List.of(
            () -> Result.GOOD,
            () -> Result.refusal(BAD_NO_MATCH, UPD_5, "a"),
            () -> Result.refusal(BAD_NO_MATCH, UPD_5, "b"),
            () -> Result.refusal(BAD_NO_MATCH, TGT_4, "a"),
            () -> Result.refusal(BAD_NOT_FOUND, UPD_5, "a")));
    assertDistinct(
        List.of(
            () -> NODES.toBuilder().build(),
            () -> NODES.toBuilder().object(PROBE).build(),
            () -> NODES.toBuilder().namespace("urn:more").build()));
  }
}
