package io.github.pubsubrules.files;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A configuration file, with what reading it showed. */
public final class FileContent {
  private final UABinaryFileDataType file;
  private final FileFormat format;
  private final ImmutableList<String> notes;

  FileContent(UABinaryFileDataType file, FileFormat format, List<String> notes) {
    this.file = file;
    this.format = format;
    this.notes = ImmutableList.copyOf(notes);
  }

  /** Returns the header and the configuration. */
  public UABinaryFileDataType file() {
    return file;
  }

  /** Returns the format that the content has, whatever the file is called. */
  public FileFormat format() {
    return format;
  }

  /**
   * Returns what was tolerated, such as the older type of body or a TypeId that contradicts its
   * body. Each note is one line without control characters. In a text format it starts with the
   * line, column and member of the first place that it concerns.
   */
  public ImmutableList<String> notes() {
    return notes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FileContent that
        && file.equals(that.file)
        && format == that.format
        && notes.equals(that.notes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(file, format, notes);
  }

  @Override
  public String toString() {
    return format + " " + file + " " + notes;
  }
}
