package io.github.pubsubrules.tck.properties;

import static io.github.pubsubrules.configuration.ElementKind.PUSH_TARGET;
import static io.github.pubsubrules.configuration.ElementKind.SECURITY_GROUP;
import static io.github.pubsubrules.configuration.ElementKind.WRITER;
import static io.github.pubsubrules.configuration.ElementKind.WRITER_GROUP;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOTHING_TO_DO;
import static io.github.pubsubrules.ua.StatusCode.BAD_USER_ACCESS_DENIED;
import static io.github.pubsubrules.ua.StatusCode.GOOD;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConfigurationValueDataType;
import io.github.pubsubrules.tck.properties.Model.Answer;
import io.github.pubsubrules.tck.properties.ModelRefusal.Cause;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.VersionTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One CloseAndUpdate of the model: the order of the references, parents, and the call as a whole.
 */
final class ModelUpdate {
  private final Model before;
  private final CallContext context;
  private final Element file;
  private final List<ModelReference> references;
  private final IntFunction<String> freshName;
  private final ModelTree tree;

  /** For an element of the file, the live one that it was first added as or matched to. */
  private final Map<Element, Element> became = new HashMap<>();

  private final Map<Integer, PubSubConfigurationValueDataType> values = new TreeMap<>();

  /** The rules leave open which name a nameless element gets: the function tells it by position. */
  ModelUpdate(
      Model before,
      PubSubConfiguration2DataType file,
      List<PubSubConfigurationRefDataType> references,
      CallContext context,
      IntFunction<String> freshName) {
    this.before = before;
    this.context = context;
    this.file = Element.root(file);
    this.references = references.stream().map(ModelReference::new).toList();
    this.freshName = freshName;
    this.tree = new ModelTree(before, context, spelledOut());
  }

  private List<Element> spelledOut() {
    List<Element> elements = new ArrayList<>();
    for (ModelReference reference : references) {
      try {
        if (!reference.removes()) {
          elements.add(reference.resolve(file));
        }
      } catch (ModelRefusal malformed) {
        // It refers to nothing, so it spells out nothing (UPD-3).
      }
    }
    return elements;
  }

  /** The outputs are the values of UPD-10. */
  Answer run(boolean requireComplete) {
    long version = before.configuration().configurationVersion().value();
    if (!context.mayConfigure()) {
      return Answer.refused(BAD_USER_ACCESS_DENIED, before);
    }
    if (references.isEmpty()) {
      return Answer.refused(BAD_NOTHING_TO_DO, before);
    }

    List<ModelGroupVersion> groups = ModelGroupVersion.before(tree.root);
    List<StatusCode> codes = new ArrayList<>(Collections.nCopies(references.size(), GOOD));
    for (int position :
        IntStream.range(0, references.size())
            .boxed()
            .sorted(Comparator.comparing(i -> references.get(i).turn()))
            .toList()) {
      try {
        apply(position, references.get(position));
      } catch (ModelRefusal refusal) {
        Reached.collect("refused " + refusal.why);
        codes.set(position, refusal.why.code);
      }
    }
    if (!codes.contains(GOOD) || (requireComplete && codes.stream().anyMatch(StatusCode::isBad))) {
      return new Answer(GOOD, codes, List.of(), before);
    }
    if (version < 0xFFFF_FFFFL) {
      groups.forEach(group -> group.follow(context.now().value()));
    }
    PubSubConfiguration2DataType after =
        withTopLevel(tree.root.toConfiguration(), file.as(PubSubConfiguration2DataType.class));
    if (tree.replacedAny || !after.equals(before.configuration())) {
      if (version == 0xFFFF_FFFFL) {
        return Answer.refused(BAD_INVALID_STATE, before);
      }
      after =
          after.withConfigurationVersion(
              VersionTime.of(Math.max(context.now().value(), version + 1)));
    }
    return new Answer(
        GOOD,
        codes,
        List.copyOf(values.values()),
        new Model(after, tree.reserved(WRITER_GROUP), tree.reserved(WRITER)));
  }

  private void apply(int position, ModelReference reference) {
    Element given = reference.resolve(file);
    Cause.NO_SECURITY_RIGHTS.when(
        (given.kind == SECURITY_GROUP || given.kind == PUSH_TARGET)
            && !context.mayConfigureSecurity());
    Element parent = live(given.parent, reference.removes());
    if (reference.removes() || reference.modifies()) {
      Element old = parent.child(given.kind, given.name()).orElseThrow(Cause.NAME_UNKNOWN::refusal);
      if (reference.removes()) {
        tree.remove(old);
      } else {
        tree.modify(old, given.draftUnder(parent));
      }
      Reached.collect((reference.removes() ? "removed " : "modified ") + given.kind);
      return;
    }
    Optional<Element> match =
        reference.matches() ? ModelMatch.find(given, parent) : Optional.empty();
    Cause.NO_CANDIDATE.when(match.isEmpty() && !reference.adds());
    Element element =
        match.orElseGet(() -> tree.add(given.draftUnder(parent), freshName.apply(position)));
    Reached.collect((match.isPresent() ? "matched " : "added ") + given.kind);
    became.putIfAbsent(given, element);
    if (given.name().isEmpty() || given.lacksId()) {
      values.put(
          position,
          PubSubConfigurationValueDataType.builder()
              .configurationElement(reference.wire())
              .name(element.name())
              .identifier(element.wireId())
              .build());
    }
  }

  /** The live element that a parent in the file stands for (REF-5, UPD-6). */
  private Element live(Element parent, boolean forRemoval) {
    if (parent == file) {
      return tree.root;
    }
    // Removals run before any Add or Match, so they go by names alone.
    if (!forRemoval
        && references.stream()
            .anyMatch(
                r -> (r.adds() || r.matches()) && r.target(file).equals(Optional.of(parent)))) {
      Cause.PARENT_FAILED.when(!became.containsKey(parent));
      return became.get(parent);
    }
    return live(parent.parent, forRemoval)
        .child(parent.kind, parent.name())
        .orElseThrow(Cause.PARENT_MISSING::refusal);
  }

  private static PubSubConfiguration2DataType withTopLevel(
      PubSubConfiguration2DataType live, PubSubConfiguration2DataType file) {
    Map<QualifiedName, KeyValuePair> properties = new LinkedHashMap<>();
    live.configurationProperties().forEach(pair -> properties.put(pair.key(), pair));
    file.configurationProperties()
        .forEach(
            pair ->
                properties.compute(pair.key(), (key, old) -> pair.value().isNull() ? null : pair));
    return live.withConfigurationProperties(properties.values())
        .withDefaultSecurityKeyServices(
            (file.defaultSecurityKeyServices().isEmpty() ? live : file)
                .defaultSecurityKeyServices());
  }
}
