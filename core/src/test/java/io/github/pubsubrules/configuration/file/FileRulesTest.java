package io.github.pubsubrules.configuration.file;

import static io.github.pubsubrules.call.RuleId.CALL_1;
import static io.github.pubsubrules.call.RuleId.FILE_1;
import static io.github.pubsubrules.call.RuleId.FILE_2;
import static io.github.pubsubrules.call.RuleId.FILE_3;
import static io.github.pubsubrules.call.RuleId.FILE_4;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Expect.assertBad;
import static io.github.pubsubrules.testing.Expect.assertGood;
import static io.github.pubsubrules.testing.Expect.assertRefused;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.DENIED;
import static io.github.pubsubrules.testing.Trees.EMPTY;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOT_READABLE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOT_WRITABLE;
import static io.github.pubsubrules.ua.StatusCode.BAD_RESOURCE_UNAVAILABLE;
import static io.github.pubsubrules.ua.StatusCode.BAD_TYPE_MISMATCH;
import static io.github.pubsubrules.ua.StatusCode.BAD_USER_ACCESS_DENIED;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.call.Result;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileRulesTest {
  private static final CallContext OTHER = CONTEXT.withSession("other");
  private static final FileHandles CLOSED = FileHandles.empty();
  private static final FileHandles READING = opened(CLOSED, 0x01, CONTEXT);
  private static final FileHandles WRITING = opened(CLOSED, 0x06, CONTEXT);

  private static FileHandles opened(FileHandles handles, int mode, CallContext context) {
    return assertAllGood(FileRules.open(handles, mode, context));
  }

  private static Result header(String... namespaces) {
    return FileRules.checkContent(
        Optional.of(UABinaryFileDataType.of(EMPTY).withNamespaces(List.of(namespaces))), CONTEXT);
  }

  @Test
  void file1_otherContentIsATypeMismatch() {
    assertBad(FileRules.checkContent(Optional.empty(), CONTEXT), BAD_TYPE_MISMATCH, FILE_1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 4, 5, 7, 9, 0x0E, 0x101})
  void file2_otherModesAreInvalid(int mode) {
    assertRefused(
        FileRules.open(CLOSED, mode, CONTEXT),
        CLOSED,
        BAD_INVALID_ARGUMENT,
        FILE_2,
        "mode " + mode);
  }

  @Test
  void file2_readersShareAndAWriterIsAlone() {
    assertThat(opened(READING, 0x01, OTHER).handles()).containsExactly(1L, 2L);
    assertRefused(FileRules.open(READING, 0x03, CONTEXT), READING, BAD_NOT_WRITABLE, FILE_2);
    assertRefused(FileRules.open(WRITING, 0x06, OTHER), WRITING, BAD_NOT_WRITABLE, FILE_2);
    assertRefused(FileRules.open(WRITING, 0x01, OTHER), WRITING, BAD_NOT_READABLE, FILE_2);
  }

  @Test
  void file2_handlesBelongToTheirSession() {
    assertGood(FileRules.checkHandle(READING, 1, CONTEXT));
    assertRefused(
        FileRules.close(READING, 1, OTHER), READING, BAD_INVALID_ARGUMENT, FILE_3, "handle 1");
    assertThat(FileRules.closeSession(opened(READING, 0x01, OTHER), "").handles())
        .containsExactly(2L);
    assertThat(FileRules.closeSession(READING, "other")).isSameAs(READING);
  }

  @Test
  void file2_theHostMayLimitTheHandles() {
    CallContext two = CONTEXT.withLimits(Limits.none().withMaxOpenFileHandles(2));
    FileHandles full = opened(READING, 0x01, two);
    assertRefused(
        FileRules.open(full, 0x01, two), full, BAD_RESOURCE_UNAVAILABLE, FILE_2, "2 handles");
  }

  @Test
  void file2_handlesWrapPastZeroAndThoseStillOpen() {
    assertThat(opened(new FileHandles(READING.open(), 0xFFFF_FFFEL), 0x01, CONTEXT).lastHandle())
        .isEqualTo(0xFFFF_FFFFL);
    assertThat(opened(new FileHandles(READING.open(), 0xFFFF_FFFFL), 0x01, CONTEXT).lastHandle())
        .isEqualTo(2);
  }

  @Test
  void call1_theFileNeedsTheRight() {
    assertRefused(FileRules.open(CLOSED, 0x01, DENIED), CLOSED, BAD_USER_ACCESS_DENIED, CALL_1);
    assertBad(FileRules.checkRead(READING, 1, DENIED), BAD_USER_ACCESS_DENIED, CALL_1);
  }

  @Test
  void file3_aHandleDoesWhatItsModeAllows() {
    FileHandles both = opened(CLOSED, 0x03, CONTEXT);
    assertGood(FileRules.checkRead(both, 1, CONTEXT));
    assertGood(FileRules.checkWrite(both, 1, CONTEXT));
    assertBad(FileRules.checkRead(WRITING, 1, CONTEXT), BAD_INVALID_STATE, FILE_3, "reading");
    assertRefused(
        FileRules.closeForUpdate(READING, 1, CONTEXT),
        READING,
        BAD_INVALID_STATE,
        FILE_3,
        "writing");
    assertRefused(
        FileRules.closeForUpdate(WRITING, 2, CONTEXT),
        WRITING,
        BAD_INVALID_ARGUMENT,
        FILE_3,
        "handle 2");
  }

  @Test
  void file3_closingEndsThatHandleAndItIsNotGivenAgain() {
    assertThat(assertAllGood(FileRules.close(opened(READING, 0x01, CONTEXT), 1, CONTEXT)).handles())
        .containsExactly(2L);
    FileHandles again =
        opened(assertAllGood(FileRules.closeForUpdate(WRITING, 1, CONTEXT)), 0x06, OTHER);
    assertThat(again.handles()).containsExactly(2L);
    assertThat(again.toString()).contains("other");
  }

  @Test
  void file4_theHeaderMustNotContradictTheServersTable() {
    assertGood(header());
    assertGood(header("urn:server", "urn:plant", "urn:types"));
    assertGood(header("http://opcfoundation.org/UA/", "urn:server"));
    assertBad(header("urn:plant"), BAD_TYPE_MISMATCH, FILE_4, "urn:plant", "namespace 1");
    assertBad(
        header("urn:server", "urn:plant", "urn:types", "urn:more"),
        BAD_TYPE_MISMATCH,
        FILE_4,
        "urn:more",
        "namespace 4");
  }
}
