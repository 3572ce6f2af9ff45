package io.github.pubsubrules.metadata.internal;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.internal.KnownType;
import io.github.pubsubrules.metadata.FieldMetaData;

/** A field in the host's namespace indices, with every type that a header must describe for it. */
public record DerivedField(FieldMetaData field, ImmutableList<KnownType> typesInUse) {}
