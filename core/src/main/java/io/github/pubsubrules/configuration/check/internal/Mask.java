package io.github.pubsubrules.configuration.check.internal;

import io.github.pubsubrules.settings.DataSetFieldContentMask;
import io.github.pubsubrules.settings.JsonDataSetMessageContentMask;
import io.github.pubsubrules.settings.JsonNetworkMessageContentMask;
import io.github.pubsubrules.settings.UadpDataSetMessageContentMask;
import io.github.pubsubrules.settings.UadpNetworkMessageContentMask;

/**
 * One of the three masks of a writer or reader.
 *
 * @param inert the bits that have no effect, set or not: those undefined, and those that the others
 *     make the publisher ignore (SET-17)
 */
public record Mask(Kind kind, long bits, long inert) {
  /** The five kinds of mask. */
  public enum Kind {
    FIELD("DataSetFieldContentMask", 0x3F),
    UADP_NETWORK("NetworkMessageContentMask", 0x7FF),
    UADP_MESSAGE("DataSetMessageContentMask", 0x3F),
    JSON_NETWORK("NetworkMessageContentMask", 0x7F),
    JSON_MESSAGE("DataSetMessageContentMask", 0xFFF);

    private final String member;
    private final long defined;

    Kind(String member, long defined) {
      this.member = member;
      this.defined = defined;
    }

    public String member() {
      return member;
    }

    public long defined() {
      return defined;
    }

    Mask of(long bits, long ignored) {
      return new Mask(this, bits, ignored | ~defined);
    }

    public String describe(long bits) {
      return switch (this) {
        case FIELD -> DataSetFieldContentMask.describe(bits);
        case UADP_NETWORK -> UadpNetworkMessageContentMask.describe(bits);
        case UADP_MESSAGE -> UadpDataSetMessageContentMask.describe(bits);
        case JSON_NETWORK -> JsonNetworkMessageContentMask.describe(bits);
        case JSON_MESSAGE -> JsonDataSetMessageContentMask.describe(bits);
      };
    }
  }

  public long effective() {
    return bits & ~inert;
  }

  /** Returns whether all these bits are set and have their effect. */
  public boolean has(long wanted) {
    return (effective() & wanted) == wanted;
  }

  /** Returns the member and its bits, such as {@code DataSetFieldContentMask 0x20 (RawData)}. */
  @Override
  public String toString() {
    return kind.member + " " + kind.describe(bits);
  }
}
