package io.github.pubsubrules.subscriber;

import static io.github.pubsubrules.internal.Text.quote;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.MethodChecks;
import io.github.pubsubrules.ua.RolePermissionType;
import java.util.List;
import java.util.Optional;

/** The method that gives a reader Variables of its own, one for each field. */
public final class MirrorRules {
  private MirrorRules() {}

  /**
   * CreateDataSetMirror: puts a mirror in the place of the reader's targets or earlier mirror
   * (MIR-2). The host then makes the nodes of the {@link MirrorDescription}.
   *
   * <p>A reader that refers to a standalone subscribed data set is Bad_InvalidState here, because
   * it is that data set which has to change. {@code ConfigurationRules} has both at hand (MIR-10).
   */
  public static Outcome<DataSetReaderDataType> create(
      DataSetReaderDataType reader,
      String parentNodeName,
      List<RolePermissionType> rolePermissions,
      CallContext context) {
    Result status =
        MethodChecks.firstRefusal(
            MethodChecks.access(context),
            reader
                .standaloneDataSetName()
                .map(
                    name ->
                        SubscriberRules.invalidState(
                            RuleId.MIR_10,
                            reader,
                            "refers to the subscribed data set " + quote(name)))
                .orElse(Result.GOOD),
            SubscriberRules.isConfigured(reader, RuleId.MIR_1),
            MethodChecks.usableName(parentNodeName, RuleId.CALL_8));
    SubscribedDataSetMirrorDataType mirror =
        SubscribedDataSetMirrorDataType.of(parentNodeName, rolePermissions);
    if (status.isGood()) {
      status =
          MirrorDescription.of(reader.dataSetMetaData(), mirror, context.addressSpace()).status();
    }
    if (status.isBad()) {
      return Outcome.refused(reader, status);
    }
    return Outcome.of(
        reader.mirror().equals(Optional.of(mirror))
            ? reader
            : reader.withSubscribedDataSet(mirror.toSubscribedDataSet()),
        List.of());
  }
}
