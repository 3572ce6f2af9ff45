package io.github.pubsubrules.ua;

import io.github.pubsubrules.internal.ValueStyle;
import java.util.Optional;
import org.immutables.value.Value;

/** A server's details on a result, such as the status code of an underlying system. */
@Value.Immutable
@ValueStyle
public abstract class DiagnosticInfo {
  DiagnosticInfo() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the string table index of the error's symbol, or -1. */
  @Value.Default
  public int symbolicId() {
    return -1;
  }

  /** Returns the string table index of the symbol's namespace, or -1. */
  @Value.Default
  public int namespaceUri() {
    return -1;
  }

  /** Returns the string table index of the text's locale, or -1. */
  @Value.Default
  public int locale() {
    return -1;
  }

  /** Returns the string table index of the text, or -1. */
  @Value.Default
  public int localizedText() {
    return -1;
  }

  /** Returns the vendor's details. */
  @Value.Default
  public String additionalInfo() {
    return "";
  }

  /** Returns the result of the underlying system. */
  public abstract Optional<StatusCode> innerStatusCode();

  /** Returns the details on that result. */
  public abstract Optional<DiagnosticInfo> innerDiagnosticInfo();

  /** Returns a copy with another {@link #symbolicId()}. */
  public abstract DiagnosticInfo withSymbolicId(int symbolicId);

  /** Returns a copy with another {@link #namespaceUri()}. */
  public abstract DiagnosticInfo withNamespaceUri(int namespaceUri);

  /** Returns a copy with another {@link #locale()}. */
  public abstract DiagnosticInfo withLocale(int locale);

  /** Returns a copy with another {@link #localizedText()}. */
  public abstract DiagnosticInfo withLocalizedText(int localizedText);

  /** Returns a copy with another {@link #additionalInfo()}. */
  public abstract DiagnosticInfo withAdditionalInfo(String additionalInfo);

  /** Returns a copy with another {@link #innerStatusCode()}. */
  public abstract DiagnosticInfo withInnerStatusCode(
      Optional<? extends StatusCode> innerStatusCode);

  /** Returns a copy with another {@link #innerStatusCode()}. */
  public abstract DiagnosticInfo withInnerStatusCode(StatusCode innerStatusCode);

  /** Returns a copy with another {@link #innerDiagnosticInfo()}. */
  public abstract DiagnosticInfo withInnerDiagnosticInfo(
      Optional<? extends DiagnosticInfo> innerDiagnosticInfo);

  /** Returns a copy with another {@link #innerDiagnosticInfo()}. */
  public abstract DiagnosticInfo withInnerDiagnosticInfo(DiagnosticInfo innerDiagnosticInfo);

  /** Builds a {@link DiagnosticInfo}, with one setter for each member. */
  public static final class Builder extends ImmutableDiagnosticInfo.Builder {
    Builder() {}
  }
}
