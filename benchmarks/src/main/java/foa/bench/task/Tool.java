package foa.bench.task;

import java.util.Optional;
import java.util.regex.Pattern;

/** foa, and the peers that are looked for on PATH. */
public enum Tool {
  FOA("foa", "foa", "\"verdict\": ?\"%s\""),
  TCHECKER("TChecker", "tck-reach", "REACHABLE %s"),
  DEQ("DEQ", "deq", ", %s, "),
  RALIB("RALib", "ralib-equiv", "^%s$"),
  FOADA("FOADA", "foada", "The automaton is %s\\.");

  private final String title;
  private final String executable;
  private final String answer;

  Tool(String title, String executable, String answer) {
    this.title = title;
    this.executable = executable;
    this.answer = answer;
  }

  public String title() {
    return title;
  }

  public String executable() {
    return executable;
  }

  /** The answer in a tool's output, if there is one: whether the property holds. */
  public Optional<Boolean> holds(String output) {
    boolean yes = says(output, true);
    return yes == says(output, false) ? Optional.empty() : Optional.of(yes);
  }

  private boolean says(String output, boolean holds) {
    String word =
        switch (this) {
          case FOA ->
              holds
                  ? "(empty|included|equivalent|satisfied|safe)"
                  : "(nonempty|not-included|not-equivalent|violated|unsafe)";
          case TCHECKER -> holds ? "false" : "true";
          case DEQ -> holds ? "True" : "False";
          case RALIB -> holds ? "equivalent" : "not-equivalent";
          case FOADA -> holds ? "empty" : "not empty";
        };
    return Pattern.compile(answer.replace("%s", word), Pattern.MULTILINE).matcher(output).find();
  }
}
