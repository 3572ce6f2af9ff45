package io.github.pubsubrules.live.internal.server;

import io.github.pubsubrules.tck.adapter.Rights;

/** Who calls: the name of a Session, and the rights that it should have. */
public record Caller(String session, Rights rights) {
  public static final Caller MAIN = new Caller(Sessions.MAIN, Rights.ALL);
}
