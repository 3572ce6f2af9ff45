package io.github.pubsubrules.subscriber;

/** Where a reader puts what it receives, such as a list of target variables. */
public sealed interface SubscribedDataSetDataType
    permits TargetVariablesDataType,
        StandaloneSubscribedDataSetRefDataType,
        OtherSubscribedDataSet {}
