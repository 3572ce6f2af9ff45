package io.github.pubsubrules.configuration.fit;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.check.internal.Security;
import io.github.pubsubrules.configuration.check.internal.Url;
import io.github.pubsubrules.configuration.check.internal.Words;
import io.github.pubsubrules.internal.Text;
import java.util.Collections;
import java.util.Set;

/** Whether a reader accepts a writer's messages, and has their keys (FIT-10, FIT-11). */
final class SecurityFit {
  private SecurityFit() {}

  static void check(Link link) {
    Security wanted = link.reader().security();
    Security given = link.writer().security();
    if (wanted.mode() != given.mode()) {
      onModes(link, wanted, given);
    }
    if (!wanted.isSecured() || !given.isSecured()) {
      return;
    }
    if (!wanted.groupId().equals(given.groupId())) {
      link.breach(
          RuleId.FIT_11,
          true,
          Link.differs(
              "SecurityGroupId", Text.quote(wanted.groupId()), Text.quote(given.groupId())),
          "copy the writer's");
    } else if (!wanted.keyServices().isEmpty()
        && !given.keyServices().isEmpty()
        && Collections.disjoint(services(wanted), services(given))) {
      link.breach(
          RuleId.FIT_11,
          true,
          Link.differs("key service", listed(wanted), listed(given)),
          "let both take their keys from the same ApplicationUri");
    }
  }

  // 7.2.4.3 has "lower" and "higher" the wrong way round. This follows its two examples.
  private static void onModes(Link link, Security wanted, Security given) {
    String reason =
        Link.differs("SecurityMode", Security.nameOf(wanted.mode()), Security.nameOf(given.mode()));
    String remedy = "give both the same mode";
    if (given.mode() < wanted.mode()) {
      link.breach(RuleId.FIT_10, true, reason, remedy);
    } else {
      link.advise(
          RuleId.FIT_10,
          !wanted.isSecured() && given.mode() == Security.SIGN_AND_ENCRYPT,
          reason,
          remedy);
    }
  }

  private static Set<String> services(Security security) {
    return security.keyServices().stream()
        .map(service -> service.server().applicationUri())
        .collect(toImmutableSet());
  }

  private static String listed(Security security) {
    return Words.list(services(security).stream().map(Url::quote).toList());
  }
}
