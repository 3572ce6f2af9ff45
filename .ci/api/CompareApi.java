import static japicmp.model.JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE;
import static japicmp.model.JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_SUPERCLASS;
import static japicmp.model.JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_TO_CLASS;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiField;
import japicmp.model.JApiMethod;
import japicmp.model.JApiParameter;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.Modifier;
import javassist.NotFoundException;

/**
 * Prints each change that breaks a program written against the old jars, in source or as a binary,
 * and exits with 1 if there is one.
 *
 * <p>Arguments: a folder of old jars, a folder of new ones, and the class path of the libraries.
 * Each old jar is compared with the new one of its name.
 */
final class CompareApi {
  private static final Set<JApiCompatibilityChangeType> BREAK_ONLY_SUBCLASSES =
      Set.of(
          METHOD_ABSTRACT_ADDED_TO_CLASS,
          METHOD_ABSTRACT_ADDED_IN_SUPERCLASS,
          METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE);

  public static void main(String[] arguments) throws IOException, NotFoundException {
    Path oldJars = Path.of(arguments[0]);
    Path newJars = Path.of(arguments[1]);
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(classPath(oldJars, arguments[2]));
    options.setNewClassPath(classPath(newJars, arguments[2]));

    boolean broken = false;
    for (Path oldJar : jarsIn(oldJars)) {
      Path newJar = newJars.resolve(oldJar.getFileName());
      List<String> breaks = new ArrayList<>(moduleBreaks(oldJar, newJar));
      int promised = 0;
      for (JApiClass type :
          new JarArchiveComparator(options).compare(archive(oldJar), archive(newJar))) {
        if (type.getOldClass().isPresent() && isPromised(type.getOldClass().get())) {
          promised++;
          breaks.addAll(breaks(type));
        }
      }
      System.out.printf(
          "%s: %d promised classes, %d breaks%n", oldJar.getFileName(), promised, breaks.size());
      breaks.forEach(line -> System.out.println("  BREAK " + line));
      broken |= promised == 0 || !breaks.isEmpty();
    }
    System.exit(broken ? 1 : 0);
  }

  private static boolean isPromised(CtClass type) throws NotFoundException {
    CtClass outer = type.getDeclaringClass();
    return isVisible(type.getModifiers())
        && !(type.getPackageName() + ".").contains(".internal.")
        && (outer == null || isPromised(outer));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static List<String> breaks(JApiClass type) {
    // The value classes are abstract, but only their own package can extend them.
    CtClass old = type.getOldClass().orElseThrow();
    boolean extensible =
        old.isInterface()
            || Arrays.stream(old.getDeclaredConstructors())
                .anyMatch(constructor -> isVisible(constructor.getModifiers()));
    List<String> lines = new ArrayList<>();
    for (JApiCompatibility part : partsOf(type)) {
      part.getCompatibilityChanges().stream()
          .filter(CompareApi::isBreak)
          .filter(change -> extensible || !BREAK_ONLY_SUBCLASSES.contains(change.getType()))
          .map(change -> type.getFullyQualifiedName() + nameOf(part) + ": " + change.getType())
          .forEach(lines::add);
    }
    type.getMethods().stream()
        .filter(
            method ->
                method.getOldMethod().filter(was -> isVisible(was.getModifiers())).isPresent())
        .filter(CompareApi::hasOtherTypeArguments)
        .map(method -> type.getFullyQualifiedName() + nameOf(method) + ": GENERICS_CHANGED")
        .forEach(lines::add);
    return lines.stream().distinct().toList();
  }

  private static boolean isBreak(JApiCompatibilityChange change) {
    return !change.isBinaryCompatible() || !change.isSourceCompatible();
  }

  /** japicmp lets other type arguments pass, though they stop a caller from compiling. */
  private static boolean hasOtherTypeArguments(JApiMethod method) {
    if (method.getOldMethod().isEmpty() || method.getNewMethod().isEmpty()) {
      return false;
    }
    return !Objects.equals(
        method.getOldMethod().get().getGenericSignature(),
        method.getNewMethod().get().getGenericSignature());
  }

  private static List<JApiCompatibility> partsOf(JApiClass type) {
    List<JApiCompatibility> parts = new ArrayList<>(List.of(type, type.getSuperclass()));
    parts.addAll(type.getInterfaces());
    parts.addAll(type.getFields());
    // japicmp also reports the loss of a constructor that no user could call.
    type.getConstructors().stream()
        .filter(
            one -> one.getOldConstructor().filter(old -> isVisible(old.getModifiers())).isPresent())
        .forEach(parts::add);
    parts.addAll(type.getMethods());
    return parts;
  }

  private static String nameOf(JApiCompatibility part) {
    if (part instanceof JApiBehavior method) {
      return method.getParameters().stream()
          .map(JApiParameter::getType)
          .collect(Collectors.joining(", ", "." + method.getName() + "(", ")"));
    }
    return part instanceof JApiField field ? "." + field.getName() : "";
  }

  /** On the module path, a program also depends on the module's name and exports. */
  private static List<String> moduleBreaks(Path oldJar, Path newJar) {
    ModuleDescriptor before = module(oldJar);
    ModuleDescriptor after = module(newJar);
    List<String> lines = new ArrayList<>();
    if (!before.name().equals(after.name())) {
      lines.add("module " + before.name() + ": renamed to " + after.name());
    }
    before.exports().stream()
        .filter(export -> !export.isQualified() && !after.exports().contains(export))
        .forEach(export -> lines.add("package " + export.source() + ": not exported"));
    return lines;
  }

  private static ModuleDescriptor module(Path jar) {
    return ModuleFinder.of(jar).findAll().iterator().next().descriptor();
  }

  private static JApiCmpArchive archive(Path jar) {
    return new JApiCmpArchive(jar.toFile(), "n.a.");
  }

  private static List<String> classPath(Path folder, String libraries) throws IOException {
    return Stream.concat(
            jarsIn(folder).stream().map(Path::toString),
            Stream.of(libraries.split(File.pathSeparator)))
        .toList();
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
