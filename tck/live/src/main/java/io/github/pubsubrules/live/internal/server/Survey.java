package io.github.pubsubrules.live.internal.server;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.live.internal.guard.Reservations;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.ObjectType;
import io.github.pubsubrules.method.Parameter;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.milo.client.internal.ModelNodes;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Feature;
import java.io.IOException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a server offers, as found with calls that cannot change anything. */
final class Survey {
  private static final long NO_HANDLE = 0xFFFF_FFFFL;
  private static final ImmutableList<ObjectPath> ALWAYS_THERE =
      ImmutableList.of(
          ObjectPath.ROOT, ObjectPath.PUBLISHED_DATA_SETS, ObjectPath.SUBSCRIBED_DATA_SETS);

  private final Methods methods;
  private final Set<Feature> features = EnumSet.of(Feature.SESSIONS);
  // A feature is lost again if its method turns out to be missing.
  private final Map<Feature, Member> needs = new EnumMap<>(Feature.class);
  private final Set<String> gaps = new LinkedHashSet<>();

  private interface Probe {
    void run() throws IOException;
  }

  Survey(ModelNodes nodes, Methods methods, ServerFile file) {
    this.methods = methods;
    if (nodes.file().isEmpty()) {
      gaps.add("the server's PubSubConfiguration is missing");
    } else if (works(file::read)) {
      features.add(Feature.CONFIGURATION);
      // Without the file's content, no update could carry the elements that are there.
      if (works(() -> file.closeAndUpdate(Caller.MAIN, NO_HANDLE, true, List.of()))) {
        add(Feature.CLOSE_AND_UPDATE, ServerFile.CLOSE_AND_UPDATE);
        features.add(Feature.FILE_HANDLES);
      }
    }
    for (PubSubMethod method : PubSubMethod.values()) {
      if (lastingObjectOf(method).filter(object -> has(object, method)).isPresent()) {
        add(Feature.of(method), Member.of(method));
      }
    }
    // Whether an element has its methods shows only once there is one.
    for (PubSubMethod method : PubSubMethod.values()) {
      if (lastingObjectOf(method).isEmpty() && canCreate(method.objectType())) {
        add(Feature.of(method), Member.of(method));
      }
    }
    if (canCreate(Member.PUBLISHED_DATA.type())) {
      add(Feature.WRITE_PUBLISHED_DATA, Member.PUBLISHED_DATA);
    }
  }

  private static Optional<ObjectPath> lastingObjectOf(PubSubMethod method) {
    return ALWAYS_THERE.stream().filter(method.objectType()::suits).findFirst();
  }

  private boolean has(ObjectPath object, PubSubMethod method) {
    // Without the file, the run can find and remove published data sets alone.
    if (!object.equals(ObjectPath.PUBLISHED_DATA_SETS) && !offers(Feature.CONFIGURATION)) {
      return false;
    }
    Optional<MethodCall> harmless = harmlessCall(object, method);
    if (harmless.isPresent()) {
      return works(() -> methods.call(Caller.MAIN, harmless.get()));
    }
    boolean hasNode = methods.nodeOf(object, Member.of(method)).isPresent();
    if (!hasNode) {
      gaps.add("the server's " + method + " is missing");
    }
    return hasNode;
  }

  private static Optional<MethodCall> harmlessCall(ObjectPath object, PubSubMethod method) {
    if (Reservations.areMadeBy(method)) {
      return Optional.of(Reservations.OF_NO_IDS);
    }
    // A method that takes just an Object can do nothing with the null NodeId.
    return Lists.transform(method.inputs(), Parameter::javaClass).equals(List.of(ObjectPath.class))
        ? Optional.of(MethodCall.of(method, object, List.of(ObjectPath.OTHER)))
        : Optional.empty();
  }

  private boolean canCreate(ObjectType type) {
    return offers(Feature.CLOSE_AND_UPDATE)
        || (type == ObjectType.PUBLISHED_DATA_ITEMS && offers(Feature.of(DataSetMethods.CREATE)));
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

  private void add(Feature feature, Member member) {
    features.add(feature);
    needs.put(feature, member);
  }

  boolean offers(Feature feature) {
    Member member = needs.get(feature);
    return features.contains(feature) && (member == null || methods.mayExist(member));
  }

  List<String> gaps() {
    return List.copyOf(gaps);
  }
}
