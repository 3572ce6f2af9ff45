/** Plugs the model into a Milo server's services and namespace 0. Not part of the API. */
@NullMarked
package io.github.pubsubrules.milo.internal.server;

import org.jspecify.annotations.NullMarked;
