package io.github.pubsubrules.cli;

import io.github.pubsubrules.tck.adapter.Feature;
import java.util.Set;
import java.util.regex.Pattern;

/** What stacks in use do their own way, and how a report must show it. */
@SuppressWarnings("ImmutableEnumChecker") // The sets are never changed.
enum Quirk {
  /** It lacks the kit's Variables, and declares the scalars of namespace 0 with ValueRank -2. */
  OPEN_RANKS("(?m)^PASS META-2 ", ""),
  NO_FILE(
      "the server's Open answers Bad_NotImplemented",
      "",
      Feature.CLOSE_AND_UPDATE,
      Feature.FILE_HANDLES),
  CRASHES_ON_A_READ(
      "went away at the request: the read of PublishedData", "crashes-on-the-read-of-.*"),
  BARE_FILE("lacks the ExtensionObject", "file-without-extension-object"),
  WANTS_TRANSPORT_SETTINGS(
      "wants transport settings on a connection",
      "wants-transport-settings-on-a-(connection|reader)"),
  DROPS_A_MEMBER("accepts WriterGroupDataType.KeepAliveTime", "drops-writer-group-keep-alive-time"),
  REFUSES_EVERYTHING("A plain call of AddConnection is refused", ".*-does-not-work"),
  /** It has neither the file nor any method that adds an element. */
  ONLY_RESERVES_IDS("(?m)^PASS ID-1 ", ""),
  COUNTS_MINUTES("(?m)^FAIL VER-1 ", "VER-1"),
  DELETES_ANY_NODE("(?m)^(FAIL|DIFFERS) CALL-10 ", "CALL-1[01]");

  /** What the report must contain. */
  final Pattern shows;

  /** The rules and findings that it may be blamed for. */
  final Pattern blame;

  final Set<Feature> takesAway;

  Quirk(String shows, String blame, Feature... takesAway) {
    this.shows = Pattern.compile(shows);
    this.blame = Pattern.compile(blame);
    this.takesAway = Set.of(takesAway);
  }
}
