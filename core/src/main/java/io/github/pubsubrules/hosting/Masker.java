package io.github.pubsubrules.hosting;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.mapping.internal.Rewriter;
import io.github.pubsubrules.configuration.mapping.internal.ValueClasses;
import io.github.pubsubrules.internal.Credentials;
import io.github.pubsubrules.publisher.OtherDataSetSource;
import io.github.pubsubrules.subscriber.OtherSubscribedDataSet;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.Member;
import io.github.pubsubrules.ua.internal.StandardStructure;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Walks a value for {@link Secrets}, and tells of each secret that it replaces. */
final class Masker extends Rewriter {
  private static final Variant MASKED = Variant.of(BuiltInType.STRING, Credentials.MASK);

  /** The standard's other members that sound like one, such as TokenType, hold no secret. */
  private static final ImmutableSet<String> STANDARD_MEMBERS =
      ImmutableSet.of("Password", "TokenData");

  /** A run of bytes that could be a String inside an encoded body. */
  private static final Pattern PLAIN_TEXT = Pattern.compile("[ -~]{6,}+");

  private final Predicate<String> isSecretName;
  private final Consumer<String> found;

  Masker(Predicate<String> isSecretName, Consumer<String> found) {
    this.isSecretName = isSecretName;
    this.found = found;
  }

  @CanIgnoreReturnValue
  Object mask(Object value) {
    if (value instanceof UABinaryFileDataType file) {
      return file.withBody((PubSubConfiguration2DataType) rewrite(file.body()))
          .withSchemaLocation(maskString(file.schemaLocation()))
          .withNamespaces(Lists.transform(file.namespaces(), this::maskString))
          .withFileHeader(Lists.transform(file.fileHeader(), this::maskPair));
    }
    if (value instanceof OtherDataSetSource source) {
      return OtherDataSetSource.of((ExtensionObject) rewrite(source.structure()));
    }
    if (value instanceof OtherSubscribedDataSet dataSet) {
      return OtherSubscribedDataSet.of((ExtensionObject) rewrite(dataSet.structure()));
    }
    if (value instanceof List<?> list) {
      return ImmutableList.copyOf(Lists.transform(list, this::mask));
    }
    checkArgument(
        isBuiltIn(value) || ValueClasses.find(value.getClass()).isPresent(),
        "a %s cannot be masked",
        value.getClass().getName());
    return rewrite(value);
  }

  private static boolean isBuiltIn(Object value) {
    return value instanceof Number
        || value instanceof Boolean
        || value instanceof String
        || value instanceof UUID
        || value instanceof Instant
        || value.getClass().getPackageName().equals(Variant.class.getPackageName());
  }

  @Override
  protected Object rewrite(Object value) {
    if (value instanceof String text) {
      return maskString(text);
    }
    if (value instanceof KeyValuePair pair) {
      return maskPair(pair);
    }
    if (value instanceof LocalizedText text) {
      String masked = maskString(text.text());
      return masked.equals(text.text()) ? text : LocalizedText.of(text.locale(), masked);
    }
    return value instanceof ExtensionObject structure
        ? rewriteDecoded(structure, this::maskStructure)
        : rewriteParts(value);
  }

  private String maskString(String text) {
    String masked = Credentials.maskValue(text, isSecretName);
    if (masked.equals(text)) {
      return text;
    }
    int start = Strings.commonPrefix(text, masked).length();
    int end = text.length() - Strings.commonSuffix(text, masked).length();
    String secret = text.substring(start, Math.max(start, end));
    found.accept(secret);
    found.accept(secret.substring(secret.indexOf(':') + 1));
    return masked;
  }

  private KeyValuePair maskPair(KeyValuePair pair) {
    return pair.withValue(maskNamed(isSecretName.test(pair.key().name()), pair.value()));
  }

  private Variant maskNamed(boolean isSecret, Variant value) {
    if (!isSecret || value.isNull()) {
      return (Variant) rewrite(value);
    }
    visit(
        value,
        part -> {
          if (part instanceof String || part instanceof Number || part instanceof ByteString) {
            found.accept(part.toString());
          }
        });
    return MASKED;
  }

  private ExtensionObject maskStructure(ExtensionObject structure) {
    if (structure.form() != ExtensionObject.Form.DECODED) {
      return showsASecret(structure) ? ExtensionObject.withoutBody(structure.typeId()) : structure;
    }
    Map<String, Member> declared =
        StandardTypes.structure(structure.typeId())
            .map(StandardStructure::members)
            .orElse(ImmutableMap.of());
    return rewriteMembers(
        structure,
        (name, value) -> {
          Member member = declared.get(name);
          if (member == null || member.builtInType() == BuiltInType.VARIANT) {
            return maskNamed(
                isSecretName.test(name.equals("Value") ? nameOfPair(structure) : name), value);
          }
          Variant masked = maskNamed(STANDARD_MEMBERS.contains(name), value);
          // The member keeps its type, so that the structure can still be encoded.
          return masked.type() == value.type() ? masked : Variant.defaultOf(value.type());
        });
  }

  /** Inside a Variant, a KeyValuePair or NameValuePair is a structure like any other. */
  private static String nameOfPair(ExtensionObject structure) {
    return structure
        .member("Key")
        .scalar(QualifiedName.class)
        .map(QualifiedName::name)
        .or(() -> structure.member("Name").scalar(String.class))
        .orElse("");
  }

  private boolean showsASecret(ExtensionObject encoded) {
    return PLAIN_TEXT
        .matcher(new String(encoded.body().toByteArray(), ISO_8859_1))
        .results()
        .map(MatchResult::group)
        .anyMatch(text -> isSecretName.test(text) || !maskString(text).equals(text));
  }
}
