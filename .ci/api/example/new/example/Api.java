package example;

import java.io.IOException;
import java.util.List;

/** The API after the changes. Those named harmless break nothing. */
public final class Api {
  public static final class Methods {
    void hidden() {}

    public void throwsMore() throws IOException {}

    public long otherResult() {
      return 0;
    }

    public void otherElements(List<Long> list) {}

    public List<Long> otherResultElements() {
      return List.of();
    }

    public void harmless() {}
  }

  public enum Constants {
    HARMLESS
  }

  public interface Callback {
    void added();

    default void harmless() {}
  }

  public abstract static class Extensible {
    public abstract void added();
  }

  public abstract static class Value {
    Value() {}

    void harmlessToo(List<Long> list) {}

    public abstract void harmless();
  }
}
