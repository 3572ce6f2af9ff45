package io.github.pubsubrules.cli;

import picocli.CommandLine.Command;

@Command(name = "test")
final class TestCommand {}
