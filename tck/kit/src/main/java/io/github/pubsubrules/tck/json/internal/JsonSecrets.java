package io.github.pubsubrules.tck.json.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.collect.ImmutableSet;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.hosting.Secrets;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Does for the case format what {@link Secrets} does for values. Only leaves are replaced, so that
 * every path still leads somewhere.
 */
public final class JsonSecrets {
  private static final Secrets SECRETS = Secrets.standard();
  private static final ImmutableSet<String> NAMES =
      ImmutableSet.of("key", "Key", "Name", "fieldName");
  private static final ImmutableSet<String> VALUES =
      ImmutableSet.of("value", "Value", "fieldValue");
  private static final ImmutableSet<String> NEVER_SECRET = ImmutableSet.of("type", "$ref", "Key");
  private static final ImmutableSet<String> BODIES = ImmutableSet.of("binary", "xml");

  /** A shorter text is part of too many harmless words. */
  private static final int MIN_LENGTH_TO_SEARCH = 4;

  private final Set<String> found = new HashSet<>();

  private JsonSecrets() {}

  /** Returns a copy without the secrets. */
  public static JsonNode mask(JsonNode json) {
    return new JsonSecrets().mask(json, false);
  }

  /** Returns a sentence without the secrets of the JSON that it may quote from. */
  public static String maskText(String text, JsonNode source) {
    JsonSecrets secrets = new JsonSecrets();
    secrets.mask(source, false);
    return secrets.found.stream()
        .filter(secret -> secret.length() >= MIN_LENGTH_TO_SEARCH)
        .sorted(Comparator.comparingInt(String::length).reversed())
        .reduce(text, (masked, secret) -> masked.replace(secret, Secrets.MASK));
  }

  @CanIgnoreReturnValue
  private JsonNode mask(JsonNode json, boolean isSecret) {
    if (json.isArray()) {
      return Json.array(json.valueStream().map(element -> mask(element, isSecret)).toList());
    }
    if (json.isObject()) {
      return maskMembers(json, isSecret, name -> holdsSecret(json, name));
    }
    if (isSecret && !json.isNull()) {
      found.add(json.asText());
      return TextNode.valueOf(Secrets.MASK);
    }
    return json.isTextual() ? TextNode.valueOf(SECRETS.mask(json.textValue())) : json;
  }

  private JsonNode maskMembers(JsonNode object, boolean allSecret, Predicate<String> isSecret) {
    ObjectNode copy = Json.object();
    object.forEachEntry(
        (name, member) -> {
          boolean secret = !NEVER_SECRET.contains(name) && (allSecret || isSecret.test(name));
          // Only a decoded structure names its members freely. The format's own are harmless.
          copy.set(
              name,
              name.equals("members") && member.isObject()
                  ? maskMembers(
                      member, secret, own -> SECRETS.isSecretName(own) || holdsSecret(member, own))
                  : mask(member, secret));
        });
    return copy;
  }

  private static boolean holdsSecret(JsonNode object, String member) {
    if (VALUES.contains(member)) {
      return NAMES.stream()
          .map(object::path)
          .anyMatch(
              name -> SECRETS.isSecretName((name.isObject() ? name.path("value") : name).asText()));
    }
    return BODIES.contains(member) && bodyShowsSecret(object.get(member).asText());
  }

  private static boolean bodyShowsSecret(String hex) {
    try {
      ExtensionObject body = ExtensionObject.ofBinary(NodeId.of(1, 1), ByteString.parse(hex));
      return !SECRETS.mask(body).equals(body);
    } catch (IllegalArgumentException notHex) {
      return false;
    }
  }
}
