package example;

import java.util.List;

/** The API before the changes. */
public final class Api {
  public static final class Removed {}

  public static final class Methods {
    public void removed() {}

    public void hidden() {}

    public void throwsMore() {}

    public int otherResult() {
      return 0;
    }

    public void otherElements(List<String> list) {}

    public List<String> otherResultElements() {
      return List.of();
    }
  }

  public enum Constants {
    REMOVED
  }

  public interface Callback {}

  public abstract static class Extensible {}

  public abstract static class Value {
    Value() {}

    Value(int harmless) {}

    void harmlessToo() {}

    void harmlessToo(List<String> list) {}
  }
}
