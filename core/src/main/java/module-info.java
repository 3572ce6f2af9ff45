/** OPC UA PubSub's configuration rules as immutable values and pure functions. */
@SuppressWarnings("module") // The modules that the qualified export names are built later.
module io.github.pubsubrules.core {
  requires transitive com.google.common;
  requires static com.google.errorprone.annotations;
  requires static org.immutables.value.annotations;
  requires static transitive org.jspecify;

  exports io.github.pubsubrules.ua;
  exports io.github.pubsubrules.call;
  exports io.github.pubsubrules.metadata;
  exports io.github.pubsubrules.settings;
  exports io.github.pubsubrules.publisher;
  exports io.github.pubsubrules.subscriber;
  exports io.github.pubsubrules.configuration;
  exports io.github.pubsubrules.configuration.check;
  exports io.github.pubsubrules.configuration.fit;
  exports io.github.pubsubrules.configuration.update;
  exports io.github.pubsubrules.configuration.plan;
  exports io.github.pubsubrules.configuration.file;
  exports io.github.pubsubrules.method;
  exports io.github.pubsubrules.hosting;
  exports io.github.pubsubrules.internal to
      io.github.pubsubrules.files,
      io.github.pubsubrules.tck,
      io.github.pubsubrules.live,
      io.github.pubsubrules.milo;
  exports io.github.pubsubrules.configuration.mapping.internal to
      io.github.pubsubrules.live,
      io.github.pubsubrules.files,
      io.github.pubsubrules.tck,
      io.github.pubsubrules.milo;
  exports io.github.pubsubrules.ua.internal to
      io.github.pubsubrules.live,
      io.github.pubsubrules.files,
      io.github.pubsubrules.tck,
      io.github.pubsubrules.milo;
}
