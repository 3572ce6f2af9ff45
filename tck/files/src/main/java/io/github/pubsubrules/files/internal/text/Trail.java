package io.github.pubsubrules.files.internal.text;

import io.github.pubsubrules.internal.Text;
import java.util.Arrays;

/** The way from the root of a file to the member at hand, such as {@code Connections[0].Name}. */
final class Trail {
  private static final int MAX_SHOWN = 12;

  private String[] names = new String[16];
  private int[] indices = new int[16];
  private int depth;

  void enter(String member) {
    if (depth == names.length) {
      names = Arrays.copyOf(names, 2 * depth);
      indices = Arrays.copyOf(indices, 2 * depth);
    }
    names[depth] = member;
    indices[depth++] = -1;
  }

  /** Moves to an element of the member at hand. */
  void element(int index) {
    indices[depth - 1] = index;
  }

  void leave() {
    depth--;
  }

  @Override
  public String toString() {
    int first = Math.max(0, depth - MAX_SHOWN);
    StringBuilder text = new StringBuilder(first > 0 ? "..." : "");
    for (int i = first; i < depth; i++) {
      text.append(i > first ? "." : "").append(Text.show(names[i]));
      text.append(indices[i] < 0 ? "" : "[" + indices[i] + "]");
    }
    return text.toString();
  }
}
