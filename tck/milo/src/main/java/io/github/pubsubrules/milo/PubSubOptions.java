package io.github.pubsubrules.milo;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.hash.Hashing;
import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.ua.VersionTime;
import java.time.Clock;
import java.time.InstantSource;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;

/**
 * What a host tells {@link PubSubModel}, such as {@code
 * PubSubOptions.defaults().withMayConfigure(session -> isEngineer(session))}.
 *
 * <p>It is immutable. Its predicates, its supplier and its clock are asked again for each call,
 * from any thread.
 */
public final class PubSubOptions {
  private static final int DEFAULT_MAX_OPEN_HANDLES = 64;

  private PubSubConfiguration2DataType configuration = PubSubConfiguration2DataType.empty();
  private Predicate<Session> mayConfigure = session -> false;
  private Predicate<Session> mayConfigureSecurity = session -> false;
  private ConfigurationHook hook = (configuration, outcome) -> {};
  private Supplier<Limits> limits = Limits::none;
  private InstantSource clock = Clock.systemUTC();
  private Optional<UnsignedLong> defaultPublisherId = Optional.empty();
  private ImmutableSet<String> transportProfileUris = TransportProfiles.STANDARD;

  private PubSubOptions() {}

  /** Returns the options of an empty configuration that nobody may change or read as a file. */
  public static PubSubOptions defaults() {
    return new PubSubOptions();
  }

  /** Returns a copy that starts with this configuration, which need not be sound. */
  public PubSubOptions withConfiguration(PubSubConfiguration2DataType configuration) {
    return copy(options -> options.configuration = requireNonNull(configuration));
  }

  /** Returns a copy that says who may call the methods, write PublishedData and open the file. */
  public PubSubOptions withMayConfigure(Predicate<Session> mayConfigure) {
    return copy(options -> options.mayConfigure = requireNonNull(mayConfigure));
  }

  /** Returns a copy that says who of those may also change security groups and push targets. */
  public PubSubOptions withMayConfigureSecurity(Predicate<Session> mayConfigureSecurity) {
    return copy(options -> options.mayConfigureSecurity = requireNonNull(mayConfigureSecurity));
  }

  /** Returns a copy that hands each new configuration to this hook. */
  public PubSubOptions withHook(ConfigurationHook hook) {
    return copy(options -> options.hook = requireNonNull(hook));
  }

  /** Returns a copy with these limits. Where they leave open file handles at 0, there may be 64. */
  public PubSubOptions withLimits(Limits limits) {
    requireNonNull(limits);
    return withLimits(() -> limits);
  }

  /** Returns a copy with limits that may change while the server runs. */
  public PubSubOptions withLimits(Supplier<Limits> limits) {
    return copy(options -> options.limits = requireNonNull(limits));
  }

  /** Returns a copy that takes the time of versions from this {@link Clock} or lambda. */
  public PubSubOptions withClock(InstantSource clock) {
    return copy(options -> options.clock = requireNonNull(clock));
  }

  /**
   * Returns a copy with this default PublisherId in the place of a hash of the ApplicationUri.
   *
   * @throws IllegalArgumentException if it is 0
   */
  public PubSubOptions withDefaultPublisherId(UnsignedLong defaultPublisherId) {
    checkArgument(!defaultPublisherId.equals(UnsignedLong.ZERO), "0 is not a PublisherId");
    return copy(options -> options.defaultPublisherId = Optional.of(defaultPublisherId));
  }

  /** Returns a copy that takes these transport profiles in the place of the standard's four. */
  public PubSubOptions withTransportProfileUris(Iterable<String> transportProfileUris) {
    return copy(
        options -> options.transportProfileUris = ImmutableSet.copyOf(transportProfileUris));
  }

  private PubSubOptions copy(Consumer<PubSubOptions> change) {
    PubSubOptions copy = new PubSubOptions();
    copy.configuration = configuration;
    copy.mayConfigure = mayConfigure;
    copy.mayConfigureSecurity = mayConfigureSecurity;
    copy.hook = hook;
    copy.limits = limits;
    copy.clock = clock;
    copy.defaultPublisherId = defaultPublisherId;
    copy.transportProfileUris = transportProfileUris;
    change.accept(copy);
    return copy;
  }

  PubSubConfiguration2DataType configuration() {
    return configuration;
  }

  ConfigurationHook hook() {
    return hook;
  }

  ImmutableSet<String> transportProfileUris() {
    return transportProfileUris;
  }

  boolean mayConfigure(Optional<Session> session) {
    return session.filter(mayConfigure).isPresent();
  }

  boolean mayConfigureSecurity(Optional<Session> session) {
    return session.filter(mayConfigureSecurity).isPresent();
  }

  /** Returns the context of a call by the host itself. */
  CallContext context(OpcUaServer server) {
    Limits given = limits.get();
    return CallContext.of(MiloAddressSpace.of(server), VersionTime.from(clock.instant()))
        .withLimits(
            given.maxOpenFileHandles() == 0
                ? given.withMaxOpenFileHandles(DEFAULT_MAX_OPEN_HANDLES)
                : given)
        .withDefaultPublisherId(defaultPublisherId.orElseGet(() -> hashOf(server)))
        .withTransportProfileUris(transportProfileUris);
  }

  private static UnsignedLong hashOf(OpcUaServer server) {
    String uri = server.getConfig().getApplicationUri();
    return UnsignedLong.fromLongBits(Hashing.sha256().hashUnencodedChars(uri).asLong() | 1);
  }
}
