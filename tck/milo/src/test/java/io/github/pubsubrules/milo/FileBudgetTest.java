package io.github.pubsubrules.milo;

import static io.github.pubsubrules.milo.TestClient.FILE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;

import io.github.pubsubrules.configuration.file.FileRules;
import io.github.pubsubrules.configuration.update.ElementRules;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import java.util.Arrays;
import java.util.Random;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.ULong;
import org.junit.jupiter.api.Test;

/** The greatest file that a host sets, and the bytes that handles keep. */
class FileBudgetTest extends ModelFixture {
  private static final long TOO_MUCH = StatusCodes.Bad_ResourceUnavailable;

  private void addConnection(String name) throws UaException {
    model.apply(
        (state, context) -> ElementRules.addConnection(state, Examples.connection(name), context));
  }

  private int size() throws UaException {
    return ((ULong) client.read(FILE, "Size").value()).intValue();
  }

  @Test
  void aClientWritesTheGreatestFileAndNoMore() throws UaException {
    install(OPEN_TO_ALL.withMaxFileBytes(1000));
    UInteger handle = client.open(FileRules.WRITE_ERASE_EXISTING);
    client.writeFile(handle, new byte[1000]);
    assertRefused(TOO_MUCH, () -> client.writeFile(handle, new byte[1]));
    assertThatIllegalArgumentException().isThrownBy(() -> OPEN_TO_ALL.withMaxFileBytes(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OPEN_TO_ALL.withMaxFileBytes(PubSubFiles.MAX_BYTES + 1));
  }

  @Test
  void theConfigurationGrowsToTheGreatestFileAndNoMore() throws UaException {
    install(OPEN_TO_ALL);
    addConnection("ab");
    int greatest = size();
    model.close();
    install(OPEN_TO_ALL.withMaxFileBytes(greatest));
    assertRefused(TOO_MUCH, () -> addConnection("abc"));
    addConnection("ab");
    assertThat(size()).isEqualTo(greatest);
  }

  @Test
  void readersOfOneConfigurationCountOnceAndOlderOnesAgainstTheBudget() throws UaException {
    install(
        OPEN_TO_ALL
            .withConfiguration(
                Examples.fileWith(Variant.of(BuiltInType.STRING, "x".repeat(9000))).body())
            .withMaxFileBytes(10_000));
    UInteger oldest = client.open(FileRules.READ);
    addConnection("A");
    for (int i = 0; i < 20; i++) {
      client.open(FileRules.READ);
    }
    addConnection("B");
    assertRefused(TOO_MUCH, () -> client.open(FileRules.READ));
    assertThat(model.openHandles()).isEqualTo(21);
    client.call(FILE, "Close", oldest);
    client.open(FileRules.READ);
  }

  @Test
  void writesAnywhereReadBackAndLeaveTheServedFileAlone() throws UaException {
    install(
        OPEN_TO_ALL.withConfiguration(
            Examples.fileWith(Variant.of(BuiltInType.STRING, "x".repeat(200_000))).body()));
    UInteger handle = client.open(FileRules.READ_WRITE);
    byte[] served = client.readFile(handle, 1 << 20);
    byte[] expected = served.clone();
    Random random = new Random(1);
    for (int start : new int[] {65_535, 0, served.length - 10, served.length + 69_990}) {
      byte[] data = new byte[70_000];
      random.nextBytes(data);
      client.call(FILE, "SetPosition", handle, ulong(start));
      client.writeFile(handle, data);
      expected = Arrays.copyOf(expected, Math.max(expected.length, start + data.length));
      System.arraycopy(data, 0, expected, start, data.length);
    }
    client.call(FILE, "SetPosition", handle, ulong(0));
    assertThat(client.readFile(handle, 1 << 20)).isEqualTo(expected);
    client.call(FILE, "Close", handle);
    assertThat(client.readFile(client.open(FileRules.READ), 1 << 20)).isEqualTo(served);
  }
}
