package foa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Copies the sources to a path with a space, and uses them as a newcomer would. Maven gets a
 * private local repository that links to everything in the usual one, except for foa's own jars.
 */
class FreshCopyIT {
  @TempDir Path folder;

  /** JUnit would warn of each link. */
  @AfterEach
  void removeLinks() throws Exception {
    Run.shell(folder, "find repository -maxdepth 1 -type l -delete");
  }

  @Test
  void theLauncherBuildsAndASeparateProjectUsesTheInstalledJars() throws Exception {
    Path repository = Files.createDirectory(folder.resolve("repository"));
    try (Stream<Path> groups = Files.list(Path.of(System.getProperty("foa.repository")))) {
      for (Path group : groups.filter(path -> !path.endsWith("foa")).toList()) {
        Files.createSymbolicLink(repository.resolve(group.getFileName()), group);
      }
    }
    Path copy = Files.createDirectory(folder.resolve("fresh copy"));
    Run launched =
        Run.shell(
            folder,
            """
            (cd "$ROOT" && tar cf - --exclude=target --exclude=.git .) | tar xf - -C 'fresh copy'
            'fresh copy/foa' --version > first 2> first.err &
            'fresh copy/foa' include 'fresh copy'/examples/alternating/{distinct,rising}.foada --report r.html 2> second.err
            wait
            'fresh copy/foa' --version 2> third.err > /dev/null
            cat first.err second.err third.err >&2
            """);
    assertThat(launched.verdict()).isEqualTo("not-included");
    assertThat(launched.err()).isEqualTo("foa: building foa-cli/target/foa.jar\n");
    assertThat(folder.resolve("first")).content().startsWith("foa ");
    assertThat(folder.resolve("r.html")).exists();

    String maven = "mvn -B -q -Dmaven.repo.local=\"" + repository + "\" ";
    Run installed =
        Run.shell(copy, maven + "-Dquick -Dmaven.test.skip=true -pl foa-api -am install");
    assertThat(installed.status()).as(installed.out()).isZero();
    for (String module : List.of("foa-api", "foa-core")) {
      for (String kind : List.of("sources", "javadoc")) {
        assertThat(repository.resolve("foa").resolve(module))
            .isDirectoryRecursivelyContaining("glob:**-" + kind + ".jar");
      }
    }
    Run used = Run.shell(copy.resolve("examples/library"), maven + "compile exec:java");
    assertThat(used.out()).contains("NOT_INCLUDED", "EQUIVALENT");
    assertThat(used.status()).isZero();
  }
}
