package io.github.pubsubrules.cli;

import static io.github.pubsubrules.internal.Text.quote;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.github.pubsubrules.hosting.Secrets;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.method.ObjectType;
import io.github.pubsubrules.publisher.ContentFilterElement;
import io.github.pubsubrules.publisher.FilterOperands;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.SimpleAttributeOperand;
import io.github.pubsubrules.subscriber.SubscribedDataSetMirrorDataType;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.internal.ShownValue;
import java.util.ArrayList;
import java.util.List;

/**
 * Where the fields of a data set come from, and the mirror that they go to, as words for the tree.
 */
final class SourceText {
  // In the order of their numbers (OPC 10000-4, 7.7.3).
  private static final ImmutableList<String> OPERATORS =
      ImmutableList.of(
          "Equals",
          "IsNull",
          "GreaterThan",
          "LessThan",
          "GreaterThanOrEqual",
          "LessThanOrEqual",
          "Like",
          "Not",
          "Between",
          "InList",
          "And",
          "Or",
          "Cast",
          "InView",
          "OfType",
          "RelatedTo",
          "BitwiseAnd",
          "BitwiseOr");

  private SourceText() {}

  /** Returns nothing for Variables, which are the usual source. */
  static String kindOf(PublishedDataSetDataType dataSet) {
    return dataSet
        .publishedEvents()
        .map(events -> "events of " + Text.show(events.eventNotifier()))
        .orElse(dataSet.publishedData().isPresent() ? "" : "source is not a list of Variables");
  }

  static List<String> ofFields(PublishedDataSetDataType dataSet) {
    return dataSet
        .publishedEvents()
        .map(events -> Lists.transform(events.selectedFields(), SourceText::operand))
        .orElseGet(
            () ->
                Lists.transform(dataSet.publishedData().orElse(ImmutableList.of()), Words::source));
  }

  /** Returns a line for each element of the filter, and one for the extension fields. */
  static List<String> details(PublishedDataSetDataType dataSet) {
    List<String> lines = new ArrayList<>();
    for (ContentFilterElement element :
        dataSet
            .publishedEvents()
            .map(events -> events.filter().elements())
            .orElse(ImmutableList.of())) {
      lines.add("Filter #" + lines.size() + ": " + element(element));
    }
    if (!dataSet.extensionFields().isEmpty()) {
      lines.add("Extension fields: " + SettingsText.ofPairs(dataSet.extensionFields()));
    }
    return lines;
  }

  static String of(SubscribedDataSetMirrorDataType mirror) {
    return "Mirror "
        + quote(mirror.parentNodeName())
        + mirror.rolePermissions().stream()
            .map(
                role ->
                    ", role "
                        + Text.show(role.roleId())
                        + " has the permissions 0x"
                        + Long.toHexString(role.permissions()))
            .collect(joining());
  }

  private static String element(ContentFilterElement element) {
    int operator = element.filterOperator();
    return (operator >= 0 && operator < OPERATORS.size()
            ? OPERATORS.get(operator)
            : "operator " + operator)
        + element.filterOperands().stream()
            .map(SourceText::filterOperand)
            .collect(joining(", ", "(", ")"));
  }

  private static String filterOperand(ExtensionObject operand) {
    return FilterOperands.asField(operand)
        .map(SourceText::operand)
        .or(
            () ->
                FilterOperands.asLiteral(operand)
                    .map(value -> ShownValue.of(Secrets.standard().mask(value))))
        .or(() -> FilterOperands.asElement(operand).map(index -> "#" + index))
        .orElseGet(() -> "an operand of the type " + Text.show(operand.typeId()));
  }

  private static String operand(SimpleAttributeOperand operand) {
    List<QualifiedName> path = operand.browsePath();
    if (path.isEmpty() && operand.attributeId() != AttributeId.NODE_ID.id()) {
      return "no source";
    }
    if (path.size() == 1
        && operand.typeDefinitionId().equals(ObjectType.PUBLISHED_EVENTS.nodeId())) {
      return "extension field " + quote(path.get(0));
    }
    return (path.isEmpty() ? "" : path.stream().map(Text::show).collect(joining("/", "", " of ")))
        + Words.node(operand.typeDefinitionId(), operand.attributeId(), operand.indexRange());
  }
}
