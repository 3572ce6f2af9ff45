package io.github.pubsubrules.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ConfigurationStoreTest {
  @TempDir Path folder;

  private Path file() {
    return folder.resolve("plant.uabinary");
  }

  private static UABinaryFileDataType content(String name) {
    return UABinaryFileDataType.of(
            PubSubConfiguration2DataType.builder()
                .addConnections(PubSubConnectionDataType.builder().name(name).build())
                .build())
        .withNamespaces(List.of("urn:app"));
  }

  private static ConfigurationStore storeWith(Path file, String name) throws IOException {
    ConfigurationStore store = ConfigurationStore.open(file);
    assertThat(store.load()).isEmpty();
    store.save(content(name));
    return store;
  }

  @Test
  void theNextStoreLoadsTheLastSave() throws IOException {
    try (ConfigurationStore store = storeWith(file(), "first")) {
      store.save(content("second"));
    }
    try (ConfigurationStore store = ConfigurationStore.open(file())) {
      assertThat(store.load()).contains(content("second"));
    }
    assertThat(folder.toFile().list()).containsOnly("plant.uabinary", "plant.uabinary.lock");
  }

  @Test
  void aFileTooLargeForOneBufferIsWrittenWhole() throws IOException {
    String name = "n".repeat(5 << 20);
    storeWith(file(), name).close();
    assertThat(PubSubFiles.read(file()).equals(content(name))).isTrue();
  }

  @Test
  void aDraftChangesNothingUntilItsCommit() throws IOException {
    try (ConfigurationStore store = storeWith(file(), "first")) {
      store.prepare(content("discarded")).close();
      assertThat(folder.resolve("plant.uabinary.tmp")).doesNotExist();
      try (ConfigurationStore.Draft draft = store.prepare(content("second"))) {
        assertThat(PubSubFiles.read(file())).isEqualTo(content("first"));
        draft.commit();
      }
      assertThat(PubSubFiles.read(file())).isEqualTo(content("second"));
    }
  }

  @Test
  void whatACrashLeftBehindIsReplaced() throws IOException {
    Files.writeString(
        folder.resolve("plant.uabinary.tmp"), "half a file, and longer than the next".repeat(99));
    Files.writeString(folder.resolve("plant.uabinary.lock"), "");
    storeWith(file(), "first").close();
    assertThat(PubSubFiles.read(file())).isEqualTo(content("first"));
  }

  @Test
  void aFailedSaveLeavesTheFileAndTheStoreWorking() throws IOException {
    try (ConfigurationStore store = storeWith(file(), "first")) {
      Path obstacle = Files.createDirectories(folder.resolve("plant.uabinary.tmp/in the way"));
      assertThatIOException()
          .isThrownBy(() -> store.save(content("lost")))
          .withMessageStartingWith(file() + ": ");
      assertThat(PubSubFiles.read(file())).isEqualTo(content("first"));
      Files.delete(obstacle);
      store.save(content("second"));
      assertThat(PubSubFiles.read(file())).isEqualTo(content("second"));
    }
  }

  @Test
  void aFileThatCouldNotBeReadIsNeverOverwritten() throws IOException {
    for (String damaged : List.of("", "no configuration")) {
      Files.writeString(file(), damaged);
      try (ConfigurationStore store = ConfigurationStore.open(file())) {
        assertThatIllegalStateException().isThrownBy(() -> store.save(content("new")));
        assertThatIOException()
            .isThrownBy(store::load)
            .withCauseInstanceOf(FileFormatException.class);
        assertThatIllegalStateException().isThrownBy(() -> store.save(content("new")));
      }
      assertThat(file()).hasContent(damaged);
    }
  }

  @Test
  void aPathThatCannotBeAFileIsRefused() {
    assertThatIOException()
        .isThrownBy(() -> ConfigurationStore.open(folder))
        .withMessage(folder + ": it is a folder");
    assertThatIOException()
        .isThrownBy(() -> ConfigurationStore.open(folder.resolve("missing/plant")))
        .withMessageEndingWith("plant: its folder does not exist");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSecondStoreIsRefusedUnderAnyNameAndALinkStaysALink() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), file().getFileName());
    try (ConfigurationStore store = storeWith(link, "first")) {
      assertThatIOException()
          .isThrownBy(() -> ConfigurationStore.open(file()))
          .withMessage(file() + ": another server keeps its configuration there");
      store.save(content("second"));
    }
    assertThat(link).isSymbolicLink();
    assertThat(PubSubFiles.read(file())).isEqualTo(content("second"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aNewFileIsPrivateAndAnOldOneKeepsItsPermissions() throws IOException {
    try (ConfigurationStore store = storeWith(file(), "first")) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file())))
          .isEqualTo("rw-------");
      Files.setPosixFilePermissions(file(), PosixFilePermissions.fromString("rw-r-----"));
      store.save(content("second"));
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file())))
          .isEqualTo("rw-r-----");
    }
  }
}
