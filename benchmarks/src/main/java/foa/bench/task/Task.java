package foa.bench.task;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * One question.
 *
 * @param files the text of each file that the arguments name and that has to be written
 * @param arguments for each tool that can take the question, what follows its executable
 * @param holds the known answer: empty, included, equivalent, satisfied or safe, or the opposite
 */
public record Task(Map<String, String> files, Map<Tool, List<String>> arguments, boolean holds) {
  /** Writes the files into a folder. */
  public void write(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
  }
}
