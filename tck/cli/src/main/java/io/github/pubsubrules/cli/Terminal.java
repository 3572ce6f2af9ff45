package io.github.pubsubrules.cli;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import java.io.Console;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The person at the keyboard. */
interface Terminal {
  /** Returns the answer; an empty one at the end of input. */
  String ask(String question);

  /** Ends the command unless the answer is yes. */
  default void confirm(String question) {
    if (!Set.of("y", "yes").contains(Ascii.toLowerCase(ask(question + " [y/N] ").strip()))) {
      throw new CommandFailure("the answer was not yes, so nothing was changed");
    }
  }

  /** Returns the answer, which is not shown while it is typed. */
  String askSecret(String question);

  /** Replaces the line of progress; an empty one clears it. */
  void showProgress(String line);

  /** Returns the terminal, if both input and output are one. */
  static Optional<Terminal> ofSystem() {
    return Optional.ofNullable(System.console()).filter(Terminal::isTerminal).map(Terminal::of);
  }

  private static boolean isTerminal(Console console) {
    try {
      // Java 22 to 24 have a console for pipes too.
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  private static Terminal of(Console console) {
    return new Terminal() {
      @Override
      public String ask(String question) {
        return Strings.nullToEmpty(console.readLine("%s", question));
      }

      @Override
      public String askSecret(String question) {
        return new String(
            Objects.requireNonNullElse(console.readPassword("%s", question), new char[0]));
      }

      @Override
      public void showProgress(String line) {
        console.printf("\r%-40s\r", line).flush();
      }
    };
  }
}
