package io.github.pubsubrules.live.internal.report;

import static java.util.stream.Collectors.joining;

import com.google.common.html.HtmlEscapers;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** An element of a page. A String that is put into it is always text, and never markup. */
final class Html {
  private final String tag;
  private final StringBuilder attributes = new StringBuilder();
  private final List<Supplier<String>> content = new ArrayList<>();

  private Html(String tag) {
    this.tag = tag;
  }

  static Html of(String tag, Html... children) {
    return new Html(tag).add(List.of(children));
  }

  static Html of(String tag, String text) {
    return new Html(tag).text(text);
  }

  @CanIgnoreReturnValue
  Html with(String attribute, String value) {
    attributes.append(' ').append(attribute).append("=\"").append(escape(value)).append('"');
    return this;
  }

  @CanIgnoreReturnValue
  Html as(String styleClass) {
    return with("class", styleClass);
  }

  @CanIgnoreReturnValue
  Html text(String text) {
    content.add(() -> escape(text));
    return this;
  }

  @CanIgnoreReturnValue
  Html add(Html... children) {
    return add(List.of(children));
  }

  @CanIgnoreReturnValue
  Html add(List<Html> children) {
    children.forEach(child -> content.add(child::toString));
    return this;
  }

  private static String escape(String text) {
    return HtmlEscapers.htmlEscaper().escape(text);
  }

  @Override
  public String toString() {
    String start = "<" + tag + attributes + ">";
    return tag.equals("input")
        ? start
        : content.stream().map(Supplier::get).collect(joining("", start, "</" + tag + ">"));
  }
}
