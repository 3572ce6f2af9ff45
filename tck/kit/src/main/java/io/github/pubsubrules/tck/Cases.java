package io.github.pubsubrules.tck;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.tck.json.internal.FormatException;
import io.github.pubsubrules.tck.json.internal.Json;
import io.github.pubsubrules.tck.json.internal.Place;
import io.github.pubsubrules.tck.script.internal.AddressSpaces;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The kit's cases and the reader of case files, such as a team's own {@code quirks.json}.
 *
 * <p>A file is JSON in UTF-8 or UTF-16, with or without a byte order mark, of at most 4 MiB and 64
 * levels.
 */
public final class Cases {
  private static final int MAX_BYTES = 4 << 20;
  private static final Supplier<ImmutableList<Case>> BUILT_IN =
      Suppliers.memoize(Cases::readBuiltIn);

  private Cases() {}

  /** Returns the kit's own cases, in the order of the rules. */
  public static ImmutableList<Case> builtIn() {
    return BUILT_IN.get();
  }

  /** Returns the nodes that the cases use, for a server that wants to offer them. */
  public static InMemoryAddressSpace addressSpace() {
    return AddressSpaces.STANDARD;
  }

  private static ImmutableList<Case> readBuiltIn() {
    List<Case> cases = new ArrayList<>();
    for (String name :
        new String(Json.resource("cases/index.txt"), StandardCharsets.UTF_8).lines().toList()) {
      try {
        cases.addAll(parse(name, Json.resource("cases/" + name)));
      } catch (CaseFileException e) {
        throw new UncheckedIOException(e);
      }
    }
    return ImmutableList.sortedCopyOf(Comparator.comparing(Case::rule), cases);
  }

  /**
   * Reads a case file.
   *
   * @throws CaseFileException with the file, the place and the cause, if it cannot be read or has
   *     any fault
   */
  public static ImmutableList<Case> read(Path file) throws CaseFileException {
    byte[] content;
    try (InputStream in = Files.newInputStream(file)) {
      content = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw new CaseFileException(
          file.toString(),
          e instanceof NoSuchFileException
              ? "there is no such file"
              : "it cannot be read: " + e.getMessage(),
          e);
    }
    return parse(file.toString(), content);
  }

  /**
   * Reads the content of a case file.
   *
   * @param name what messages call the file
   * @throws CaseFileException with the name, the place and the cause, if it has any fault
   */
  public static ImmutableList<Case> parse(String name, byte[] content) throws CaseFileException {
    if (content.length > MAX_BYTES) {
      throw new CaseFileException(name, "it is larger than 4 MiB; split it", null);
    }
    String place = name;
    String fault;
    try {
      try {
        return casesOf(Place.root(Json.parse(content)));
      } catch (FormatException e) {
        place +=
            ", line "
                + Json.lineOf(content, e.pointer())
                + (e.pointer().isEmpty() ? "" : ", " + Text.show(e.pointer()));
        fault = String.valueOf(e.getMessage());
      }
    } catch (JsonProcessingException e) {
      JsonLocation location = e.getLocation();
      place +=
          location == null
              ? ""
              : ", line " + location.getLineNr() + ", column " + location.getColumnNr();
      fault = syntaxFault(e.getOriginalMessage());
    } catch (IOException e) {
      fault = "it is not text in UTF-8 or UTF-16: " + e.getMessage();
    }
    throw new CaseFileException(place, fault, null);
  }

  private static String syntaxFault(String parserMessage) {
    if (parserMessage.startsWith("Invalid UTF-8")) {
      return "it is not text in UTF-8 or UTF-16; save it as UTF-8";
    }
    // The parser's advice on its own settings is of no use to whoever wrote the file.
    return "it is not JSON: "
        + Text.show(
            parserMessage.replaceFirst(
                "(?s)(: enable `| \\(not recognized as one| \\(start marker at).*", ""));
  }

  private static ImmutableList<Case> casesOf(Place file) {
    // The version comes first, since a later one may have members that are unknown here.
    Place version = file.get("formatVersion");
    if (version.integer(1, Integer.MAX_VALUE) != Case.FORMAT_VERSION) {
      throw version.fault(
          "this release reads the format version " + Case.FORMAT_VERSION + " alone");
    }
    file.only("$schema", "formatVersion", "description", "cases")
        .find("description")
        .ifPresent(Place::nonEmptyText);
    file.find("$schema").ifPresent(Place::text);
    Map<String, Case> cases = new LinkedHashMap<>();
    for (Place json : file.get("cases").elements()) {
      Case read = new Case(json);
      if (read.script().steps().stream().allMatch(step -> step.expected().isEmpty())) {
        throw json.fault("the case " + read.id() + " expects nothing, so it could never fail");
      }
      if (cases.put(read.id(), read) != null) {
        throw json.get("id").fault("the id " + read.id() + " is used twice");
      }
    }
    if (cases.isEmpty()) {
      throw file.get("cases").fault("the file has no case");
    }
    return ImmutableList.copyOf(cases.values());
  }
}
