package io.github.pubsubrules.tck.properties;

import static io.github.pubsubrules.ua.StatusCode.BAD_BROWSE_NAME_DUPLICATED;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOT_FOUND;
import static io.github.pubsubrules.ua.StatusCode.BAD_NO_MATCH;
import static io.github.pubsubrules.ua.StatusCode.BAD_RESOURCE_UNAVAILABLE;
import static io.github.pubsubrules.ua.StatusCode.BAD_USER_ACCESS_DENIED;

import io.github.pubsubrules.ua.StatusCode;

/** Ends the model's work on one reference. The cause tells apart the faults that share a code. */
final class ModelRefusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Every reason for which a reference can fail. */
  enum Cause {
    KIND_OR_OPERATIONS(BAD_INVALID_ARGUMENT),
    MATCH_ON_OTHER_KIND(BAD_INVALID_ARGUMENT),
    NO_OR_UNKNOWN_OPERATION(BAD_INVALID_ARGUMENT),
    UNUSED_INDEX(BAD_INVALID_ARGUMENT),
    OUTSIDE_THE_FILE(BAD_INVALID_ARGUMENT),
    NO_SECURITY_RIGHTS(BAD_USER_ACCESS_DENIED),
    PARENT_MISSING(BAD_NOT_FOUND),
    PARENT_FAILED(BAD_NOT_FOUND),
    NAME_IN_USE(BAD_BROWSE_NAME_DUPLICATED),
    NAME_UNKNOWN(BAD_NO_MATCH),
    NAMELESS_PUSH_TARGET(BAD_INVALID_ARGUMENT),
    MATCH_WITH_NAME_OR_ID(BAD_INVALID_ARGUMENT),
    NO_CANDIDATE(BAD_NO_MATCH),
    GROUP_HEADER(BAD_INVALID_STATE),
    MODIFY_WITHOUT_ID(BAD_INVALID_ARGUMENT),
    CLASS_METADATA(BAD_INVALID_ARGUMENT),
    LAST_VERSION(BAD_INVALID_STATE),
    UNLISTED_PROFILE(BAD_INVALID_ARGUMENT),
    NO_FREE_ID(BAD_RESOURCE_UNAVAILABLE),
    UNSOUND_ELEMENT(BAD_INVALID_ARGUMENT),
    ID_IN_USE(BAD_INVALID_ARGUMENT),
    IDS_IN_USE_UNDER_NEW_PUBLISHER(BAD_INVALID_ARGUMENT),
    ID_OF_OTHER_SESSION(BAD_INVALID_ARGUMENT),
    DATA_SET_MISSING(BAD_NOT_FOUND),
    SECOND_READER(BAD_INVALID_ARGUMENT),
    READER_WITH_OTHER_METADATA(BAD_INVALID_ARGUMENT),
    TOO_MANY_ELEMENTS(BAD_RESOURCE_UNAVAILABLE),
    TOO_MANY_FIELDS_OR_TARGETS(BAD_RESOURCE_UNAVAILABLE);

    @SuppressWarnings("ImmutableEnumChecker") // StatusCode is immutable.
    final StatusCode code;

    Cause(StatusCode code) {
      this.code = code;
    }

    void when(boolean condition) {
      if (condition) {
        throw refusal();
      }
    }

    ModelRefusal refusal() {
      return new ModelRefusal(this);
    }
  }

  final Cause why;

  private ModelRefusal(Cause why) {
    super(why.name(), null, false, false);
    this.why = why;
  }
}
