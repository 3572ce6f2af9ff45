package io.github.pubsubrules.live.internal.guard;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.SecurityGroupDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.KeyValuePair;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;

/** The lists at the top of a configuration that hold named things, to treat them all alike. */
record TopLevelList<T>(
    String label,
    Optional<ElementKind> kind,
    Function<PubSubConfiguration2DataType, List<T>> in,
    BiFunction<PubSubConfiguration2DataType, List<T>, PubSubConfiguration2DataType> with,
    Function<T, String> name) {
  static final ImmutableList<TopLevelList<?>> ALL =
      ImmutableList.of(
          new TopLevelList<PubSubConnectionDataType>(
              "connection",
              Optional.of(ElementKind.CONNECTION),
              PubSubConfiguration2DataType::connections,
              PubSubConfiguration2DataType::withConnections,
              PubSubConnectionDataType::name),
          new TopLevelList<PublishedDataSetDataType>(
              "published data set",
              Optional.of(ElementKind.PUBLISHED_DATA_SET),
              PubSubConfiguration2DataType::publishedDataSets,
              PubSubConfiguration2DataType::withPublishedDataSets,
              PublishedDataSetDataType::name),
          new TopLevelList<StandaloneSubscribedDataSetDataType>(
              "subscribed data set",
              Optional.of(ElementKind.SUBSCRIBED_DATA_SET),
              PubSubConfiguration2DataType::subscribedDataSets,
              PubSubConfiguration2DataType::withSubscribedDataSets,
              StandaloneSubscribedDataSetDataType::name),
          new TopLevelList<PubSubKeyPushTargetDataType>(
              "push target",
              Optional.of(ElementKind.PUSH_TARGET),
              PubSubConfiguration2DataType::pubSubKeyPushTargets,
              PubSubConfiguration2DataType::withPubSubKeyPushTargets,
              PubSubKeyPushTargetDataType::applicationUri),
          new TopLevelList<SecurityGroupDataType>(
              "security group",
              Optional.of(ElementKind.SECURITY_GROUP),
              PubSubConfiguration2DataType::securityGroups,
              PubSubConfiguration2DataType::withSecurityGroups,
              group -> group.name().isEmpty() ? group.securityGroupId() : group.name()),
          new TopLevelList<KeyValuePair>(
              "configuration property",
              Optional.empty(),
              PubSubConfiguration2DataType::configurationProperties,
              PubSubConfiguration2DataType::withConfigurationProperties,
              property -> property.key().name()));

  boolean isConnections() {
    return kind.equals(Optional.of(ElementKind.CONNECTION));
  }

  /** Returns whether elements of a kind are in this list, or beneath one of its connections. */
  boolean holds(ElementKind elementKind) {
    return elementKind.parent().isPresent()
        ? isConnections()
        : kind.equals(Optional.of(elementKind));
  }

  int size(PubSubConfiguration2DataType configuration) {
    return in.apply(configuration).size();
  }

  List<String> names(PubSubConfiguration2DataType configuration) {
    return in.apply(configuration).stream().map(name).toList();
  }

  PubSubConfiguration2DataType keep(
      PubSubConfiguration2DataType configuration, BiPredicate<String, Object> wanted) {
    return with.apply(
        configuration,
        in.apply(configuration).stream().filter(one -> wanted.test(name.apply(one), one)).toList());
  }

  PubSubConfiguration2DataType prepend(
      PubSubConfiguration2DataType first, PubSubConfiguration2DataType rest) {
    return with.apply(
        rest, Stream.concat(in.apply(first).stream(), in.apply(rest).stream()).toList());
  }

  boolean isSame(PubSubConfiguration2DataType one, PubSubConfiguration2DataType other) {
    return HashMultiset.create(in.apply(one)).equals(HashMultiset.create(in.apply(other)));
  }
}
