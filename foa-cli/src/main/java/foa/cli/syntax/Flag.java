package foa.cli.syntax;

import foa.core.engine.auto.Engines;
import foa.run.Option;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of all commands. */
public enum Flag {
  JSON("--json", "", "Print one JSON object on one line for each question."),
  TIMEOUT("--timeout", "SECONDS", "Answer unknown after this time. Default: no limit."),
  ENGINE("--engine", "NAME", "auto (the default), impact, antichain or horn."),
  PROOF("--proof", "FILE", "Write the proof of the answer as an SMT-LIB 2 script."),
  CHECK_PROOF("--check-proof", "FILE", "Do not search; check this proof against the models."),
  REPORT("--report", "FILE.html", "Write a page with the answer and its counterexample."),
  OUTPUT("--output", "FILE", "Write to this file, not to standard output."),
  TO("--to", "FORMAT", "foada, dot or pa. Default: the extension of -o, else foada."),
  ENCODED("--encoded", "", "With --to dot, draw the encoded automaton, not the source."),
  JOBS("--jobs", "N", "Run this many checks at once. Default: 1."),
  SHARD("--shard", "I/N", "Run every Nth check, starting from the Ith; I counts from 1."),
  JUNIT("--junit", "FILE.xml", "Write the results as JUnit XML."),
  STRICT_TIME(Option.STRICT_TIME, "", "Timed: the times of events increase, from above 0."),
  CLOSED(Option.CLOSED, "", "Timed: a channel without a partner blocks."),
  HIDE(Option.HIDE, "CHANNELS", "Timed: make these channels silent, as in a,b,c[0]."),
  PROJECT(Option.PROJECT, "", "Timed: hide each event for which RIGHT has no edge."),
  QUERY(Option.QUERY, "QUERY", "Timed: an A[] or E<> query. May be repeated."),
  FINAL(
      Option.FINAL,
      "STATES",
      "Where words end. Timed: a state formula. Register: locations, as in a,b."),
  LEFT_FINAL(Option.LEFT_FINAL, "STATES", "As --final, for LEFT alone."),
  RIGHT_FINAL(Option.RIGHT_FINAL, "STATES", "As --final, for RIGHT alone."),
  FIRST_MATCH(Option.FIRST_MATCH, "", "Register: take only the first enabled transition."),
  FRESH(
      Option.FRESH,
      "local|global",
      "Register: a fresh value is unlike each register (local, the default) or each earlier value."),
  THREADS(
      Option.THREADS, "N", "Predicate: exactly N threads. Program: look for bugs with up to N."),
  REVERSE(Option.REVERSE, "", "Predicate: words are in program order, last letter first."),
  DEFINE(Option.DEFINE, "NAME[=VALUE]", "Program: define a macro. May be repeated.");

  private final String text;
  private final String label;
  private final String description;
  private final @Nullable Option option;

  Flag(String text, String label, String description) {
    this(text, label, description, null);
  }

  Flag(Option option, String label, String description) {
    this(option.flag(), label, description, option);
  }

  Flag(String text, String label, String description, @Nullable Option option) {
    this.text = text;
    this.label = label;
    this.description = description;
    this.option = option;
  }

  /** The name as users type it. */
  public String text() {
    return text;
  }

  /** What the value is called; empty for a switch. */
  String label() {
    return label;
  }

  String description() {
    return description;
  }

  /** The option on reading models that this flag sets, if it sets one. */
  @Nullable Option option() {
    return option;
  }

  boolean repeats() {
    return this == QUERY || this == DEFINE || this == HIDE;
  }

  boolean namesFile() {
    return label.startsWith("FILE");
  }

  /** The only values that the flag takes, or none if it takes others too. */
  List<String> choices() {
    return switch (this) {
      case ENGINE -> Engines.NAMES;
      case TO -> List.of("foada", "dot", "pa");
      case FRESH -> List.of("local", "global");
      default -> List.of();
    };
  }
}
