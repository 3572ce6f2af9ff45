module org.example.stack {
  requires io.github.pubsubrules.core;
}
