package io.github.pubsubrules.milo;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.hosting.Secrets;
import io.github.pubsubrules.milo.internal.model.HostSettings;
import java.nio.file.Path;
import java.time.Clock;
import java.time.InstantSource;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.sdk.server.Session;

/**
 * What a host tells {@link PubSubModel}, such as {@code
 * PubSubOptions.defaults().withMayConfigure(session -> isEngineer(session))}.
 *
 * <p>It is immutable. Its predicates, its supplier and its clock are asked again for each call,
 * from any thread.
 */
public final class PubSubOptions {
  private final HostSettings settings;
  private final StateListener stateListener;

  private PubSubOptions(HostSettings settings, StateListener stateListener) {
    this.settings = settings;
    this.stateListener = stateListener;
  }

  private PubSubOptions with(HostSettings changed) {
    return new PubSubOptions(changed, stateListener);
  }

  /** Returns the options of an empty configuration that nobody may change or read as a file. */
  public static PubSubOptions defaults() {
    return new PubSubOptions(HostSettings.defaults(), (transition, model) -> {});
  }

  /**
   * Returns a copy that starts with this configuration, which need not be sound. Its namespace
   * indices must be the server's; for the body of a file, use {@link #withConfigurationFile}.
   */
  public PubSubOptions withConfiguration(PubSubConfiguration2DataType configuration) {
    return withConfigurationFile(UABinaryFileDataType.of(configuration));
  }

  /**
   * Returns a copy that starts with a file's configuration, translated to the server's namespaces
   * by URI (FILE-5).
   */
  public PubSubOptions withConfigurationFile(UABinaryFileDataType file) {
    return with(settings.withFirstFile(file));
  }

  /**
   * Returns a copy that keeps the configuration in this file, in the format that its extension
   * names. Each change is on the disk before the client hears Good; if it cannot be stored, it is
   * Bad_ResourceUnavailable.
   *
   * <p>If the file exists, the model starts with it (FILE-5, FILE-6). Otherwise the file is created
   * with the first configuration of these options.
   */
  public PubSubOptions withStore(Path file) {
    return with(settings.withStore(file));
  }

  /**
   * Returns a copy that hides these secrets from Sessions that may not configure and from the log,
   * such as {@code Secrets.standard().withNames("Pin"::equals)}.
   */
  public PubSubOptions withSecrets(Secrets secrets) {
    return with(settings.withSecrets(secrets));
  }

  /**
   * Returns a copy with a greatest file below the format's 64 MiB. It bounds what a client may
   * write and what the configuration may grow to. All open handles together keep at most twice as
   * much.
   *
   * @throws IllegalArgumentException unless it is from 1 to {@link PubSubFiles#MAX_BYTES}
   */
  public PubSubOptions withMaxFileBytes(int maxFileBytes) {
    checkArgument(
        maxFileBytes > 0 && maxFileBytes <= PubSubFiles.MAX_BYTES,
        "the greatest file has 1 to %s bytes, not %s",
        PubSubFiles.MAX_BYTES,
        maxFileBytes);
    return with(settings.withMaxFileBytes(maxFileBytes));
  }

  /**
   * Returns a copy that says who may call the methods, write Properties, open the file and read
   * secrets.
   */
  public PubSubOptions withMayConfigure(Predicate<Session> mayConfigure) {
    return with(settings.withMayConfigure(mayConfigure));
  }

  /** Returns a copy that says who of those may also change security groups and push targets. */
  public PubSubOptions withMayConfigureSecurity(Predicate<Session> mayConfigureSecurity) {
    return with(settings.withMayConfigureSecurity(mayConfigureSecurity));
  }

  /** Returns a copy that hands the first configuration and each change to this hook. */
  public PubSubOptions withHook(ConfigurationHook hook) {
    return with(settings.withHook(hook));
  }

  /** Returns a copy that tells this listener each change of a PubSubState. */
  public PubSubOptions withStateListener(StateListener listener) {
    return new PubSubOptions(settings, requireNonNull(listener));
  }

  /** Returns a copy with these limits. Where they leave open file handles at 0, there may be 64. */
  public PubSubOptions withLimits(Limits limits) {
    requireNonNull(limits);
    return withLimits(() -> limits);
  }

  /** Returns a copy with limits that may change while the server runs. */
  public PubSubOptions withLimits(Supplier<Limits> limits) {
    return with(settings.withLimits(limits));
  }

  /** Returns a copy that takes the time of versions from this {@link Clock} or lambda. */
  public PubSubOptions withClock(InstantSource clock) {
    return with(settings.withClock(clock));
  }

  /**
   * Returns a copy with this default PublisherId in the place of a hash of the ApplicationUri.
   *
   * @throws IllegalArgumentException if it is 0
   */
  public PubSubOptions withDefaultPublisherId(UnsignedLong defaultPublisherId) {
    checkArgument(!defaultPublisherId.equals(UnsignedLong.ZERO), "0 is not a PublisherId");
    return with(settings.withDefaultPublisherId(defaultPublisherId));
  }

  /** Returns a copy that takes these transport profiles in the place of the standard's four. */
  public PubSubOptions withTransportProfileUris(Iterable<String> transportProfileUris) {
    return with(settings.withTransportProfileUris(transportProfileUris));
  }

  HostSettings settings() {
    return settings;
  }

  StateListener stateListener() {
    return stateListener;
  }
}
