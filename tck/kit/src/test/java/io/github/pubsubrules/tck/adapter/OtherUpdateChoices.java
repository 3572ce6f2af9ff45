package io.github.pubsubrules.tck.adapter;

import static io.github.pubsubrules.configuration.ElementOperation.ADD;
import static io.github.pubsubrules.configuration.ElementOperation.MATCH;
import static io.github.pubsubrules.configuration.ElementOperation.MODIFY;
import static io.github.pubsubrules.tck.adapter.Deviation.UPDATE;
import static io.github.pubsubrules.tck.adapter.Deviation.afterChange;
import static io.github.pubsubrules.tck.adapter.Deviation.before;
import static io.github.pubsubrules.tck.adapter.Deviation.methodCode;
import static io.github.pubsubrules.tck.adapter.Deviation.on;
import static io.github.pubsubrules.tck.adapter.Deviation.references;
import static io.github.pubsubrules.tck.adapter.Deviation.replying;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOT_FOUND;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOT_SUPPORTED;
import static io.github.pubsubrules.ua.StatusCode.BAD_NO_MATCH;
import static io.github.pubsubrules.ua.StatusCode.BAD_OUT_OF_RANGE;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.Resolution;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.file.FileHandles;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.metadata.VersionRules;
import io.github.pubsubrules.ua.StatusCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The other choices of the REF, UPD, ID and FILE rules. */
final class OtherUpdateChoices {
  private static final String HIDDEN_SESSION = "the stack itself";

  private OtherUpdateChoices() {}

  static List<Deviation> all() {
    return List.of(
        // The order of the elements is free.
        on("configuration", request -> reversed(request.before, Elements.TOP_KINDS)),
        // REF-3, REF-4
        references(
            reference ->
                reference.withConfigurationMask(
                    reference.configurationMask() & ~reference.unknownBits())),
        references(reference -> reference.kind().isPresent() ? reference.normalized() : reference),
        // UPD-9, UPD-16, UPD-18, ID-2: other codes for what the specification forbids without
        // naming one
        replying(UPDATE, OtherUpdateChoices::otherCodes),
        // UPD-8: the name of a writer group to match is ignored
        before(UPDATE, OtherUpdateChoices::dropNamesToMatch),
        // UPD-12: properties stay as they are unless every reference is Good
        replying(
            UPDATE,
            (request, reply) -> {
              if (reply.results().stream().anyMatch(StatusCode::isBad)) {
                request.store(
                    request
                        .core
                        .configuration()
                        .withConfigurationProperties(request.before.configurationProperties()));
              }
              return reply;
            }),
        // UPD-2
        on(UPDATE, OtherUpdateChoices::findNoParentThatIsAddedLater),
        // UPD-17: a new data set gets a version of the stack's own
        Deviation.dataSetsOfFile(
            (request, dataSet) ->
                dataSet.withDataSetMetaData(
                    dataSet
                        .dataSetMetaData()
                        .withConfigurationVersion(VersionRules.initial(request.core.now())))),
        // UPD-4
        afterChange(UPDATE, OtherUpdateChoices::modifyChildrenWithTheirParent),
        on(UPDATE, OtherUpdateChoices::addChildrenWithTheirParent),
        // ID-4: assignment starts further up
        on(
            UPDATE,
            request -> {
              request.core.state =
                  ConfigurationRules.reserveIds(
                          request.core.state,
                          TransportProfiles.UDP_UADP,
                          7,
                          3,
                          request.core.context.withSession(HIDDEN_SESSION))
                      .state();
              Reply reply = request.proceed();
              request.core.state =
                  ConfigurationRules.closeSession(request.core.state, HIDDEN_SESSION);
              return reply;
            }),
        methodCode("reserveIds", BAD_INVALID_ARGUMENT, BAD_NOT_SUPPORTED),
        // FILE-3: a refused call leaves the file open
        on(
            "closeFileAndUpdate",
            request -> {
              FileHandles open = request.core.handles;
              Reply reply = request.proceed();
              request.core.handles = reply.status().isBad() ? open : request.core.handles;
              return reply;
            }),
        // FILE-4: the header is not read
        before(
            "writeFile",
            request ->
                request.with(
                    1, request.argument(1, UABinaryFileDataType.class).withNamespaces(List.of()))));
  }

  private static Object reversed(Object parent, List<ElementKind> kinds) {
    Object result = parent;
    for (ElementKind kind : kinds) {
      result =
          Elements.withChildren(
              result,
              kind,
              Elements.children(parent, kind).reverse().stream()
                  .map(child -> reversed(child, Elements.childKinds(kind)))
                  .toList());
    }
    return result;
  }

