package io.github.pubsubrules.ua;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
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
    return ImmutableDiagnosticInfo.builder();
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

  /** Builds a {@link DiagnosticInfo}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link DiagnosticInfo#symbolicId()}. */
    @CanIgnoreReturnValue
    public abstract Builder symbolicId(int symbolicId);

    /** Sets {@link DiagnosticInfo#namespaceUri()}. */
    @CanIgnoreReturnValue
    public abstract Builder namespaceUri(int namespaceUri);

    /** Sets {@link DiagnosticInfo#locale()}. */
    @CanIgnoreReturnValue
    public abstract Builder locale(int locale);

    /** Sets {@link DiagnosticInfo#localizedText()}. */
    @CanIgnoreReturnValue
    public abstract Builder localizedText(int localizedText);

    /** Sets {@link DiagnosticInfo#additionalInfo()}. */
    @CanIgnoreReturnValue
    public abstract Builder additionalInfo(String additionalInfo);

    /** Sets {@link DiagnosticInfo#innerStatusCode()}. */
    @CanIgnoreReturnValue
    public abstract Builder innerStatusCode(Optional<? extends StatusCode> innerStatusCode);

    /** Sets {@link DiagnosticInfo#innerStatusCode()}. */
    @CanIgnoreReturnValue
    public abstract Builder innerStatusCode(StatusCode innerStatusCode);

    /** Sets {@link DiagnosticInfo#innerDiagnosticInfo()}. */
    @CanIgnoreReturnValue
    public abstract Builder innerDiagnosticInfo(
        Optional<? extends DiagnosticInfo> innerDiagnosticInfo);

    /** Sets {@link DiagnosticInfo#innerDiagnosticInfo()}. */
    @CanIgnoreReturnValue
    public abstract Builder innerDiagnosticInfo(DiagnosticInfo innerDiagnosticInfo);

    /** Returns the value. */
    public abstract DiagnosticInfo build();
  }
}
