package foa.pa.program.proof;

import foa.core.budget.Budget;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import foa.core.formula.TermPrinter;
import foa.core.formula.Variable;
import foa.core.input.InputException;
import foa.core.input.SourceFile;
import foa.core.smtlib.SExpressionReader;
import foa.core.smtlib.Scope;
import foa.core.smtlib.TermReader;
import foa.pa.program.proof.Assertion.Instance;
import foa.pa.program.proof.Obligation.Goal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * A proof space as lines of text. Assertions are numbered from 1, after {@code false}.
 *
 * <pre>
 * ledger TOTAL
 * assertion ARITY FORMULA
 * triple POST STEP ACTOR PRE:THREAD,THREAD ...
 * </pre>
 *
 * <p>Reading checks only the form: an assertion speaks of the program's state alone, and the
 * threads of an instance differ. Whether the triples hold is left to their lemmas.
 */
final class Claims {
  private static final int MOST_THREADS = 64;

  private final ProofSpace space;
  private final Supplier<List<Ledger>> ledgers;
  private final Budget budget;

  /** Reads into a proof space that is still empty. */
  Claims(ProofSpace space, Supplier<List<Ledger>> ledgers, Budget budget) {
    this.space = space;
    this.ledgers = ledgers;
    this.budget = budget;
  }

  static List<String> write(ProofSpace space) {
    List<String> lines = new ArrayList<>();
    space.ledgers().forEach(ledger -> lines.add("ledger " + CText.of(ledger.total())));
    TermPrinter printer = new TermPrinter(variable -> "|" + variable.name() + "|", Symbol::name);
    for (Assertion assertion : space.assertions().subList(1, space.assertions().size())) {
      lines.add("assertion " + assertion.arity() + " " + printer.print(assertion.formula()));
    }
    for (Obligation obligation : space.obligations()) {
      Goal goal = obligation.goal;
      for (List<Instance> premise : obligation.premises) {
        if (!(obligation.leavesAlone && premise.equals(List.of(goal.post().itself())))) {
          StringJoiner line =
              new StringJoiner(" ")
                  .add("triple " + goal.post().index() + " " + goal.step() + " " + goal.actor());
          for (Instance instance : premise) {
            line.add(
                instance.assertion().index()
                    + ":"
                    + instance.threads().stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(",")));
          }
          lines.add(line.toString());
        }
      }
    }
    return lines;
  }

  void read(List<String> lines) {
    for (String line : lines) {
      budget.check();
      List<String> words = List.of(line.split(" ", -1));
      String kind = words.get(0);
      if (kind.equals("ledger")
          && space.assertions().size() == 1
          && space.obligations().isEmpty()) {
        space.use(
            ledgers.get().stream()
                .filter(ledger -> line.equals("ledger " + CText.of(ledger.total())))
                .findFirst()
                .orElseThrow(() -> misfit(line)));
      } else if (kind.equals("assertion") && words.size() > 2) {
        assertion(
            number(words.get(1), MOST_THREADS, line),
            String.join(" ", words.subList(2, words.size())),
            line);
      } else if (kind.equals("triple") && words.size() > 3) {
        triple(words, line);
      } else {
        throw misfit(line);
      }
    }
  }

  private void assertion(int arity, String text, String line) {
    List<Variable> variables = new ArrayList<>();
    List<Variable> pooled = new ArrayList<>();
    space
        .graph()
        .state()
        .forEach(variable -> (space.graph().isPooled(variable) ? pooled : variables).add(variable));
    for (Ledger ledger : space.ledgers()) {
      variables.addAll(ledger.singleGhosts());
      pooled.add(ledger.pooledGhost());
    }
    for (int thread = 0; thread < arity; thread++) {
      for (Variable local : pooled) {
        variables.add(Indexed.of(local, thread));
      }
    }
    Term formula;
    try {
      formula =
          new TermReader(
                  Scope.of(
                      variables.stream().collect(Collectors.toMap(Variable::name, it -> it)),
                      Map.of()),
                  budget)
              .formula(SExpressionReader.single(SourceFile.of("claim", text), budget));
    } catch (InputException unreadable) {
      throw misfit(line);
    }
    space.declare(formula, arity);
  }

  private void triple(List<String> words, String line) {
    List<Assertion> assertions = space.assertions();
    Assertion post = assertions.get(number(words.get(1), assertions.size(), line));
    Goal goal =
        space.cases(post, number(words.get(2), space.graph().steps().size(), line)).stream()
            .filter(it -> words.get(3).equals(String.valueOf(it.actor())))
            .findFirst()
            .orElseThrow(() -> misfit(line));
    List<Instance> premise = new ArrayList<>();
    for (String word : words.subList(4, words.size())) {
      List<String> parts = List.of(word.split("[:,]"));
      Assertion pre =
          assertions.get(number(parts.isEmpty() ? "" : parts.get(0), assertions.size(), line));
      List<Integer> threads =
          parts.stream().skip(1).map(it -> number(it, goal.threads(), line)).toList();
      if (threads.size() != pre.arity() || new HashSet<>(threads).size() != pre.arity()) {
        throw misfit(line);
      }
      premise.add(new Instance(pre, threads));
    }
    space.obligation(goal).add(premise);
  }

  private static int number(String text, int limit, String line) {
    if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) >= limit) {
      throw misfit(line);
    }
    return Integer.parseInt(text);
  }

  private static InputException misfit(String line) {
    return new InputException(
        "the proof does not fit this program: it claims '"
            + line.substring(0, Math.min(200, line.length()))
            + "'");
  }
}
