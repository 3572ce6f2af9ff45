module example {
  exports example;
}
