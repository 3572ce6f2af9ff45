package io.github.pubsubrules.ua.internal;

/**
 * The DataTypes of namespace 0 (OPC UA 1.05): the one description of each structure. It is code and
 * not a resource because the core does no I/O.
 *
 * <p>An entry is the id, the name, the parent's id, optionally {@code abstract}, and optionally one
 * of these:
 *
 * <ul>
 *   <li>{@code enum}, then {@code Name=value} pairs. An option set's values are bit numbers.
 *   <li>{@code struct}, the ids of the binary, XML and JSON encodings, the StructureType, and the
 *       {@code Name:type} members that follow the parent's. {@code []} marks an array. {@code ?}
 *       marks a member that is optional in StructureType 1, and may hold a subtype in 3.
 * </ul>
 */
final class StandardTypeTable {
  static final String TEXT =
      """
      1 Boolean 24;
      2 SByte 27;
      3 Byte 28;
      4 Int16 27;
      5 UInt16 28;
      6 Int32 27;
      7 UInt32 28;
      8 Int64 27;
      9 UInt64 28;
      10 Float 26;
      11 Double 26;
      12 String 24;
      13 DateTime 24;
      14 Guid 24;
      15 ByteString 24;
      16 XmlElement 24;
      17 NodeId 24;
      18 ExpandedNodeId 24;
      19 StatusCode 24;
      20 QualifiedName 24;
      21 LocalizedText 24;
      22 Structure 24 abstract;
      23 DataValue 24;
      24 BaseDataType 0 abstract;
      25 DiagnosticInfo 24;
      26 Number 24 abstract;
      27 Integer 26 abstract;
      28 UInteger 26 abstract;
      29 Enumeration 24 abstract;
      30 Image 15 abstract;
      50 Decimal 26;
      94 PermissionType 7 enum Browse=0 ReadRolePermissions=1 WriteAttribute=2
        WriteRolePermissions=3 WriteHistorizing=4 Read=5 Write=6 ReadHistory=7 InsertHistory=8
        ModifyHistory=9 DeleteHistory=10 ReceiveEvents=11 Call=12 AddReference=13
        RemoveReference=14 DeleteNode=15 AddNode=16;
      95 AccessRestrictionType 5 enum SigningRequired=0 EncryptionRequired=1 SessionRequired=2
        ApplyRestrictionsToBrowse=3;
      96 RolePermissionType 22 struct 128/16126/15062 0 RoleId:17 Permissions:94;
      97 DataTypeDefinition 22 abstract struct 121/14797/15063 0;
      98 StructureType 29 enum Structure=0 StructureWithOptionalFields=1 Union=2
        StructureWithSubtypedValues=3 UnionWithSubtypedValues=4;
      99 StructureDefinition 97 struct 122/14798/15066 0 DefaultEncodingId:17 BaseDataType:17
        StructureType:98 Fields:101[];
      100 EnumDefinition 97 struct 123/14799/15067 0 Fields:102[];
      101 StructureField 22 struct 14844/14800/15065 0 Name:12 Description:21 DataType:17
        ValueRank:6 ArrayDimensions:7[] MaxStringLength:7 IsOptional:1;
      102 EnumField 7594 struct 14845/14801/15083 0 Name:12;
      120 NamingRuleType 29 enum Mandatory=1 Optional=2 Constraint=3;
      256 IdType 29 enum Numeric=0 String=1 Guid=2 Opaque=3;
      257 NodeClass 29 enum Unspecified=0 Object=1 Variable=2 Method=4 ObjectType=8
        VariableType=16 ReferenceType=32 DataType=64 View=128;
      288 IntegerId 7;
      289 Counter 7;
      290 Duration 11;
      291 NumericRange 12;
      294 UtcTime 13;
      295 LocaleId 12;
      296 Argument 22 struct 298/297/15081 0 Name:12 DataType:17 ValueRank:6 ArrayDimensions:7[]
        Description:21;
      299 StatusResult 22 struct 301/300/15371 0 StatusCode:19 DiagnosticInfo:25;
      302 MessageSecurityMode 29 enum Invalid=0 None=1 Sign=2 SignAndEncrypt=3;
      303 UserTokenType 29 enum Anonymous=0 UserName=1 Certificate=2 IssuedToken=3;
      304 UserTokenPolicy 22 struct 306/305/15098 0 PolicyId:12 TokenType:303 IssuedTokenType:12
        IssuerEndpointUrl:12 SecurityPolicyUri:12;
      307 ApplicationType 29 enum Server=0 Client=1 ClientAndServer=2 DiscoveryServer=3;
      308 ApplicationDescription 22 struct 310/309/15087 0 ApplicationUri:12 ProductUri:12
        ApplicationName:21 ApplicationType:307 GatewayServerUri:12 DiscoveryProfileUri:12
        DiscoveryUrls:12[];
      311 ApplicationInstanceCertificate 15;
      312 EndpointDescription 22 struct 314/313/15099 0 EndpointUrl:12 Server:308
        ServerCertificate:311 SecurityMode:302 SecurityPolicyUri:12 UserIdentityTokens:304[]
        TransportProfileUri:12 SecurityLevel:3;
      315 SecurityTokenRequestType 29 enum Issue=0 Renew=1;
      316 UserIdentityToken 22 abstract struct 318/317/15140 0 PolicyId:12;
      319 AnonymousIdentityToken 316 struct 321/320/15141 0;
      322 UserNameIdentityToken 316 struct 324/323/15142 0 UserName:12 Password:15
        EncryptionAlgorithm:12;
      325 X509IdentityToken 316 struct 327/326/15143 0 CertificateData:15;
      331 EndpointConfiguration 22 struct 333/332/15199 0 OperationTimeout:6 UseBinaryEncoding:1
        MaxStringLength:6 MaxByteStringLength:6 MaxArrayLength:6 MaxMessageSize:6 MaxBufferSize:6
        ChannelLifetime:6 SecurityTokenLifetime:6;
      338 BuildInfo 22 struct 340/339/15361 0 ProductUri:12 ManufacturerName:12 ProductName:12
        SoftwareVersion:12 BuildNumber:12 BuildDate:294;
      344 SignedSoftwareCertificate 22 struct 346/345/15136 0 CertificateData:15 Signature:15;
      347 AttributeWriteMask 7 enum AccessLevel=0 ArrayDimensions=1 BrowseName=2 ContainsNoLoops=3
        DataType=4 Description=5 DisplayName=6 EventNotifier=7 Executable=8 Historizing=9
        InverseName=10 IsAbstract=11 MinimumSamplingInterval=12 NodeClass=13 NodeId=14
        Symmetric=15 UserAccessLevel=16 UserExecutable=17 UserWriteMask=18 ValueRank=19
        WriteMask=20 ValueForVariableType=21 DataTypeDefinition=22 RolePermissions=23
        AccessRestrictions=24 AccessLevelEx=25;
      348 NodeAttributesMask 29 enum None=0 AccessLevel=1 ArrayDimensions=2 BrowseName=4
        ContainsNoLoops=8 DataType=16 Description=32 DisplayName=64 EventNotifier=128
        Executable=256 Historizing=512 InverseName=1024 IsAbstract=2048
        MinimumSamplingInterval=4096 NodeClass=8192 NodeId=16384 Symmetric=32768
        UserAccessLevel=65536 UserExecutable=131072 UserWriteMask=262144 ValueRank=524288
        WriteMask=1048576 Value=2097152 DataTypeDefinition=4194304 RolePermissions=8388608
        AccessRestrictions=16777216 All=33554431 BaseNode=26501220 Object=26501348
        ObjectType=26503268 Variable=26571383 VariableType=28600438 Method=26632548
        ReferenceType=26537060 View=26501356;
      376 AddNodesItem 22 struct 378/377/15165 0 ParentNodeId:18 ReferenceTypeId:17
        RequestedNewNodeId:18 BrowseName:20 NodeClass:257 NodeAttributes:22 TypeDefinition:18;
      379 AddReferencesItem 22 struct 381/380/15169 0 SourceNodeId:17 ReferenceTypeId:17
        IsForward:1 TargetServerUri:12 TargetNodeId:18 TargetNodeClass:257;
      382 DeleteNodesItem 22 struct 384/383/15172 0 NodeId:17 DeleteTargetReferences:1;
      385 DeleteReferencesItem 22 struct 387/386/15175 0 SourceNodeId:17 ReferenceTypeId:17
        IsForward:1 TargetNodeId:18 DeleteBidirectional:1;
      388 SessionAuthenticationToken 17;
      432 RegisteredServer 22 struct 434/433/15102 0 ServerUri:12 ProductUri:12 ServerNames:21[]
        ServerType:307 GatewayServerUri:12 DiscoveryUrls:12[] SemaphoreFilePath:12 IsOnline:1;
      456 SignatureData 22 struct 458/457/15137 0 Algorithm:12 Signature:15;
      521 ContinuationPoint 15;
      537 RelativePathElement 22 struct 539/538/15188 0 ReferenceTypeId:17 IsInverse:1
        IncludeSubtypes:1 TargetName:20;
      540 RelativePath 22 struct 542/541/15189 0 Elements:537[];
      576 FilterOperator 29 enum Equals=0 IsNull=1 GreaterThan=2 LessThan=3 GreaterThanOrEqual=4
        LessThanOrEqual=5 Like=6 Not=7 Between=8 InList=9 And=10 Or=11 Cast=12 InView=13 OfType=14
        RelatedTo=15 BitwiseAnd=16 BitwiseOr=17;
      583 ContentFilterElement 22 struct 585/584/15204 0 FilterOperator:576 FilterOperands:22[];
      586 ContentFilter 22 struct 588/587/15205 0 Elements:583[];
      589 FilterOperand 22 abstract struct 591/590/15206 0;
      592 ElementOperand 589 struct 594/593/15207 0 Index:7;
      595 LiteralOperand 589 struct 597/596/15208 0 Value:24;
      598 AttributeOperand 589 struct 600/599/15209 0 NodeId:17 Alias:12 BrowsePath:540
        AttributeId:288 IndexRange:291;
      601 SimpleAttributeOperand 589 struct 603/602/15210 0 TypeDefinitionId:17 BrowsePath:20[]
        AttributeId:288 IndexRange:291;
      659 HistoryEvent 22 struct 661/660/15273 0 Events:920[];
      719 MonitoringFilter 22 struct 721/720/15293 0;
      725 EventFilter 719 struct 727/726/15295 0 SelectClauses:601[] WhereClause:586;
      851 RedundancySupport 29 enum None=0 Cold=1 Warm=2 Hot=3 Transparent=4 HotAndMirrored=5;
      852 ServerState 29 enum Running=0 Failed=1 NoConfiguration=2 Suspended=3 Shutdown=4 Test=5
        CommunicationFault=6 Unknown=7;
      853 RedundantServerDataType 22 struct 855/854/15362 0 ServerId:12 ServiceLevel:3
        ServerState:852;
      856 SamplingIntervalDiagnosticsDataType 22 struct 858/857/15365 0 SamplingInterval:290
        MonitoredItemCount:7 MaxMonitoredItemCount:7 DisabledMonitoredItemCount:7;
      859 ServerDiagnosticsSummaryDataType 22 struct 861/860/15366 0 ServerViewCount:7
        CurrentSessionCount:7 CumulatedSessionCount:7 SecurityRejectedSessionCount:7
        RejectedSessionCount:7 SessionTimeoutCount:7 SessionAbortCount:7
        CurrentSubscriptionCount:7 CumulatedSubscriptionCount:7 PublishingIntervalCount:7
        SecurityRejectedRequestsCount:7 RejectedRequestsCount:7;
      862 ServerStatusDataType 22 struct 864/863/15367 0 StartTime:294 CurrentTime:294 State:852
        BuildInfo:338 SecondsTillShutdown:7 ShutdownReason:21;
      865 SessionDiagnosticsDataType 22 struct 867/866/15368 0 SessionId:17 SessionName:12
        ClientDescription:308 ServerUri:12 EndpointUrl:12 LocaleIds:295[] ActualSessionTimeout:290
        MaxResponseMessageSize:7 ClientConnectionTime:294 ClientLastContactTime:294
        CurrentSubscriptionsCount:7 CurrentMonitoredItemsCount:7 CurrentPublishRequestsInQueue:7
        TotalRequestCount:871 UnauthorizedRequestCount:7 ReadCount:871 HistoryReadCount:871
        WriteCount:871 HistoryUpdateCount:871 CallCount:871 CreateMonitoredItemsCount:871
        ModifyMonitoredItemsCount:871 SetMonitoringModeCount:871 SetTriggeringCount:871
        DeleteMonitoredItemsCount:871 CreateSubscriptionCount:871 ModifySubscriptionCount:871
        SetPublishingModeCount:871 PublishCount:871 RepublishCount:871
        TransferSubscriptionsCount:871 DeleteSubscriptionsCount:871 AddNodesCount:871
        AddReferencesCount:871 DeleteNodesCount:871 DeleteReferencesCount:871 BrowseCount:871
        BrowseNextCount:871 TranslateBrowsePathsToNodeIdsCount:871 QueryFirstCount:871
        QueryNextCount:871 RegisterNodesCount:871 UnregisterNodesCount:871;
      868 SessionSecurityDiagnosticsDataType 22 struct 870/869/15369 0 SessionId:17
        ClientUserIdOfSession:12 ClientUserIdHistory:12[] AuthenticationMechanism:12 Encoding:12
        TransportProtocol:12 SecurityMode:302 SecurityPolicyUri:12 ClientCertificate:15;
      871 ServiceCounterDataType 22 struct 873/872/15370 0 TotalCount:7 ErrorCount:7;
      874 SubscriptionDiagnosticsDataType 22 struct 876/875/15372 0 SessionId:17 SubscriptionId:7
        Priority:3 PublishingInterval:290 MaxKeepAliveCount:7 MaxLifetimeCount:7
        MaxNotificationsPerPublish:7 PublishingEnabled:1 ModifyCount:7 EnableCount:7
        DisableCount:7 RepublishRequestCount:7 RepublishMessageRequestCount:7
        RepublishMessageCount:7 TransferRequestCount:7 TransferredToAltClientCount:7
        TransferredToSameClientCount:7 PublishRequestCount:7 DataChangeNotificationsCount:7
        EventNotificationsCount:7 NotificationsCount:7 LatePublishRequestCount:7
        CurrentKeepAliveCount:7 CurrentLifetimeCount:7 UnacknowledgedMessageCount:7
        DiscardedMessageCount:7 MonitoredItemCount:7 DisabledMonitoredItemCount:7
        MonitoringQueueOverflowCount:7 NextSequenceNumber:7 EventQueueOverflowCount:7;
      877 ModelChangeStructureDataType 22 struct 879/878/15373 0 Affected:17 AffectedType:17
        Verb:3;
      884 Range 22 struct 886/885/15375 0 Low:11 High:11;
      887 EUInformation 22 struct 889/888/15376 0 NamespaceUri:12 UnitId:6 DisplayName:21
        Description:21;
      890 ExceptionDeviationFormat 29 enum AbsoluteValue=0 PercentOfValue=1 PercentOfRange=2
        PercentOfEURange=3 Unknown=4;
      891 Annotation 22 struct 893/892/15382 0 Message:12 UserName:12 AnnotationTime:294;
      894 ProgramDiagnosticDataType 22 struct 896/895/15381 0 CreateSessionId:17
        CreateClientName:12 InvocationCreationTime:294 LastTransitionTime:294 LastMethodCall:12
        LastMethodSessionId:17 LastMethodInputArguments:296[] LastMethodOutputArguments:296[]
        LastMethodCallTime:294 LastMethodReturnStatus:299;
      897 SemanticChangeStructureDataType 22 struct 899/898/15374 0 Affected:17 AffectedType:17;
      920 HistoryEventFieldList 22 struct 922/921/15349 0 EventFields:24[];
      938 IssuedIdentityToken 316 struct 940/939/15144 0 TokenData:15 EncryptionAlgorithm:12;
      948 AggregateConfiguration 22 struct 950/949/15304 0 UseServerCapabilitiesDefaults:1
        TreatUncertainAsBad:1 PercentDataBad:3 PercentDataGood:3 UseSlopedExtrapolation:1;
      2000 ImageBMP 30;
      2001 ImageGIF 30;
      2002 ImageJPG 30;
      2003 ImagePNG 30;
      7594 EnumValueType 22 struct 8251/7616/15082 0 Value:8 DisplayName:21 Description:21;
      8912 TimeZoneDataType 22 struct 8917/8913/15086 0 Offset:4 DaylightSavingInOffset:1;
      11216 ModificationInfo 22 struct 11226/11218/15271 0 ModificationTime:294 UpdateType:11234
        UserName:12;
      11234 HistoryUpdateType 29 enum Insert=1 Replace=2 Update=3 Delete=4;
      11293 PerformUpdateType 29 enum Insert=1 Replace=2 Update=3 Remove=4;
      11737 BitFieldMaskDataType 9;
      11939 OpenFileMode 29 enum Read=1 Write=2 EraseExisting=4 Append=8;
      11943 EndpointUrlListDataType 22 struct 11957/11949/15363 0 EndpointUrlList:12[];
      11944 NetworkGroupDataType 22 struct 11958/11950/15364 0 ServerUri:12 NetworkPaths:11943[];
      12077 AxisScaleEnumeration 29 enum Linear=0 Log=1 Ln=2;
      12079 AxisInformation 22 struct 12089/12081/15379 0 EngineeringUnits:887 EURange:884
        Title:21 AxisScaleType:12077 AxisSteps:11[];
      12080 XVType 22 struct 12090/12082/15380 0 X:11 Value:10;
      12171 ComplexNumberType 22 struct 12181/12173/15377 0 Real:10 Imaginary:10;
      12172 DoubleComplexNumberType 22 struct 12182/12174/15378 0 Real:11 Imaginary:11;
      12189 ServerOnNetwork 22 struct 12207/12195/15095 0 RecordId:7 ServerName:12 DiscoveryUrl:12
        ServerCapabilities:12[];
      12552 TrustListMasks 29 enum None=0 TrustedCertificates=1 TrustedCrls=2 IssuerCertificates=4
        IssuerCrls=8 All=15;
      12554 TrustListDataType 22 struct 12680/12676/15044 0 SpecifiedLists:7
        TrustedCertificates:15[] TrustedCrls:15[] IssuerCertificates:15[] IssuerCrls:15[];
      12755 OptionSet 22 abstract struct 12765/12757/15084 0 Value:15 ValidBits:15;
      12756 Union 22 abstract struct 12766/12758/15085 0;
      12877 NormalizedString 12;
      12878 DecimalString 12;
      12879 DurationString 12;
      12880 TimeString 12;
      12881 DateString 12;
      12890 DiscoveryConfiguration 22 struct 12900/12892/15105 0;
      12891 MdnsDiscoveryConfiguration 12890 struct 12901/12893/15106 0 MdnsServerName:12
        ServerCapabilities:12[];
      14273 PublishedVariableDataType 22 struct 14323/14319/15060 0 PublishedVariable:17
        AttributeId:288 SamplingIntervalHint:290 DeadbandType:7 DeadbandValue:11 IndexRange:291
        SubstituteValue:24 MetaDataProperties:20[];
      14523 DataSetMetaDataType 15534 struct 124/14794/15050 0 Name:12 Description:21
        Fields:14524[] DataSetClassId:14 ConfigurationVersion:14593;
      14524 FieldMetaData 22 struct 14839/14795/15051 0 Name:12 Description:21 FieldFlags:15904
        BuiltInType:3 DataType:17 ValueRank:6 ArrayDimensions:7[] MaxStringLength:7
        DataSetFieldId:14 Properties:14533[];
      14525 DataTypeDescription 22 abstract struct 125/14796/15057 0 DataTypeId:17 Name:20;
      14533 KeyValuePair 22 struct 14846/14802/15041 0 Key:20 Value:24;
      14593 ConfigurationVersionDataType 22 struct 14847/14803/15049 0 MajorVersion:20998
        MinorVersion:20998;
      14647 PubSubState 29 enum Disabled=0 Paused=1 Operational=2 Error=3 PreOperational=4;
      14744 FieldTargetDataType 22 struct 14848/14804/15061 0 DataSetFieldId:14
        ReceiverIndexRange:291 TargetNodeId:17 AttributeId:288 WriteIndexRange:291
        OverrideValueHandling:15874 OverrideValue:24;
      15005 SimpleTypeDescription 14525 struct 15421/15529/15700 0 BaseDataType:17 BuiltInType:3;
      15006 UABinaryFileDataType 15534 struct 15422/15531/15714 0 SchemaLocation:12
        FileHeader:14533[] Body:24;
      15007 BrokerConnectionTransportDataType 15618 struct 15479/15579/15726 0 ResourceUri:12
        AuthenticationProfileUri:12;
      15008 BrokerTransportQualityOfService 29 enum NotSpecified=0 BestEffort=1 AtLeastOnce=2
        AtMostOnce=3 ExactlyOnce=4;
      15031 AccessLevelType 3 enum CurrentRead=0 CurrentWrite=1 HistoryRead=2 HistoryWrite=3
        SemanticChange=4 StatusWrite=5 TimestampWrite=6;
      15033 EventNotifierType 3 enum SubscribeToEvents=0 HistoryRead=2 HistoryWrite=3;
      15406 AccessLevelExType 7 enum CurrentRead=0 CurrentWrite=1 HistoryRead=2 HistoryWrite=3
        SemanticChange=4 StatusWrite=5 TimestampWrite=6 NonatomicRead=8 NonatomicWrite=9
        WriteFullArrayOnly=10 NoSubDataTypes=11 NonVolatile=12 Constant=13;
      15434 BaseConfigurationDataType 22 abstract struct 16538/16587/16632 0
        ConfigurationVersion:20998 ConfigurationProperties:14533[];
      15435 BaseConfigurationRecordDataType 22 abstract struct 16539/16588/16633 0 Name:12
        RecordProperties:14533[];
      15436 CertificateGroupDataType 15435 struct 16540/16589/16634 0 Purpose:17
        CertificateTypes:17[] IsCertificateAssigned:1[] ValidationOptions:23564;
      15480 WriterGroupDataType 15609 struct 21150/21174/21198 3 WriterGroupId:5
        PublishingInterval:290 KeepAliveTime:290 Priority:3 LocaleIds:295[] HeaderLayoutUri:12
        TransportSettings:15611? MessageSettings:15616? DataSetWriters:15597[];
      15487 StructureDescription 14525 struct 126/15589/15058 0 StructureDefinition:99;
      15488 EnumDescription 14525 struct 127/15590/15059 0 EnumDefinition:100 BuiltInType:3;
      15502 NetworkAddressDataType 22 abstract struct 21151/21175/21199 0 NetworkInterface:12;
      15510 NetworkAddressUrlDataType 15502 struct 21152/21176/21200 0 Url:12;
      15520 ReaderGroupDataType 15609 struct 21153/21177/21201 3 TransportSettings:15621?
        MessageSettings:15622? DataSetReaders:15623[];
      15528 EndpointType 22 struct 15671/15949/16150 0 EndpointUrl:12 SecurityMode:302
        SecurityPolicyUri:12 TransportProfileUri:12;
      15530 PubSubConfigurationDataType 22 struct 21154/21178/21202 0 PublishedDataSets:15578[]
        Connections:15617[] Enabled:1;
      15532 DatagramWriterGroupTransportDataType 15611 struct 21155/21179/21203 0
        MessageRepeatCount:3 MessageRepeatDelay:290;
      15534 DataTypeSchemaHeader 22 abstract struct 15676/15950/16151 0 Namespaces:12[]
        StructureDataTypes:15487[] EnumDataTypes:15488[] SimpleDataTypes:15005[];
      15538 ConfigurationUpdateTargetType 22 struct 16541/16590/16635 0 Path:12 UpdateType:15539;
      15539 ConfigurationUpdateType 29 enum Insert=1 Replace=2 InsertOrReplace=3 Delete=4;
      15556 ApplicationIdentityDataType 15435 struct 16543/16592/16637 0 ApplicationUri:23751
        ApplicationNames:21[] AdditionalServers:308[];
      15557 EndpointDataType 15435 struct 16544/16593/16642 0 DiscoveryUrls:23751[] NetworkName:12
        Port:5;
      15558 ServerEndpointDataType 15557 struct 16545/16594/16643 0 EndpointUrls:23751[]
        SecuritySettingNames:12[] TransportProfileUri:23751 UserTokenSettingNames:12[]
        ReverseConnectUrls:12[];
      15559 SecuritySettingsDataType 15435 struct 16546/16595/16644 0 SecurityModes:302[]
        SecurityPolicyUris:12[] CertificateGroupName:12;
      15560 UserTokenSettingsDataType 15435 struct 16547/16596/16645 0 TokenType:303
        IssuedTokenType:12 IssuerEndpointUrl:12 SecurityPolicyUri:12 CertificateGroupName:12
        AuthorizationServiceName:12;
      15578 PublishedDataSetDataType 22 struct 15677/15951/16152 3 Name:12 DataSetFolder:12[]
        DataSetMetaData:14523 ExtensionFields:14533[] DataSetSource:15580?;
      15580 PublishedDataSetSourceDataType 22 abstract struct 15678/15952/16153 0;
      15581 PublishedDataItemsDataType 15580 struct 15679/15953/16154 0 PublishedData:14273[];
      15582 PublishedEventsDataType 15580 struct 15681/15954/16155 0 EventNotifier:17
        SelectedFields:601[] Filter:586;
      15583 DataSetFieldContentMask 7 enum StatusCode=0 SourceTimestamp=1 ServerTimestamp=2
        SourcePicoSeconds=3 ServerPicoSeconds=4 RawData=5;
      15597 DataSetWriterDataType 22 struct 15682/15955/16156 3 Name:12 Enabled:1
        DataSetWriterId:5 DataSetFieldContentMask:15583 KeyFrameCount:7 DataSetName:12
        DataSetWriterProperties:14533[] TransportSettings:15598? MessageSettings:15605?;
      15598 DataSetWriterTransportDataType 22 abstract struct 15683/15956/16157 0;
      15605 DataSetWriterMessageDataType 22 abstract struct 15688/15987/16158 0;
      15609 PubSubGroupDataType 22 abstract struct 15689/15988/16159 0 Name:12 Enabled:1
        SecurityMode:302 SecurityGroupId:12 SecurityKeyServices:312[] MaxNetworkMessageSize:7
        GroupProperties:14533[];
      15611 WriterGroupTransportDataType 22 abstract struct 15691/15990/16161 0;
      15616 WriterGroupMessageDataType 22 abstract struct 15693/15991/16280 0;
      15617 PubSubConnectionDataType 22 struct 15694/15992/16281 3 Name:12 Enabled:1
        PublisherId:24 TransportProfileUri:12 Address:15502? ConnectionProperties:14533[]
        TransportSettings:15618? WriterGroups:15480[] ReaderGroups:15520[];
      15618 ConnectionTransportDataType 22 abstract struct 15695/15993/16282 0;
      15621 ReaderGroupTransportDataType 22 abstract struct 15701/15995/16284 0;
      15622 ReaderGroupMessageDataType 22 abstract struct 15702/15996/16285 0;
      15623 DataSetReaderDataType 22 struct 15703/16007/16286 3 Name:12 Enabled:1 PublisherId:24
        WriterGroupId:5 DataSetWriterId:5 DataSetMetaData:14523 DataSetFieldContentMask:15583
        MessageReceiveTimeout:290 KeyFrameCount:7 HeaderLayoutUri:12 SecurityMode:302
        SecurityGroupId:12 SecurityKeyServices:312[] DataSetReaderProperties:14533[]
        TransportSettings:15628? MessageSettings:15629? SubscribedDataSet:15630?;
      15628 DataSetReaderTransportDataType 22 abstract struct 15705/16008/16287 0;
      15629 DataSetReaderMessageDataType 22 abstract struct 15706/16009/16288 0;
      15630 SubscribedDataSetDataType 22 abstract struct 15707/16010/16308 0;
      15631 TargetVariablesDataType 15630 struct 15712/16011/16310 0 TargetVariables:14744[];
      15632 IdentityCriteriaType 29 enum UserName=1 Thumbprint=2 Role=3 GroupId=4 Anonymous=5
        AuthenticatedUser=6 Application=7 X509Subject=8 TrustedApplication=9;
      15634 IdentityMappingRuleType 22 struct 15736/15728/15042 0 CriteriaType:15632 Criteria:12;
      15635 SubscribedDataSetMirrorDataType 15630 struct 15713/16012/16311 0 ParentNodeName:12
        RolePermissions:96[];
      15642 UadpNetworkMessageContentMask 7 enum PublisherId=0 GroupHeader=1 WriterGroupId=2
        GroupVersion=3 NetworkMessageNumber=4 SequenceNumber=5 PayloadHeader=6 Timestamp=7
        PicoSeconds=8 DataSetClassId=9 PromotedFields=10;
      15645 UadpWriterGroupMessageDataType 15616 struct 15715/16014/16323 0 GroupVersion:20998
        DataSetOrdering:20408 NetworkMessageContentMask:15642 SamplingOffset:290
        PublishingOffset:290[];
      15646 UadpDataSetMessageContentMask 7 enum Timestamp=0 PicoSeconds=1 Status=2 MajorVersion=3
        MinorVersion=4 SequenceNumber=5;
      15652 UadpDataSetWriterMessageDataType 15605 struct 15717/16015/16391 0
        DataSetMessageContentMask:15646 ConfiguredSize:5 NetworkMessageNumber:5 DataSetOffset:5;
      15653 UadpDataSetReaderMessageDataType 15629 struct 15718/16016/16392 0 GroupVersion:20998
        NetworkMessageNumber:5 DataSetOffset:5 DataSetClassId:14 NetworkMessageContentMask:15642
        DataSetMessageContentMask:15646 PublishingInterval:290 ReceiveOffset:290
        ProcessingOffset:290;
      15654 JsonNetworkMessageContentMask 7 enum NetworkMessageHeader=0 DataSetMessageHeader=1
        SingleDataSetMessage=2 PublisherId=3 DataSetClassId=4 ReplyTo=5 WriterGroupName=6;
      15657 JsonWriterGroupMessageDataType 15616 struct 15719/16017/16393 0
        NetworkMessageContentMask:15654;
      15658 JsonDataSetMessageContentMask 7 enum DataSetWriterId=0 MetaDataVersion=1
        SequenceNumber=2 Timestamp=3 Status=4 MessageType=5 DataSetWriterName=6 FieldEncoding1=7
        PublisherId=8 WriterGroupName=9 MinorVersion=10 FieldEncoding2=11;
      15664 JsonDataSetWriterMessageDataType 15605 struct 15724/16018/16394 0
        DataSetMessageContentMask:15658;
      15665 JsonDataSetReaderMessageDataType 15629 struct 15725/16019/16404 0
        NetworkMessageContentMask:15654 DataSetMessageContentMask:15658;
      15667 BrokerWriterGroupTransportDataType 15611 struct 15727/16021/16524 0 QueueName:12
        ResourceUri:12 AuthenticationProfileUri:12 RequestedDeliveryGuarantee:15008;
      15669 BrokerDataSetWriterTransportDataType 15598 struct 15729/16022/16525 0 QueueName:12
        ResourceUri:12 AuthenticationProfileUri:12 RequestedDeliveryGuarantee:15008
        MetaDataQueueName:12 MetaDataUpdateTime:290;
      15670 BrokerDataSetReaderTransportDataType 15628 struct 15733/16023/16526 0 QueueName:12
        ResourceUri:12 AuthenticationProfileUri:12 RequestedDeliveryGuarantee:15008
        MetaDataQueueName:12;
      15874 OverrideValueHandling 29 enum Disabled=0 LastUsableValue=1 OverrideValue=2;
      15904 DataSetFieldFlags 5 enum PromotedField=0;
      16307 AudioDataType 15;
      16313 AdditionalParametersType 22 struct 17537/17541/17547 0 Parameters:14533[];
      17467 DatagramConnectionTransportDataType 15618 struct 17468/17472/17476 3
        DiscoveryAddress:15502?;
      17548 EphemeralKeyType 22 struct 17549/17553/17557 0 PublicKey:15 Signature:15;
      17588 Index 7;
      18593 ActionTargetDataType 22 struct 18598/18610/18622 0 ActionTargetId:5 Name:12
        Description:21;
      18594 PublishedActionDataType 15580 struct 18599/18611/18623 0 RequestDataSetMetaData:14523
        ActionTargets:18593[];
      18595 ActionState 29 enum Idle=0 Executing=1 Done=2;
      18597 ActionMethodDataType 22 struct 18600/18612/18624 0 ObjectId:17 MethodId:17;
      18793 PublishedActionMethodDataType 18594 struct 18795/18937/18945 0 ActionMethods:18597[];
      18794 DtlsPubSubConnectionDataType 22 struct 18930/18938/18946 0 ClientCipherSuite:12
        ServerCipherSuites:12[] ZeroRTT:1 CertificateGroupId:17 VerifyClientCertificate:1;
      18806 RationalNumber 22 struct 18815/18851/19064 0 Numerator:6 Denominator:7;
      18807 Vector 22 abstract struct 18816/18852/19065 0;
      18808 3DVector 18807 struct 18817/18853/19066 0 X:11 Y:11 Z:11;
      18809 CartesianCoordinates 22 abstract struct 18818/18854/19067 0;
      18810 3DCartesianCoordinates 18809 struct 18819/18855/19068 0 X:11 Y:11 Z:11;
      18811 Orientation 22 abstract struct 18820/18856/19069 0;
      18812 3DOrientation 18811 struct 18821/18857/19070 0 A:11 B:11 C:11;
      18813 Frame 22 abstract struct 18822/18858/19071 0;
      18814 3DFrame 18813 struct 18823/18859/19072 0 CartesianCoordinates:18810 Orientation:18812;
      18947 ChassisIdSubtype 29 enum ChassisComponent=1 InterfaceAlias=2 PortComponent=3
        MacAddress=4 NetworkAddress=5 InterfaceName=6 Local=7;
      18949 PortIdSubtype 29 enum InterfaceAlias=1 PortComponent=2 MacAddress=3 NetworkAddress=4
        InterfaceName=5 AgentCircuitId=6 Local=7;
      18951 ManAddrIfSubtype 29 enum None=0 Unknown=1 PortRef=2 SystemPortNumber=3;
      18953 LldpManagementAddressTxPortType 22 struct 19079/19100/19299 0 AddressSubtype:7
        ManAddress:12 TxEnable:1 AddrLen:7 IfSubtype:18951 IfId:7;
      18954 LldpManagementAddressType 22 struct 19080/19101/19300 0 AddressSubtype:7 Address:12
        IfSubtype:18951 IfId:7;
      18955 LldpTlvType 22 struct 19081/19102/19301 0 TlvType:7 TlvInfo:15;
      18956 LldpSystemCapabilitiesMap 7 enum Other=0 Repeater=1 Bridge=2 WlanAccessPoint=3
        Router=4 Telephone=5 DocsisCableDevice=6 StationOnly=7 CvlanComponent=8 SvlanComponent=9
        TwoPortMacRelay=10;
      19361 LogRecord 22 struct 19379/19383/19387 1 Time:13 Severity:5 EventType:17?
        SourceNode:17? SourceName:12? Message:21 TraceContext:19747? AdditionalData:19748[]?;
      19723 DiagnosticsLevel 29 enum Basic=0 Advanced=1 Info=2 Log=3 Debug=4;
      19730 PubSubDiagnosticsCounterClassification 29 enum Information=0 Error=1;
      19745 LogRecordsDataType 22 struct 19753/19773/19803 0 LogRecordArray:19361[];
      19746 SpanContextDataType 22 struct 19754/19774/19804 0 TraceId:14 SpanId:9;
      19747 TraceContextDataType 19746 struct 19755/19775/19805 0 ParentSpanId:9
        ParentIdentifier:12;
      19748 NameValuePair 22 struct 19756/19776/19806 0 Name:12 Value:24;
      19749 LogRecordMask 7 enum EventType=0 SourceNode=1 SourceName=2 TraceContext=3
        AdditionalData=4;
      20408 DataSetOrderingType 29 enum Undefined=0 AscendingWriterId=1 AscendingWriterIdSingle=2;
      20998 VersionTime 7;
      23468 AliasNameDataType 22 struct 23499/23505/23511 0 AliasName:20 ReferencedNodes:18[];
      23498 CurrencyUnitType 22 struct 23507/23520/23528 0 NumericCode:4 Exponent:2
        AlphabeticCode:12 Currency:21;
      23564 TrustListValidationOptions 7 enum SuppressCertificateExpired=0
        SuppressHostNameInvalid=1 SuppressRevocationStatusUnknown=2
        SuppressIssuerCertificateExpired=3 SuppressIssuerRevocationStatusUnknown=4
        CheckRevocationStatusOnline=5 CheckRevocationStatusOffline=6;
      23599 StandaloneSubscribedDataSetRefDataType 15630 struct 23851/23919/23987 0
        DataSetName:12;
      23600 StandaloneSubscribedDataSetDataType 15630 struct 23852/23920/23988 3 Name:12
        DataSetFolder:12[] DataSetMetaData:14523 SubscribedDataSet:15630?;
      23601 SecurityGroupDataType 22 struct 23853/23921/23989 0 Name:12 SecurityGroupFolder:12[]
        KeyLifetime:290 SecurityPolicyUri:12 MaxFutureKeyCount:7 MaxPastKeyCount:7
        SecurityGroupId:12 RolePermissions:96[] GroupProperties:14533[];
      23602 PubSubConfiguration2DataType 15530 struct 23854/23922/23990 0
        SubscribedDataSets:23600[] DataSetClasses:14523[] DefaultSecurityKeyServices:312[]
        SecurityGroups:23601[] PubSubKeyPushTargets:25270[] ConfigurationVersion:20998
        ConfigurationProperties:14533[];
      23603 QosDataType 22 abstract struct 23855/23923/23991 0;
      23604 TransmitQosDataType 23603 abstract struct 23856/23924/23992 0;
      23605 TransmitQosPriorityDataType 23604 struct 23857/23925/23993 0 PriorityLabel:12;
      23608 ReceiveQosDataType 23603 abstract struct 23860/23928/23996 0;
      23609 ReceiveQosPriorityDataType 23608 struct 23861/23929/23997 0 PriorityLabel:12;
      23612 DatagramConnectionTransport2DataType 17467 struct 23864/23932/24000 3
        DiscoveryAnnounceRate:7 DiscoveryMaxMessageSize:7 QosCategory:12 DatagramQos:23603[]?;
      23613 DatagramWriterGroupTransport2DataType 15532 struct 23865/23933/24001 3 Address:15502?
        QosCategory:12 DatagramQos:23604[]? DiscoveryAnnounceRate:7 Topic:12;
      23614 DatagramDataSetReaderTransportDataType 15628 struct 23866/23934/24002 3 Address:15502?
        QosCategory:12 DatagramQos:23608[]? Topic:12;
      23724 ServiceCertificateDataType 22 struct 23725/23735/23739 0 Certificate:15 Issuers:15[]
        ValidFrom:294 ValidTo:294;
      23743 ApplicationConfigurationDataType 15434 struct 23754/23762/23776 0
        ApplicationIdentity:15556 CertificateGroups:15436[] ServerEndpoints:15558[]
        ClientEndpoints:15557[] SecuritySettings:15559[] UserTokenSettings:15560[]
        AuthorizationServices:23744[];
      23744 AuthorizationServiceConfigurationDataType 15435 struct 23755/23763/23777 0
        ServiceUri:23751 ServiceCertificates:23724[] IssuerEndpointSettings:12;
      23751 UriString 12;
      23903 NumberRange 22 struct 24250/24352/24368 0 Low:26 High:26;
      24033 ProgramDiagnostic2DataType 22 struct 24034/24038/24042 0 CreateSessionId:17
        CreateClientName:12 InvocationCreationTime:294 LastTransitionTime:294 LastMethodCall:12
        LastMethodSessionId:17 LastMethodInputArguments:296[] LastMethodOutputArguments:296[]
        LastMethodInputValues:24[] LastMethodOutputValues:24[] LastMethodCallTime:294
        LastMethodReturnStatus:19;
      24051 AliasNameVerboseDataType 22 struct 24262/24353/24369 0 AliasName:20
        ReferencedNodes:18[] ServerUris:12[] AliasNameCategoryId:17;
      24052 AliasCategoryUpdateDataType 22 struct 24338/24354/24370 0 Category:24106
        LastChange:20998;
      24053 AliasUpdateDataType 22 struct 24339/24355/24371 0 ApplicationUri:12
        Categories:24052[];
      24105 PortableQualifiedName 22 struct 24108/24120/24132 0 NamespaceUri:12 Name:12;
      24106 PortableNodeId 22 struct 24109/24121/24133 0 NamespaceUri:12 Identifier:17;
      24107 UnsignedRationalNumber 22 struct 24110/24122/24134 0 Numerator:7 Denominator:7;
      24210 Duplex 29 enum Full=0 Half=1 Unknown=2;
      24212 InterfaceAdminStatus 29 enum Up=0 Down=1 Testing=2;
      24214 InterfaceOperStatus 29 enum Up=0 Down=1 Testing=2 Unknown=3 Dormant=4 NotPresent=5
        LowerLayerDown=6;
      24216 NegotiationStatus 29 enum InProgress=0 Complete=1 Failed=2 Unknown=3 NoNegotiation=4;
      24218 TsnFailureCode 29 enum NoFailure=0 InsufficientBandwidth=1 InsufficientResources=2
        InsufficientTrafficClassBandwidth=3 StreamIdInUse=4 StreamDestinationAddressInUse=5
        StreamPreemptedByHigherRank=6 LatencyHasChanged=7 EgressPortNotAvbCapable=8
        UseDifferentDestinationAddress=9 OutOfMsrpResources=10 OutOfMmrpResources=11
        CannotStoreDestinationAddress=12 PriorityIsNotAnSrcClass=13 MaxFrameSizeTooLarge=14
        MaxFanInPortsLimitReached=15 FirstValueChangedForStreamId=16 VlanBlockedOnEgress=17
        VlanTaggingDisabledOnEgress=18 SrClassPriorityMismatch=19 FeatureNotPropagated=20
        MaxLatencyExceeded=21 BridgeDoesNotProvideNetworkId=22 StreamTransformNotSupported=23
        StreamIdTypeNotSupported=24 FeatureNotSupported=25;
      24220 TsnStreamState 29 enum Disabled=0 Configuring=1 Ready=2 Operational=3 Error=4;
      24222 TsnTalkerStatus 29 enum None=0 Ready=1 Failed=2;
      24224 TsnListenerStatus 29 enum None=0 Ready=1 PartialFailed=2 Failed=3;
      24263 SemanticVersionString 12;
      24277 PasswordOptionsMask 7 enum SupportInitialPasswordChange=0 SupportDisableUser=1
        SupportDisableDeleteForUser=2 SupportNoChangeForUser=3 SupportDescriptionForUser=4
        RequiresUpperCaseCharacters=5 RequiresLowerCaseCharacters=6 RequiresDigitCharacters=7
        RequiresSpecialCharacters=8;
      24279 UserConfigurationMask 7 enum NoDelete=0 Disabled=1 NoChangeByUser=2
        MustChangePassword=3;
      24281 UserManagementDataType 22 struct 24292/24296/24300 0 UserName:12
        UserConfiguration:24279 Description:12;
      25220 PriorityMappingEntryType 22 struct 25239/25243/25247 0 MappingUri:12 PriorityLabel:12
        PriorityValue_PCP:3 PriorityValue_DSCP:7;
      25269 PublishedDataSetCustomSourceDataType 15580 struct 25529/25545/25561 0 CyclicDataSet:1;
      25270 PubSubKeyPushTargetDataType 22 struct 25530/25546/25562 0 ApplicationUri:12
        PushTargetFolder:12[] EndpointUrl:12 SecurityPolicyUri:12 UserTokenType:304
        RequestedKeyCount:5 RetryInterval:290 PushTargetProperties:14533[] SecurityGroups:12[];
      25517 PubSubConfigurationRefMask 7 enum ElementAdd=0 ElementMatch=1 ElementModify=2
        ElementRemove=3 ReferenceWriter=4 ReferenceReader=5 ReferenceWriterGroup=6
        ReferenceReaderGroup=7 ReferenceConnection=8 ReferencePubDataset=9 ReferenceSubDataset=10
        ReferenceSecurityGroup=11 ReferencePushTarget=12;
      25519 PubSubConfigurationRefDataType 22 struct 25531/25547/25563 0 ConfigurationMask:25517
        ElementIndex:5 ConnectionIndex:5 GroupIndex:5;
      25520 PubSubConfigurationValueDataType 22 struct 25532/25548/25564 0
        ConfigurationElement:25519 Name:12 Identifier:24;
      25726 EncodedTicket 12;
      31917 Handle 7;
      31918 TrimmedString 12;
      32251 AlarmMask 5 enum Active=0 Unacknowledged=1 Unconfirmed=2;
      32285 TransactionErrorType 22 struct 32382/32386/32390 0 TargetId:17 Error:19 Message:21;
      32417 RedundantServerMode 29 enum PrimaryWithBackup=0 PrimaryOnly=1 BackupReady=2
        BackupNotReady=3;
      32421 BitFieldDefinition 22 struct 32422/32426/32430 0 Name:12 Description:21 Reserved:1
        StartingBitPosition:7 EndingBitPosition:7;
      32434 AnnotationDataType 22 struct 32560/32572/32584 0 Annotation:12 Discipline:12 Uri:12;
      32435 LinearConversionDataType 22 struct 32561/32573/32585 0 InitialAddend:10
        Multiplicand:10 Divisor:10 FinalAddend:10;
      32436 ConversionLimitEnum 29 enum NoConversion=0 Limited=1 Unlimited=2;
      32438 QuantityDimension 22 struct 32562/32574/32586 0 MassExponent:2 LengthExponent:2
        TimeExponent:2 ElectricCurrentExponent:2 AmountOfSubstanceExponent:2
        LuminousIntensityExponent:2 AbsoluteTemperatureExponent:2 DimensionlessExponent:2;
      32659 ReferenceDescriptionDataType 22 struct 32661/32669/32677 0 SourceNode:17
        ReferenceType:17 IsForward:1 TargetNode:18;
      32660 ReferenceListEntryDataType 22 struct 32662/32670/32678 0 ReferenceType:17 IsForward:1
        TargetNode:18;
      32824 HistoryModifiedEvent 659 struct 32825/32829/32833 0 ModificationInfos:11216[];
      """;

  private StandardTypeTable() {}
}
