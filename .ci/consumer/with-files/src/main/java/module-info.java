module org.example.tool {
  requires io.github.pubsubrules.files;
}
