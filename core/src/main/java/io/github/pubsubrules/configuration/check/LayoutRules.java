package io.github.pubsubrules.configuration.check;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.check.internal.Connection;
import io.github.pubsubrules.configuration.check.internal.Mask;
import io.github.pubsubrules.configuration.check.internal.Masks;
import io.github.pubsubrules.configuration.check.internal.Profile;
import io.github.pubsubrules.configuration.check.internal.Reader;
import io.github.pubsubrules.configuration.check.internal.Url;
import io.github.pubsubrules.configuration.check.internal.Writer;
import io.github.pubsubrules.configuration.check.internal.WriterGroup;
import io.github.pubsubrules.configuration.internal.UadpSettings;
import io.github.pubsubrules.settings.DataSetFieldContentMask;
import io.github.pubsubrules.settings.DataSetOrderingType;
import io.github.pubsubrules.settings.HeaderLayouts;
import io.github.pubsubrules.settings.JsonDataSetMessageContentMask;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.ShownValue;
import java.util.Arrays;
import java.util.Optional;

/**
 * The rules that an element which names a header layout has its values (SET-44, SET-45; Annex A).
 */
final class LayoutRules {
  static final String KEY_FRAME_COUNT = "KeyFrameCount";
  static final String ORDERING = "DataSetOrdering";

  private enum Layout {
    UADP_PERIODIC_FIXED(
        HeaderLayouts.UADP_PERIODIC_FIXED,
        0x3F,
        0,
        0x24,
        0,
        true,
        BuiltInType.UINT16,
        BuiltInType.UINT64),
    UADP_DYNAMIC(HeaderLayouts.UADP_DYNAMIC, 0x41, 0, 0x35, 0, false, BuiltInType.UINT64),
    JSON_MINIMAL(HeaderLayouts.JSON_MINIMAL, 0x4, 0, 0x800, 0, true),
    JSON_DATA_SET_MESSAGE(HeaderLayouts.JSON_DATA_SET_MESSAGE, 0x6, 0, 0xD1D, 0x260, false),
    JSON_NETWORK_MESSAGE(HeaderLayouts.JSON_NETWORK_MESSAGE, 0xB, 0x70, 0xC1D, 0x260, false);

    private final String uri;
    private final long network;
    private final long optionalNetwork;
    private final long message;
    private final long optionalMessage;
    private final boolean isRawData;
    private final ImmutableList<BuiltInType> publisherIdTypes;

    Layout(
        String uri,
        long network,
        long optionalNetwork,
        long message,
        long optionalMessage,
        boolean isRawData,
        BuiltInType... publisherIdTypes) {
      this.uri = uri;
      this.network = network;
      this.optionalNetwork = optionalNetwork;
      this.message = message;
      this.optionalMessage = optionalMessage;
      this.isRawData = isRawData;
      this.publisherIdTypes = ImmutableList.copyOf(publisherIdTypes);
    }

    static Optional<Layout> of(String uri) {
      return Arrays.stream(values()).filter(layout -> layout.uri.equals(uri)).findFirst();
    }

    boolean suits(Profile profile) {
      return profile.isJson() == name().startsWith("JSON");
    }

    @Override
    public String toString() {
      return "the layout " + uri.substring(uri.lastIndexOf('/') + 1);
    }
  }

  private LayoutRules() {}

  static void onGroup(Report report, WriterGroup group) {
    Connection connection = group.connection();
    named(report, group.value().headerLayoutUri(), connection.profile())
        .ifPresent(
            layout -> {
              group
                  .network()
                  .ifPresent(
                      mask -> onMask(report, layout, mask, layout.network, layout.optionalNetwork));
              if (!report.on(connection.path()).isBlamed(ValueRules.PUBLISHER_ID)) {
                onPublisherId(report, layout, connection.value().publisherId());
              }
              int ordering = UadpSettings.of(group.value()).dataSetOrdering();
              if (layout == Layout.UADP_PERIODIC_FIXED
                  && group.network().isPresent()
                  && ordering != DataSetOrderingType.ASCENDING_WRITER_ID
                  && ordering != DataSetOrderingType.ASCENDING_WRITER_ID_SINGLE) {
                differs(
                    report,
                    layout,
                    ORDERING,
                    DataSetOrderingType.describe(ordering),
                    "AscendingWriterId or AscendingWriterIdSingle");
              }
            });
  }

