package foa.cli.syntax;

import java.util.List;
import java.util.Locale;

/** The commands, each with its operands and an example. */
public enum Command {
  EMPTY("FILE", "Decide whether a model accepts no word.", "examples/alternating/counter.ada"),
  INCLUDE(
      "LEFT RIGHT",
      "Decide whether RIGHT accepts every word of LEFT.",
      "examples/alternating/rising.foada examples/alternating/positive.foada --report report.html"),
  EQUIV(
      "LEFT RIGHT",
      "Decide whether two models accept the same words.",
      "examples/alternating/rising.foada examples/alternating/positive.foada"),
  ACCEPTS(
      "FILE WORD",
      "Decide whether a model accepts a word.",
      "examples/alternating/rising.foada 'a(1) a(4)'"),
  VERIFY(
      "MODEL [FILE.q]",
      "Check a UPPAAL model's queries or a C program's assertions.",
      "model.xml --query 'A[] not deadlock'"),
  INFO(
      "FILE",
      "Show a model's formalism, sizes, events and warnings.",
      "examples/alternating/counter.ada"),
  TRANSLATE(
      "FILE",
      "Write a model as .foada, DOT or .pa.",
      "examples/alternating/counter.ada --to dot -o counter.dot"),
  COMPLEMENT(
      "FILE",
      "Write an automaton for the words that a model rejects.",
      "examples/alternating/rising.foada -o other.foada"),
  INTERSECT(
      "LEFT RIGHT",
      "Write an automaton for the words of both models.",
      "examples/alternating/rising.foada examples/alternating/positive.foada -o both.foada"),
  UNION(
      "LEFT RIGHT",
      "Write an automaton for the words of either model.",
      "examples/alternating/rising.foada examples/alternating/positive.foada -o either.foada"),
  BATCH(
      "FILE",
      "Run a list of checks and compare their verdicts.",
      "examples/checks.txt --jobs 2 --timeout 60 --junit results.xml"),
  COMPLETION("", "Print a completion script for bash and zsh.", "> foa-completion.sh");

  private final String operands;
  private final String summary;
  private final String example;

  Command(String operands, String summary, String example) {
    this.operands = operands;
    this.summary = summary;
    this.example = example;
  }

  /** The name as users type it. */
  public String text() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The operands' labels; one in brackets may be left out. */
  List<String> operands() {
    return operands.isEmpty() ? List.of() : List.of(operands.split(" ", -1));
  }

  String summary() {
    return summary;
  }

  String example() {
    return "foa " + text() + " " + example;
  }

  /** How many of the operands, the first ones, are models. */
  public int models() {
    return operands.equals("LEFT RIGHT") ? 2 : 1;
  }

  /** Whether the command decides emptiness problems. */
  public boolean searches() {
    return this == EMPTY || this == INCLUDE || this == EQUIV || this == VERIFY;
  }

  boolean takes(Flag flag) {
    boolean writes = this == TRANSLATE || this == COMPLEMENT || this == INTERSECT || this == UNION;
    boolean reads = this != BATCH && this != COMPLETION;
    return switch (flag) {
      case JSON, TIMEOUT, ENGINE -> true;
      case PROOF, CHECK_PROOF, REPORT -> searches();
      case OUTPUT, TO -> writes;
      case ENCODED -> this == TRANSLATE;
      case JOBS, SHARD, JUNIT -> this == BATCH;
      case QUERY -> this == VERIFY;
      case PROJECT, LEFT_FINAL, RIGHT_FINAL -> models() == 2;
      default -> reads;
    };
  }
}
