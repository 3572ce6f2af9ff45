package io.github.pubsubrules.configuration.mapping.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Primitives;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.github.pubsubrules.publisher.OtherDataSetSource;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.StandardStructure;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each value class against the description of its structure. */
class ValueClassesTest {
  static Stream<Named<ValueClass<?>>> valueClasses() {
    return Stream.concat(ValueClasses.all().stream(), Stream.of(ValueClasses.file()))
        .map(valueClass -> Named.of(valueClass.structure().name(), valueClass));
  }

  @Test
  void everyClassThatIsNamedAsAStructureIsMapped() {
    List<String> structures =
        StandardTypes.structures().stream()
            .filter(structure -> !structure.type().isAbstract())
            .map(StandardStructure::name)
            .toList();
    assertThat(
            new ClassFileImporter()
                    .withImportOption(new ImportOption.DoNotIncludeTests())
                    .importPackages("io.github.pubsubrules")
                    .stream()
                    .filter(
                        type -> type.isTopLevelClass() && !type.getName().contains(".internal."))
                    .filter(type -> type.tryGetMethod("builder").isPresent())
                    .map(JavaClass::getSimpleName)
                    .filter(structures::contains))
        .containsExactlyInAnyOrderElementsOf(valueClasses().map(Named::getName).toList());
  }

  @ParameterizedTest
  @MethodSource("valueClasses")
  void itHoldsTheMembersAndNothingElse(ValueClass<?> valueClass) {
    assertThat(valueClass.builder().build().getClass().getDeclaredFields())
        .filteredOn(field -> !Modifier.isStatic(field.getModifiers()))
        .filteredOn(field -> !Modifier.isTransient(field.getModifiers()))
        .extracting(Field::getName)
        .containsExactlyInAnyOrderElementsOf(valueClass.attributes().keySet());
  }

  @ParameterizedTest
  @MethodSource("valueClasses")
  void eachMemberIsSetAndReadAlone(ValueClass<?> valueClass) {
    Object defaults = valueClass.builder().build();
    for (Attribute changed : valueClass.attributes().values()) {
      Object value = with(valueClass, changed, sample(changed));
      assertThat(value).as(changed.javaName()).isNotEqualTo(defaults);
      for (Attribute attribute : valueClass.attributes().values()) {
        assertThat(attribute.get(value))
            .isEqualTo(attribute.equals(changed) ? sample(changed) : attribute.get(defaults));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("valueClasses")
  void eachMemberHasAWither(ValueClass<?> valueClass) throws ReflectiveOperationException {
    for (Attribute attribute : valueClass.attributes().values()) {
      Object value = with(valueClass, attribute, sample(attribute));
      Method accessor = valueClass.type().getMethod(attribute.javaName());
      Method wither =
          valueClass
              .type()
              .getMethod(
                  "with" + attribute.member().name(),
                  attribute.member().isArray() ? Iterable.class : accessor.getReturnType());
      assertThat(wither.invoke(valueClass.builder().build(), accessor.invoke(value)))
          .isEqualTo(value);
    }
  }

  @ParameterizedTest
  @MethodSource("valueClasses")
  void aListHasTheDescribedElements(ValueClass<?> valueClass) throws NoSuchMethodException {
    for (Attribute attribute : valueClass.attributes().values()) {
      if (valueClass.type().getMethod(attribute.javaName()).getGenericReturnType()
          instanceof ParameterizedType listOrOptional) {
        assertThat(listOrOptional.getActualTypeArguments())
            .containsExactly(
                Primitives.wrap(JavaForm.of(valueClass.type(), attribute.member()).held()));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("valueClasses")
  void anUnsignedMemberHasTheDescribedRange(ValueClass<?> valueClass) {
    Map<BuiltInType, Long> limits =
        Map.of(
            BuiltInType.BYTE, 0xFFL, BuiltInType.UINT16, 0xFFFFL, BuiltInType.UINT32, 0xFFFF_FFFFL);
    for (Attribute attribute : valueClass.attributes().values()) {
      Long max = limits.get(attribute.member().builtInType());
      if (max != null) {
        Object greatest = shaped(attribute, max);
        assertThat(attribute.get(with(valueClass, attribute, greatest))).isEqualTo(greatest);
        for (long beyond : new long[] {-1, max + 1}) {
          assertThatThrownBy(() -> with(valueClass, attribute, shaped(attribute, beyond)))
              .isInstanceOf(IllegalArgumentException.class);
        }
      }
    }
  }

  @Test
  void aClassThatDepartsFromItsDescriptionIsRefused() {
    StandardStructure range = StandardTypes.structure(NodeId.of(0, 884)).orElseThrow();
    assertThatThrownBy(() -> new ValueClass<>(KeyValuePair.class, range))
        .hasMessageContaining("KeyValuePair departs from Range");
  }

  @Test
  void aSourceIsAValueClassAnotherStructureOrNone() {
    ValueClass<?> dataSet = ValueClasses.find(PublishedDataSetDataType.class).orElseThrow();
    Attribute source = dataSet.attributes().get("dataSetSource");
    ExtensionObject events = ExtensionObject.withoutBody(NodeId.of(0, 15681));
    PublishedDataSetDataType none = PublishedDataSetDataType.builder().build();
    PublishedDataSetDataType other = none.withDataSetSource(OtherDataSetSource.of(events));

    assertThat(source.valueClasses())
        .extracting(subtype -> subtype.structure().name())
        .containsExactly("PublishedDataItemsDataType");
    assertThat(with(dataSet, source, events)).isEqualTo(other);
    assertThat(source.get(other)).isEqualTo(events);
    assertThat(with(dataSet, source, ExtensionObject.NULL)).isEqualTo(none);
    assertThat(source.get(none)).isEqualTo(ExtensionObject.NULL);
  }

  private static Object with(ValueClass<?> valueClass, Attribute attribute, Object value) {
    ValueClass<?>.Builder builder = valueClass.builder();
    builder.set(attribute, value);
    return builder.build();
  }

  private static Object shaped(Attribute attribute, Object element) {
    return attribute.member().isArray() ? List.of(element) : element;
  }

  /** Returns a value that is no member's default. */
  private static Object sample(Attribute attribute) {
    if (!attribute.valueClasses().isEmpty()) {
      ValueClass<?> inner = attribute.valueClasses().get(0);
      Attribute first = inner.attributes().values().asList().get(0);
      return shaped(attribute, with(inner, first, sample(first)));
    }
    return shaped(
        attribute,
        switch (attribute.member().builtInType()) {
          case BOOLEAN -> true;
          case BYTE, UINT16, INT32, UINT32, INT64 -> 7L;
          case DOUBLE -> 7.5;
          case STRING -> "seven";
          case GUID -> new UUID(7, 7);
          case BYTE_STRING -> ByteString.parse("07");
          case NODE_ID -> NodeId.of(7, 7);
          case QUALIFIED_NAME -> QualifiedName.of(7, "seven");
          case LOCALIZED_TEXT -> LocalizedText.of("seven");
          case EXTENSION_OBJECT -> ExtensionObject.withoutBody(NodeId.of(7, 7));
          case VARIANT -> Variant.of(BuiltInType.BYTE, 7);
          default -> throw new AssertionError("add a sample for " + attribute.member());
        });
  }
}
