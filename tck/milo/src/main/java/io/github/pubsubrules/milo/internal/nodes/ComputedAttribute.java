package io.github.pubsubrules.milo.internal.nodes;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.nodes.filters.AttributeFilter;
import org.eclipse.milo.opcua.sdk.server.nodes.filters.AttributeFilterContext;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.jspecify.annotations.Nullable;

/** An attribute that is worked out for each read, and may depend on who reads it. */
public record ComputedAttribute(AttributeId attribute, Function<Optional<Session>, Object> compute)
    implements AttributeFilter {
  /** Gives a Variable's value in Milo's Java types. */
  public interface Source {
    @Nullable Object get(Optional<Session> session) throws UaException;
  }

  public static ComputedAttribute value(Source source, Supplier<DateTime> sourceTime) {
    return new ComputedAttribute(
        AttributeId.Value,
        session -> {
          try {
            return new DataValue(
                new Variant(source.get(session)),
                StatusCode.GOOD,
                sourceTime.get(),
                DateTime.now());
          } catch (UaException e) {
            return new DataValue(e.getStatusCode());
          } catch (IllegalArgumentException notEncodable) {
            return new DataValue(StatusCodes.Bad_EncodingError);
          }
        });
  }

  @Override
  public @Nullable Object getAttribute(AttributeFilterContext context, AttributeId attributeId) {
    return attributeId == attribute
        ? compute.apply(context.getSession())
        : context.getAttribute(attributeId);
  }

  @Override
  public @Nullable Object readAttribute(AttributeFilterContext context, AttributeId attributeId)
      throws UaException {
    return attributeId == attribute
        ? compute.apply(context.getSession())
        : context.readAttribute(attributeId);
  }
}
