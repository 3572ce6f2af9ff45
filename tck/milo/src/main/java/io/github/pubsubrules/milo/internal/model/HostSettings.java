package io.github.pubsubrules.milo.internal.model;

import com.google.common.collect.ImmutableSet;
import com.google.common.hash.Hashing;
import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.hosting.Secrets;
import io.github.pubsubrules.milo.ConfigurationHook;
import io.github.pubsubrules.milo.MiloAddressSpace;
import io.github.pubsubrules.milo.internal.values.MaskedValues;
import io.github.pubsubrules.ua.VersionTime;
import java.nio.file.Path;
import java.time.Clock;
import java.time.InstantSource;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.immutables.value.Value;

/** What the host has said in its {@code PubSubOptions}, which explains each member. */
@Value.Immutable(singleton = true, builder = false)
@Value.Style(
    visibility = Value.Style.ImplementationVisibility.PACKAGE,
    overshadowImplementation = true,
    allowedClasspathAnnotations = {Override.class, org.immutables.value.Generated.class})
public abstract class HostSettings implements WithHostSettings {
  private static final int DEFAULT_MAX_OPEN_HANDLES = 64;

  HostSettings() {}

  public static HostSettings defaults() {
    return ImmutableHostSettings.of();
  }

  @Value.Default
  public UABinaryFileDataType firstFile() {
    return UABinaryFileDataType.of(PubSubConfiguration2DataType.empty());
  }

  public abstract Optional<Path> store();

  @Value.Default
  public Secrets secrets() {
    return Secrets.standard();
  }

  @Value.Default
  public int maxFileBytes() {
    return PubSubFiles.MAX_BYTES;
  }

  @Value.Default
  public Predicate<Session> mayConfigure() {
    return session -> false;
  }

  @Value.Default
  public Predicate<Session> mayConfigureSecurity() {
    return session -> false;
  }

  public abstract Optional<ConfigurationHook> hook();

  @Value.Default
  public Supplier<Limits> limits() {
    return Limits::none;
  }

  @Value.Default
  public InstantSource clock() {
    return Clock.systemUTC();
  }

  public abstract Optional<UnsignedLong> defaultPublisherId();

  @Value.Default
  public ImmutableSet<String> transportProfileUris() {
    return TransportProfiles.STANDARD;
  }

  /** Returns whether a caller may configure. One without a Session may not. */
  public final boolean allows(Optional<Session> session) {
    return session.filter(mayConfigure()).isPresent();
  }

  public final MaskedValues maskedValues() {
    return new MaskedValues(secrets(), this::allows);
  }

  /** Returns the context of a call by the host itself. */
  public final CallContext context(OpcUaServer server) {
    Limits given = limits().get();
    return CallContext.of(MiloAddressSpace.of(server), VersionTime.from(clock().instant()))
        .withLimits(
            given.maxOpenFileHandles() == 0
                ? given.withMaxOpenFileHandles(DEFAULT_MAX_OPEN_HANDLES)
                : given)
        .withDefaultPublisherId(defaultPublisherId().orElseGet(() -> hashOf(server)))
        .withTransportProfileUris(transportProfileUris());
  }

  private static UnsignedLong hashOf(OpcUaServer server) {
    String uri = server.getConfig().getApplicationUri();
    return UnsignedLong.fromLongBits(Hashing.sha256().hashUnencodedChars(uri).asLong() | 1);
  }
}
