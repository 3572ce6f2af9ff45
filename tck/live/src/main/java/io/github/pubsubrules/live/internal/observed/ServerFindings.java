package io.github.pubsubrules.live.internal.observed;

import com.google.common.base.Ascii;
import io.github.pubsubrules.tck.Verdict;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects a run's findings. The first with an id stands for all. */
public final class ServerFindings {
  private final Map<String, ServerFinding> byId = new LinkedHashMap<>();

  /**
   * Adds a finding.
   *
   * @param title a few words that become its id, such as {@code drops KeepAliveTime}
   */
  public void add(
      String title, Verdict verdict, String clause, String summary, List<String> details) {
    String id =
        Ascii.toLowerCase(title.replaceAll("([a-z0-9])([A-Z])", "$1-$2"))
            .replaceAll("[^a-z0-9]+", "-");
    byId.putIfAbsent(id, new ServerFinding(id, verdict, clause, summary, List.copyOf(details)));
  }

  public List<ServerFinding> all() {
    return List.copyOf(byId.values());
  }
}
