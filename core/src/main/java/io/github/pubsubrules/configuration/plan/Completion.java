package io.github.pubsubrules.configuration.plan;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.internal.ValueStyle;
import org.immutables.value.Value;

/**
 * A desired configuration with all that its author left open filled in, ready for a {@link Plan}.
 * People write such files by hand, and programs generate them anew.
 *
 * <ul>
 *   <li>A field with only a name gets its metadata from the Variable that is its source or target.
 *   <li>A published field keeps the id of the live field of its name (META-5), whatever the file
 *       says. Any other null field id is the live one, or is made from the names.
 *   <li>The version (0, 0) means the live one, and so does the version of a data set whose ids were
 *       not the live ones. A published data set's version then moves as its change needs.
 *   <li>A new data set that a writer sends in the place of another does not keep that one's major,
 *       unless its subscribers can still decode it. A GroupVersion moves with its group's layout.
 *   <li>A reader with a copy of a desired data set's metadata, field ids included, gets what
 *       becomes of that. Any other keeps its live ids unless it names another version.
 *   <li>A target with a null field id gets the field at its own position, if there are as many
 *       targets as fields, and else keeps the id of the live target on its node.
 * </ul>
 *
 * <p>New sources, event notifiers and targets are looked up in the context's address space. In all
 * else an element that equals the live one is left alone.
 */
@Value.Immutable(copy = false)
@ValueStyle
public abstract class Completion {
  Completion() {}

  /** Completes a configuration whose namespace indices are the host's. */
  public static Completion of(
      PubSubConfiguration2DataType current,
      PubSubConfiguration2DataType desired,
      CallContext context) {
    ImmutableCompletion.Builder completion = ImmutableCompletion.builder();
    ConfigurationState live = ConfigurationState.of(current);
    // The plan finds out about rights and limits.
    CallContext lookUps = CallContext.of(context.addressSpace(), context.now());
    Completer completer = new Completer(live, lookUps, completion);
    return completion.configuration(completer.complete(desired)).build();
  }

  /** Returns the configuration to plan for. */
  public abstract PubSubConfiguration2DataType configuration();

  /**
   * Returns why it cannot work: a node or a name is missing, or a field's metadata cannot be
   * derived.
   */
  public abstract ImmutableList<Result> problems();

  /** Returns what is worth a look, such as a target that this library would find unfit. */
  public abstract ImmutableList<String> notes();
}
