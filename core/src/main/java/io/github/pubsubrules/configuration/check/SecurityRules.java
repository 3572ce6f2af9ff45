package io.github.pubsubrules.configuration.check;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubGroupDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.SecurityGroupDataType;
import io.github.pubsubrules.configuration.check.internal.Connection;
import io.github.pubsubrules.configuration.check.internal.Reader;
import io.github.pubsubrules.configuration.check.internal.Security;
import io.github.pubsubrules.configuration.check.internal.Url;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.ApplicationDescription;
import io.github.pubsubrules.ua.EndpointDescription;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The rules on security modes, key services and push targets (SET-5 to SET-7, SET-15). */
final class SecurityRules {
  private static final int SERVER = 0;
  private static final int CLIENT = 1;
  private static final int LEAST_KEY_COUNT = 3;

  private SecurityRules() {}

  static void onConfiguration(Report report, PubSubConfiguration2DataType configuration) {
    configuration.defaultSecurityKeyServices().forEach(service -> onKeyService(report, service));
    Set<String> groups = new HashSet<>();
    for (SecurityGroupDataType group : configuration.securityGroups()) {
      groups.add(group.name());
      groups.add(group.securityGroupId());
      Report here = report.on(ElementPath.of(ElementKind.SECURITY_GROUP, group.name()));
      ValueRules.onDuration(here, "KeyLifetime", group.keyLifetime());
      ValueRules.onProperties(here, group.groupProperties());
    }
    configuration
        .pubSubKeyPushTargets()
        .forEach(
            target ->
                onPushTarget(
                    report.on(ElementPath.of(ElementKind.PUSH_TARGET, target.applicationUri())),
                    target,
                    groups));
  }

  private static void onPushTarget(
      Report report, PubSubKeyPushTargetDataType target, Set<String> groups) {
    if (target.requestedKeyCount() < LEAST_KEY_COUNT) {
      report.breach(
          RuleId.SET_15,
          "the RequestedKeyCount is " + target.requestedKeyCount(),
          "ask for at least 3 keys");
    }
    target.securityGroups().stream()
        .filter(name -> !groups.contains(name))
        .distinct()
        .forEach(
            name ->
                report.advise(
                    RuleId.SET_15,
                    "there is no security group " + Text.quote(name),
                    "add the group, or take its name out"));
    ValueRules.onDuration(report, "RetryInterval", target.retryInterval());
    ValueRules.onProperties(report, target.pushTargetProperties());
  }

  static void onGroup(Report report, Connection connection, PubSubGroupDataType group) {
    Security security = Security.of(connection.configuration(), group);
    onMode(report, connection, group.securityMode(), security, group.securityKeyServices());
  }

  static void onReader(Report report, Reader reader) {
    DataSetReaderDataType value = reader.value();
    if (value.securityMode() == Security.INVALID) {
      keysOf(value.securityGroupId(), value.securityKeyServices())
          .ifPresent(
              keys ->
                  report.breach(
                      RuleId.SET_6,
                      "the SecurityMode Invalid leaves security to the group, but it has " + keys,
                      "take that out, or give the reader a mode of its own"));
    } else {
      onMode(
          report,
          reader.connection(),
          value.securityMode(),
          reader.security(),
          value.securityKeyServices());
    }
  }

  private static void onMode(
      Report report,
      Connection connection,
      int given,
      Security security,
      List<EndpointDescription> own) {
    String mode = "the SecurityMode is " + Security.nameOf(given);
    if (given != security.mode()) {
      report.advise(
          RuleId.SET_6, mode + ", which is read as None", "set None, Sign or SignAndEncrypt");
    }
    if (!security.isSecured()) {
      keysOf(security.groupId(), own)
          .ifPresent(
              keys ->
                  report.breach(
                      RuleId.SET_5,
                      mode + ", but it has " + keys,
                      "take that out, or set Sign or SignAndEncrypt"));
      return;
    }
    if (security.groupId().isEmpty()) {
      report.breach(
          RuleId.SET_5,
          mode + ", but it has no SecurityGroupId",
          "name the security group that supplies the keys");
    }
    if (security.keyServices().isEmpty()) {
      report.breach(
          RuleId.SET_5,
          mode + ", but it has no key service",
          "list one in SecurityKeyServices, or in DefaultSecurityKeyServices");
    }
    if (connection.profile().isJson()) {
      report.advise(
          RuleId.SET_6,
          mode + ", but JSON messages are never signed or encrypted",
          "set None and use mqtts, or publish UADP");
    }
    own.forEach(service -> onKeyService(report, service));
  }

  private static Optional<String> keysOf(String groupId, List<EndpointDescription> services) {
    if (!groupId.isEmpty()) {
      return Optional.of(
          "the SecurityGroupId "
              + Text.quote(groupId)
              + (services.isEmpty() ? "" : " and key services"));
    }
    return services.isEmpty() ? Optional.empty() : Optional.of("key services");
  }

  private static void onKeyService(Report report, EndpointDescription service) {
    ApplicationDescription server = service.server();
    boolean isClient = server.applicationType() == CLIENT;
    Map<String, Boolean> faults = new LinkedHashMap<>();
    faults.put(
        "the SecurityMode " + Security.nameOf(service.securityMode()) + " (not SignAndEncrypt)",
        service.securityMode() != Security.SIGN_AND_ENCRYPT);
    faults.put(
        "the SecurityLevel " + service.securityLevel() + " (not 0)", service.securityLevel() != 0);
    faults.put(
        "the ApplicationType " + server.applicationType() + " (not Server or Client)",
        !isClient && server.applicationType() != SERVER);
    faults.put("an EndpointUrl", !service.endpointUrl().isEmpty());
    faults.put("a ServerCertificate", service.serverCertificate().length() != 0);
    faults.put("a GatewayServerUri", !server.gatewayServerUri().isEmpty());
    faults.put("a DiscoveryProfileUri", !server.discoveryProfileUri().isEmpty());
    faults.put(
        "a SecurityPolicyUri as a Client", isClient && !service.securityPolicyUri().isEmpty());
    faults.put(
        "UserIdentityTokens as a Client", isClient && !service.userIdentityTokens().isEmpty());
    faults.values().removeIf(isFault -> !isFault);
    if (!faults.isEmpty()) {
      report.breach(
          RuleId.SET_7,
          "the key service "
              + Url.quote(server.applicationUri())
              + " has "
              + String.join(", ", faults.keySet()),
          "correct or empty those members, and put the service's URLs into DiscoveryUrls");
    }
  }
}
