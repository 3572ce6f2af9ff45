/** Reads and writes PubSub configuration files, without an OPC UA stack. */
@SuppressWarnings("module") // The module that the qualified export names is built later.
module io.github.pubsubrules.files {
  requires transitive io.github.pubsubrules.core;
  requires com.fasterxml.jackson.core;
  requires java.xml;
  requires static com.google.errorprone.annotations;

  exports io.github.pubsubrules.files;
  exports io.github.pubsubrules.files.internal to
      io.github.pubsubrules.milo;
}
