package io.github.pubsubrules.configuration.check.internal;

import io.github.pubsubrules.publisher.OtherDataSetSource;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.ua.internal.StandardType;

/** The kinds of data set source that the rules tell apart. */
public enum Source {
  CYCLIC,
  EVENTS,
  ACTION,
  OTHER_ACYCLIC,
  UNKNOWN;

  /** Variables are cyclic, and so is a null source (6.2.3.5). A vendor's may not say. */
  public static Source of(PublishedDataSetDataType dataSet) {
    if (!(dataSet.dataSetSource().orElse(null) instanceof OtherDataSetSource other)) {
      return CYCLIC;
    }
    return switch (Structures.typeOf(other.structure()).map(StandardType::name).orElse("")) {
      case "PublishedEventsDataType" -> EVENTS;
      case "PublishedActionDataType", "PublishedActionMethodDataType" -> ACTION;
      default ->
          other
              .structure()
              .decoded()
              .member("CyclicDataSet")
              .scalar(Boolean.class)
              .map(cyclic -> cyclic ? CYCLIC : OTHER_ACYCLIC)
              .orElse(UNKNOWN);
    };
  }

  public boolean isAcyclic() {
    return this != CYCLIC && this != UNKNOWN;
  }
}
