package io.github.pubsubrules.fuzz;

import static com.google.common.base.Preconditions.checkState;

import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseFileException;
import io.github.pubsubrules.tck.Cases;
import java.nio.charset.StandardCharsets;
import java.util.List;

public final class CaseFileFuzzer {
  private CaseFileFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws CaseFileException {
    List<Case> cases;
    try {
      cases = Cases.parse("input", input);
    } catch (CaseFileException documented) {
      return;
    }
    for (Case read : cases) {
      checkState(
          Cases.parse("copy", read.toJson().getBytes(StandardCharsets.UTF_8)).equals(List.of(read)),
          "%s does not survive its JSON",
          read);
    }
  }
}
