package io.github.pubsubrules.call;

/**
 * The event types of namespace 0 (OPC UA 1.05.06). It is code and not a resource because the core
 * does no I/O.
 *
 * <p>An entry is the id, the name, the parent's id, and the paths that the type itself declares. A
 * Variable's path is followed by {@code :} and its DataType, and {@code []} marks an array. A path
 * that stands alone is an Object.
 */
final class StandardEventTypeTable {
  static final String TEXT =
      """
      2041 BaseEventType 58 EventId:15 EventType:17 SourceNode:17 SourceName:12 Time:294
        ReceiveTime:294 Message:21 Severity:5 LocalTime:8912 ConditionClassId:17
        ConditionClassName:21 ConditionSubClassId:17[] ConditionSubClassName:21[];
      2052 AuditEventType 2041 ActionTimeStamp:294 Status:1 ServerId:12 ClientAuditEntryId:12
        ClientUserId:12 ClientApplicationUri:12;
      2058 AuditSecurityEventType 2052 StatusCodeId:19;
      2059 AuditChannelEventType 2058 SecureChannelId:12;
      2060 AuditOpenSecureChannelEventType 2059 ClientCertificate:15 RequestType:315
        SecurityPolicyUri:12 SecurityMode:302 RequestedLifetime:290 ClientCertificateThumbprint:12
        CertificateErrorEventId:15;
      2069 AuditSessionEventType 2058 SessionId:17;
      2071 AuditCreateSessionEventType 2069 SecureChannelId:12 ClientCertificate:15
        RevisedSessionTimeout:290 ClientCertificateThumbprint:12;
      2075 AuditActivateSessionEventType 2069 ClientSoftwareCertificates:344[] UserIdentityToken:316
        SecureChannelId:12 CurrentRoleIds:17[];
      2078 AuditCancelEventType 2069 RequestHandle:7;
      2080 AuditCertificateEventType 2058 Certificate:15;
      2082 AuditCertificateDataMismatchEventType 2080 InvalidHostname:12 InvalidUri:12;
      2085 AuditCertificateExpiredEventType 2080;
      2086 AuditCertificateInvalidEventType 2080;
      2087 AuditCertificateUntrustedEventType 2080;
      2088 AuditCertificateRevokedEventType 2080;
      2089 AuditCertificateMismatchEventType 2080;
      2090 AuditNodeManagementEventType 2052;
      2091 AuditAddNodesEventType 2090 NodesToAdd:376[];
      2093 AuditDeleteNodesEventType 2090 NodesToDelete:382[];
      2095 AuditAddReferencesEventType 2090 ReferencesToAdd:379[];
      2097 AuditDeleteReferencesEventType 2090 ReferencesToDelete:385[];
      2099 AuditUpdateEventType 2052;
      2100 AuditWriteUpdateEventType 2099 IndexRange:291 OldValue:24 NewValue:24 AttributeId:7;
      2104 AuditHistoryUpdateEventType 2099 ParameterDataTypeId:17;
      2127 AuditUpdateMethodEventType 2052 MethodId:17 InputArguments:24[] StatusCodeId:19
        OutputArguments:24[];
      2130 SystemEventType 2041;
      2131 DeviceFailureEventType 2130;
      2132 BaseModelChangeEventType 2041;
      2133 GeneralModelChangeEventType 2132 Changes:877[];
      2311 TransitionEventType 2041 Transition:21 Transition/Id:24 FromState:21 FromState/Id:24
        ToState:21 ToState/Id:24;
      2315 AuditUpdateStateEventType 2127 OldStateId:24 NewStateId:24;
      2378 ProgramTransitionEventType 2311 IntermediateResult:24;
      2738 SemanticChangeEventType 2041 Changes:897[];
      2748 AuditUrlMismatchEventType 2071 EndpointUrl:12;
      2782 ConditionType 2041 Retain:1 ConditionName:12 BranchId:17 EnabledState:21
        EnabledState/Id:1 EnabledState/EffectiveDisplayName:21 EnabledState/TransitionTime:294
        EnabledState/EffectiveTransitionTime:294 EnabledState/TrueState:21
        EnabledState/FalseState:21 Quality:19 Quality/SourceTimestamp:294 LastSeverity:5
        LastSeverity/SourceTimestamp:294 Comment:21 Comment/SourceTimestamp:294 ClientUserId:12
        ConditionClassId:17 ConditionClassName:21 ConditionSubClassId:17[]
        ConditionSubClassName:21[];
      2787 RefreshStartEventType 2130;
      2788 RefreshEndEventType 2130;
      2789 RefreshRequiredEventType 2130;
      2790 AuditConditionEventType 2127;
      2803 AuditConditionEnableEventType 2790;
      2829 AuditConditionCommentEventType 2790 Comment:21 ConditionEventId:15;
      2830 DialogConditionType 2782 Prompt:21 EnabledState:21 EnabledState/Id:1 DialogState:21
        DialogState/Id:1 DialogState/TransitionTime:294 DialogState/TrueState:21
        DialogState/FalseState:21 ResponseOptionSet:21[] DefaultResponse:6 OkResponse:6
        CancelResponse:6 LastResponse:6;
      2881 AcknowledgeableConditionType 2782 EnabledState:21 EnabledState/Id:1 AckedState:21
        AckedState/Id:1 AckedState/TransitionTime:294 AckedState/TrueState:21
        AckedState/FalseState:21 ConfirmedState:21 ConfirmedState/Id:1
        ConfirmedState/TransitionTime:294 ConfirmedState/TrueState:21 ConfirmedState/FalseState:21;
      2915 AlarmConditionType 2881 EnabledState:21 EnabledState/Id:1 ActiveState:21 ActiveState/Id:1
        ActiveState/EffectiveDisplayName:21 ActiveState/TransitionTime:294
        ActiveState/EffectiveTransitionTime:294 ActiveState/TrueState:21 ActiveState/FalseState:21
        SuppressedState:21 SuppressedState/Id:1 SuppressedState/TransitionTime:294
        SuppressedState/TrueState:21 SuppressedState/FalseState:21 ShelvingState
        ShelvingState/CurrentState:21 ShelvingState/CurrentState/Id:17
        ShelvingState/LastTransition:21 ShelvingState/LastTransition/Id:17
        ShelvingState/LastTransition/TransitionTime:294 ShelvingState/UnshelveTime:290
        SuppressedOrShelved:1 MaxTimeShelved:290 InputNode:17 OutOfServiceState:21
        OutOfServiceState/Id:1 OutOfServiceState/TransitionTime:294 OutOfServiceState/TrueState:21
        OutOfServiceState/FalseState:21 SilenceState:21 SilenceState/Id:1
        SilenceState/TransitionTime:294 SilenceState/TrueState:21 SilenceState/FalseState:21
        AudibleEnabled:1 AudibleSound:16307 OnDelay:290 OffDelay:290 FirstInGroupFlag:1 FirstInGroup
        ReAlarmTime:290 ReAlarmRepeatCount:4 LatchedState:21 LatchedState/Id:1
        LatchedState/TransitionTime:294 LatchedState/TrueState:21 LatchedState/FalseState:21;
      2955 LimitAlarmType 2915 HighHighLimit:11 HighLimit:11 LowLimit:11 LowLowLimit:11
        BaseHighHighLimit:11 BaseHighLimit:11 BaseLowLimit:11 BaseLowLowLimit:11 SeverityHighHigh:5
        SeverityHigh:5 SeverityLow:5 SeverityLowLow:5 HighHighDeadband:11 HighDeadband:11
        LowDeadband:11 LowLowDeadband:11;
      2999 AuditHistoryEventUpdateEventType 2104 Filter:725 UpdatedNode:17
        PerformInsertReplace:11293 NewValues:920[] OldValues:920[];
      3006 AuditHistoryValueUpdateEventType 2104 UpdatedNode:17 PerformInsertReplace:11293
        NewValues:23[] OldValues:23[];
      3012 AuditHistoryDeleteEventType 2104 UpdatedNode:17;
      3014 AuditHistoryRawModifyDeleteEventType 3012 IsDeleteModified:1 StartTime:294 EndTime:294
        OldValues:23[];
      3019 AuditHistoryAtTimeDeleteEventType 3012 ReqTimes:294[] OldValues:23[];
      3022 AuditHistoryEventDeleteEventType 3012 EventIds:15[] OldValues:920;
      3035 EventQueueOverflowEventType 2041;
      3806 ProgramTransitionAuditEventType 2315 Transition:21 Transition/Id:17;
      8927 AuditConditionRespondEventType 2790 SelectedResponse:7;
      8944 AuditConditionAcknowledgeEventType 2790 Comment:21 ConditionEventId:15;
      8961 AuditConditionConfirmEventType 2790 Comment:21 ConditionEventId:15;
      9341 ExclusiveLimitAlarmType 2955 ActiveState:21 ActiveState/Id:1 LimitState
        LimitState/CurrentState:21 LimitState/CurrentState/Id:17 LimitState/LastTransition:21
        LimitState/LastTransition/Id:17 LimitState/LastTransition/TransitionTime:294;
      9482 ExclusiveLevelAlarmType 9341;
      9623 ExclusiveRateOfChangeAlarmType 9341 EngineeringUnits:887;
      9764 ExclusiveDeviationAlarmType 9341 SetpointNode:17 BaseSetpointNode:17;
      9906 NonExclusiveLimitAlarmType 2955 ActiveState:21 ActiveState/Id:1 HighHighState:21
        HighHighState/Id:1 HighHighState/TransitionTime:294 HighHighState/TrueState:21
        HighHighState/FalseState:21 HighState:21 HighState/Id:1 HighState/TransitionTime:294
        HighState/TrueState:21 HighState/FalseState:21 LowState:21 LowState/Id:1
        LowState/TransitionTime:294 LowState/TrueState:21 LowState/FalseState:21 LowLowState:21
        LowLowState/Id:1 LowLowState/TransitionTime:294 LowLowState/TrueState:21
        LowLowState/FalseState:21;
      10060 NonExclusiveLevelAlarmType 9906;
      10214 NonExclusiveRateOfChangeAlarmType 9906 EngineeringUnits:887;
      10368 NonExclusiveDeviationAlarmType 9906 SetpointNode:17 BaseSetpointNode:17;
      10523 DiscreteAlarmType 2915;
      10637 OffNormalAlarmType 10523 NormalState:17;
      10751 TripAlarmType 10637;
      11093 AuditConditionShelvingEventType 2790 ShelvingTime:290;
      11436 ProgressEventType 2041 Context:24 Progress:5;
      11446 SystemStatusChangeEventType 2130 SystemState:852;
      11753 SystemOffNormalAlarmType 10637;
      11856 AuditProgramTransitionEventType 2315 TransitionNumber:7;
      12561 TrustListUpdatedAuditEventType 2127 TrustListId:17;
      12620 CertificateUpdatedAuditEventType 2127 CertificateGroup:17 CertificateType:17;
      13225 CertificateExpirationAlarmType 11753 ExpirationDate:13 CertificateType:17 Certificate:15
        ExpirationLimit:290;
      15013 AuditConditionResetEventType 2790;
      15535 PubSubStatusEventType 2130 ConnectionId:17 GroupId:17 State:14647;
      15541 ConfigurationUpdatedAuditEventType 2052 OldVersion:20998 NewVersion:20998;
      15548 PubSubTransportLimitsExceedEventType 15535 Actual:7 Maximum:7;
      15563 PubSubCommunicationFailureEventType 15535 Error:19;
      17080 DiscrepancyAlarmType 2915 TargetValueNode:17 ExpectedTime:290 Tolerance:11;
      17225 AuditConditionSuppressionEventType 2790;
      17242 AuditConditionSilenceEventType 2790;
      17259 AuditConditionOutOfServiceEventType 2790;
      17641 RoleMappingRuleChangedAuditEventType 2127;
      18011 KeyCredentialAuditEventType 2127 ResourceUri:12;
      18029 KeyCredentialUpdatedAuditEventType 18011;
      18047 KeyCredentialDeletedAuditEventType 18011 ResourceUri:12;
      18347 InstrumentDiagnosticAlarmType 10637;
      18496 SystemDiagnosticAlarmType 10637;
      19095 AuditHistoryAnnotationUpdateEventType 2104 PerformInsertReplace:11293 NewValues:891[]
        OldValues:891[];
      19297 TrustListOutOfDateAlarmType 11753 TrustListId:17 LastUpdateTime:294 UpdateFrequency:290;
      19362 BaseLogEventType 2041 ConditionClassId:17 ConditionClassName:21 ErrorCode:19
        ErrorCodeNode:17;
      19369 LogOverflowEventType 2041;
      23606 AuditClientEventType 2052 ServerUri:23751;
      23926 AuditClientUpdateMethodResultEventType 23606 ObjectId:18 MethodId:18 StatusCodeId:19
        InputArguments:24[] OutputArguments:24[];
      32260 TrustListUpdateRequestedAuditEventType 2127;
      32306 CertificateUpdateRequestedAuditEventType 2127;
      32758 AuditHistoryConfigurationChangeEventType 2052;
      32803 AuditHistoryBulkInsertEventType 2052 UpdatedNode:17 StartTime:294 EndTime:294;
      """;

  private StandardEventTypeTable() {}
}
