package io.github.pubsubrules.tck;

import java.nio.charset.StandardCharsets;

/** Case files for tests, written with single quotes. */
public final class Examples {
  public static final String SET =
      "{'dataSet': [{'alias': 'A', 'publishedVariable': 'ns=2;s=Counter'}]}";

  private Examples() {}

  /**
   * Returns a file whose case starts in line 2, with {@code given} in line 4 and the steps in 5.
   */
  public static String file(String given, String steps) {
    return """
        {'formatVersion': 1, 'cases': [
          {'id': 'mine', 'rule': 'PUB-9', 'strength': 'R', 'clause': '9.1.4.3.3',
           'unit': 'PubSub Model Base', 'description': 'One of my own.',
           'given': %s,
           'steps': [%s]}
        ]}
        """
        .formatted(given, steps)
        .replace('\'', '"');
  }

  public static Case parse(String file) throws CaseFileException {
    return Cases.parse("mine.json", file.getBytes(StandardCharsets.UTF_8)).get(0);
  }

  public static Case of(String steps) throws CaseFileException {
    return parse(file(SET, steps));
  }
}
