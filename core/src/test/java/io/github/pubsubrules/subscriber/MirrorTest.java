package io.github.pubsubrules.subscriber;

import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Expect.assertBad;
import static io.github.pubsubrules.testing.Expect.assertGood;
import static io.github.pubsubrules.testing.Expect.assertRefused;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.DENIED;
import static io.github.pubsubrules.testing.Plant.LEVEL;
import static io.github.pubsubrules.testing.Plant.field;
import static io.github.pubsubrules.testing.Plant.guid;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Plant.layout;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Plant.shaped;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.subtype;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.ua.StatusCode.BAD_DATA_TYPE_ID_UNKNOWN;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_RESOURCE_UNAVAILABLE;
import static io.github.pubsubrules.ua.StatusCode.BAD_USER_ACCESS_DENIED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.common.testing.EqualsTester;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.EnumDescription;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.SimpleTypeDescription;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.testing.Plant;
import io.github.pubsubrules.testing.Rig;
import io.github.pubsubrules.testing.Trees;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.EnumDefinition;
import io.github.pubsubrules.ua.EnumField;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.RolePermissionType;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MirrorTest {
  private static final List<RolePermissionType> ROLES =
      List.of(RolePermissionType.builder().roleId(standard(15668)).permissions(33).build());
  private static final SubscribedDataSetMirrorDataType MIRROR =
      SubscribedDataSetMirrorDataType.of("Copy", ROLES);
  private static final DataSetReaderDataType READER =
      Trees.reader("R").withDataSetMetaData(metaData("Tank", "A", "B"));

  // The host has urn:server, urn:plant and urn:types.
  private static final DataSetMetaDataType HEADER =
      metaData("Tank")
          .withNamespaces(
              List.of("urn:unused", "urn:vendor", "urn:types", "urn:plant", "urn:units"));
  private static final NodeId A = NodeId.of(2, "A");
  private static final NodeId B = NodeId.of(2, "B");
  private static final NodeId C = NodeId.of(2, "C");

  private static MirrorDescription describe(DataSetMetaDataType metaData) {
    return MirrorDescription.of(metaData, MIRROR, Plant.NODES);
  }

  private static DataSetMetaDataType using(NodeId type) {
    return HEADER.withFields(List.of(field("F", 1).withDataType(type)));
  }

  private static List<MirrorProperty> propertiesFor(
      DataSetMetaDataType header, KeyValuePair... pairs) {
    return describe(header.withFields(List.of(field("F", 1).withProperties(List.of(pairs)))))
        .variables()
        .get(0)
        .properties();
  }

  private static SimpleTypeDescription simple(NodeId id, NodeId parent) {
    return SimpleTypeDescription.builder()
        .dataTypeId(id)
        .name(QualifiedName.of(2, "Simple"))
        .baseDataType(parent)
        .builtInType(11)
        .build();
  }

  private static StructureDescription structure(NodeId id, StructureDefinition definition) {
    return StructureDescription.builder()
        .dataTypeId(id)
        .name(QualifiedName.of(2, "Record"))
        .structureDefinition(definition)
        .build();
  }

  /** Returns each DataType to make as its id and its supertype's. */
  private static List<String> made(DataSetMetaDataType metaData) {
    MirrorDescription description = describe(metaData);
    assertGood(description.status());
    return description.missingDataTypes().entrySet().stream()
        .map(type -> type.getKey() + " < " + type.getValue().parent())
        .toList();
  }

  private static void assertUnknown(DataSetMetaDataType metaData, String... named) {
    DataSetReaderDataType reader = READER.withDataSetMetaData(metaData);
    assertRefused(
        MirrorRules.create(reader, "Copy", ROLES, CONTEXT),
        reader,
        BAD_DATA_TYPE_ID_UNKNOWN,
        RuleId.MIR_7,
        named);
    assertThat(describe(metaData).missingDataTypes()).isEmpty();
    assertThat(describe(metaData).missingNamespaces()).isEmpty();
    assertThat(describe(metaData).variables().get(0).attributes().dataType())
        .isEqualTo(standard(11));
  }

  @Test
  void mir1_theCallNeedsTheRightFieldsAndAName() {
    DataSetReaderDataType bare = Trees.reader("R");

    assertRefused(
        MirrorRules.create(bare, "", ROLES, DENIED), bare, BAD_USER_ACCESS_DENIED, RuleId.CALL_1);
    assertRefused(
        MirrorRules.create(bare, "", ROLES, CONTEXT),
        bare,
        BAD_INVALID_STATE,
        RuleId.MIR_1,
        "\"R\"");
    assertRefused(
        MirrorRules.create(READER, "", ROLES, CONTEXT),
        READER,
        BAD_INVALID_ARGUMENT,
        RuleId.CALL_8);
  }

  @Test
  void mir2_aMirrorReplacesTargetsAndAnEarlierMirror() {
    DataSetReaderDataType mirrored = READER.withSubscribedDataSet(MIRROR.toSubscribedDataSet());

    for (DataSetReaderDataType before :
        List.of(
            READER,
            READER.withSubscribedDataSet(Trees.targets(LEVEL)),
            READER.withSubscribedDataSet(MIRROR.withParentNodeName("Old").toSubscribedDataSet()))) {
      assertThat(assertAllGood(MirrorRules.create(before, "Copy", ROLES, CONTEXT)))
          .isEqualTo(mirrored);
    }
    assertThat(assertAllGood(MirrorRules.create(mirrored, "Copy", ROLES, CONTEXT)))
        .isSameAs(mirrored);
  }

  @Test
  void mir3_theParentHasTheGivenName() {
    assertThat(describe(HEADER).parentNodeName()).isEqualTo("Copy");
  }

  @Test
  void mir4_eachFieldGivesAVariableWithItsAttributes() {
    LocalizedText text = LocalizedText.of("en", "Heights");
    FieldMetaData matrix =
        field("Grid", 9)
            .withDataType(standard(290))
            .withValueRank(2)
            .withArrayDimensions(List.of(3L, 0L))
            .withDescription(text);
    FieldMetaData untyped = field("Untyped", 2).withDataType(NodeId.NULL);

    assertThat(
            describe(
                    HEADER.withFields(
                        List.of(
                            matrix,
                            untyped,
                            untyped.withBuiltInType(0),
                            untyped.withBuiltInType(99))))
                .variables())
        .extracting(MirrorVariable::name, MirrorVariable::attributes)
        .containsExactly(
            tuple("Grid", shaped(290, 2, 3, 0).withDescription(text)),
            tuple("Untyped", shaped(11, -1)),
            tuple("Untyped", shaped(24, -1)),
            tuple("Untyped", shaped(24, -1)));
  }

  @Test
  void mir5_theRolePermissionsAreThoseGiven() {
    assertThat(describe(HEADER).rolePermissions()).isEqualTo(ROLES);
    assertThat(
            MirrorDescription.of(HEADER, MIRROR.withRolePermissions(List.of()), Plant.NODES)
                .rolePermissions())
        .isEmpty();
  }

  @Test
  void mir6_aPropertyHasTheTypeOfItsValueAndTheFirstKeyCounts() {
    ExtensionObject range = Rig.structure(884, Map.of());
    Variant unread = Variant.of(BuiltInType.NODE_ID, NodeId.of(5, 1));

    assertThat(
            propertiesFor(
                HEADER,
                pair("Unit", text("m")),
                pair("Unit", unread),
                pair("None", Variant.NULL),
                pair("Marks", Variant.ofArray(BuiltInType.INT32, List.of(1, 2, 3))),
                pair("EURange", Variant.of(BuiltInType.EXTENSION_OBJECT, range)),
                pair(
                    "Mixed",
                    Variant.ofArray(BuiltInType.EXTENSION_OBJECT, List.of(range, Rig.vendors())))))
        .extracting(property -> property.browseName().name(), MirrorProperty::attributes)
        .containsExactly(
            tuple("Unit", shaped(12, -1)),
            tuple("None", shaped(24, -1)),
            tuple("Marks", shaped(6, 1, 3)),
            tuple("EURange", shaped(884, -1)),
            tuple("Mixed", shaped(22, 1, 2)));
    assertThat(
            propertiesFor(
                HEADER.withNamespaces(List.of("urn:plant", "urn:plant")),
                pair("1:Unit", text("m")),
                pair("2:Unit", text("s"))))
        .extracting(MirrorProperty::value)
        .containsExactly(text("m"));
  }

  @Test
  void mir7_onlyTypesThatAreNeededAndMissingAreMade() {
    NodeId hosts = NodeId.of(3, "Known");
    InMemoryAddressSpace host =
        Plant.NODES.toBuilder().dataType(hosts, subtype("3:Known", standard(11))).build();
    DataSetMetaDataType metaData =
        using(A)
            .withSimpleDataTypes(
                List.of(simple(A, hosts), simple(A, B), simple(hosts, B), simple(B, standard(11))));

    assertThat(MirrorDescription.of(metaData, MIRROR, host).missingDataTypes())
        .containsExactly(Map.entry(NodeId.of(4, "A"), subtype("4:Simple", hosts)));
    assertThat(made(using(A).withSimpleDataTypes(List.of(simple(A, NodeId.NULL)))))
        .containsExactly("ns=4;s=A < i=11");
  }

  @ParameterizedTest
  @CsvSource({"6,29", "0,29", "99,29", "3,3", "5,5", "7,7", "9,9", "22,12755"})
  void mir7_anEnumerationOrOptionSetGetsItsSupertypeFromItsEncoding(int builtInType, long parent) {
    EnumDefinition values =
        EnumDefinition.builder().addFields(EnumField.builder().name("On").build()).build();
    EnumDescription type =
        EnumDescription.builder()
            .dataTypeId(A)
            .name(QualifiedName.of(2, "Mode"))
            .builtInType(builtInType)
            .enumDefinition(values)
            .build();

    assertThat(describe(using(A).withEnumDataTypes(List.of(type))).missingDataTypes().values())
        .containsExactly(subtype("4:Mode", standard(parent)).withEnumDefinition(values));
  }

  @Test
  void mir7_aStructureNeedsItsMembersButNotItsSupertype() {
    DataSetMetaDataType metaData = using(A).withSimpleDataTypes(List.of(simple(B, standard(11))));
    StructureDefinition definition =
        layout(B, A).withBaseDataType(C).withDefaultEncodingId(NodeId.of(2, 5001));

    assertThat(
            describe(metaData.withStructureDataTypes(List.of(structure(A, definition))))
                .missingDataTypes()
                .get(NodeId.of(4, "A")))
        .isEqualTo(
            subtype("4:Record", standard(22))
                .withStructureDefinition(
                    layout(NodeId.of(4, "B"), NodeId.of(4, "A"))
                        .withDefaultEncodingId(NodeId.of(4, 5001))));
    assertThat(
            made(
                metaData.withStructureDataTypes(
                    List.of(structure(A, definition.withStructureType(2))))))
        .containsExactly("ns=4;s=A < i=12756", "ns=4;s=B < i=11");
    assertThat(
            made(
                metaData.withStructureDataTypes(
                    List.of(structure(A, layout().withBaseDataType(standard(884)))))))
        .containsExactly("ns=4;s=A < i=884");
    assertThat(
            made(
                metaData.withStructureDataTypes(
                    List.of(structure(A, layout().withBaseDataType(C)), structure(C, layout())))))
        .containsExactly("ns=4;s=C < i=22", "ns=4;s=A < ns=4;s=C");
  }

  @Test
  void mir7_aTypeThatCannotBeMadeRefusesTheCallButNotTheDescription() {
    assertUnknown(using(A), "\"F\"", "ns=2;s=A", "does not describe");
    assertUnknown(using(A).withSimpleDataTypes(List.of(simple(A, B), simple(B, C))), "ns=2;s=C");
    assertUnknown(using(A).withStructureDataTypes(List.of(structure(A, layout(A, B)))), "ns=2;s=B");
    assertUnknown(
        using(A).withSimpleDataTypes(List.of(simple(A, B), simple(B, C), simple(C, B))),
        "ns=2;s=B",
        "its own supertype");
    assertUnknown(
        using(NodeId.of(6, 1)).withSimpleDataTypes(List.of(simple(NodeId.of(6, 1), standard(11)))),
        "ns=6;i=1");
    assertUnknown(
        using(A)
            .withStructureDataTypes(
                List.of(structure(A, layout(NodeId.NULL)), structure(NodeId.NULL, layout()))),
        "i=0");
  }

  @Test
  void mir7_noTypeIsMadeOverAnotherNodeOrForAFieldThatCannotHaveIt() {
    NodeId level = NodeId.of(4, "Level");
    DataSetMetaDataType metaData =
        using(A).withSimpleDataTypes(List.of(simple(level, standard(11)), simple(B, standard(11))));

    assertUnknown(
        metaData.withStructureDataTypes(List.of(structure(A, layout(B, level)))),
        "ns=4;s=Level",
        "another of its nodes");
  }

  @Test
  void mir8_indicesAreTheHostsOnceTheNamespacesInUseAreAppended() {
    NodeId litres = NodeId.of(5, 1);
    FieldMetaData field =
        field("F", 1)
            .withDataType(litres)
            .withProperties(
                List.of(pair("4:Source", Variant.of(BuiltInType.NODE_ID, NodeId.of(3, 9)))));
    MirrorDescription description =
        describe(
            HEADER
                .withFields(List.of(field))
                .withSimpleDataTypes(List.of(simple(litres, standard(11)))));
    MirrorVariable variable = description.variables().get(0);

    assertThat(description.missingNamespaces()).containsExactly("urn:vendor", "urn:units");
    assertThat(description.missingDataTypes())
        .containsExactly(Map.entry(NodeId.of(5, 1), subtype("4:Simple", standard(11))));
    assertThat(variable.attributes().dataType()).isEqualTo(NodeId.of(5, 1));
    assertThat(variable.properties())
        .extracting(MirrorProperty::browseName, MirrorProperty::value)
        .containsExactly(
            tuple(
                QualifiedName.parse("2:Source"), Variant.of(BuiltInType.NODE_ID, NodeId.of(3, 9))));
    assertThat(
            describe(
                    HEADER.withFields(
                        List.of(field("F", 1).withProperties(List.of(pair("1:Key", int32(1)))))))
                .missingNamespaces())
        .containsExactly("urn:unused");
    assertThat(
            made(
                using(A)
                    .withNamespaces(List.of())
                    .withSimpleDataTypes(List.of(simple(A, standard(11))))))
        .containsExactly("ns=2;s=A < i=11");
  }

  @Test
  void mir8_aFullTableTakesNoNamespace() {
    InMemoryAddressSpace.Builder nodes = InMemoryAddressSpace.builder();
    IntStream.range(1, 0xFFFF).forEach(i -> nodes.namespace("urn:" + i));
    InMemoryAddressSpace oneLeft = nodes.build();
    DataSetMetaDataType one = using(A).withSimpleDataTypes(List.of(simple(A, standard(11))));
    DataSetMetaDataType two =
        one.withFields(
            List.of(one.fields().get(0).withProperties(List.of(pair("5:Unit", text("m"))))));
    MirrorDescription full = MirrorDescription.of(two, MIRROR, oneLeft);

    assertThat(MirrorDescription.of(one, MIRROR, oneLeft).missingDataTypes())
        .containsOnlyKeys(NodeId.of(0xFFFF, "A"));
    assertBad(full.status(), BAD_RESOURCE_UNAVAILABLE, RuleId.MIR_8);
    assertThat(full.variables())
        .extracting(MirrorVariable::attributes, MirrorVariable::properties)
        .containsExactly(tuple(shaped(11, -1), List.of()));
  }

  @Property(tries = 30, seed = "8")
  void mir8_supertypesComeFirstInWhateverOrderTheyAreListed(@ForAll long seed) {
    Random random = new Random(seed);
    List<SimpleTypeDescription> types = new ArrayList<>();
    List<FieldMetaData> fields = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      types.add(simple(NodeId.of(2, i), i == 0 ? standard(11) : NodeId.of(2, random.nextInt(i))));
      fields.add(field("F" + i, i).withDataType(NodeId.of(2, i)));
    }
    Collections.shuffle(types, random);
    Collections.shuffle(fields, random);
    Set<NodeId> known = new HashSet<>(Set.of(standard(11)));

    describe(HEADER.withFields(fields).withSimpleDataTypes(types))
        .missingDataTypes()
        .forEach(
            (id, type) -> {
              assertThat(known).contains(type.parent());
              known.add(id);
            });
    assertThat(known).hasSize(9);
  }

  @Test
  void aLongChainOfSupertypesNeedsNoStack() {
    List<SimpleTypeDescription> chain =
        IntStream.range(0, 10_000)
            .mapToObj(i -> simple(NodeId.of(2, i), i == 0 ? standard(11) : NodeId.of(2, i - 1)))
            .toList();

    assertThat(describe(using(NodeId.of(2, 9999)).withSimpleDataTypes(chain)).missingDataTypes())
        .hasSize(10_000);
  }

  @Test
  void mir9_aVariableStartsWithoutAValue() {
    assertThat(MirrorVariable.INITIAL_VALUE.value()).isEqualTo(Variant.NULL);
    assertThat(MirrorVariable.INITIAL_VALUE.status()).hasToString("Bad_WaitingForInitialData");
  }

  @Test
  void mir11_anEncodedMirrorIsTheSameAndItsVariablesHaveTheFieldIds() {
    byte[] body = {1, 0, 0, 0, 'M', 1, 0, 0, 0, 0, 9, 33, 0, 0, 0};
    SubscribedDataSetMirrorDataType mirror =
        READER
            .withSubscribedDataSet(
                OtherSubscribedDataSet.of(
                    ExtensionObject.ofBinary(standard(15713), ByteString.of(body))))
            .mirror()
            .orElseThrow();

    new EqualsTester()
        .addEqualityGroup(
            mirror,
            SubscribedDataSetMirrorDataType.of("M", List.of(ROLES.get(0).withRoleId(standard(9)))))
        .addEqualityGroup(MIRROR)
        .testEquals();
    assertThat(mirror.hashCode()).isNotEqualTo(MIRROR.hashCode());
    assertThat(MIRROR.toString()).contains("Copy");
    assertThat(MirrorDescription.of(READER.dataSetMetaData(), mirror, Plant.NODES).variables())
        .extracting(MirrorVariable::dataSetFieldId)
        .containsExactly(guid(1), guid(2));
  }
}
