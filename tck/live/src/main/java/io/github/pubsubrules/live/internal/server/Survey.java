package io.github.pubsubrules.live.internal.server;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.live.internal.guard.Reservations;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.ObjectType;
import io.github.pubsubrules.method.Parameter;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.milo.client.internal.ModelNodes;
import io.github.pubsubrules.milo.client.internal.RemoteFile;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Feature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a server offers, as found with calls that cannot change anything. */
final class Survey {
  private static final long NO_HANDLE = 0xFFFF_FFFFL;
  private static final ImmutableList<ObjectPath> ALWAYS_THERE =
      ImmutableList.of(
          ObjectPath.ROOT, ObjectPath.PUBLISHED_DATA_SETS, ObjectPath.SUBSCRIBED_DATA_SETS);
  private static final ObjectPath ANY_DATA_SET =
      ObjectPath.of(ElementPath.of(ElementKind.PUBLISHED_DATA_SET, ""));

  /** What takes no method. Whether the nodes are there shows when they are read. */
  private static final ImmutableSet<Feature> OF_ANY_SERVER =
      Sets.immutableEnumSet(
          Feature.SESSIONS,
          Feature.CONFIGURATION,
          Feature.FOLDERS,
          Feature.STATES,
          Feature.WRITERS_OF_DATA_SET,
          Feature.IS_CONNECTED,
          Feature.MIRROR_NODES);

  private final Methods methods;
  private final boolean hasFile;
  // A feature is lost again if its method turns out to be missing.
  private final Map<Feature, Member> found = new EnumMap<>(Feature.class);
  private final Set<Feature> unconfirmed = EnumSet.noneOf(Feature.class);
  private final Set<String> gaps = new LinkedHashSet<>();

  private interface Probe {
    void run() throws IOException;
  }

  Survey(ModelNodes nodes, Methods methods, ServerFile file) {
    this.methods = methods;
    if (nodes.file().isEmpty()) {
      gaps.add("the server's PubSubConfiguration is missing");
    }
    hasFile = nodes.file().isPresent() && works(file::read);
    // Without the file's content, no update could carry the elements that are there.
    if (hasFile && works(() -> file.closeAndUpdate(Caller.MAIN, NO_HANDLE, true, List.of()))) {
      found.put(Feature.CLOSE_AND_UPDATE, ServerFile.CLOSE_AND_UPDATE);
      found.put(Feature.FILE_HANDLES, Member.ofFile(RemoteFile.OPEN));
    }
    surveyLastingObjects();
    assumeMethodsOfElements();
  }

  private void surveyLastingObjects() {
    List<PubSubMethod> missing = new ArrayList<>();
    for (PubSubMethod method : PubSubMethod.values()) {
      Optional<ObjectPath> object = lastingObjectOf(method);
      if (object.isPresent() && methods.nodeOf(object.get(), Member.of(method)).isEmpty()) {
        missing.add(method);
      } else if (object
          .flatMap(path -> harmlessCall(path, method))
          .map(call -> works(() -> methods.call(Caller.MAIN, call)))
          .orElse(object.isPresent())) {
        found.put(Feature.of(method), Member.of(method));
      }
    }
    if (!missing.isEmpty()) {
      gaps.add(
          "the server has no node for "
              + missing.stream()
                  .map(method -> Feature.of(method).toString())
                  .collect(joining(", ")));
    }
    for (PubSubMethod method : PubSubMethod.values()) {
      if (offers(Feature.of(method)) && !canUndo(method)) {
        found.remove(Feature.of(method));
        gaps.add(Feature.of(method) + " is not called, since nothing could remove what it creates");
      }
    }
  }

  private boolean canUndo(PubSubMethod method) {
    // A method that takes a name alone makes a folder, which is in no file.
    boolean makesFolder = inputsOf(method).equals(List.of(String.class));
    return SetUpMethods.reverseOf(method).map(reverse -> offers(Feature.of(reverse))).orElse(true)
        || (offers(Feature.CLOSE_AND_UPDATE) && !makesFolder);
  }

  /** Whether an element has its methods shows only once there is one. */
  private void assumeMethodsOfElements() {
    for (PubSubMethod method : PubSubMethod.values()) {
      if (lastingObjectOf(method).isEmpty()) {
        assume(Feature.of(method), Member.of(method));
      }
    }
    assume(Feature.WRITE_PUBLISHED_DATA, Member.PUBLISHED_DATA);
    assume(Feature.WRITE_FILTER, Member.FILTER);
    assume(Feature.WRITE_EXTENSION_FIELD, Member.EXTENSION_FIELD);
  }

  private void assume(Feature feature, Member member) {
    PubSubMethod creation =
        member.type().suits(ANY_DATA_SET)
            ? SetUpMethods.CREATE_DATA_SET
            : SetUpMethods.CREATE_CONNECTION;
    if (offers(Feature.CLOSE_AND_UPDATE) || offers(Feature.of(creation))) {
      found.put(feature, member);
      unconfirmed.add(feature);
    }
  }

  private static Optional<ObjectPath> lastingObjectOf(PubSubMethod method) {
    // The root's own state is never touched, so it says nothing.
    return ALWAYS_THERE.stream()
        .filter(method.objectType()::suits)
        .filter(object -> method.objectType() != ObjectType.STATUS)
        .findFirst();
  }

  private static List<Class<?>> inputsOf(PubSubMethod method) {
    return Lists.transform(method.inputs(), Parameter::javaClass);
  }

  private static Optional<MethodCall> harmlessCall(ObjectPath object, PubSubMethod method) {
    if (Reservations.areMadeBy(method)) {
      return Optional.of(Reservations.OF_NO_IDS);
    }
    // A method that takes just an Object can do nothing with the null NodeId.
    return inputsOf(method).equals(List.of(ObjectPath.class))
        ? Optional.of(MethodCall.of(method, object, List.of(ObjectPath.OTHER)))
        : Optional.empty();
  }

  private boolean works(Probe probe) {
    try {
      probe.run();
      return true;
    } catch (CannotRunException | IOException e) {
      gaps.add(String.valueOf(e.getMessage()));
      return false;
    }
  }

  boolean hasFile() {
    return hasFile;
  }

  boolean canChangeAnything() {
    return !found.isEmpty();
  }

  boolean offers(Feature feature) {
    Member member = found.get(feature);
    return OF_ANY_SERVER.contains(feature) || (member != null && methods.mayExist(member));
  }

  /** Returns the names of what the server has been seen to have. */
  List<String> has() {
    return Stream.concat(
            Stream.of("the configuration file").filter(unused -> hasFile),
            found.entrySet().stream()
                .filter(one -> offers(one.getKey()) && !methods.hasOnlyMissed(one.getValue()))
                .filter(
                    one -> !unconfirmed.contains(one.getKey()) || methods.hasWorked(one.getValue()))
                .map(one -> one.getKey().toString()))
        .toList();
  }

  List<String> gaps() {
    return List.copyOf(gaps);
  }
}
