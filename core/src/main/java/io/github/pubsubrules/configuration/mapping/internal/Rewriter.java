package io.github.pubsubrules.configuration.mapping.internal;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Rebuilds a value from its rewritten parts. What does not change stays the same instance, so a
 * rewritten configuration shares nearly all its memory with the given one.
 */
@SuppressWarnings("ReferenceEquality") // Comparing the content at each level would be quadratic.
public abstract class Rewriter {
  /** Shows a value and each of its parts to a visitor, the whole before its parts. */
  public static void visit(Object value, Consumer<Object> visitor) {
    new Rewriter() {
      @Override
      protected Object rewrite(Object part) {
        visitor.accept(part);
        return rewriteParts(part);
      }
    }.rewrite(value);
  }

  /** Returns a whole value, rewritten. */
  public final Object apply(Object value) {
    return rewrite(value);
  }

  /** Returns what stands in the place of a value. It calls {@link #rewriteParts} to go deeper. */
  protected abstract Object rewrite(Object value);

  /**
   * Rewrites the members of a structure, the elements of a list or Variant, or the value of a
   * DataValue. Anything else has no parts.
   */
  protected final Object rewriteParts(Object value) {
    if (value instanceof List<?> list) {
      return rewriteElements(list);
    }
    if (value instanceof Variant variant) {
      List<?> elements = rewriteElements(variant.elements());
      if (elements == variant.elements()) {
        return variant;
      }
      return variant.isArray()
          ? Variant.ofMatrix(variant.type(), elements, variant.dimensions())
          : Variant.of(variant.type(), elements.get(0));
    }
    if (value instanceof DataValue dataValue) {
      return dataValue.withValue((Variant) rewrite(dataValue.value()));
    }
    if (value instanceof ExtensionObject structure) {
      return rewriteDecoded(
          structure,
          decoded -> rewriteMembers(decoded, (name, member) -> (Variant) rewrite(member)));
    }
    ValueClass<?> valueClass = ValueClasses.find(value.getClass()).orElse(null);
    return valueClass == null ? value : rewriteAttributes(valueClass, value);
  }

  /** Applies a rewrite to a structure's decoded form, if it has one, and else to itself. */
  protected static ExtensionObject rewriteDecoded(
      ExtensionObject structure, UnaryOperator<ExtensionObject> rewrite) {
    ExtensionObject decoded = structure.decoded();
    ExtensionObject rewritten = rewrite.apply(decoded);
    return rewritten == decoded ? structure : rewritten;
  }

  /** Returns a decoded structure with other members. An encoded one has none, and so stays. */
  protected static ExtensionObject rewriteMembers(
      ExtensionObject structure, BiFunction<String, Variant, Variant> rewrite) {
    Map<String, Variant> changed = null;
    for (Map.Entry<String, Variant> member : structure.members().entrySet()) {
      Variant rewritten = rewrite.apply(member.getKey(), member.getValue());
      if (rewritten != member.getValue()) {
        changed = changed == null ? new LinkedHashMap<>(structure.members()) : changed;
        changed.put(member.getKey(), rewritten);
      }
    }
    return changed == null ? structure : ExtensionObject.of(structure.typeId(), changed);
  }

  private List<?> rewriteElements(List<?> elements) {
    List<Object> changed = null;
    int index = 0;
    for (Object element : elements) {
      Object rewritten = rewrite(element);
      if (rewritten != element) {
        changed = changed == null ? new ArrayList<>(elements) : changed;
        changed.set(index, rewritten);
      }
      index++;
    }
    return changed == null ? elements : ImmutableList.copyOf(changed);
  }

  private <T> Object rewriteAttributes(ValueClass<T> valueClass, Object value) {
    List<Attribute> attributes = valueClass.attributes().values().asList();
    List<Object> members = new ArrayList<>(attributes.size());
    attributes.forEach(attribute -> members.add(attribute.get(value)));
    List<?> rewritten = rewriteElements(members);
    if (rewritten == members) {
      return value;
    }
    ValueClass<T>.Builder builder = valueClass.builder();
    for (int i = 0; i < attributes.size(); i++) {
      builder.set(attributes.get(i), rewritten.get(i));
    }
    return builder.build();
  }
}
