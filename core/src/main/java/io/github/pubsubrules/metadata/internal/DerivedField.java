package io.github.pubsubrules.metadata.internal;

import io.github.pubsubrules.metadata.FieldMetaData;

/** A field in the host's namespace indices, with every type that a header must describe for it. */
public record DerivedField(FieldMetaData field, FieldDeriver.FieldType type) {}
