package foa.core.solver;

import foa.core.budget.GaveUp;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** Loads Z3 from the jar, by way of a cache that belongs to the user. */
final class NativeLibraries {
  private static final String FOLDER = "z3-4.14.0";
  private static final String SYSTEM = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
  private static final Set<String> LOADED = new HashSet<>();
  private static @Nullable Path temporary;

  private NativeLibraries() {}

  /** Loads {@code z3} or {@code z3java}, once. */
  static synchronized void load(String library) {
    String name = library.startsWith("lib") ? library : "lib" + library;
    if (LOADED.contains(name)) {
      return;
    }
    try {
      if (temporary != null || !loadFromCache(name)) {
        loadFromTemporaryFolder(name);
      }
    } catch (IOException | UnsatisfiedLinkError failure) {
      throw new GaveUp("the solver Z3 cannot be loaded: " + failure.getMessage());
    }
    LOADED.add(name);
  }

  private static boolean loadFromCache(String name) {
    try {
      Path folder = cache().resolve("foa").resolve(FOLDER + "-" + processor());
      if (!folder.isAbsolute()) {
        return false;
      }
      unpackBoth(Files.createDirectories(folder));
      System.load(folder.resolve(name + extension()).toString());
      return true;
    } catch (IOException | InvalidPathException | UnsatisfiedLinkError unusable) {
      return false;
    }
  }

  private static void loadFromTemporaryFolder(String name) throws IOException {
    Path folder = temporary;
    if (folder == null) {
      folder = Files.createTempDirectory("foa-z3").toAbsolutePath();
      folder.toFile().deleteOnExit();
      for (Path file : unpackBoth(folder)) {
        file.toFile().deleteOnExit();
      }
      temporary = folder;
    }
    System.load(folder.resolve(name + extension()).toString());
  }

  private static List<Path> unpackBoth(Path folder) throws IOException {
    return List.of(unpack("libz3", folder), unpack("libz3java", folder));
  }

  /** Another process sees either no file or a whole one. A file of the wrong size is replaced. */
  static Path unpack(String name, Path folder) throws IOException {
    URL source =
        NativeLibraries.class.getResource(
            "/foa/natives/" + FOLDER + "/" + name + "-" + processor() + extension() + ".zip");
    if (source == null) {
      throw new IOException("there is no build of it for the processor " + processor());
    }
    Path target = folder.resolve(name + extension());
    try (ZipInputStream in = new ZipInputStream(new BufferedInputStream(source.openStream()))) {
      long size = Objects.requireNonNull(in.getNextEntry()).getSize();
      if (!Files.isRegularFile(target) || Files.size(target) != size) {
        Path partial = Files.createTempFile(folder, name, ".part");
        partial.toFile().deleteOnExit();
        Files.copy(in, partial, StandardCopyOption.REPLACE_EXISTING);
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      }
    }
    return target;
  }

  private static Path cache() {
    String chosen = System.getenv(SYSTEM.startsWith("windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    if (chosen != null && !chosen.isEmpty()) {
      return Path.of(chosen);
    }
    return Path.of(
        System.getProperty("user.home", ""),
        SYSTEM.startsWith("mac") ? "Library/Caches" : ".cache");
  }

  private static String processor() {
    String name = System.getProperty("os.arch", "");
    return switch (name) {
      case "amd64", "x86_64" -> "x64";
      case "aarch64" -> "arm64";
      default -> name;
    };
  }

  private static String extension() {
    if (SYSTEM.startsWith("windows")) {
      return ".dll";
    }
    return SYSTEM.startsWith("mac") ? ".dylib" : ".so";
  }
}
