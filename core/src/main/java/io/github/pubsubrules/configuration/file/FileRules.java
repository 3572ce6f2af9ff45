package io.github.pubsubrules.configuration.file;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.collect.Maps;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.MethodChecks;
import io.github.pubsubrules.configuration.file.FileHandles.OpenFile;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.ua.StatusCode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The rules of the configuration file (FILE-1 to FILE-4), such as that a writer has it alone.
 *
 * <p>For CloseAndUpdate a host calls {@link #closeForUpdate}, then {@link #checkContent}, then
 * {@code ConfigurationRules.closeAndUpdate}.
 */
public final class FileRules {
  /** The mode that reads. */
  public static final int READ = 0x01;

  /** The mode that reads and writes. */
  public static final int READ_WRITE = 0x03;

  /** The mode that writes into an empty file. */
  public static final int WRITE_ERASE_EXISTING = 0x06;

  private FileRules() {}

  /**
   * Open: the new handle is the outcome's {@link FileHandles#lastHandle()}. Reading needs the right
   * to configure too.
   */
  public static Outcome<FileHandles> open(FileHandles handles, int mode, CallContext context) {
    Result status =
        MethodChecks.firstRefusal(
            MethodChecks.access(context),
            mayOpen(handles, mode, context.limits().maxOpenFileHandles()));
    if (status.isBad()) {
      return Outcome.refused(handles, status);
    }
    long handle = handles.lastHandle();
    do {
      handle = handle % Unsigned.MAX_UINT32 + 1;
    } while (handles.open().containsKey(handle));
    Map<Long, OpenFile> open = new LinkedHashMap<>(handles.open());
    open.put(handle, new OpenFile(context.session(), mode));
    return Outcome.of(new FileHandles(open, handle), List.of());
  }

  private static Result mayOpen(FileHandles handles, int mode, long maxHandles) {
    if (mode != READ && mode != READ_WRITE && mode != WRITE_ERASE_EXISTING) {
      return Result.refusal(
          StatusCode.BAD_INVALID_ARGUMENT,
          RuleId.FILE_2,
          "the mode " + mode + " is none of 1, 3 and 6");
    }
    if (mode != READ && !handles.open().isEmpty()) {
      return Result.refusal(
          StatusCode.BAD_NOT_WRITABLE,
          RuleId.FILE_2,
          "the file is open, so the mode " + mode + " cannot have it alone");
    }
    if (handles.open().values().stream().anyMatch(file -> file.mode() != READ)) {
      return Result.refusal(
          StatusCode.BAD_NOT_READABLE, RuleId.FILE_2, "the file is open for writing");
    }
    return MethodChecks.exceeds(handles.open().size() + 1L, maxHandles)
        ? Result.refusal(
            StatusCode.BAD_RESOURCE_UNAVAILABLE,
            RuleId.FILE_2,
            "the maximum of " + maxHandles + " handles is open")
        : Result.GOOD;
  }

  /**
   * Returns whether the handle is one of the caller's Session, as GetPosition and SetPosition need.
   */
  public static Result checkHandle(FileHandles handles, long fileHandle, CallContext context) {
    OpenFile file = handles.open().get(fileHandle);
    return file != null && file.session().equals(context.session())
        ? Result.GOOD
        : Result.refusal(
            StatusCode.BAD_INVALID_ARGUMENT,
            RuleId.FILE_3,
            "the Session has no handle " + fileHandle);
  }

  /** Returns whether the caller may Read with the handle. */
  public static Result checkRead(FileHandles handles, long fileHandle, CallContext context) {
    return checkMode(handles, fileHandle, WRITE_ERASE_EXISTING, "reading", context);
  }

  /** Returns whether the caller may Write with the handle. */
  public static Result checkWrite(FileHandles handles, long fileHandle, CallContext context) {
    return checkMode(handles, fileHandle, READ, "writing", context);
  }

  private static Result checkMode(
      FileHandles handles, long fileHandle, int unfitMode, String purpose, CallContext context) {
    boolean unfit =
        new OpenFile(context.session(), unfitMode).equals(handles.open().get(fileHandle));
    return MethodChecks.firstRefusal(
        MethodChecks.access(context),
        checkHandle(handles, fileHandle, context),
        unfit
            ? Result.refusal(
                StatusCode.BAD_INVALID_STATE,
                RuleId.FILE_3,
                "the handle " + fileHandle + " is not open for " + purpose)
            : Result.GOOD);
  }

  /** Close: ends the handle. The host discards what was written. */
  public static Outcome<FileHandles> close(
      FileHandles handles, long fileHandle, CallContext context) {
    return closeIf(checkHandle(handles, fileHandle, context), handles, fileHandle);
  }

  /**
   * The start of CloseAndUpdate: ends a handle that is open for writing, whatever becomes of the
   * update.
   */
  public static Outcome<FileHandles> closeForUpdate(
      FileHandles handles, long fileHandle, CallContext context) {
    return closeIf(checkWrite(handles, fileHandle, context), handles, fileHandle);
  }

  private static Outcome<FileHandles> closeIf(Result status, FileHandles handles, long fileHandle) {
    return status.isBad()
        ? Outcome.refused(handles, status)
        : Outcome.of(
            new FileHandles(
                Maps.filterKeys(handles.open(), handle -> handle != fileHandle),
                handles.lastHandle()),
            List.of());
  }

  /** Returns the handles without those of a Session that has closed. */
  public static FileHandles closeSession(FileHandles handles, String session) {
    FileHandles after =
        new FileHandles(
            Maps.filterValues(handles.open(), file -> !file.session().equals(session)),
            handles.lastHandle());
    return after.equals(handles) ? handles : after;
  }

  /**
   * Returns whether CloseAndUpdate takes what was written (FILE-1, FILE-4). Its namespaces must be
   * the start of the host's table, with or without namespace 0.
   *
   * @param content the decoded file; empty if the bytes were anything but one with a
   *     PubSubConfiguration2DataType
   */
  public static Result checkContent(Optional<UABinaryFileDataType> content, CallContext context) {
    if (content.isEmpty()) {
      return Result.refusal(
          StatusCode.BAD_TYPE_MISMATCH,
          RuleId.FILE_1,
          "the file is not a UABinaryFileDataType with a PubSubConfiguration2DataType");
    }
    List<String> host = context.addressSpace().namespaceUris();
    List<String> listed = content.get().namespaces();
    int index = !listed.isEmpty() && host.indexOf(listed.get(0)) == 0 ? 0 : 1;
    for (String uri : listed) {
      if (index >= host.size() || !host.get(index).equals(uri)) {
        return Result.refusal(
            StatusCode.BAD_TYPE_MISMATCH,
            RuleId.FILE_4,
            "the file has " + quote(uri) + " as namespace " + index + ", and the server does not");
      }
      index++;
    }
    return Result.GOOD;
  }
}
