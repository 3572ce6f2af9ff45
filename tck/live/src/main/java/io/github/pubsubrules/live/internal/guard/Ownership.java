package io.github.pubsubrules.live.internal.guard;

import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;

/** Tells the elements of a run, or of one case, from all others: by the prefix of their names. */
public final class Ownership {
  private final String prefix;
  // A faulty server may add a nameless connection that it should only match, and name it itself.
  private final Set<String> urlsOfNameless = new HashSet<>();

  /** Owns the names with this prefix. With an empty one, that is everything. */
  public Ownership(String prefix) {
    this.prefix = prefix;
  }

  /** Returns a name that is owned. */
  public String name(String ending) {
    return prefix + ending;
  }

  /** Returns whether a name has the prefix. */
  public boolean owns(String name) {
    return name.startsWith(prefix);
  }

  private boolean owns(String name, Object element) {
    return owns(name)
        || (element instanceof PubSubConnectionDataType connection
            && NetworkAddresses.url(connection.address())
                .filter(urlsOfNameless::contains)
                .isPresent());
  }

  /**
   * Also owns the connections with the address of a nameless one in a file, unless an existing one
   * has it.
   */
  public void claimNameless(PubSubConfiguration2DataType file, ExistingConfiguration existing) {
    file.connections().stream()
        .filter(
            connection -> connection.name().isEmpty() && existing.matchFor(connection).isEmpty())
        .forEach(
            connection ->
                NetworkAddresses.url(connection.address()).ifPresent(urlsOfNameless::add));
  }

  /** Returns a configuration without the others' elements and properties. */
  public PubSubConfiguration2DataType own(PubSubConfiguration2DataType configuration) {
    return keep(configuration, this::owns);
  }

  /** Returns a configuration without the own elements and properties. */
  public PubSubConfiguration2DataType foreign(PubSubConfiguration2DataType configuration) {
    return keep(configuration, (name, element) -> !owns(name, element));
  }

  private static PubSubConfiguration2DataType keep(
      PubSubConfiguration2DataType configuration, BiPredicate<String, Object> wanted) {
    PubSubConfiguration2DataType kept = configuration;
    for (TopLevelList<?> list : TopLevelList.ALL) {
      kept = list.keep(kept, wanted);
    }
    return kept;
  }

  /** Returns the kind and name of each own thing at the top, such as {@code connection psr-1-A}. */
  public List<String> list(PubSubConfiguration2DataType configuration) {
    PubSubConfiguration2DataType own = own(configuration);
    return TopLevelList.ALL.stream()
        .flatMap(list -> list.names(own).stream().map(name -> list.label() + " " + name))
        .toList();
  }

  /** Returns the words that {@link #list} has for a kind of element at the top. */
  public static String labelOf(ElementKind kind) {
    return TopLevelList.ALL.stream()
        .filter(list -> list.holds(kind))
        .findFirst()
        .orElseThrow()
        .label();
  }

  /** Returns the references that remove all elements of a file. */
  public static List<PubSubConfigurationRefDataType> removals(PubSubConfiguration2DataType file) {
    List<PubSubConfigurationRefDataType> references = new ArrayList<>();
    for (TopLevelList<?> list : TopLevelList.ALL) {
      for (int index = 0; list.kind().isPresent() && index < list.size(file); index++) {
        references.add(
            PubSubConfigurationRefDataType.builder()
                .configurationMask(list.kind().get().mask() | ElementOperation.REMOVE.mask())
                .connectionIndex(index)
                .elementIndex(index)
                .build()
                .normalized());
      }
    }
    return references;
  }
}