  private static void dropNamesToMatch(Request request) {
    if (request.references().stream()
        .allMatch(
            reference ->
                reference.configurationMask()
                    == (MATCH.mask() | ElementKind.WRITER_GROUP.mask()))) {
      request.with(
          0,
          request
              .file()
              .withConnections(
                  Lists.transform(
                      request.file().connections(),
                      connection ->
                          connection.withWriterGroups(
                              Lists.transform(
                                  connection.writerGroups(), group -> group.withName(""))))));
    }
  }

  private static Reply otherCodes(Request request, Reply reply) {
    return Request.withResults(
        reply,
        Streams.zip(
                request.references().stream(),
                reply.results().stream(),
                (reference, code) -> {
                  Optional<Object> element =
                      Resolution.of(request.file(), reference).element(Object.class);
                  if (code.equals(BAD_NO_MATCH)
                      && reference.has(MATCH)
                      && element.filter(OtherUpdateChoices::asksForAGroupHeader).isPresent()) {
                    return BAD_INVALID_STATE;
                  }
                  boolean isUnsound =
                      code.equals(BAD_INVALID_ARGUMENT)
                          || (code.equals(BAD_NOT_FOUND)
                              && element.orElse("") instanceof DataSetWriterDataType writer
                              && !writer.dataSetName().isEmpty()
                              && ElementPath.of(
                                      ElementKind.PUBLISHED_DATA_SET, writer.dataSetName())
                                  .find(request.core.configuration(), Object.class)
                                  .isEmpty());
                  return isUnsound
                          && element.isPresent()
                          && reference.operations().equals(Set.of(ADD))
                      ? BAD_OUT_OF_RANGE
                      : code;
                })
            .toList());
  }

  private static boolean asksForAGroupHeader(Object element) {
    return element instanceof WriterGroupDataType group
        && group
            .messageSettings()
            .member("NetworkMessageContentMask")
            .scalar(Long.class)
            .filter(mask -> (mask & 0x2) != 0)
            .isPresent();
  }

  private static Reply findNoParentThatIsAddedLater(Request request) {
    List<PubSubConfigurationRefDataType> given = request.references();
    IntPredicate tooEarly =
        i ->
            given.get(i).has(ADD)
                && given.get(i).kind().flatMap(ElementKind::parent).isPresent()
                && given.indexOf(
                        PubSubConfigurationRefDataType.connection(given.get(i).connectionIndex())
                            .withOperations(ADD))
                    > i;
    // A reference without bits fails and changes nothing.
    Reply reply =
        request
            .withEntries(
                IntStream.range(0, given.size())
                    .mapToObj(
                        i ->
                            tooEarly.test(i) ? given.get(i).withConfigurationMask(0) : given.get(i))
                    .toList())
            .proceed();
    return Request.withResults(
        reply,
        IntStream.range(0, reply.results().size())
            .mapToObj(i -> tooEarly.test(i) ? BAD_NOT_FOUND : reply.results().get(i))
            .toList());
  }

  private static void modifyChildrenWithTheirParent(Request request) {
    for (PubSubConfigurationRefDataType reference : request.references()) {
      Resolution resolution = Resolution.of(request.file(), reference);
      resolution
          .path()
          .filter(
              path ->
                  reference.operations().equals(Set.of(MODIFY))
                      && !Elements.childKinds(path.kind()).isEmpty())
          .filter(path -> path.find(request.core.configuration(), Object.class).isPresent())
          .ifPresent(
              path ->
                  request.store(
                      request.replaced(path, resolution.element(Object.class).orElseThrow())));
    }
  }

  /** Adds references for the descendants of each added element, and hides their results. */
  private static Reply addChildrenWithTheirParent(Request request) {
    List<PubSubConfigurationRefDataType> given = request.references();
    List<PubSubConfigurationRefDataType> all = new ArrayList<>();
    for (PubSubConfigurationRefDataType reference : given) {
      if (reference.operations().equals(Set.of(ADD))) {
        addDescendants(reference, request.file(), all);
      }
    }
    int implied = all.size();
    // The implied references come first, so a child's own one finds its name in use.
    all.addAll(given);
    Reply reply = request.withEntries(all).proceed();
    return reply.status().isBad()
        ? reply
        : Request.withResults(reply, reply.results().subList(implied, all.size()));
  }

  private static void addDescendants(
      PubSubConfigurationRefDataType parent,
      PubSubConfiguration2DataType file,
      List<PubSubConfigurationRefDataType> all) {
    Optional<Object> element = Resolution.of(file, parent).element(Object.class);
    for (ElementKind kind :
        element
            .flatMap(found -> parent.kind())
            .map(Elements::childKinds)
            .orElse(ImmutableList.of())) {
      for (int i = 0; i < Elements.children(element.orElseThrow(), kind).size(); i++) {
        PubSubConfigurationRefDataType child =
            (Elements.childKinds(kind).isEmpty()
                    ? parent.withElementIndex(i)
                    : parent.withGroupIndex(i))
                .withConfigurationMask(ADD.mask() | kind.mask());
        all.add(child);
        addDescendants(child, file, all);
      }
    }
  }
}