  static void onWriter(Report report, Writer writer) {
    Layout.of(writer.group().headerLayoutUri())
        .filter(layout -> layout.suits(writer.connection().profile()))
        .ifPresent(
            layout ->
                onMessages(
                    report,
                    layout,
                    writer.masks(),
                    !writer.isHeartbeat(),
                    writer.value().keyFrameCount()));
  }

  static void onReader(Report report, Reader reader) {
    named(report, reader.value().headerLayoutUri(), reader.connection().profile())
        .ifPresent(
            layout -> {
              reader
                  .masks()
                  .network()
                  .ifPresent(
                      mask -> onMask(report, layout, mask, layout.network, layout.optionalNetwork));
              if (!reader.publisherId().isNull() && !report.isBlamed(ValueRules.PUBLISHER_ID)) {
                onPublisherId(report, layout, reader.publisherId());
              }
              onMessages(
                  report,
                  layout,
                  reader.masks(),
                  reader.hasFields(),
                  reader.value().keyFrameCount());
            });
  }

  /** Returns the layout if there is one to judge by, and reports a URI that gives none. */
  private static Optional<Layout> named(Report report, String uri, Profile profile) {
    Optional<Layout> layout = Layout.of(uri);
    if (layout.isEmpty() && !uri.isEmpty()) {
      report.advise(
          RuleId.SET_44,
          "the HeaderLayoutUri "
              + Url.quote(uri)
              + " is none of the standard's, so it is not judged",
          "check its spelling against one such as " + HeaderLayouts.UADP_DYNAMIC);
    }
    layout
        .filter(known -> !known.suits(profile))
        .ifPresent(
            known ->
                report.breach(
                    RuleId.SET_44,
                    known + " does not suit the profile " + profile,
                    "name a layout of the profile's encoding, or none"));
    return layout.filter(known -> known.suits(profile));
  }

  private static void onPublisherId(Report report, Layout layout, Variant id) {
    if (!layout.publisherIdTypes.isEmpty() && !layout.publisherIdTypes.contains(id.type())) {
      differs(
          report,
          layout,
          ValueRules.PUBLISHER_ID,
          ShownValue.of(id),
          layout.publisherIdTypes.stream().map(type -> "a " + type).collect(joining(" or ")));
    }
  }

  private static void onMessages(
      Report report, Layout layout, Masks masks, boolean hasFields, long keyFrameCount) {
    masks
        .message()
        .ifPresent(mask -> onMask(report, layout, mask, layout.message, layout.optionalMessage));
    if (layout.isRawData && hasFields) {
      onMask(report, layout, masks.field(), DataSetFieldContentMask.RAW_DATA, 0);
    }
    if (keyFrameCount == 1) {
      return;
    }
    long messageType = JsonDataSetMessageContentMask.MESSAGE_TYPE;
    if (layout == Layout.UADP_PERIODIC_FIXED) {
      differs(report, layout, KEY_FRAME_COUNT, Long.toString(keyFrameCount), "1");
    } else if ((layout.optionalMessage & messageType) != 0) {
      masks
          .message()
          .filter(mask -> (mask.bits() & messageType) == 0)
          .ifPresent(
              mask ->
                  report.breach(
                      RuleId.SET_45,
                      "with the KeyFrameCount "
                          + keyFrameCount
                          + ", "
                          + layout
                          + " needs a MessageType, which the "
                          + mask
                          + " lacks",
                      "set 0x20 (MessageType)"));
    }
  }

  /** Bits without an effect break nothing (SET-17). */
  private static void onMask(
      Report report, Layout layout, Mask mask, long required, long optional) {
    if ((required & ~mask.bits()) != 0 || (mask.effective() & ~(required | optional)) != 0) {
      Mask.Kind kind = mask.kind();
      differs(
          report,
          layout,
          kind.member(),
          kind.describe(mask.bits()),
          kind.describe(required)
              + (optional == 0 ? "" : " and any of " + kind.describe(optional)));
    }
  }

  private static void differs(
      Report report, Layout layout, String member, String given, String wanted) {
    report.breach(
        RuleId.SET_44,
        "the " + member + " is " + given + ", but " + layout + " has " + wanted,
        "use the layout's value, or name no layout");
    report.blame(member);
  }
}
