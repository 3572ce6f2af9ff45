package io.github.pubsubrules.configuration.check.internal;

import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.settings.BrokerDataSetReaderTransportDataType;
import io.github.pubsubrules.settings.DatagramDataSetReaderTransportDataType;
import io.github.pubsubrules.settings.UadpDataSetReaderMessageDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.Variant;
import java.util.Optional;
import java.util.UUID;

/**
 * A reader with all that it inherits.
 *
 * @param metaData its own, or that of its standalone data set; nothing if that is missing
 */
public record Reader(
    ElementPath path,
    Connection connection,
    ReaderGroupDataType group,
    DataSetReaderDataType value,
    Optional<DataSetMetaDataType> metaData,
    Masks masks) {
  public boolean hasFields() {
    return metaData.filter(known -> !known.fields().isEmpty()).isPresent();
  }

  /** Returns the filter. A null String is read as an empty one, so that is no filter either. */
  public Variant publisherId() {
    return value.publisherId().equals(Variant.defaultOf(BuiltInType.STRING))
        ? Variant.NULL
        : value.publisherId();
  }

  /** Returns the class filter; the null Guid for none. */
  public UUID dataSetClassId() {
    return connection.profile().isJson()
        ? Structures.property(value.dataSetReaderProperties(), "DataSetClassId")
            .scalar(UUID.class)
            .orElse(Guids.NULL)
        : uadp().dataSetClassId();
  }

  public Security security() {
    return Security.of(connection.configuration(), group, value);
  }

  /** Returns the UADP settings; empty ones if it has none, or the profile has no use for them. */
  public UadpDataSetReaderMessageDataType uadp() {
    return UadpDataSetReaderMessageDataType.from(value.messageSettings())
        .filter(settings -> connection.profile().isUadp())
        .orElseGet(UadpDataSetReaderMessageDataType::empty);
  }

  /**
   * Returns the broker settings, which are empty if they are null; nothing for other structures.
   */
  public Optional<BrokerDataSetReaderTransportDataType> broker() {
    return Structures.isBlank(value.transportSettings())
        ? Optional.of(BrokerDataSetReaderTransportDataType.empty())
        : BrokerDataSetReaderTransportDataType.from(value.transportSettings());
  }

  public ExtensionObject address() {
    return connection.addressOr(
        DatagramDataSetReaderTransportDataType.from(value.transportSettings())
            .map(DatagramDataSetReaderTransportDataType::address));
  }
}
