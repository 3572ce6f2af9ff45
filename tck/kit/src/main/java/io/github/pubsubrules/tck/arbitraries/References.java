package io.github.pubsubrules.tck.arbitraries;

import static io.github.pubsubrules.configuration.ElementOperation.ADD;
import static io.github.pubsubrules.configuration.ElementOperation.MATCH;
import static io.github.pubsubrules.configuration.ElementOperation.MODIFY;
import static io.github.pubsubrules.configuration.ElementOperation.REMOVE;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.Resolution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Generators of references into one file. */
final class References {
  private static final ImmutableSet<ElementKind> MATCHABLE =
      ImmutableSet.of(ElementKind.CONNECTION, ElementKind.WRITER_GROUP, ElementKind.READER_GROUP);

  private References() {}

  /** A reference without an operation to each element, parents first. */
  static List<PubSubConfigurationRefDataType> pointers(PubSubConfiguration2DataType file) {
    List<PubSubConfigurationRefDataType> all = new ArrayList<>();
    for (int c : indices(file.connections())) {
      all.add(PubSubConfigurationRefDataType.connection(c));
      PubSubConnectionDataType connection = file.connections().get(c);
      for (int g : indices(connection.writerGroups())) {
        all.add(PubSubConfigurationRefDataType.writerGroup(c, g));
        indices(connection.writerGroups().get(g).dataSetWriters())
            .forEach(w -> all.add(PubSubConfigurationRefDataType.writer(c, g, w)));
      }
      for (int g : indices(connection.readerGroups())) {
        all.add(PubSubConfigurationRefDataType.readerGroup(c, g));
        indices(connection.readerGroups().get(g).dataSetReaders())
            .forEach(r -> all.add(PubSubConfigurationRefDataType.reader(c, g, r)));
      }
    }
    indices(file.publishedDataSets())
        .forEach(i -> all.add(PubSubConfigurationRefDataType.publishedDataSet(i)));
    indices(file.subscribedDataSets())
        .forEach(i -> all.add(PubSubConfigurationRefDataType.subscribedDataSet(i)));
    indices(file.securityGroups())
        .forEach(i -> all.add(PubSubConfigurationRefDataType.securityGroup(i)));
    indices(file.pubSubKeyPushTargets())
        .forEach(i -> all.add(PubSubConfigurationRefDataType.pushTarget(i)));
    return all;
  }

  /** Stops short of the greatest UInt16, so that this one is outside every file. */
  private static List<Integer> indices(List<?> elements) {
    return IntStream.range(0, Math.min(elements.size(), 0xFFFF)).boxed().toList();
  }

  static PubSubConfigurationRefDataType wellFormed(
      Choices c, PubSubConfigurationRefDataType pointer) {
    return switch (c.index(MATCHABLE.containsAll(pointer.kinds()) ? 5 : 3)) {
      case 0 -> pointer.withOperations(ADD);
      case 1 -> pointer.withOperations(MODIFY);
      case 2 -> pointer.withOperations(REMOVE);
      case 3 -> pointer.withOperations(MATCH);
      default -> pointer.withOperations(ADD, MATCH);
    };
  }

  static PubSubConfigurationRefDataType malformed(
      Choices c, PubSubConfigurationRefDataType pointer) {
    PubSubConfigurationRefDataType good = c.part(p -> wellFormed(p, pointer));
    ElementKind kind = pointer.kind().orElseThrow();
    long mask = good.configurationMask();
    boolean usesElement = !MATCHABLE.contains(kind);
    return switch (c.index(8)) {
      case 0 -> pointer;
      case 1 -> good.withConfigurationMask(mask & ~kind.mask());
      case 2 ->
          good.withConfigurationMask(
              mask | c.pick(List.copyOf(EnumSet.complementOf(EnumSet.of(kind)))).mask());
      case 3 ->
          c.pick(
              pointer.withOperations(ADD, MODIFY),
              pointer.withOperations(ADD, REMOVE),
              pointer.withOperations(MODIFY, REMOVE));
      case 4 ->
          usesElement
              ? pointer.withOperations(MATCH, c.pick(MATCH, ADD))
              : pointer.withOperations(MATCH, c.pick(MODIFY, REMOVE));
      case 5 -> good.withConfigurationMask(mask | (1L << (13 + c.index(19))));
      case 6 ->
          c.pick(
              good.withElementIndex(0xFFFF),
              good.withGroupIndex(0xFFFF),
              good.withConnectionIndex(0xFFFF));
      default ->
          !usesElement
              ? good.withElementIndex(1)
              : kind.parent().isEmpty() ? good.withGroupIndex(1) : pointer;
    };
  }

  /** At least one reference. Most ask for what suits the element; some do not, or are malformed. */
  static List<PubSubConfigurationRefDataType> call(
      Choices choices, PubSubConfiguration2DataType live, PubSubConfiguration2DataType file) {
    List<PubSubConfigurationRefDataType> pointers = pointers(file);
    List<PubSubConfigurationRefDataType> call = new ArrayList<>();
    int rarity = choices.pick(2, 4, 12);
    boolean careless = choices.oneIn(2);
    Set<ElementPath> parents = new HashSet<>();
    for (PubSubConfigurationRefDataType pointer : Lists.reverse(pointers)) {
      ElementPath path = Resolution.of(file, pointer).path().orElseThrow();
      int before = call.size();
      boolean needed = parents.contains(path) && path.find(live, Object.class).isEmpty();
      call.addAll(
          choices.about(
              path.toString(),
              c -> {
                if (c.below(12) < (needed ? 1 : 12 - 12 / rarity)) {
                  return List.of();
                }
                PubSubConfigurationRefDataType fitting = fitting(c, pointer, path, live);
                return switch (c.index(careless ? 8 : 1)) {
                  case 4 -> List.of(wellFormed(c, pointer));
                  case 5 -> List.of(pointer.withOperations(REMOVE), pointer.withOperations(ADD));
                  case 6 -> List.of(fitting, wellFormed(c, pointer));
                  case 7 -> List.of(malformed(c, pointer));
                  default -> List.of(fitting);
                };
              }));
      if (call.size() > before || parents.contains(path)) {
        path.parent().ifPresent(parents::add);
      }
    }
    if (call.isEmpty()) {
      call.add(choices.about("any", c -> wellFormed(c, c.pick(pointers))));
    }
    Collections.rotate(call, choices.index(call.size()));
    if (choices.oneIn(2)) {
      Collections.reverse(call);
    }
    return call;
  }

  private static PubSubConfigurationRefDataType fitting(
      Choices c,
      PubSubConfigurationRefDataType pointer,
      ElementPath path,
      PubSubConfiguration2DataType live) {
    if (path.name().isEmpty() && MATCHABLE.contains(path.kind())) {
      return c.pick(
          pointer.withOperations(ADD),
          pointer.withOperations(MATCH),
          pointer.withOperations(ADD, MATCH),
          pointer.withOperations(ADD, MATCH));
    }
    boolean exists = path.find(live, Object.class).isPresent();
    return pointer.withOperations(exists ? c.pick(MODIFY, MODIFY, REMOVE) : ADD);
  }
}
