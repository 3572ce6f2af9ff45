package io.github.pubsubrules.tck;

import io.github.pubsubrules.internal.Text;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A case file that cannot be used, such as {@code mine.json, line 7, /cases/0/rule: "PUB-99" is not
 * a rule id}.
 */
public final class CaseFileException extends IOException {
  private static final long serialVersionUID = 1;

  CaseFileException(String place, String fault, @Nullable Throwable cause) {
    super(Text.escape(place + ": " + fault), cause);
  }
}
