package io.github.pubsubrules.call;

import static io.github.pubsubrules.internal.Text.quote;

import java.util.Arrays;

/**
 * The stable id of a rule, such as {@code PUB-9}. The manual's rule catalogue has the wording of
 * each.
 */
public enum RuleId {
  CALL_1,
  CALL_2,
  CALL_3,
  CALL_4,
  CALL_5,
  CALL_6,
  CALL_7,
  CALL_8,
  VER_1,
  VER_2,
  VER_3,
  VER_4,
  VER_5,
  VER_6,
  VER_7,
  VER_8,
  VER_9,
  VER_10,
  META_1,
  META_2,
  META_3,
  META_4,
  META_5,
  META_6,
  META_7,
  META_8,
  META_9,
  META_10,
  RNG_1,
  RNG_2,
  RNG_3,
  RNG_4,
  NODE_1,
  NODE_2,
  PUB_1,
  PUB_2,
  PUB_3,
  PUB_4,
  PUB_5,
  PUB_6,
  PUB_7,
  PUB_8,
  PUB_9,
  PUB_10,
  PUB_11,
  PUB_12,
  PUB_13,
  PUB_14,
  PUB_15,
  PUB_16,
  PUB_17,
  PUB_18,
  TGT_1,
  TGT_2,
  TGT_3,
  TGT_4,
  TGT_5,
  TGT_6,
  TGT_7,
  TGT_8,
  TGT_9,
  TGT_10,
  TGT_11,
  TGT_12,
  TGT_13,
  TGT_14,
  REF_1,
  REF_2,
  REF_3,
  REF_4,
  REF_5,
  UPD_1,
  UPD_2,
  UPD_3,
  UPD_4,
  UPD_5,
  UPD_6,
  UPD_7,
  UPD_8,
  UPD_9,
  UPD_10,
  UPD_11,
  UPD_12,
  UPD_13,
  UPD_14,
  UPD_15,
  UPD_16,
  UPD_17,
  UPD_18,
  TREE_1,
  TREE_2,
  TREE_3,
  TREE_4,
  TREE_5,
  ID_1,
  ID_2,
  ID_3,
  ID_4,
  FILE_1,
  FILE_2,
  FILE_3,
  FILE_4;

  /**
   * Reads an id as {@link #toString} prints it.
   *
   * @throws IllegalArgumentException if no rule has this id
   */
  public static RuleId parse(String text) {
    return Arrays.stream(values())
        .filter(id -> id.toString().equals(text))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException(quote(text) + " is not a rule id such as PUB-9"));
  }

  /** Returns the id with a hyphen, such as {@code PUB-9}. */
  @Override
  public String toString() {
    return name().replace('_', '-');
  }
}
