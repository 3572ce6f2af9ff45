package io.github.pubsubrules.configuration.internal;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.collect.Lists;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.SecurityGroupDataType;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetRefDataType;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The breaches of TREE-2 to TREE-4 that an element shows by itself. */
public final class OwnBreaches {
  private final List<Result> breaches = new ArrayList<>();

  private OwnBreaches() {}

  /** Returns each breach as the refusal that it earns in CloseAndUpdate (UPD-18). */
  public static List<Result> of(Object element) {
    OwnBreaches found = new OwnBreaches();
    found.inspect(element);
    return found.breaches;
  }

  private void inspect(Object element) {
    if (element instanceof PubSubConnectionDataType connection) {
      publisherId(connection.publisherId());
    } else if (element instanceof DataSetReaderDataType reader) {
      publisherId(reader.publisherId());
      fieldNames(reader.dataSetMetaData());
      reader.targetVariables().ifPresent(this::targetNodes);
    } else if (element instanceof PublishedDataSetDataType dataSet) {
      int fields = dataSet.dataSetMetaData().fields().size();
      dataSet
          .publishedData()
          .filter(entries -> entries.size() != fields)
          .ifPresent(
              entries ->
                  add(
                      RuleId.TREE_3,
                      "there are "
                          + entries.size()
                          + " published variables for "
                          + fields
                          + " fields"));
      fieldNames(dataSet.dataSetMetaData());
    } else if (element instanceof StandaloneSubscribedDataSetDataType dataSet) {
      fieldNames(dataSet.dataSetMetaData());
      dataSet.targetVariables().ifPresent(this::targetNodes);
      if (dataSet.subscribedDataSet().orElse(null)
          instanceof StandaloneSubscribedDataSetRefDataType reference) {
        add(
            RuleId.TREE_4,
            "only a reader may refer to the subscribed data set " + quote(reference.dataSetName()));
      }
    } else if (element instanceof SecurityGroupDataType group
        && !group.name().equals(group.securityGroupId())) {
      add(
          RuleId.TREE_3,
          "the SecurityGroupId "
              + quote(group.securityGroupId())
              + " differs from the name "
              + quote(group.name()));
    }
  }

  private void publisherId(Variant id) {
    if (!Identifiers.isPublisherIdType(id)) {
      add(
          RuleId.TREE_2,
          "the PublisherId " + Text.show(id) + " is neither an unsigned integer nor a String");
    }
  }

  private void fieldNames(DataSetMetaDataType metaData) {
    repeated(Lists.transform(metaData.fields(), FieldMetaData::name))
        .forEach(name -> add(RuleId.TREE_3, "several fields are named " + quote(name)));
  }

  private void targetNodes(List<FieldTargetDataType> targets) {
    repeated(Lists.transform(targets, FieldTargetDataType::targetNodeId))
        .forEach(node -> add(RuleId.TREE_3, Text.show(node) + " is a target more than once"));
  }

  /** Returns each value that occurs more than once. */
  public static <T> Set<T> repeated(List<T> values) {
    Set<T> seen = new HashSet<>();
    Set<T> repeated = new LinkedHashSet<>();
    for (T value : values) {
      if (!seen.add(value)) {
        repeated.add(value);
      }
    }
    return repeated;
  }

  private void add(RuleId rule, String reason) {
    breaches.add(Result.refusal(StatusCode.BAD_INVALID_ARGUMENT, rule, reason));
  }
}
