package io.github.pubsubrules.configuration.update;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.MethodChecks;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.tree.internal.Folders;
import io.github.pubsubrules.ua.StatusCode;
import java.util.List;

/**
 * AddDataSetFolder and RemoveDataSetFolder, in both trees of data sets (DIR-1 to DIR-7).
 *
 * <p>A configuration cannot hold an empty folder, so the state keeps those beside it. Adding or
 * removing one gives a new {@link UpdateOutcome#state()} although no changes were applied to the
 * configuration. A folder that does not exist is Bad_NodeIdUnknown.
 */
public final class FolderRules {
  private FolderRules() {}

  /**
   * AddDataSetFolder: adds an empty folder, which stays until it is removed. Folders nest 32 deep
   * at most.
   */
  public static UpdateOutcome add(
      ConfigurationState state, ObjectPath parent, String name, CallContext context) {
    ElementKind kind = parent.folderKind().orElse(ElementKind.PUBLISHED_DATA_SET);
    ObjectPath folder =
        ObjectPath.folder(
            kind, ImmutableList.<String>builder().addAll(parent.names()).add(name).build());
    Result status =
        MethodChecks.firstRefusal(
            SingleChange.mayAddTo(state, parent, kind, context),
            MethodChecks.usableName(name, RuleId.CALL_8),
            state.contains(folder)
                ? Result.refusal(
                    StatusCode.BAD_BROWSE_NAME_DUPLICATED, RuleId.DIR_1, folder + " exists already")
                : Result.GOOD,
            folder.names().size() > Folders.MAX_DEPTH
                ? Result.refusal(
                    StatusCode.BAD_INVALID_ARGUMENT,
                    RuleId.DIR_1,
                    "folders nest " + Folders.MAX_DEPTH + " deep at most")
                : Result.GOOD);
    if (status.isBad()) {
      return UpdateOutcome.refusal(state, status);
    }
    Change change = new Change(state);
    change.setKept(folder, true);
    return change.commit(List.of(), context);
  }

  /**
   * RemoveDataSetFolder: removes a folder with its subfolders, their data sets, and the writers and
   * readers of those. The two top folders are Bad_NodeIdInvalid.
   */
  public static UpdateOutcome remove(
      ConfigurationState state, ObjectPath folder, CallContext context) {
    Result status =
        MethodChecks.firstRefusal(
            MethodChecks.access(context),
            state.contains(folder) ? Result.GOOD : SingleChange.missing(folder),
            folder.folderKind().isPresent() && !folder.names().isEmpty()
                ? Result.GOOD
                : Result.refusal(
                    StatusCode.BAD_NODE_ID_INVALID,
                    RuleId.DIR_4,
                    folder + " is no folder that can be removed"));
    if (status.isBad()) {
      return UpdateOutcome.refusal(state, status);
    }
    Folders folders = state.tree().folders();
    List<ObjectPath> gone = folders.withSubfolders(folder);
    Change change = new Change(state);
    gone.stream()
        .flatMap(each -> folders.dataSetsIn(each).stream())
        .sorted()
        .forEach(change::remove);
    gone.forEach(each -> change.setKept(each, false));
    return change.commit(List.of(), context);
  }
}
