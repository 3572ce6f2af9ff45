package io.github.pubsubrules.publisher;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.internal.StructureView;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The source of a data set of events: a typed view of the structure in an {@link
 * OtherDataSetSource}.
 *
 * <p>A member that has the wrong type reads as its default. What the view does not know stays in
 * the structure.
 */
public final class PublishedEventsDataType {
  private static final NodeId TYPE = NodeId.of(0, 15582);

  private final StructureView view;

  private PublishedEventsDataType(StructureView view) {
    this.view = view;
  }

  /** Returns a source with these members. */
  public static PublishedEventsDataType of(
      NodeId eventNotifier, List<SimpleAttributeOperand> selectedFields, ContentFilter filter) {
    return new PublishedEventsDataType(StructureView.blank(TYPE))
        .withEventNotifier(eventNotifier)
        .withSelectedFields(selectedFields)
        .withFilter(filter);
  }

  /** Returns a view of the source, if it is of this type, and decoded or in UA Binary. */
  public static Optional<PublishedEventsDataType> from(PublishedDataSetSourceDataType source) {
    return source instanceof OtherDataSetSource other
        ? StructureView.from(other.structure(), TYPE).map(PublishedEventsDataType::new)
        : Optional.empty();
  }

  /** Returns the source, as a data set takes it. */
  public OtherDataSetSource toDataSetSource() {
    return OtherDataSetSource.of(view.structure());
  }

  /** Returns the Object whose events are collected. */
  public NodeId eventNotifier() {
    return view.nodeId("EventNotifier");
  }

  /** Returns one operand for each field of the data set. Each call reads them anew. */
  public ImmutableList<SimpleAttributeOperand> selectedFields() {
    return view.structures("SelectedFields", EventStructures::operand);
  }

  /** Returns the filter that an event must pass. */
  public ContentFilter filter() {
    return view.structures("Filter", EventStructures::filter).stream()
        .findFirst()
        .orElseGet(ContentFilter::of);
  }

  /** Returns a copy with another {@link #eventNotifier()}. */
  public PublishedEventsDataType withEventNotifier(NodeId eventNotifier) {
    return new PublishedEventsDataType(
        view.with("EventNotifier", BuiltInType.NODE_ID, eventNotifier));
  }

  /** Returns a copy with another {@link #selectedFields()}. */
  public PublishedEventsDataType withSelectedFields(List<SimpleAttributeOperand> selectedFields) {
    return new PublishedEventsDataType(
        view.with(
            "SelectedFields",
            BuiltInType.EXTENSION_OBJECT,
            Lists.transform(selectedFields, EventStructures::of)));
  }

  /** Returns a copy with another {@link #filter()}. */
  public PublishedEventsDataType withFilter(ContentFilter filter) {
    return new PublishedEventsDataType(
        view.with("Filter", BuiltInType.EXTENSION_OBJECT, EventStructures.of(filter)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PublishedEventsDataType that && view.equals(that.view);
  }

  @Override
  public int hashCode() {
    return view.hashCode();
  }

  @Override
  public String toString() {
    return "PublishedEventsDataType" + view.structure().members();
  }
}
