package io.github.pubsubrules.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.immutables.value.Value;

/** The one Immutables style: no generated name shows in the API. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.SOURCE)
@Value.Style(
    visibility = Value.Style.ImplementationVisibility.PACKAGE,
    overshadowImplementation = true,
    forceEqualsInWithers = true,
    allowedClasspathAnnotations = {Override.class, org.immutables.value.Generated.class})
public @interface ValueStyle {}
